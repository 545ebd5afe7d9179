// A transmitter's choice of channels, for its lens, the picker and completion.
import type { Assessment, TransmitterAssessment } from '../assessment/assessment';
import { tallyOf } from '../assessment/verdict';
import { VERDICTS } from '../drawing/badges';
import { countOf, describeBlockage, reasonFor, sharedRules } from '../planning/channel-wording';
import { groupOf } from '../planning/judge-channel';
import type { ChannelJudgement } from '../planning/judgement';
import { bestFirst, isRanked } from '../planning/rank-channels';
import { rememberingJudge } from '../planning/remembering-judge';
import type { WaysOut } from '../planning/ways-out/model';
import { searchWaysOut } from '../planning/ways-out/ways-out';
import { CHANNELS_HZ } from '../radio/channel-plan';
import { CHANNEL_COUNT } from '../radio/figures';
import { spotFrequenciesHz, usesPagingChannels } from '../rules/channels/allocations';
import type { Environment } from '../rules/environment/environment';
import type { Proposal } from '../rules/environment/proposal';
import { leastBlocked, whyUnknown } from './wording';

/** Lets other work in, and throws if this work is no longer wanted. */
export type Pause = () => Promise<void>;

/** The frequencies that a transmitter may use. One with no type yet is taken to want a paging channel. */
export function frequenciesFor({ type }: Proposal): readonly number[] {
  if (type === undefined) return CHANNELS_HZ;
  return [...(usesPagingChannels(type) ? CHANNELS_HZ : []), ...spotFrequenciesHz(type)];
}

/** In the order of `rankChannels`, and then any other frequencies. It pauses before each, so no edit waits for it. */
export async function rankWithPauses(
  { environment }: Assessment,
  index: number,
  frequenciesHz: readonly number[],
  pause: Pause,
): Promise<ChannelJudgement[]> {
  const judge = rememberingJudge(environment, groupOf(environment, index));
  const ranking: ChannelJudgement[] = [];
  for (const frequencyHz of frequenciesHz) {
    await pause();
    const judgement = judge(frequencyHz);
    // It is found when first asked for, which would otherwise be all at once, in the sort. That seldom asks a blocked one.
    if (judgement.status !== 'blocked') void judgement.nearestUser;
    ranking.push(judgement);
  }
  return ranking.sort((a, b) => Number(a.channel === undefined) - Number(b.channel === undefined) || bestFirst(a, b));
}

/** Like `waysOutOf`, but it pauses at each channel, power and site that it tries. */
export async function waysOutWithPauses(assessment: Assessment, index: number, pause: Pause): Promise<WaysOut> {
  if (!isRanked(assessment, index)) await rankWithPauses(assessment, index, CHANNELS_HZ, pause);
  const steps = searchWaysOut(assessment, index);
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    await pause();
  }
}

/** Of one frequency, for the transmitter and those that move with it. */
export function judgementOf({ environment }: Assessment, index: number, frequencyHz: number): ChannelJudgement {
  return rememberingJudge(environment, groupOf(environment, index))(frequencyHz);
}

/** Why a frequency has its status. */
export function explainChannel(judgement: ChannelJudgement, proposal: Proposal, environment: Environment): string {
  return judgement.status === 'unknown' ? whyUnknown(proposal, environment) : reasonFor(judgement);
}

/** "33 of 50 channels free", or why none is. Undefined for a transmitter that does not use them. */
export function summariseChannels(
  judgements: readonly ChannelJudgement[],
  proposal: Proposal,
  environment: Environment,
  mostRules?: number,
): string | undefined {
  const ranking = amongTheFifty(judgements);
  if (ranking.length === 0) return undefined;
  const blockage = describeBlockage(ranking, mostRules);
  if (blockage) return `${blockage} ${leastBlocked(ranking)}`;
  const free = countOf('free', ranking);
  const but = ranking[0] && sharedRules(ranking[0]).length > 0 ? ', but for a warning that all share' : '';
  return free > 0
    ? `${free} of ${CHANNEL_COUNT} channels free${but}`
    : `Channels unknown: ${whyUnknown(proposal, environment)}`;
}

/** "Fail: 1 error · 33 of 50 channels free". A lens does not wrap, so a busy site gets its main cause alone. */
export function lensTitle(
  transmitter: TransmitterAssessment,
  judgements: readonly ChannelJudgement[],
  environment: Environment,
): string {
  const { verdict, ownVerdict, findings, proposal } = transmitter;
  const badge = `${VERDICTS[verdict].text}${findings.length > 0 || verdict !== ownVerdict ? `: ${tallyOf(transmitter)}` : ''}`;
  const channels =
    describeBlockage(amongTheFifty(judgements), 1) ?? summariseChannels(judgements, proposal, environment);
  return channels === undefined ? badge : `${badge} · ${channels}`;
}

export function amongTheFifty(judgements: readonly ChannelJudgement[]): ChannelJudgement[] {
  return judgements.filter(({ channel }) => channel !== undefined);
}
