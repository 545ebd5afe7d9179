import type { Assessment } from '../../assessment/assessment';
import type { RuleResult } from '../../assessment/rule-result';
import type { Lines } from '../../text/lines';
import type { Block, Section, Table } from '../model';
import { networkMap } from './maps';
import { otherFindings, ruleTable } from './rule-table';

/** The overflow is what the first page had no room for. */
export function wholeApplicationSection(assessment: Assessment, lines: Lines, overflow: readonly Block[]): Section[] {
  const { results, transmitters } = assessment;
  const findings = assessment.findings.filter(({ transmitterIndex = -1 }) => !transmitters[transmitterIndex]);
  const blocks = [
    ...overflow,
    ...otherFindings(results, findings, lines),
    ...ruleTable('Findings about the applicant, the register and the criteria', results.filter(isNotable), findings),
    ...networkMap(assessment),
  ];
  return blocks.length > 0 ? [{ id: 'application', title: 'The application as a whole', blocks }] : [];
}

/** The rest of the rules about the application as a whole, for the provenance. */
export function inputChecks({ results }: Assessment, complete = false): Table[] {
  const shown = results.filter((result) => !isNotable(result) && (complete || result.outcome === 'passed'));
  return ruleTable('Checks of these inputs', shown, []).map((table) => ({ ...table, folded: true }));
}

function isNotable({ findings, lacks }: RuleResult): boolean {
  return findings.length > 0 || lacks !== undefined;
}
