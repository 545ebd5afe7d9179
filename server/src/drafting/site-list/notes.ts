// Tells the engineer how a site list was read, and what was assumed.
import { quoted } from '../../dialect/parsed';
import { DIPOLE_GAIN_DBI } from '../../radio/figures';
import { counted, listed } from '../../text/phrases';
import type { Key } from './columns';
import type { PlacedColumn, SheetLayout } from './layout';
import { decimalPlacesOf, lacksPower, type ReadRow } from './row';

const ROWS_NAMED = 10;

export function notesOn(rows: readonly ReadRow[], { columns, unread, datum }: SheetLayout): string[] {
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
    ...about('Numbered, since the name is taken', ({ name, keys }) => keys.has('name') && name !== keys.get('name')),
    ...about('Fewer cells than the header, so check that none is missing', ({ cells }) => cells.length <= lastIndex),
    ...about('Placed only to about a kilometre, or worse', ({ keys }) => (decimalPlacesOf(keys) ?? 3) < 3),
    ...about(
      `The EIRP rests on an assumed gain of ${DIPOLE_GAIN_DBI} dBi`,
      ({ keys }) => keys.has('power') && !keys.has('eirp') && !keys.has('antenna.gain'),
    ),
    ...about('No EIRP or power, which must be added before channels are assigned', ({ keys }) => lacksPower(keys)),
  ];
}

const MEANINGS: Partial<Record<Key, string>> = {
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
  const meaning =
    MEANINGS[key] ??
    key
      .replace(/^site\.(grid\.)?/, '')
      .replace(/[.-]|(?=[A-Z])/, ' ')
      .toLowerCase();
  const lower = heading.toLowerCase();
  const bare = unit === undefined && unitIndex === undefined ? BARE_UNITS[key] : undefined;
  const remarks = [
    ...(lower.startsWith(meaning) || (/itude$/.test(key) && meaning.startsWith(lower)) ? [] : [`as ${meaning}`]),
    ...(bare ? [`in ${bare} unless a cell says otherwise`] : []),
  ];
  return `${quoted(heading)}${remarks.length > 0 ? ` (${remarks.join(', ')})` : ''}`;
}
