import type { Assessment } from '../assessment/assessment';
import { CHANNELS_HZ, isBandEdge, nationwideNeighboursHz } from '../radio/channel-plan';
import { NATIONWIDE_CHANNELS_HZ } from '../radio/figures';
import type { Environment } from '../rules/environment/environment';
import { partiesOf } from '../rules/environment/party';
import type { Proposal } from '../rules/environment/proposal';
import { adjacentBandSeparation } from '../rules/interference/adjacent-band-separation';
import { groupOf } from './judge-channel';
import type { ChannelJudgement, ChannelStatus } from './judgement';
import { pendingClashes } from './pending-clashes';
import { rememberingJudge } from './remembering-judge';

const rankings = new WeakMap<Environment, Map<Proposal, readonly ChannelJudgement[]>>();

/** All 50, best first. A supplementary gets the ranking of its main, since they move together. */
export function rankChannels({ environment }: Assessment, transmitterIndex: number): readonly ChannelJudgement[] {
  const group = groupOf(environment, transmitterIndex);
  if (!group[0]) return [];
  const known = rankings.get(environment) ?? new Map<Proposal, readonly ChannelJudgement[]>();
  rankings.set(environment, known);
  const ranking = known.get(group[0]) ?? CHANNELS_HZ.map(rememberingJudge(environment, group)).sort(bestFirst);
  known.set(group[0], ranking);
  return ranking;
}

/** Whether `rankChannels` has its answer already. */
export function isRanked({ environment }: Assessment, transmitterIndex: number): boolean {
  const [head] = groupOf(environment, transmitterIndex);
  return head !== undefined && rankings.get(environment)?.has(head) === true;
}

const STATUS_ORDER: readonly ChannelStatus[] = ['free', 'caution', 'unknown', 'blocked'];

/**
 * Free before caution; then clear of pending applications; then a channel that the applicant uses; then the least
 * short of a separation; then the widest margin. The least blocked lead the rest.
 */
export function bestFirst(a: ChannelJudgement, b: ChannelJudgement): number {
  return (
    STATUS_ORDER.indexOf(a.status) - STATUS_ORDER.indexOf(b.status) ||
    (a.status === 'blocked' ? blockingRules(a).length - blockingRules(b).length || obstacles(a) - obstacles(b) : 0) ||
    (a.status === 'caution' ? pendingClashes(a) - pendingClashes(b) : 0) ||
    Number(b.usedByApplicant) - Number(a.usedByApplicant) ||
    shortfallKm(a) - shortfallKm(b) ||
    marginKm(b) - marginKm(a) ||
    Number(isSpecial(a)) - Number(isSpecial(b)) ||
    a.frequencyHz - b.frequencyHz
  );
}

export function blockingRules({ errors }: ChannelJudgement): string[] {
  return [...new Set(errors.map(({ rule }) => rule))];
}

const obstacleCounts = new WeakMap<ChannelJudgement, number>();

/** The stations in the way. A bar that no station explains is one that no one can negotiate, so it counts for most. */
function obstacles(judgement: ChannelJudgement): number {
  const count =
    obstacleCounts.get(judgement) ??
    judgement.errors.reduce((sum, { faults }) => sum + (partiesOf(faults).length || 1e6), 0);
  obstacleCounts.set(judgement, count);
  return count;
}

const shortfalls = new WeakMap<ChannelJudgement, number>();

/** A station that is too near on all 50 channels is still far less so on some than on others. */
function shortfallKm(judgement: ChannelJudgement): number {
  let km = shortfalls.get(judgement);
  if (km !== undefined) return km;
  km = 0;
  for (const { rule, faults } of judgement.status === 'blocked' ? judgement.errors : judgement.objections) {
    if (rule !== adjacentBandSeparation.id) continue;
    for (const { working } of faults) if (working?.kind === 'separation') km = Math.max(km, -working.marginKm);
  }
  shortfalls.set(judgement, km);
  return km;
}

function marginKm({ nearestUser }: ChannelJudgement): number {
  return nearestUser?.distanceKm ?? Number.MAX_VALUE;
}

/** Between equals, an ordinary channel leaves more room to grow than one at the edge or by a nationwide service. */
function isSpecial({ frequencyHz }: ChannelJudgement): boolean {
  return (
    isBandEdge(frequencyHz) ||
    NATIONWIDE_CHANNELS_HZ.includes(frequencyHz) ||
    nationwideNeighboursHz(frequencyHz, []).length > 0
  );
}
