// What stands against each of the 50 channels.
import type { Assessment, TransmitterAssessment } from '../assessment/assessment';
import { reasonFor, rulesOf } from '../planning/channel-wording';
import type { ChannelJudgement } from '../planning/judgement';
import { blockingRules } from '../planning/rank-channels';
import { designation } from '../radio/channel-plan';
import { formatFrequency } from '../radio/format';
import { titleOf } from '../rules/catalogue';
import type { CauseRow, ChannelColumn, ChartScene, Effect } from './scene';

/** The judgements are of the 50 channels, in any order. */
export function chartScene(
  { environment: { criteria } }: Assessment,
  { proposal }: TransmitterAssessment,
  judgements: readonly ChannelJudgement[],
): ChartScene {
  const inOrder = judgements.toSorted((a, b) => a.frequencyHz - b.frequencyHz);
  const channels = inOrder.map((judgement): ChannelColumn => {
    const { channel = 0, frequencyHz, status } = judgement;
    return {
      channel,
      frequencyHz,
      status,
      current: frequencyHz === proposal.frequencyHz,
      frequency: formatFrequency(frequencyHz),
      designation: designation(frequencyHz, criteria?.addedNationwideHz ?? []),
      reason: reasonFor(judgement),
    };
  });
  return { channels, causes: causesOf(inOrder) };
}

function causesOf(judgements: readonly ChannelJudgement[]): CauseRow[] {
  const row = (title: string, effectOn: (judgement: ChannelJudgement) => Effect | null): CauseRow => ({
    title,
    cells: judgements.map(effectOn),
  });
  const rows = [
    ...[...new Set(judgements.flatMap(rulesOf))].map((rule) =>
      row(titleOf(rule), (judgement) => {
        if (blockingRules(judgement).includes(rule)) return 'bad';
        return rulesOf(judgement).includes(rule) ? 'warning' : null;
      }),
    ),
    row('Secondary status', ({ secondary }) => (secondary ? 'warning' : null)),
    row('Not fully checked', ({ status }) => (status === 'unknown' ? 'unknown' : null)),
  ];
  const count = ({ cells }: CauseRow, effect: Effect): number => cells.filter((cell) => cell === effect).length;
  return rows
    .filter(({ cells }) => cells.some(Boolean))
    .sort((a, b) => count(b, 'bad') - count(a, 'bad') || count(b, 'warning') - count(a, 'warning'));
}
