import { counted, listed } from '../text/phrases';
import type { TransmitterAssessment, Verdict } from './assessment';
import type { Finding } from './finding';
import type { RuleResult } from './rule-result';

export function verdictOf(findings: readonly Finding[], incomplete: boolean): Verdict {
  if (findings.some(({ severity }) => severity === 'error')) return 'fail';
  if (incomplete) return 'incomplete';
  return findings.some(needsReview) ? 'review' : 'pass';
}

export function needsReview({ severity, acceptedBecause }: Finding): boolean {
  return severity === 'warning' || acceptedBecause.length > 0;
}

export function anyNotChecked(results: readonly RuleResult[]): boolean {
  return results.some(({ outcome }) => outcome === 'not-checked');
}

/** "2 errors, 1 warning and 1 accepted departure", or "no findings". */
export function tally(findings: readonly Finding[]): string {
  const count = (wanted: (finding: Finding) => boolean): number => findings.filter(wanted).length;
  const counts = {
    error: count(({ severity }) => severity === 'error'),
    warning: count(({ severity }) => severity === 'warning'),
    'accepted departure': count(({ acceptedBecause }) => acceptedBecause.length > 0),
    note: count(({ severity, acceptedBecause }) => severity === 'info' && acceptedBecause.length === 0),
  };
  const parts = Object.entries(counts).flatMap(([what, number]) => (number > 0 ? counted(number, what) : []));
  return parts.length > 0 ? listed(parts) : 'no findings';
}

/** As `tally`, with the whole file's findings where they decide the verdict: "1 note, and 1 warning on the whole file". */
export function tallyOf({ findings, doubts, verdict, ownVerdict }: TransmitterAssessment): string {
  if (verdict === ownVerdict) return tally(findings);
  return `${findings.length > 0 ? `${tally(findings)}, and ` : ''}${tally(doubts)} on the whole file`;
}
