// Which results of the assessment before an edit still hold after it.
import { REUSE_DISTANCE_KM } from '../radio/figures';
import type { Station } from '../register/station';
import { mixingRadiusKm, type Environment } from '../rules/environment/environment';
import { Network } from '../rules/environment/network';
import type { Proposal } from '../rules/environment/proposal';
import type { Earlier } from './run-rules';

export function stillHolding(
  results: ReadonlyMap<Proposal, Earlier>,
  before: Environment,
  environment: Environment,
): [Proposal, Earlier][] {
  const { network, pending } = before;
  const replacedRows = ({ proposals }: Network): Station[] => proposals.flatMap(({ replaces }) => replaces);
  if (differences(replacedRows(network), replacedRows(environment.network)).length > 0) return [];

  const edited = Network.of(differences(network.proposals, environment.network.proposals));
  const editedElsewhere = Network.of(differences(pending.proposals, environment.pending.proposals));
  const radiusKm = mixingRadiusKm(environment);
  const isNear = ({ position }: Proposal, others: Network, withinKm: number): boolean =>
    position !== undefined && others.placedNear(position, withinKm).length > 0;
  return environment.network.proposals.flatMap((proposal): [Proposal, Earlier][] => {
    const kept = results.get(proposal);
    if (!kept || isNear(proposal, editedElsewhere, Math.max(radiusKm, REUSE_DISTANCE_KM))) return [];
    return [[proposal, isNear(proposal, edited, radiusKm) ? { ...kept, neighbourEdited: true } : kept]];
  });
}

/** The items that are in one list and not the other. */
function differences<Item>(before: readonly Item[], after: readonly Item[]): Item[] {
  const [inBefore, inAfter] = [new Set(before), new Set(after)];
  return [...before.filter((item) => !inAfter.has(item)), ...after.filter((item) => !inBefore.has(item))];
}
