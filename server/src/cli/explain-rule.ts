import { closest } from 'fastest-levenshtein';
import { rulePage } from '../report/rule-page';
import { ALL_RULES, RULE_GROUPS, ruleById } from '../rules/catalogue';
import { Problem } from '../workspace/files';
import { write } from './output/destination';
import { colours, print } from './output/terminal';

export function explainRule(id: string | undefined): void {
  const ids = ALL_RULES.map((rule) => rule.id);
  if (id === undefined) {
    const width = Math.max(...ids.map(({ length }) => length));
    const groups = RULE_GROUPS.map(({ title, rules }) => [
      colours.bold(title),
      ...rules.map((rule) => `  ${rule.id.padEnd(width)}  ${rule.summary}`),
    ]);
    print(groups.map((lines) => lines.join('\n')).join('\n\n'));
    return;
  }
  const rule = ruleById(id.toLowerCase());
  if (!rule)
    throw new Problem(
      `There is no rule "${id}". The nearest is "${ids.find((known) => known.includes(id)) ?? closest(id, ids)}"; "paging-licence explain" lists them all.`,
    );
  write(rulePage(rule));
}
