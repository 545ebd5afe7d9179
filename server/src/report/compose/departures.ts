import type { Assessment, TransmitterAssessment } from '../../assessment/assessment';
import type { Finding } from '../../assessment/finding';
import { sentence } from '../../text/phrases';
import type { Block, Section, Table } from '../model';
import { ruleCell, withoutReasons } from '../wording';
import { nameCell, type Plan } from './extent';

export interface Departure {
  /** Undefined for one that the application accepts as a whole. */
  readonly transmitter: TransmitterAssessment | undefined;
  readonly finding: Finding;
}

export function departuresOf({ findings, transmitters }: Assessment): Departure[] {
  return findings
    .filter(({ acceptedBecause }) => acceptedBecause.length > 0)
    .map((finding) => ({ finding, transmitter: transmitters[finding.transmitterIndex ?? -1] }));
}

/** Every one, with its whole reason, and then what the terrain says of it. */
export function departuresSection(assessment: Assessment, plan: Plan, evidence: readonly Block[]): Section[] {
  const rows = departuresOf(assessment).map(({ transmitter, finding }) => [
    transmitter ? nameCell(transmitter, plan) : 'The application',
    ruleCell({ id: finding.rule, clause: finding.clause }),
    { text: sentence(withoutReasons(finding)), details: licencesOf(finding) },
    finding.acceptedBecause.map(sentence).join(' '),
  ]);
  if (rows.length === 0) return [];
  const table: Table = {
    kind: 'table',
    title: 'Each departure, and why it is accepted',
    columns: [
      ['Transmitter', 16],
      ['Rule', 19],
      ['Departure', 37],
      ['Reason', 28],
    ],
    rows,
  };
  return [{ id: 'departures', title: 'Accepted departures', blocks: [table, ...evidence] }];
}

function licencesOf({ parties }: Finding): string[] {
  const licences = new Set(parties.flatMap(({ station }) => (station.kind === 'registered' ? station.licence : [])));
  return licences.size > 0 ? [`Licences covered: ${[...licences].join(', ')}`] : [];
}
