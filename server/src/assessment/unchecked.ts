// Silence never stands for a pass: these findings say what was not checked, and why.
import { counted, listed, sentence } from '../radio/format';
import { brokenCriteria, noRegister, notChecked } from '../rules/notices';
import type { Lack } from '../rules/rule';
import type { Surroundings } from './assessment';
import { notice, type Draft } from './draft';
import type { Ruling } from './ruling';

/** For the application as a whole. */
export function missingInputs({ register, criteria }: Surroundings, rulings: readonly (readonly Ruling[])[]): Draft[] {
  const unrun = (lack: Lack): number => new Set(rulings.flatMap((some) => idsLacking(lack, some))).size;
  const drafts: Draft[] = [];
  if (register.status === 'unreadable') {
    drafts.push(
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
    drafts.push(notice(noRegister, 'warning', ['register'], message));
  }
  if (criteria.status === 'broken') {
    const message = `${sentence(criteria.problem)} The interference rules did not run, and added nationwide channels are unknown`;
    drafts.push(notice(brokenCriteria, 'warning', ['transmitters'], message));
  }
  return drafts;
}

/** For one transmitter. A missing value is mentioned only when no other finding accounts for it. */
export function unfinished(rulings: readonly Ruling[], valuesAccountedFor: boolean): Draft[] {
  if (!rulings.some(({ lacks }) => lacks)) return [];
  const reasons = rulings
    .filter(({ lacks }) => lacks === 'crash')
    .map((ruling) => `${ruling.rule.id} did not run. ${sentence(ruling.evidence())}`);
  for (const lack of valuesAccountedFor ? (['coordination'] as const) : (['coordination', 'value'] as const)) {
    const why = rulings.find(({ lacks }) => lacks === lack)?.evidence();
    if (why) reasons.push(`${listed(idsLacking(lack, rulings))} did not run. ${why}`);
  }
  return reasons.length > 0 ? [notice(notChecked, 'warning', ['name'], `Not checked: ${reasons.join(' ')}`)] : [];
}

function idsLacking(lack: Lack, rulings: readonly Ruling[]): string[] {
  return rulings.filter(({ lacks }) => lacks === lack).map(({ rule }) => rule.id);
}
