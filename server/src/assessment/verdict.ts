import { counted, listed } from '../text/phrases';
import type { Verdict } from './assessment';
import type { Finding } from './finding';
import type { RuleResult } from './rule-result';

export function verdictOf(findings: readonly Finding[], incomplete: boolean): Verdict {
  if (findings.some(({ severity }) => severity === 'error')) return 'fail';
  if (incomplete) return 'incomplete';
  const toReview = findings.some(
    ({ severity, acceptedBecause }) => severity === 'warning' || acceptedBecause.length > 0,
  );
  return toReview ? 'review' : 'pass';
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
