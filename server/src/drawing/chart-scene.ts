import type { Assessment, TransmitterAssessment } from '../assessment/assessment';
import { reasonFor } from '../planning/channel-wording';
import type { ChannelJudgement } from '../planning/judgement';
import { designation } from '../radio/channel-plan';
import { INTERIOR_TO_EXTERIOR_KM, REUSE_DISTANCE_KM } from '../radio/figures';
import { formatFrequency } from '../radio/format';
import { isExterior } from '../rules/environment/proposal';
import type { ChannelBar, ChartScene } from './scene';

/** The judgements are of the 50 channels, in any order. */
export function chartScene(
  { environment: { register, criteria } }: Assessment,
  { proposal }: TransmitterAssessment,
  judgements: readonly ChannelJudgement[],
): ChartScene {
  const bars = judgements.map((judgement): ChannelBar => {
    const { channel = 0, frequencyHz, status, nearestUser } = judgement;
    return {
      channel,
      frequencyHz,
      status,
      nearestKm: register && proposal.position ? (nearestUser?.distanceKm ?? 'none') : 'unknown',
      current: frequencyHz === proposal.frequencyHz,
      frequency: formatFrequency(frequencyHz),
      designation: designation(frequencyHz, criteria?.addedNationwideHz ?? []),
      reason: reasonFor(judgement),
    };
  });
  return {
    bars: bars.sort((a, b) => a.channel - b.channel),
    limitKm: isExterior(proposal) ? REUSE_DISTANCE_KM : INTERIOR_TO_EXTERIOR_KM,
  };
}
