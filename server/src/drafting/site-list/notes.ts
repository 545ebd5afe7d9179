// Tells the engineer how a site list was read, and what was assumed.
import { quoted } from '../../dialect/parsed';
import { DIPOLE_GAIN_DBI } from '../../radio/figures';
import { counted, listed } from '../../text/phrases';
import type { UnderstoodColumn } from './choices';
import type { Key } from './columns';
import type { SheetLayout } from './layout';
import type { Columns, PlacedColumn } from './placing';
import { decimalPlacesOf, lacksPower, type ReadRow } from './row';
import { cellsIn, type Table } from './table';

const ROWS_NAMED = 10;

export function notesOn(
  rows: readonly ReadRow[],
  { columns, unread, datum, angles }: SheetLayout,
  isText: boolean,
): string[] {
  const taken = [...columns].sort(([, a], [, b]) => a.index - b.index);
  const lastIndex = taken.at(-1)?.[1].index ?? 0;
  const about = (what: string, applies: (row: ReadRow) => boolean): string[] => {
    const numbers = rows.filter(applies).map(({ number }) => String(number));
    const more = numbers.length > ROWS_NAMED ? [counted(numbers.length - ROWS_NAMED, 'other')] : [];
    const which = `${numbers.length > 1 ? 'rows' : 'row'} ${listed([...numbers.slice(0, ROWS_NAMED), ...more])}`;
    return numbers.length > 0 ? [`${what}: ${which}.`] : [];
  };
  return [
    `Columns read: ${listed(taken.map(describeColumn))}.`,
    ...(unread.length > 0 ? [`Columns not read: ${listed(unread)}.`] : []),
    ...(datum ? [`Positions are on ${datum}, as the sheet says.`] : []),
    ...(angles === 'dd.mmss' ? ['Coordinates are read as DD.MMSS: degrees, minutes and seconds.'] : []),
    ...about('Numbered, since the name is taken', ({ name, keys }) => keys.has('name') && name !== keys.get('name')),
    ...about(
      'Fewer cells than the header, so check that none is missing',
      ({ cells }) => isText && cells.length <= lastIndex,
    ),
    ...about('Placed only to about a kilometre, or worse', ({ keys }) => (decimalPlacesOf(keys) ?? 3) < 3),
    ...about(
      `The EIRP rests on an assumed gain of ${DIPOLE_GAIN_DBI} dBi`,
      ({ keys }) => keys.has('power') && !keys.has('eirp') && !keys.has('antenna.gain'),
    ),
    ...about('No EIRP or power, which must be added before channels are assigned', ({ keys }) => lacksPower(keys)),
  ];
}

const SAMPLES = 3;

export function understoodColumns(table: Table, columns: Columns): UnderstoodColumn[] {
  const meanings = new Map<number | undefined, string>();
  for (const [key, { index, unitIndex, unit, datum, zone }] of columns) {
    const inUnit = unitIndex === undefined ? (unit ?? BARE_UNITS[key]) : undefined;
    const details = [
      inUnit === 'S' ? 'south' : inUnit && /\w\w|[mW]/.test(inUnit) && `in ${inUnit}`,
      datum,
      zone && `zone ${zone}`,
    ];
    meanings.set(index, [meaningOf(key), ...details].filter(Boolean).join(', '));
    meanings.set(unitIndex, `the unit of ${meaningOf(key)}`);
  }
  return table.headings.flatMap((heading, index) => {
    const samples = cellsIn(table, index)
      .slice(0, SAMPLES)
      .map((cell) => quoted(cell).slice(1, -1));
    return samples.length > 0
      ? { number: index + 1, heading: quoted(heading).slice(1, -1), meaning: meanings.get(index), samples }
      : [];
  });
}

const MEANINGS: Partial<Record<Key, string>> = {
  eirp: 'EIRP',
  erp: `EIRP, with ${DIPOLE_GAIN_DBI} dB added`,
  power: "the transmitter's output",
  'site.id': 'the ACMA site id',
};
const BARE_UNITS: Partial<Record<Key, string>> = {
  eirp: 'W',
  erp: 'W',
  power: 'W',
  'antenna.gain': 'dBi',
  'antenna.height': 'm',
};

/** With its meaning and its unit, where the heading leaves either open. */
function describeColumn([key, { heading, unit, unitIndex }]: [Key, PlacedColumn]): string {
  const meaning = meaningOf(key);
  const lower = heading.toLowerCase();
  const bare = unit === undefined && unitIndex === undefined ? BARE_UNITS[key] : undefined;
  const remarks = [
    ...(lower.startsWith(meaning.toLowerCase()) || (/itude$/.test(key) && meaning.startsWith(lower))
      ? []
      : [`as ${meaning}`]),
    ...(bare ? [`in ${bare} unless a cell says otherwise`] : []),
  ];
  return `${/^column \d+$/.test(heading) ? heading : quoted(heading)}${remarks.length > 0 ? ` (${remarks.join(', ')})` : ''}`;
}

function meaningOf(key: Key): string {
  const words = key.replace(/^site\.(grid\.)?/, '').replace(/[.-]|(?=[A-Z])/, ' ');
  return MEANINGS[key] ?? words.toLowerCase();
}
