// What holds for every row of a table, once its columns are placed.
import { quoted } from '../../dialect/parsed';
import { decimalMarkIn, type DecimalMark } from '../../register/import/csv/numbers';
import { firstFew } from '../../text/phrases';
import { statedAngles } from './angles';
import type { Angles, ListChoices } from './choices';
import { oldDatumIn, type Key } from './columns';
import { givesPositions, POSITIONS, twinOf, type Columns, type PlacedColumn } from './placing';
import { UnreadableList } from './sheet';
import { cellsIn, type Table } from './table';

export interface SheetLayout {
  readonly columns: Columns;
  /** The headings of the other columns that hold anything. */
  readonly unread: readonly string[];
  /** From the headings or the title, for rows that give none. */
  readonly datum: string | undefined;
  readonly zone: string | undefined;
  /** `both` when some numbers have a decimal comma and some a point. */
  readonly decimalMark: DecimalMark | 'both';
  /** Undefined when neither the user nor a heading has said. */
  readonly angles: Angles | undefined;
}

export function layoutOfSheet(table: Table, columns: Columns, choices: ListChoices): SheetLayout {
  const { headings, rows, title } = table;
  if (!givesPositions(columns)) throw new UnreadableList(whyNoPositions(table));
  const twin = twinOf(table, columns, choices.columns ?? []);
  if (twin) throw new UnreadableList(`two columns are headed ${quoted(twin)}. Say which is not to be read`);
  refuseUnitsInTitle(title, columns);

  const used = new Set([...columns.values()].flatMap(({ index, unitIndex }) => [index, unitIndex]));
  const ofPositions = [...POSITIONS.flat(), 'site.grid.zone' as const].flatMap((key) => columns.get(key) ?? []);
  const numbers = [...columns.values()].filter(({ key }) => !/name|main|type/.test(key));
  return {
    columns,
    unread: headings.flatMap((heading, index) =>
      used.has(index) || cellsIn(table, index).length === 0 ? [] : heading ? quoted(heading) : `column ${index + 1}`,
    ),
    datum: datumOf(ofPositions) ?? oldDatumIn(title),
    zone: ofPositions.find(({ zone }) => zone)?.zone,
    decimalMark: markOf(rows.flatMap(({ cells }) => numbers.map(({ index }) => cells[index] ?? ''))),
    angles: statedAngles(columns, choices.angles),
  };
}

function whyNoPositions({ hasHeader, headings }: Table): string {
  if (!hasHeader) return 'no row names its columns. Add one, such as "Name, Latitude, Longitude, EIRP (W)"';
  const found = firstFew(headings.filter(Boolean).map(quoted), 12);
  return `it gives no positions. It needs columns for latitude and longitude, or zone, easting and northing, or the ACMA site id; it has ${found}`;
}

function markOf(cells: readonly string[]): SheetLayout['decimalMark'] {
  const hasDecimalComma = decimalMarkIn(cells.filter((cell) => !cell.includes('.'))) === ',';
  return decimalMarkIn(cells) ?? (hasDecimalComma ? 'both' : undefined);
}

/** "All powers in dBm" above a plain "EIRP" must not give watts. */
function refuseUnitsInTitle(title: string, columns: SheetLayout['columns']): void {
  for (const { key, heading, unit, unitIndex } of columns.values()) {
    const named = OTHER_UNITS[key]?.exec(title)?.[0];
    if (named && unit === undefined && unitIndex === undefined)
      throw new UnreadableList(`its title mentions ${named}. Put the unit in the heading ${quoted(heading)}`);
  }
}

const NOT_WATTS = /\b(dBm|dBW|kW|mW)\b/i;
const OTHER_UNITS: Partial<Record<Key, RegExp>> = {
  eirp: NOT_WATTS,
  erp: NOT_WATTS,
  power: NOT_WATTS,
  'antenna.gain': /\bdBd\b/i,
  'antenna.height': /\b(ft|feet)\b/i,
};

function datumOf(columns: readonly PlacedColumn[]): string | undefined {
  const [first] = columns.filter(({ datum }) => datum && oldDatumIn(datum));
  if (!first) return undefined;
  const other = columns.find(
    ({ datum, key }) =>
      key !== 'site.grid.zone' && !oldDatumIn(datum ?? '') && (datum || isGrid(key) !== isGrid(first.key)),
  );
  if (!other) return first.datum;
  throw new UnreadableList(
    `${quoted(first.heading)} and ${quoted(other.heading)} may be on different datums. Keep one kind of position`,
  );
}

function isGrid(key: Key): boolean {
  return key.startsWith('site.grid');
}
