// The suggestions that rest on the file's assessment: channels, and the rules that a transmitter could accept.
import { CompletionItemKind } from 'vscode-languageserver-types';
import type { Assessment, TransmitterAssessment } from '../../assessment/assessment';
import { isAcceptableForFile } from '../../assessment/departures';
import type { Finding } from '../../assessment/finding';
import { describeBlockage } from '../../planning/channel-wording';
import { changesToMove } from '../../planning/move';
import { designation } from '../../radio/channel-plan';
import { formatFrequency } from '../../radio/format';
import { APPLICATION_RULES, isAcceptable, RULES } from '../../rules/catalogue';
import type { RuleDescription } from '../../rules/rule';
import { markdownText } from '../../text/markdown-text';
import { amongTheFifty, explainChannel, frequenciesFor, rankWithPauses, type Pause } from '../channels';
import { ruleHover } from '../hover/identifiers';
import { paragraphs, phrases } from '../hover/markdown';
import type { Cursor } from './cursor';
import type { Suggestion } from './suggestion';

/** Only those that start as typed. A looser match would let Enter turn one frequency into another. */
export async function channelSuggestions(
  { typed }: Cursor,
  assessment: Assessment,
  { index, proposal }: TransmitterAssessment,
  pause: Pause,
): Promise<Suggestion[]> {
  const { environment } = assessment;
  const compact = (text: string): string => text.replace(/\s/g, '').replace(',', '.').toLowerCase();
  const wanted = frequenciesFor(proposal).filter((hz) => compact(formatFrequency(hz)).startsWith(compact(typed)));
  const ranking = await rankWithPauses(assessment, index, wanted, pause);
  const blockage = typed === '' && describeBlockage(amongTheFifty(ranking));
  return ranking.map((judgement) => {
    const { frequencyHz, channel, status, objections } = judgement;
    const label = formatFrequency(frequencyHz);
    const plan = channel !== undefined && designation(frequencyHz, environment.criteria?.addedNationwideHz ?? []);
    return {
      label,
      kind: CompletionItemKind.Value,
      note: status,
      description: explainChannel(judgement, proposal, environment),
      documentation: paragraphs(
        plan && phrases(`**Channel ${channel}**`, plan),
        objections[0] && `${markdownText(objections[0].message)}.`,
        blockage,
      ),
      text: label,
      changes: changesToMove(assessment, index, frequencyHz).filter(
        (change) => !('set' in change) || change.set[1] !== index,
      ),
    };
  });
}

export function ruleSuggestions({ findings, proposal: { type } }: TransmitterAssessment): Suggestion[] {
  return foundFirst(
    RULES.filter(({ id, appliesTo }) => isAcceptable(id) && (!type || appliesTo.includes(type))),
    findings,
  );
}

/** For the `accept` at the top of the file. */
export function fileRuleSuggestions({ findings }: Assessment): Suggestion[] {
  return foundFirst(
    APPLICATION_RULES.filter(({ id }) => isAcceptableForFile(id)),
    findings,
  );
}

function foundFirst(rules: readonly RuleDescription[], findings: readonly Finding[]): Suggestion[] {
  const hasFinding = (id: string): boolean => findings.some(({ rule, severity }) => rule === id && severity !== 'info');
  return rules
    .toSorted((a, b) => Number(hasFinding(b.id)) - Number(hasFinding(a.id)))
    .map(({ id, summary }) => ({
      label: id,
      kind: CompletionItemKind.EnumMember,
      note: hasFinding(id) ? 'found here' : undefined,
      description: summary,
      documentation: ruleHover(id),
      text: id,
    }));
}
