// Every rule's outcome and evidence, and the findings that belong to no such rule.
import type { Finding } from '../../assessment/finding';
import type { RuleResult } from '../../assessment/rule-result';
import { gravestFirst, OUTCOMES, badgeOf } from '../../drawing/badges';
import type { Lines } from '../../text/lines';
import { sentence } from '../../text/phrases';
import type { Cell, Paragraph, Table } from '../model';
import { clauseOf } from '../wording';

/** The gravest come first. */
export function ruleTable(results: readonly RuleResult[], findings: readonly Finding[]): Table {
  return {
    kind: 'table',
    title: 'Rules',
    columns: [
      ['Rule', 22],
      ['Clause', 10.5],
      ['Outcome', 12.5],
      ['Evidence', 55],
    ],
    rows: results
      .toSorted((a, b) => gravestFirst(OUTCOMES[a.outcome], OUTCOMES[b.outcome]))
      .map((result) => ruleRow(result, findings)),
  };
}

export function inapplicableTable(results: readonly RuleResult[]): Table[] {
  return results.length > 0 ? [{ ...ruleTable(results, []), title: 'Rules that do not apply' }] : [];
}

/** The same in brief, without the reasons. */
export function inapplicableNote(results: readonly RuleResult[]): Paragraph[] {
  const names = results.map(({ rule }) => (rule.clause ? `${rule.id} (${clauseOf(rule.clause)})` : rule.id));
  return names.length > 0 ? [{ kind: 'paragraph', text: `Not applicable: ${names.join(', ')}.`, minor: true }] : [];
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
        ['Rule', 22],
        ['Line', 10.5],
        ['Severity', 12.5],
        ['Finding', 55],
      ],
      rows: others.map((finding) => [
        finding.rule,
        String(lines.at(finding.span.start).line),
        badgeOf(finding),
        sentence(finding.message),
      ]),
    },
  ];
}

function ruleRow(result: RuleResult, findings: readonly Finding[]): Cell[] {
  const { rule, outcome } = result;
  const own = findings.filter((finding) => finding.rule === rule.id);
  const messages = own.map((finding) => `${badgeOf(finding).text}: ${sentence(finding.message)}`);
  const evidence = notAlreadySaid(result.evidence(), messages.join(' '));
  const [text = '', ...details] = [...messages, ...(evidence ? [evidence] : [])];
  const noted = outcome === 'passed' && own.length > 0 ? ['with a note'] : [];
  return [rule.id, clauseOf(rule.clause), { ...OUTCOMES[outcome], details: noted }, { text, details }];
}

/** A finding gives the basis and the worst case, and so does the evidence. */
function notAlreadySaid(evidence: string, said: string): string {
  return evidence
    .split(/(?<=\.) (?=The \w+: |Basis: |Not measured)/)
    .filter((part) => !said.includes(part.replace(/^The \w+: |\.$/g, '')))
    .join(' ');
}
