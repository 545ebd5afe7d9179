// The findings and their stations, as a spreadsheet.
import { stringify } from 'csv-stringify/sync';
import type { Assessment } from '../assessment/assessment';
import type { Finding } from '../assessment/finding';
import { bearingDeg } from '../radio/geodesy';
import { holderName, placeName, positionOf, type Party } from '../rules/environment/party';
import type { Proposal } from '../rules/environment/proposal';
import { citation } from '../rules/rule';
import { describeMargin, describeProduct, type Working } from '../rules/working';
import { Lines } from '../text/lines';
import { plainText } from '../text/plain-text';
import { registerNote } from './register-note';

const COLUMNS = [
  'Transmitter',
  'Frequency (MHz)',
  'Rule',
  'Severity',
  'Clause',
  'Line',
  'Message',
  'Accepted because',
  'Licence',
  'Licensee',
  'Site',
  'Station frequency (MHz)',
  'Distance (km)',
  'Bearing (degrees)',
  'Latitude',
  'Longitude',
  'Working',
  'Verdict',
  'Register',
] as const;

type Row = Partial<Record<(typeof COLUMNS)[number], string | number>>;

/** A row for each station of each finding. Every row gives the verdict, so that a filtered sheet still says it. */
export function findingsCsv(assessment: Assessment): string {
  const lines = new Lines(assessment.document.text);
  const rows = assessment.findings.flatMap((finding) =>
    rowsOf(finding, assessment.transmitters[finding.transmitterIndex ?? -1]?.proposal, lines),
  );
  const common: Row = { Verdict: assessment.verdict, Register: registerNote(assessment) };
  const records = (rows.length > 0 ? rows : [{ Message: 'No findings' }]).map((row) => ({ ...row, ...common }));
  // Excel takes a file with no byte-order mark as Windows-1252.
  return stringify(records, {
    header: true,
    columns: [...COLUMNS],
    bom: true,
    record_delimiter: 'windows',
    escape_formulas: true,
    // Where Excel's list separator is a semicolon, an unquoted one would start a new cell.
    quoted_match: /;/,
    cast: { string: asTextCell },
  });
}

function rowsOf(finding: Finding, proposal: Proposal | undefined, lines: Lines): Row[] {
  const row: Row = {
    Transmitter: proposal?.name,
    'Frequency (MHz)': proposal?.frequencyHz && proposal.frequencyHz / 1e6,
    Rule: finding.rule,
    Severity: finding.severity,
    Clause: citation(finding.clause),
    Line: lines.at(finding.span.start).line,
    Message: finding.message,
    'Accepted because': finding.acceptedBecause.join('; '),
  };
  if (finding.parties.length === 0) return [row];
  const workings = new Map<Party['station'], Working>();
  for (const working of finding.workings) {
    const station = working.kind === 'separation' ? working.station : working.receiver;
    const known = workings.get(station);
    if (!known || marginOf(working) < marginOf(known)) workings.set(station, working);
  }
  return finding.parties.map((party) => {
    const working = workings.get(party.station);
    return { ...row, ...stationCells(party, proposal), Working: working && describeWorking(working) };
  });
}

function stationCells({ station, distanceKm }: Party, proposal: Proposal | undefined): Row {
  const position = positionOf(station);
  const from = distanceKm ? proposal?.position : undefined;
  return {
    Licence:
      station.kind === 'registered' ? station.licence : station.pendingIn && `pending in ${station.pendingIn.label}`,
    Licensee: holderName(station),
    Site: placeName(station),
    'Station frequency (MHz)': station.frequencyHz / 1e6,
    'Distance (km)': distanceKm && Number(distanceKm.toFixed(3)),
    'Bearing (degrees)': from && position && Math.round(bearingDeg(from, position)) % 360,
    Latitude: position && Number(position.latitude.toFixed(6)),
    Longitude: position && Number(position.longitude.toFixed(6)),
  };
}

function marginOf(working: Working): number {
  return working.kind === 'intermodulation' ? (working.levels?.marginDb ?? 0) : 0;
}

function describeWorking(working: Working): string {
  const margin = describeMargin(working);
  return working.kind === 'separation' ? margin : `${describeProduct(working)}, ${margin}`;
}

/** Digits and separators alone, which Excel would turn into a number or a date. A usual licence number is safe. */
const NUMERIC = /^(?!\d{5,}\/\d+$)\d[\d\s/:.,%e+-]*$/i;

/** It is trimmed, since a spreadsheet may look past leading spaces for a formula. */
function asTextCell(text: string): string {
  const cell = plainText(text).trim();
  return NUMERIC.test(cell) ? `'${cell}` : cell;
}
