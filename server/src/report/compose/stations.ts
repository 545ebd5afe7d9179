import type { TransmitterAssessment } from '../../assessment/assessment';
import { gravestFirst, badgeOf } from '../../drawing/badges';
import { formatBearing, formatDistance, formatFrequency, formatPosition } from '../../radio/format';
import { bearingDeg, type Position } from '../../radio/geodesy';
import { titleOf } from '../../rules/catalogue';
import {
  describeLicence,
  holderName,
  placeName,
  positionOf,
  type Other,
  type Party,
} from '../../rules/environment/party';
import { capitalised } from '../../text/phrases';
import type { RichCell, Table } from '../model';
import { leftOut, type Extent } from './extent';

/** The stations of the findings that have no working. The interference tables name the others. */
export function stationTable({ findings, proposal }: TransmitterAssessment, { conflictRows }: Extent): Table[] {
  const all = findings
    .filter(({ workings }) => workings.length === 0)
    .flatMap((finding) => finding.parties.map((party) => ({ party, rule: finding.rule, ...badgeOf(finding) })))
    .sort(gravestFirst);
  if (all.length === 0) return [];
  const rows = all.slice(0, conflictRows).map(({ party, rule, text, tone }) => {
    const position = positionOf(party.station);
    return [
      holderCell(party.station),
      { text: placeName(party.station), details: position ? [formatPosition(position)] : [] },
      formatFrequency(party.station.frequencyHz),
      distanceCell(party, proposal.position),
      { text, tone, details: [titleOf(rule)] },
    ];
  });
  return [
    {
      kind: 'table',
      title: 'Stations in the findings',
      columns: [
        ['Licensee', 27],
        ['Site', 27],
        ['Frequency', 14],
        ['Distance', 11],
        ['Finding', 21],
      ],
      rows,
      note: leftOut(rows.length, all.length, 'which are further away or less grave'),
    },
  ];
}

export function holderCell(other: Other, ...more: string[]): RichCell {
  if (other.kind === 'proposed') {
    const where = other.pendingIn ? `pending in ${other.pendingIn.label}` : 'in this application';
    return { text: capitalised(holderName(other)), details: [`"${other.name}", ${where}`, ...more] };
  }
  return { text: holderName(other), details: [describeLicence(other), ...more] };
}

function distanceCell({ station, distanceKm }: Party, from: Position | undefined): RichCell {
  if (distanceKm === undefined) return { text: 'No site' };
  const to = positionOf(station);
  const details = from && to && distanceKm > 0 ? [formatBearing(bearingDeg(from, to))] : [];
  return { text: formatDistance(distanceKm), details };
}
