// Searches for the least change to a transmitter that opens a channel that is blocked.
import type { Assessment } from '../../assessment/assessment';
import { usesPagingChannels } from '../../rules/channels/allocations';
import type { Environment } from '../../rules/environment/environment';
import type { Known, Proposal } from '../../rules/environment/proposal';
import { groupOf } from '../judge-channel';
import { rankChannels } from '../rank-channels';
import { lowerPowers } from './lower-power';
import type { WaysOut } from './model';
import { otherSites } from './other-sites';

const searched = new WeakMap<Environment, Map<Proposal | undefined, WaysOut>>();

export function waysOutOf(assessment: Assessment, transmitterIndex: number): WaysOut {
  const steps = searchWaysOut(assessment, transmitterIndex);
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}

/** It pauses after each power and site that it tries. */
export function* searchWaysOut(assessment: Assessment, transmitterIndex: number): Generator<void, WaysOut> {
  const { environment } = assessment;
  const group = groupOf(environment, transmitterIndex);
  const known = searched.get(environment) ?? new Map<Proposal | undefined, WaysOut>();
  searched.set(environment, known);
  const waysOut = known.get(group[0]) ?? (yield* search(assessment, group));
  known.set(group[0], waysOut);
  return waysOut;
}

function* search(assessment: Assessment, group: readonly Proposal[]): Generator<void, WaysOut> {
  const { network, register } = assessment.environment;
  const [head] = group;
  const index = head ? network.proposals.indexOf(head) : -1;
  const ranking = usesPagingChannels(head?.type) ? rankChannels(assessment, index) : [];
  const blocked = ranking.filter(({ status }) => status === 'blocked');
  const now = { transmitter: head?.name ?? '', usable: ranking.length - blocked.length };
  const untried = (why: string): WaysOut => ({ ...now, ways: [], tried: [`Nothing was tried, since ${why}.`] });
  if (!head || ranking.length === 0) return untried('this transmitter does not use the 50 paging channels');
  if (!register) return untried('there is no register');
  if (!isSited(head) || ranking.some(({ status }) => status === 'unknown'))
    return untried('not every rule could run. Mend the findings that say so first');
  if (blocked.length === 0) return untried('no channel is blocked');

  const predicament = { assessment, index, head, group, ranking, blocked };
  const powers = yield* lowerPowers(predicament);
  const sites = yield* otherSites(predicament, register);
  return { ...now, ways: [...powers.ways, ...sites.ways], tried: [...powers.tried, ...sites.tried] };
}

function isSited(proposal: Proposal): proposal is Known<'position' | 'eirp'> {
  return proposal.position !== undefined && proposal.eirp !== undefined;
}
