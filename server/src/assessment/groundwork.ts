// What an assessment starts from, and which results of the one before it still hold.
import type { Application } from '../application/model';
import { CO_SITED_KM, REUSE_DISTANCE_KM } from '../radio/figures';
import type { Station } from '../register/station';
import { Identity } from '../rules/subject/identity';
import { Network } from '../rules/subject/network';
import type { Proposal } from '../rules/subject/proposal';
import { resolve, type ProposalsByKey } from '../rules/subject/resolve';
import type { Setting } from '../rules/subject/subject';
import type { Surroundings } from './assessment';
import { pendingProposals } from './pending';
import type { Earlier } from './ruling';

export interface Groundwork {
  readonly setting: Setting;
  readonly byKey: ProposalsByKey;
  /** It starts with what can be reused, and fills as the assessment goes, so abandoned work is not lost. */
  readonly kept: Map<Proposal, Earlier>;
}

export function prepare(application: Application, surroundings: Surroundings, before?: Groundwork): Groundwork {
  const register = surroundings.register.status === 'ready' ? surroundings.register.register : undefined;
  const criteria = surroundings.criteria.status === 'ready' ? surroundings.criteria.criteria : undefined;
  const head = { applicant: application.applicant, service: application.service };
  const sameTerms =
    before?.setting.register === register &&
    before?.setting.criteria === criteria &&
    JSON.stringify(before?.setting.application) === JSON.stringify(head);
  const earlier = sameTerms ? before : undefined;

  const applicant = earlier?.setting.applicant ?? new Identity(application.applicant, register);
  const { proposals, byKey } = resolve(application.transmitters, { applicant, register }, earlier?.byKey);
  const pending = Network.of(pendingProposals(surroundings.pending, applicant, register));
  const setting = { application: head, applicant, register, criteria, network: Network.of(proposals), pending };
  return { setting, byKey, kept: new Map(earlier ? stillHolding(earlier, setting) : []) };
}

/** How far away one of a file's transmitters can bear on another. */
export function mixingRadiusKm({ criteria }: Setting): number {
  return Math.max(CO_SITED_KM, criteria?.intermodulation.transmitterRadiusKm ?? 0);
}

function stillHolding(earlier: Groundwork, setting: Setting): [Proposal, Earlier][] {
  const { network, pending } = earlier.setting;
  const replacedRows = ({ proposals }: Network): Station[] => proposals.flatMap(({ replaces }) => replaces);
  if (differences(replacedRows(network), replacedRows(setting.network)).length > 0) return [];

  const edited = Network.of(differences(network.proposals, setting.network.proposals));
  const editedElsewhere = Network.of(differences(pending.proposals, setting.pending.proposals));
  const radiusKm = mixingRadiusKm(setting);
  const isNear = ({ position }: Proposal, others: Network, withinKm: number): boolean =>
    position !== undefined && others.placedNear(position, withinKm).length > 0;
  return setting.network.proposals.flatMap((proposal): [Proposal, Earlier][] => {
    const kept = earlier.kept.get(proposal);
    if (!kept || isNear(proposal, editedElsewhere, Math.max(radiusKm, REUSE_DISTANCE_KM))) return [];
    return [[proposal, isNear(proposal, edited, radiusKm) ? { ...kept, neighbourEdited: true } : kept]];
  });
}

/** The items that are in one list and not the other. */
function differences<Item>(before: readonly Item[], after: readonly Item[]): Item[] {
  const [inBefore, inAfter] = [new Set(before), new Set(after)];
  return [...before.filter((item) => !inAfter.has(item)), ...after.filter((item) => !inBefore.has(item))];
}
