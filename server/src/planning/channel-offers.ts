// Which frequencies to offer as the fix for a finding. A blocked one is never among them.
import type { Assessment } from '../assessment/assessment';
import type { Finding } from '../assessment/finding';
import { inBand } from '../radio/channel-plan';
import { PAGING_BAND } from '../radio/figures';
import { RULES } from '../rules/catalogue';
import { inAnotherUnitHz, spotFrequenciesHz, usesPagingChannels } from '../rules/channels/allocations';
import type { Proposal } from '../rules/environment/proposal';
import { reasonFor } from './channel-wording';
import { judgeChannel } from './judge-channel';
import type { ChannelJudgement } from './judgement';
import { rankChannels } from './rank-channels';

export interface Offer {
  readonly frequencyHz: number;
  readonly why: string;
}

const MOST_OFFERED = 3;

export function channelsToOffer(assessment: Assessment, finding: Finding, index: number): Offer[] {
  const proposal = assessment.transmitters[index]?.proposal;
  if (!proposal?.type) return [];
  const judge = (frequencyHz: number): ChannelJudgement => judgeChannel(assessment, index, frequencyHz);
  if (finding.rule === 'supplementary-without-main') {
    const mainsHz = new Set([proposal.main, ...proposal.registeredMains].flatMap((main) => main?.frequencyHz ?? []));
    return offers([...mainsHz].map(judge), "its main's channel");
  }
  if (!isCuredByAChannel(finding, proposal)) return [];

  const { frequencyHz = NaN, type } = proposal;
  const ranking = usesPagingChannels(type) ? rankChannels(assessment, index) : [];
  const likely = finding.rule === 'frequency-not-allocated' ? meantBy(frequencyHz, proposal, ranking, judge) : [];
  const spots = usesPagingChannels(type) ? [] : spotFrequenciesHz(type).map(judge);
  const best = [...ranking, ...spots].filter(
    (one) => one.frequencyHz !== frequencyHz && !likely.some((offer) => offer.frequencyHz === one.frequencyHz),
  );
  // For a warning, a channel that brings the same warning is no fix.
  const better = best.filter(
    (one) =>
      one.status !== 'blocked' &&
      (finding.severity === 'error' || !one.objections.some(({ rule }) => rule === finding.rule)),
  );
  return [...likely, ...offers(better)];
}

export function isCuredByAChannel(finding: Finding, { frequencyHz, entry }: Proposal): boolean {
  if (finding.rule === 'missing-key')
    return frequencyHz === undefined && entry.main === undefined && /frequency/.test(finding.message);
  return RULES.some(({ id, kind }) => id === finding.rule && (kind === 'channel' || kind === 'allocation'));
}

/** What a frequency that is not allocated was probably meant to be. */
function meantBy(
  frequencyHz: number,
  { type }: Proposal,
  ranking: readonly ChannelJudgement[],
  judge: (frequencyHz: number) => ChannelJudgement,
): Offer[] {
  if (!type) return [];
  const sameDigitsHz = inAnotherUnitHz(frequencyHz, type);
  if (sameDigitsHz !== undefined) return offers([judge(sameDigitsHz)], 'the same digits in the right unit');
  const nearestFirst = (a: ChannelJudgement, b: ChannelJudgement): number =>
    Math.abs(a.frequencyHz - frequencyHz) - Math.abs(b.frequencyHz - frequencyHz);
  if (inBand(frequencyHz, PAGING_BAND))
    return offers(ranking.toSorted(nearestFirst), 'the nearest channel that is not blocked').slice(0, 1);
  const spots = spotFrequenciesHz(type).filter((spotHz) => Math.abs(spotHz - frequencyHz) < spotHz / 20);
  return offers(spots.map(judge).sort(nearestFirst), 'the nearest allocated frequency').slice(0, 1);
}

function offers(judgements: readonly ChannelJudgement[], because?: string): Offer[] {
  return judgements
    .filter(({ status }) => status !== 'blocked')
    .slice(0, MOST_OFFERED)
    .map((judgement) => {
      const reason = judgement.channel === undefined ? 'allocated to this type of transmitter' : reasonFor(judgement);
      const why = because === undefined ? reason : judgement.channel === undefined ? because : `${because}; ${reason}`;
      return { frequencyHz: judgement.frequencyHz, why };
    });
}
