// The channel, ranked by the ordinary rules for the application as it has been answered.
import { parseFrequency } from '../../application/values/frequency';
import type { Assessment, TransmitterAssessment } from '../../assessment/assessment';
import type { ChannelJudgement, ChannelStatus } from '../../planning/judgement';
import { bestFirst } from '../../planning/rank-channels';
import { channelNumber } from '../../radio/channel-plan';
import { formatFrequency } from '../../radio/format';
import { describeAllocation, isAllocated } from '../../rules/channels/allocations';
import type { Proposal } from '../../rules/environment/proposal';
import { capitalised } from '../../text/phrases';
import { explainChannel, frequenciesFor, rankWithPauses, type Pause } from '../channels';
import { objection, readings } from './choices';
import type { Asked, Choice } from './question';

const MARKS = { free: 'good', caution: 'caution', unknown: 'unknown', blocked: 'bad' } as const;
const WORST_FIRST: readonly ChannelStatus[] = ['blocked', 'unknown', 'caution', 'free'];

/** The new transmitters share the channel. */
export async function askChannel(
  typed: string,
  assessment: Assessment,
  added: readonly TransmitterAssessment[],
  pause: Pause,
): Promise<Asked> {
  const proposal = added[0]?.proposal;
  if (!proposal || proposal.type === 'inductive-loop') return askLoopFrequency(typed);
  const { environment } = assessment;
  const wanted = frequenciesFor(proposal).filter((hz) => typed === '' || isMeant(hz, typed));
  const worst = new Map<number, { judgement: ChannelJudgement; at: Proposal }>();
  for (const { index, proposal: at } of added) {
    for (const judgement of await rankWithPauses(assessment, index, wanted, pause)) {
      const known = worst.get(judgement.frequencyHz)?.judgement;
      if (!known || isWorse(judgement, known)) worst.set(judgement.frequencyHz, { judgement, at });
    }
  }
  const ranked = [...worst.values()];
  if (added.length > 1) ranked.sort((a, b) => bestFirst(a.judgement, b.judgement));
  const choices = ranked.map(({ judgement, at }): Choice => {
    const { frequencyHz, channel, status } = judgement;
    const reason = `${status}${added.length > 1 ? ` (${at.name})` : ''}: ${explainChannel(judgement, at, environment)}`;
    return {
      label: formatFrequency(frequencyHz),
      description: `${channel === undefined ? '' : `channel ${channel} · `}${reason}`,
      mark: MARKS[status],
      answer: { text: formatFrequency(frequencyHz) },
      isTyped: ranked.length === 1 && status === 'free',
    };
  });
  const free = ranked.filter(({ judgement }) => judgement.status === 'free').length;
  const isKnown = typed === '' && ranked.every(({ judgement }) => judgement.status !== 'unknown');
  const refusal = `No channel matches; ${describeAllocation(proposal.type ?? 'main')}`;
  return {
    title: isKnown ? `Which channel? ${free === 0 ? 'None' : free} of ${ranked.length} free here` : 'Which channel?',
    placeholder:
      isKnown && free === 0
        ? 'Choose one, or go back for a lower power or another site'
        : 'The best is first. Or type a frequency, or a channel number',
    choices: choices.length > 0 ? choices : [objection(refusal)],
  };
}

function isWorse(a: ChannelJudgement, b: ChannelJudgement): boolean {
  return (WORST_FIRST.indexOf(b.status) - WORST_FIRST.indexOf(a.status) || bestFirst(a, b)) > 0;
}

/** By its first digits, its whole value in any unit, or its channel number. */
function isMeant(frequencyHz: number, typed: string): boolean {
  const parsed = parseFrequency(typed);
  if ('value' in parsed && parsed.value === frequencyHz) return true;
  const [, word, number] = /^(ch(?:annel)?)?\.?\s*(\d\d?)$/i.exec(typed) ?? [];
  if (number !== undefined && channelNumber(frequencyHz) === Number(number)) return true;
  return (
    word === undefined && formatFrequency(frequencyHz).toLowerCase().startsWith(typed.toLowerCase().replace(',', '.'))
  );
}

function askLoopFrequency(typed: string): Asked {
  const allocation = describeAllocation('inductive-loop');
  const judged = (hz: number): Choice[] => {
    const label = formatFrequency(hz);
    if (isAllocated(hz, 'inductive-loop')) return [{ label, mark: 'good', answer: { text: label } }];
    return [objection(`${label} is not allocated; ${allocation}`)];
  };
  // No loop is in megahertz, and the row shows how a bare number was read.
  const text = /^[\d.]+$/.test(typed) ? `${typed} kHz` : typed;
  return {
    title: "What is the loop's frequency?",
    placeholder: capitalised(allocation),
    choices: typed === '' ? [] : readings(text, parseFrequency, judged),
  };
}
