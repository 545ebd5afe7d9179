// Silence never stands for a pass: these findings say what was not checked, and why.
import { brokenCriteria, noRegister, notChecked } from '../rules/notices';
import type { Lack } from '../rules/rule';
import { counted, listed, sentence } from '../text/phrases';
import type { Sources } from './assessment';
import { notice, type UnplacedFinding } from './finding';
import type { RuleResult } from './rule-result';

/** For the application as a whole. */
export function missingInputs(
  { register, criteria }: Sources,
  results: readonly (readonly RuleResult[])[],
): UnplacedFinding[] {
  const unrun = (lack: Lack): number => new Set(results.flatMap((some) => idsLacking(lack, some))).size;
  const findings: UnplacedFinding[] = [];
  if (register.status === 'unreadable') {
    findings.push(
      notice(
        noRegister,
        'warning',
        ['register'],
        `${sentence(register.problem)} Nothing was checked against the register`,
      ),
    );
  } else if (register.status === 'none' && unrun('register') > 0) {
    const message =
      `There is no register, so ${counted(unrun('register'), 'rule')} did not run and conflicts with other licences are unknown. ` +
      'Download or import one, or name one with "register:"';
    findings.push(notice(noRegister, 'warning', ['register'], message));
  }
  if (criteria.status === 'broken') {
    const message = `${sentence(criteria.problem)} The interference rules did not run, and added nationwide channels are unknown`;
    findings.push(notice(brokenCriteria, 'warning', ['transmitters'], message));
  }
  return findings;
}

/** For one transmitter. A missing value is mentioned only when no other finding accounts for it. */
export function unfinished(results: readonly RuleResult[], valuesAccountedFor: boolean): UnplacedFinding[] {
  if (!results.some(({ lacks }) => lacks)) return [];
  const reasons = results
    .filter(({ lacks }) => lacks === 'crash' || lacks === 'terrain')
    .map((result) => `${result.rule.id} did not run. ${sentence(result.evidence())}`);
  for (const lack of valuesAccountedFor ? (['coordination'] as const) : (['coordination', 'value'] as const)) {
    const why = results.find(({ lacks }) => lacks === lack)?.evidence();
    if (why) reasons.push(`${listed(idsLacking(lack, results))} did not run. ${why}`);
  }
  return reasons.length > 0 ? [notice(notChecked, 'warning', ['name'], `Not checked: ${reasons.join(' ')}`)] : [];
}

function idsLacking(lack: Lack, results: readonly RuleResult[]): string[] {
  return results.filter(({ lacks }) => lacks === lack).map(({ rule }) => rule.id);
}
