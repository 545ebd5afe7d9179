import { BY_ID, describeBlockage, reasonFor, tallyChannels } from '../../planning/channel-wording';
import type { ChannelJudgement } from '../../planning/judgement';
import type { WaysOut } from '../../planning/ways-out/model';
import { formatFrequency } from '../../radio/format';
import { plainText } from '../../text/plain-text';
import { COLOUR_OF, colours } from './terminal';

const LEAST_BLOCKED_SHOWN = 3;

/** All the channels, best first. Where none is free, it says what blocks them and gives the least blocked in full. */
export function channelsText(heading: string, ranking: readonly ChannelJudgement[]): string {
  const rows = ranking.map((judgement) => {
    const { channel = '', frequencyHz, status } = judgement;
    return `${String(channel).padStart(7)}  ${formatFrequency(frequencyHz)}  ${COLOUR_OF[status](status.padEnd(7))}  ${reasonFor(judgement, BY_ID)}`;
  });
  const blockage = describeBlockage(ranking, Infinity, BY_ID);
  const leastBlocked = ranking
    .slice(0, LEAST_BLOCKED_SHOWN)
    .flatMap(({ frequencyHz, status, objections }) => [
      `  ${formatFrequency(frequencyHz)} (${status})`,
      ...objections.map(
        ({ severity, rule, message }) => `    ${COLOUR_OF[severity](severity)} [${rule}] ${plainText(message)}`,
      ),
    ]);
  return [
    `${colours.bold(plainText(heading))}: ${tallyChannels(ranking)}`,
    '',
    colours.dim('Channel  Frequency     Status   Why'),
    ...rows,
    ...(blockage ? ['', `${colours.bold(blockage)} The least blocked:`, ...leastBlocked] : []),
  ].join('\n');
}

/** Each way with its costs; then what was tried in vain. */
export function waysOutText({ transmitter, ways, tried }: WaysOut): string {
  return [
    colours.bold(plainText(`${ways.length > 0 ? 'Ways out' : 'No way out was found'} for ${transmitter}`)),
    ...ways.flatMap(({ title, costs }) => [
      `  ${plainText(title)}`,
      ...costs.map((cost) => colours.dim(`    ${plainText(cost)}`)),
    ]),
    ...tried.map((sentence) => `  ${plainText(sentence)}`),
  ].join('\n');
}
