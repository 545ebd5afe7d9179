// The arithmetic of the four interference rules, a table for each.
import type { TransmitterAssessment } from '../../assessment/assessment';
import type { Finding } from '../../assessment/finding';
import type { RuleResult } from '../../assessment/rule-result';
import { gravestFirst, OUTCOMES, badgeOf, type Badge } from '../../drawing/badges';
import {
  decimal,
  decimalsApart,
  formatFineDistance,
  formatFrequency,
  formatKhz,
  formatWatts,
} from '../../radio/format';
import { dbm, toDbm } from '../../radio/power';
import { describeDistance, eirpOf, type Other } from '../../rules/environment/party';
import { adjacentBandSeparation } from '../../rules/interference/adjacent-band-separation';
import { harmonic } from '../../rules/interference/harmonic';
import { receiverIntermodulation } from '../../rules/interference/receiver-intermodulation';
import { transmitterIntermodulation } from '../../rules/interference/transmitter-intermodulation';
import {
  describeMargin,
  describeProduct,
  type IntermodulationWorking,
  type SeparationWorking,
  type Working,
} from '../../rules/working';
import { capitalised } from '../../text/phrases';
import type { Cell, RichCell, Table } from '../model';
import { leftOut, type Extent } from './extent';
import { holderCell } from './stations';

const NO_FINDING: Badge = { text: 'No finding', tone: 'quiet' };

const MIXING_COLUMNS: Table['columns'] = [
  ['Product', 33],
  ['Other transmitter', 23],
  ['Receiver', 23],
  ['Result', 21],
];

const TABLES: Record<string, Pick<Table, 'title' | 'columns'>> = {
  [adjacentBandSeparation.id]: {
    title: 'Adjacent-band separation',
    columns: [
      ['Station', 30],
      ['Frequency', 13],
      ['Offset', 11],
      ['Needs', 12],
      ['Distance', 11],
      ['Result', 23],
    ],
  },
  [receiverIntermodulation.id]: { title: 'Receiver intermodulation', columns: MIXING_COLUMNS },
  [transmitterIntermodulation.id]: { title: 'Transmitter intermodulation', columns: MIXING_COLUMNS },
  [harmonic.id]: {
    title: 'Harmonics',
    columns: [
      ['Harmonic', 30],
      ['Receiver', 36],
      ['Result', 34],
    ],
  },
};

/** The rule's evidence says when there was nothing to tabulate, or when it did not run. */
export function workingBlocks({ results, findings }: TransmitterAssessment, extent: Extent): Table[] {
  return results.flatMap((result): Table[] => {
    const layout = TABLES[result.rule.id];
    if (!layout || (extent.passingRows === 0 && result.faults.length === 0)) return [];
    const content = contentOf(result, findings, extent);
    return content.rows.length > 0
      ? [{ kind: 'table', ...layout, ...content, folded: result.faults.length === 0 }]
      : [];
  });
}

function contentOf(result: RuleResult, findings: readonly Finding[], extent: Extent): Pick<Table, 'rows' | 'note'> {
  const standings = new Map<Other, Badge>();
  for (const finding of findings.filter(({ rule }) => rule === result.rule.id))
    for (const { station } of finding.parties) standings.set(station, badgeOf(finding));
  const all = result.workings();
  const breaches = all
    .filter(isBreach)
    .map((working) => ({ working, ...(standings.get(harmedBy(working)) ?? NO_FINDING) }))
    .sort(gravestFirst);
  const passes = all.filter((working) => !isBreach(working)).map((working) => ({ working, ...OUTCOMES.passed }));
  const shown = [...breaches.slice(0, extent.conflictRows), ...passes.slice(0, extent.passingRows)];
  const hidden = breaches.length - extent.conflictRows;
  const which = hidden > 0 ? `of which ${hidden.toLocaleString('en-AU')} also breach the limit` : 'all of which pass';
  const note = [result.basis && `Basis: ${result.basis}.`, leftOut(shown.length, all.length, which)];
  return {
    rows: shown.map((row) => rowOf(row.working, row)),
    note: note.filter(Boolean).join(' ') || undefined,
  };
}

function isBreach(working: Working): boolean {
  if (working.kind === 'separation') return working.marginKm < 0;
  return working.kind === 'harmonic' || (working.levels?.marginDb ?? 0) <= 0;
}

function harmedBy(working: Working): Other {
  return working.kind === 'separation' ? working.station : working.receiver;
}

function rowOf(working: Working, { text, tone }: Badge): Cell[] {
  const margin = describeMargin(working);
  const result = { text: tone === 'good' ? capitalised(margin) : `${text}: ${margin}`, tone };
  if (working.kind === 'separation') return [...separationCells(working), result];
  const { receiver, distanceKm, offsetHz, windowHz } = working;
  const receiverCell = holderCell(
    receiver,
    `${formatFrequency(receiver.frequencyHz)}, ${describeDistance(distanceKm)}`,
  );
  const offset = `${formatKhz(offsetHz)} from the receiver`;
  if (working.kind === 'harmonic') return [{ text: describeProduct(working), details: [offset] }, receiverCell, result];
  const part = `this transmitter is ${working.proposalIsA ? 'A' : 'B'}`;
  return [
    {
      text: describeProduct(working),
      details: [working.levels ? `${offset}, within ${formatKhz(windowHz)}` : offset, part],
    },
    otherCell(working),
    receiverCell,
    { ...result, details: levelsOf(working) },
  ];
}

function separationCells({ station, offsetHz, requiredKm, distanceKm, basis }: SeparationWorking): Cell[] {
  return [
    holderCell(station, station.serviceName),
    { text: formatFrequency(station.frequencyHz), details: [station.transmits ? 'transmits' : 'receives'] },
    formatKhz(offsetHz),
    {
      text: formatFineDistance(requiredKm, distanceKm),
      details: [basis === 'screening' ? 'only a screen' : `by ${basis}`],
    },
    formatFineDistance(distanceKm, requiredKm),
  ];
}

function otherCell({ other, otherDistanceKm, levels }: IntermodulationWorking): RichCell {
  const eirp = eirpOf(other);
  const basis = other.kind === 'registered' && other.eirpBasis !== 'registered' ? ` (${other.eirpBasis})` : '';
  const power = levels && eirp ? [`${formatWatts(dbm(toDbm(eirp)))} EIRP${basis}`] : [];
  return holderCell(other, `${formatFrequency(other.frequencyHz)}, ${describeDistance(otherDistanceKm)}`, ...power);
}

function levelsOf({ levels }: IntermodulationWorking): string[] {
  if (!levels) return [];
  const level = (value: number): string => `${decimal(value, 2)} dBm`;
  const [product, sensitivity] = decimalsApart(levels.productDbm, levels.sensitivityDbm, 2);
  return [
    `A ${level(levels.aDbm)}, B ${level(levels.bDbm)}`,
    `product ${product} dBm`,
    `sensitivity ${sensitivity} dBm`,
  ];
}
