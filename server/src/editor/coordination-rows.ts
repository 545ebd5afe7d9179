// The rows of the coordination view's list of findings and its table of the network.
import type { Assessment, TransmitterAssessment } from '../assessment/assessment';
import type { Finding } from '../assessment/finding';
import { anyNotChecked } from '../assessment/verdict';
import type { Span } from '../dialect/source';
import { badgeOf, gravestFirst, VERDICTS, type Badge } from '../drawing/badges';
import { findingMarkers } from '../drawing/map-scene';
import type { StationMarker } from '../drawing/scene';
import { channelNumber } from '../radio/channel-plan';
import { formatFrequency } from '../radio/format';
import { titleOf } from '../rules/catalogue';
import { plainText } from '../text/plain-text';

export interface FindingRow {
  /** It stays the same through edits that leave the finding standing. */
  readonly id: string;
  readonly badge: Badge;
  readonly title: string;
  readonly message: string;
  readonly span: Span;
  readonly stations: readonly StationMarker[];
  /** It rests on products or harmonics, which the site study lists. */
  readonly isOfSite: boolean;
}

export interface NetworkRow {
  /** Its place in the file's list. */
  readonly index: number;
  readonly name: string;
  /** Its number, or the frequency if that is not one of the 50. */
  readonly channel: string;
  readonly frequencyHz: number | undefined;
  readonly verdict: Badge;
  /** The rules behind the verdict, the gravest first. */
  readonly cause: string;
  /** From 0, for the worst in the file. */
  readonly rank: number;
}

const NOT_CHECKED: Badge = { tone: 'unknown', text: 'Not fully checked' };

export function findingRows({ findings }: Assessment, focus: TransmitterAssessment): FindingRow[] {
  const ofTheWhole = findings.filter(({ transmitterIndex }) => transmitterIndex === undefined);
  const seen = new Map<string, number>();
  const rows = [...focus.findings, ...ofTheWhole].map((finding): FindingRow => {
    const { rule, severity, message, span, transmitterIndex = 'application', workings } = finding;
    const kind = `${transmitterIndex} ${rule} ${severity}`;
    const count = (seen.get(kind) ?? 0) + 1;
    seen.set(kind, count);
    return {
      id: `${kind} ${count}`,
      badge: badgeOf(finding),
      title: titleOf(rule) + (transmitterIndex === 'application' ? ' (whole file)' : ''),
      message: plainText(message),
      span,
      stations: findingMarkers(focus, finding),
      isOfSite: workings.some(({ kind }) => kind !== 'separation'),
    };
  });
  return rows.sort((a, b) => gravestFirst(a.badge, b.badge));
}

export function networkRows({ transmitters }: Assessment): NetworkRow[] {
  const ranks = new Map(transmitters.toSorted(worstFirst).map((transmitter, rank) => [transmitter, rank]));
  return transmitters.map((transmitter) => {
    const { name, frequencyHz } = transmitter.proposal;
    return {
      index: transmitter.index,
      name: plainText(name),
      channel: frequencyHz === undefined ? '' : String(channelNumber(frequencyHz) ?? formatFrequency(frequencyHz)),
      frequencyHz,
      verdict: VERDICTS[transmitter.verdict],
      cause: causeOf(transmitter),
      rank: ranks.get(transmitter) ?? 0,
    };
  });
}

function worstFirst(a: TransmitterAssessment, b: TransmitterAssessment): number {
  const count = ({ findings }: TransmitterAssessment, wanted: Finding['severity']): number =>
    findings.filter(({ severity }) => severity === wanted).length;
  return (
    gravestFirst(VERDICTS[a.ownVerdict], VERDICTS[b.ownVerdict]) ||
    count(b, 'error') - count(a, 'error') ||
    count(b, 'warning') - count(a, 'warning')
  );
}

function causeOf({ findings, doubts, results, verdict, ownVerdict }: TransmitterAssessment): string {
  const causes = (verdict === ownVerdict ? findings : doubts).flatMap((finding): Badge[] => {
    const { tone } = badgeOf(finding);
    if (finding.rule === 'not-checked') return [NOT_CHECKED];
    return tone === 'quiet' ? [] : [{ tone, text: titleOf(finding.rule) + (tone === 'accepted' ? ' (accepted)' : '') }];
  });
  if (anyNotChecked(results)) causes.push(NOT_CHECKED);
  return [...new Set(causes.sort(gravestFirst).map(({ text }) => text))].join('; ');
}
