// Which of a table's columns are read, and as what.
import { quoted } from '../../dialect/parsed';
import { decimalMarkIn, type DecimalMark } from '../../register/import/csv/numbers';
import { listed } from '../../text/phrases';
import { columnsOf, oldDatumIn, unitsAreFor, type Column, type Key } from './columns';
import { UnreadableList, type Row, type Table } from './table';

export interface PlacedColumn extends Column {
  readonly index: number;
  readonly heading: string;
  /** Of the column that gives each row's unit, if there is one. */
  readonly unitIndex: number | undefined;
}

export interface SheetLayout {
  readonly columns: ReadonlyMap<Key, PlacedColumn>;
  /** The headings of the other columns that hold anything. */
  readonly unread: readonly string[];
  /** From the headings or the title, for rows that give none. */
  readonly datum: string | undefined;
  readonly zone: string | undefined;
  /** `both` when some numbers have a decimal comma and some a point. */
  readonly decimalMark: DecimalMark | 'both';
}

const POSITIONS: readonly (readonly Key[])[] = [
  ['site.latitude', 'site.longitude'],
  ['position'],
  ['site.grid.easting', 'site.grid.northing'],
];

export function layoutOfSheet({ headings, rows, title }: Table): SheetLayout {
  const isFilled = (index: number): boolean => rows.some(({ cells }) => cells[index]);
  const columns = bestColumns(headings, rows, isFilled);
  const has = (keys: readonly Key[]): boolean => keys.every((key) => columns.has(key));
  for (const keys of POSITIONS) if (!has(keys)) keys.forEach((key) => columns.delete(key));
  if (has(['site.latitude'])) columns.delete('position');
  if (!has(['site.grid.easting'])) columns.delete('site.grid.zone');
  if (has(['eirp'])) columns.delete('erp');
  const anyId = columns.get('anyId');
  columns.delete('anyId');
  if (anyId && !POSITIONS.some(has) && !has(['site.id'])) columns.set('site.id', anyId);
  else if (anyId && !has(['name'])) columns.set('name', anyId);
  if (!POSITIONS.some(has) && !has(['site.id'])) {
    const found = listed(headings.filter(Boolean).slice(0, 12).map(quoted));
    throw new UnreadableList(
      `it gives no positions. It needs columns for latitude and longitude, or zone, easting and northing, or the ACMA site id; it has ${found}`,
    );
  }

  refuseUnitsInTitle(title, columns);

  const used = new Set([...columns.values()].flatMap(({ index, unitIndex }) => [index, unitIndex]));
  const ofPositions = [...POSITIONS.flat(), 'site.grid.zone' as const].flatMap((key) => columns.get(key) ?? []);
  const numbers = [...columns.values()].filter(({ key }) => !/name|main|type/.test(key));
  return {
    columns,
    unread: headings.flatMap((heading, index) =>
      used.has(index) || !isFilled(index) ? [] : heading === '' ? `column ${index + 1}` : quoted(heading),
    ),
    datum: datumOf(ofPositions) ?? oldDatumIn(title),
    zone: ofPositions.find(({ zone }) => zone)?.zone,
    decimalMark: markOf(rows.flatMap(({ cells }) => numbers.map(({ index }) => cells[index] ?? ''))),
  };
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

/** For each key, the column with the best name. An empty column gives way to any other. */
function bestColumns(
  headings: readonly string[],
  rows: readonly Row[],
  isFilled: (index: number) => boolean,
): Map<Key, PlacedColumn> {
  const known = columnsOf(headings);
  const unitIndexes = new Map(
    headings.flatMap((heading, index) => {
      const key = unitsAreFor(heading, known[index - 1]);
      // "Units" may be a count.
      return key && !rows.some(({ cells }) => /^\d/.test(cells[index] ?? '')) ? [[key, index] as const] : [];
    }),
  );
  const placed = headings
    .flatMap((heading, index) => {
      const column = known[index];
      return column
        ? { ...column, index, heading, unitIndex: unitIndexes.get(column.key), isFilled: isFilled(index) }
        : [];
    })
    .sort(
      (a, b) =>
        Number(b.isFilled) - Number(a.isFilled) || a.rank - b.rank || Number(a.sexagesimal) - Number(b.sexagesimal),
    );
  const columns = new Map<Key, PlacedColumn>();
  for (const column of placed) {
    const first = columns.get(column.key);
    if (!first) columns.set(column.key, column);
    else if (column.isFilled && first.heading.toLowerCase() === column.heading.toLowerCase())
      throw new UnreadableList(
        `two columns are headed ${quoted(column.heading)}. Rename the one that is not to be read`,
      );
  }
  return columns;
}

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
