import type { Sources } from '../assessment/assessment';
import type { RuleResult } from '../assessment/rule-result';
import { sentence, firstFew } from '../text/phrases';
import { inSentence } from './wording';

const MOST_NAMED = 10;

/** What was not checked, and why. An error hides the verdict `incomplete`, so this is said whatever the verdict. */
export function describeGaps({ register, criteria }: Sources, results: readonly RuleResult[]): string | undefined {
  const rules = new Set(
    results.flatMap(({ rule, outcome }) => (outcome === 'not-checked' ? inSentence(rule.title) : [])),
  );
  const gaps = [
    ...(register.status === 'none' ? ['There is no register, so conflicts with other licences are unknown.'] : []),
    ...(register.status === 'unreadable' ? [sentence(register.problem)] : []),
    ...(criteria.status === 'broken' ? [sentence(criteria.problem)] : []),
    ...(rules.size > 0 ? [`Not checked: ${firstFew([...rules], MOST_NAMED)}.`] : []),
  ];
  return gaps.length > 0 ? gaps.join(' ') : undefined;
}
