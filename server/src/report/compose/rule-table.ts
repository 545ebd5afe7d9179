// Every rule's outcome and evidence, and the findings that belong to no such rule.
import type { Finding } from '../../assessment/finding';
import type { RuleResult } from '../../assessment/rule-result';
import { gravestFirst, OUTCOMES, badgeOf, type Badge } from '../../drawing/badges';
import type { Lines } from '../../text/lines';
import { sentence } from '../../text/phrases';
import type { Cell, Table } from '../model';
import { ruleCell } from '../wording';
import { isClose } from './margins';

/** None for no results. The gravest come first, and then the passes that have a note or are close. */
export function ruleTable(title: string, results: readonly RuleResult[], findings: readonly Finding[]): Table[] {
  if (results.length === 0) return [];
  const isPlain = (result: RuleResult): number => Number(result.findings.length === 0 && !isClose(result));
  return [
    {
      kind: 'table',
      title,
      columns: [
        ['Checked for', 27],
        ['Outcome', 12],
        ['Evidence', 61],
      ],
      rows: results
        .toSorted((a, b) => gravestFirst(OUTCOMES[a.outcome], OUTCOMES[b.outcome]) || isPlain(a) - isPlain(b))
        .map((result) => ruleRow(result, findings)),
    },
  ];
}

/** A rule that only a licence excuses was not passed. */
export function outcomeOf(result: RuleResult): Badge {
  if (result.outcome !== 'passed') return OUTCOMES[result.outcome];
  if (isExcused(result)) return { text: 'Excused', tone: 'accepted' };
  if (result.findings.length > 0) return { text: 'Note', tone: 'good' };
  return isClose(result) ? { text: 'Passed, but close', tone: 'good' } : OUTCOMES.passed;
}

/** It would be an error or a warning, but that the assignment has it as registered. */
export function isExcused({ faults }: RuleResult): boolean {
  return faults.some(({ softened, severity }) => softened?.by === 'unchanged' && severity !== 'info');
}

/** Faults of form, and notices of what did not run. */
export function otherFindings(results: readonly RuleResult[], findings: readonly Finding[], lines: Lines): Table[] {
  const others = findings.filter((finding) => !results.some(({ rule }) => rule.id === finding.rule));
  if (others.length === 0) return [];
  return [
    {
      kind: 'table',
      title: 'Findings about the file',
      columns: [
        ['Rule', 27],
        ['Severity', 12],
        ['Line', 6],
        ['Finding', 55],
      ],
      rows: others.map((finding) => [
        ruleCell({ id: finding.rule, clause: finding.clause }),
        badgeOf(finding),
        String(lines.at(finding.span.start).line),
        sentence(finding.message),
      ]),
    },
  ];
}

/** The first page and the method give each basis once. */
export function withoutBasis(text: string, { basis }: Pick<RuleResult, 'basis'>): string {
  return basis ? text.replace(`. Basis: ${basis}`, '').replace(` Basis: ${basis}.`, '') : text;
}

export function evidenceOf(result: RuleResult): string {
  return withoutBasis(result.evidence(), result);
}

export function outcomeCell(result: RuleResult): Cell {
  return {
    ...outcomeOf(result),
    details: result.basis?.includes('stand-in') && !result.lacks ? ['by a stand-in'] : [],
  };
}

function ruleRow(result: RuleResult, findings: readonly Finding[]): Cell[] {
  const own = findings.filter((finding) => finding.rule === result.rule.id);
  const messages = own.map(
    (finding) =>
      `${own.length > 1 ? `${badgeOf(finding).text}: ` : ''}${sentence(withoutBasis(finding.message, result))}`,
  );
  const evidence = notAlreadySaid(evidenceOf(result), messages.join(' '));
  const [text = '', ...details] = [...messages, ...(evidence ? [evidence] : [])];
  return [ruleCell(result.rule), outcomeCell(result), { text, details }];
}

/** A finding gives the worst case, and so does the evidence. */
function notAlreadySaid(evidence: string, said: string): string {
  return evidence
    .split(/(?<=\.) (?=The \w+: |Not measured)/)
    .filter((part) => !said.includes(part.replace(/^The \w+: |\.$/g, '')))
    .join(' ');
}
