// Every rule's outcome and evidence, and the findings that belong to no such rule.
import type { Finding, RuleResult } from '../../assessment/assessment';
import type { Lines } from '../lines';
import type { Cell, Table } from '../model';
import { gravestFirst, OUTCOMES, standingOf } from '../standing';
import { clauseOf, sentence } from './wording';

/** The gravest come first. In brief, the rules that do not apply are named together, without their reasons. */
export function ruleTable(results: readonly RuleResult[], findings: readonly Finding[], brief: boolean): Table {
  const together = brief ? results.filter(({ outcome }) => outcome === 'not-applicable') : [];
  const names = together.map(({ rule }) => (rule.clause ? `${rule.id} (${clauseOf(rule.clause)})` : rule.id));
  return {
    kind: 'table',
    title: 'Rules',
    columns: [
      ['Rule', 26],
      ['Clause', 11],
      ['Outcome', 13],
      ['Evidence', 50],
    ],
    rows: results
      .filter((result) => !together.includes(result))
      .sort((a, b) => gravestFirst(OUTCOMES[a.outcome], OUTCOMES[b.outcome]))
      .map((result) => ruleRow(result, findings)),
    note: names.length > 0 ? `Not applicable: ${names.join(', ')}.` : undefined,
  };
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
        ['Rule', 26],
        ['Line', 11],
        ['Severity', 13],
        ['Finding', 50],
      ],
      rows: others.map((finding) => [
        finding.rule,
        String(lines.at(finding.span.start).line),
        standingOf(finding),
        sentence(finding.message),
      ]),
    },
  ];
}

function ruleRow(result: RuleResult, findings: readonly Finding[]): Cell[] {
  const { rule, outcome } = result;
  const own = findings.filter((finding) => finding.rule === rule.id);
  const messages = own.map((finding) => `${standingOf(finding).text}: ${sentence(finding.message)}`);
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
