import type { Assessment } from '../../assessment/assessment';
import type { Lines } from '../../text/lines';
import type { Section } from '../model';
import { networkMap } from './maps';
import { otherFindings, ruleTable } from './rule-table';

export function wholeApplicationSection(assessment: Assessment, lines: Lines): Section {
  const { results, transmitters } = assessment;
  const findings = assessment.findings.filter(({ transmitterIndex = -1 }) => !transmitters[transmitterIndex]);
  return {
    id: 'application',
    title: 'The application as a whole',
    blocks: [ruleTable(results, findings), ...otherFindings(results, findings, lines), ...networkMap(assessment)],
  };
}
