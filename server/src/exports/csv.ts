// The findings and their stations, as a spreadsheet.
import type { Assessment } from '../assessment/assessment';
import type { Finding } from '../assessment/finding';
import { roundedKm } from '../radio/format';
import { bearingDeg } from '../radio/geodesy';
import { holderName, placeName, positionOf, type Party } from '../rules/environment/party';
import type { Proposal } from '../rules/environment/proposal';
import { citation } from '../rules/rule';
import { describeMargin, describeProduct, type Working } from '../rules/working';
import { Lines } from '../text/lines';
import { registerNote } from './register-note';
import { spreadsheet, type SheetRow } from './spreadsheet';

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

type Row = SheetRow<(typeof COLUMNS)[number]>;

/** A row for each station of each finding. Every row gives the verdict, so that a filtered sheet still says it. */
export function findingsCsv(assessment: Assessment): string {
  const lines = new Lines(assessment.document.text);
  const rows = assessment.findings.flatMap((finding) =>
    rowsOf(finding, assessment.transmitters[finding.transmitterIndex ?? -1]?.proposal, lines),
  );
  const common: Row = { Verdict: assessment.verdict, Register: registerNote(assessment) };
  const records = (rows.length > 0 ? rows : [{ Message: 'No findings' }]).map((row) => ({ ...row, ...common }));
  return spreadsheet(COLUMNS, records);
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
    'Distance (km)': distanceKm && roundedKm(distanceKm),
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
