// Which column fills each key: by the user's word, by its heading, or by what it holds.
import { TRANSMITTER } from '../../application/schema';
import { parseCoordinate } from '../../application/values/coordinate';
import { parsePosition } from '../../application/values/position';
import { quoted } from '../../dialect/parsed';
import { firstFew } from '../../text/phrases';
import { isBlank, readCell } from './cells';
import { IGNORE, type ColumnChoice } from './choices';
import { columnMeaning, columnOf, columnsOf, unitsAreFor, type Column, type Key } from './columns';
import { columnIndex, UnreadableList } from './sheet';
import { cellsIn, type Table } from './table';

export interface PlacedColumn extends Column {
  readonly index: number;
  /** "column 3", if it has none. */
  readonly heading: string;
  /** Of the column that gives each row's unit, if there is one. */
  readonly unitIndex: number | undefined;
}

export type Columns = ReadonlyMap<Key, PlacedColumn>;

export const POSITIONS: readonly (readonly Key[])[] = [
  ['site.latitude', 'site.longitude'],
  ['position'],
  ['site.grid.easting', 'site.grid.northing'],
];

/** Below that of any heading. */
const CHOSEN = -1;
const ROWS_SAMPLED = 30;

export function placeColumns(table: Table, choices: readonly ColumnChoice[]): Columns {
  const known = columnsOf(table.headings).map((column, index) =>
    holdsOtherTypes(table, column, index) ? undefined : column,
  );
  const spoken = new Set<number>();
  for (const { column, meaning } of choices) {
    const index = indexOf(column, table);
    known[index] = chosenColumn(meaning, table.headings[index] ?? '');
    spoken.add(index);
  }
  const columns = bestColumns(table, known);
  if (givesPositions(columns)) return withoutSurplus(columns);
  const isOpen = (index: number): boolean => !spoken.has(index) && (known[index]?.key ?? 'name') === 'name';
  for (const [index, heading] of guessedHeadings(table, isOpen)) known[index] = columnOf(heading);
  return withoutSurplus(bestColumns(table, known));
}

export function givesPositions(columns: Columns): boolean {
  return columns.has('site.id') || POSITIONS.some((keys) => keys.every((key) => columns.has(key)));
}

export function headingAt({ headings }: Table, index: number): string {
  return headings[index] || `column ${index + 1}`;
}

function withoutSurplus(columns: Map<Key, PlacedColumn>): Columns {
  const has = (keys: readonly Key[]): boolean => keys.every((key) => columns.has(key));
  const drop = (keys: readonly Key[]): void => keys.forEach((key) => columns.delete(key));
  const [degrees = [], , grid = []] = POSITIONS;
  const anyId = columns.get('anyId');
  columns.delete('anyId');
  if (anyId && !givesPositions(columns)) columns.set('site.id', anyId);
  else if (anyId && !has(['name'])) columns.set('name', anyId);
  if (has(['eirp'])) drop([columns.get('erp')?.rank === CHOSEN ? 'eirp' : 'erp']);
  // Half of a position is kept while there is no other, to show what is lacking.
  if (!givesPositions(columns)) return columns;
  const position = columns.get('position');
  if (position && (position.rank === CHOSEN || position.heading === GEOMETRY)) drop([...degrees, ...grid]);
  for (const keys of POSITIONS) if (!has(keys)) drop(keys);
  if (has(degrees)) drop(['position']);
  const hasZone = has(['site.grid.zone']) || grid.some((key) => columns.get(key)?.zone);
  if (!hasZone && (has(degrees) || has(['position']))) drop(grid);
  if (!has(grid)) drop(['site.grid.zone']);
  if (!has(degrees)) drop(['latitudeMinutes', 'latitudeSeconds', 'longitudeMinutes', 'longitudeSeconds']);
  return columns;
}

/** The heading of a map file's own positions, which outrank any copy among its attributes. */
export const GEOMETRY = 'Map position';

/** For each key, the column with the best name. An empty column gives way to any other. */
function bestColumns(table: Table, known: readonly (Column | undefined)[]): Map<Key, PlacedColumn> {
  const unitIndexes = new Map(
    table.headings.flatMap((heading, index) => {
      const key = unitsAreFor(heading, known[index - 1]);
      // "Units" may be a count.
      return key && !cellsIn(table, index).some((cell) => /^\d/.test(cell)) ? [[key, index] as const] : [];
    }),
  );
  const placed = known
    .flatMap((column, index) => {
      if (!column) return [];
      const isFilled = cellsIn(table, index).length > 0;
      const heading = headingAt(table, index);
      const rank = heading === GEOMETRY ? CHOSEN / 2 : column.rank;
      return { ...column, rank, index, heading, unitIndex: unitIndexes.get(column.key), isFilled };
    })
    .sort(
      (a, b) =>
        Number(b.isFilled) - Number(a.isFilled) || a.rank - b.rank || Number(a.sexagesimal) - Number(b.sexagesimal),
    );
  const columns = new Map<Key, PlacedColumn>();
  for (const column of placed) if (!columns.has(column.key)) columns.set(column.key, column);
  return columns;
}

/** A filled column that is not read only because another has the same heading, and says something else. */
export function twinOf(table: Table, columns: Columns, choices: readonly ColumnChoice[]): string | undefined {
  const spoken = new Set(choices.map(({ column }) => indexOf(column, table)));
  const used = new Set([...columns.values()].map(({ index }) => index));
  return [...columns.values()].find(
    ({ heading, index, rank }) =>
      rank !== CHOSEN &&
      table.headings.some(
        (other, at) =>
          other.toLowerCase() === heading.toLowerCase() &&
          !used.has(at) &&
          !spoken.has(at) &&
          table.rows.some(({ cells }) => cells[at] && cells[at] !== cells[index]),
      ),
  )?.heading;
}

/** Other lists have a "Type" too: FM, guyed mast. One slip for a type of ours keeps the column, so that it is reported. */
function holdsOtherTypes(table: Table, column: Column | undefined, index: number): boolean {
  if (column?.key !== 'type') return false;
  const cells = [...new Set(cellsIn(table, index))].filter((cell) => !isBlank('type', cell));
  const typeCount = Object.keys(TRANSMITTER.keys.type.words ?? {}).length;
  const isOurs = (cell: string): boolean => {
    const parsed = readCell('type', cell, undefined, undefined);
    return 'value' in parsed || (parsed.suggestions.length > 0 && parsed.suggestions.length < typeCount);
  };
  return cells.length > 0 && !cells.some(isOurs);
}

function indexOf(column: string, { headings }: Table): number {
  const name = column.trim().toLowerCase();
  const [, word, letters, digits] = /^(column )?(?:([a-z]{1,2})|(\d+))$/.exec(name) ?? [];
  const headed = word ? -1 : headings.findIndex((heading) => heading.toLowerCase().replace(/\s+/g, ' ') === name);
  const index = headed >= 0 ? headed : digits ? Number(digits) - 1 : columnIndex(letters ?? '');
  if (index >= 0 && index < headings.length) return index;
  const found = headings.some(Boolean) ? firstFew(headings.filter(Boolean).map(quoted), 12) : `${headings.length}`;
  throw new UnreadableList(`it has no column ${quoted(column)}; it has ${found}`);
}

function chosenColumn(meaning: string, heading: string): Column | undefined {
  if (meaning.trim().toLowerCase() === IGNORE) return undefined;
  const column = columnMeaning(meaning, heading);
  if (column) return { ...column, rank: CHOSEN };
  throw new UnreadableList(
    `${quoted(meaning)} is not a meaning for a column; give one such as name, latitude, "EIRP (dBm)" or ${IGNORE}`,
  );
}

/** Whole positions are unmistakable under any heading. With no header, so are a few other things. */
function guessedHeadings(table: Table, isOpen: (index: number) => boolean): Map<number, string> {
  const samples = table.headings.map((_, index) => (isOpen(index) ? cellsIn(table, index).slice(0, ROWS_SAMPLED) : []));
  const columnsWhere = (holds: (cell: string) => boolean): number[] =>
    samples.flatMap((cells, index) => (cells.filter(holds).length > cells.length / 2 ? index : []));
  const guesses = new Map<number, string>();
  const guess = (heading: string, [index, other]: readonly number[]): void => {
    if (index !== undefined && other === undefined && !guesses.has(index)) guesses.set(index, heading);
  };
  guess(
    'Position',
    columnsWhere((cell) => 'value' in parsePosition(cell)),
  );
  if (table.hasHeader) return guesses;
  const latitudes = columnsWhere((cell) => isAngleWithin(cell, -55, -9));
  // A paging frequency looks just like a longitude, so only a neighbour of the latitude will do, and only one.
  const longitudes = columnsWhere((cell) => isAngleWithin(cell, 72, 169)).filter(
    (index) => Math.abs(index - (latitudes[0] ?? NaN)) === 1,
  );
  guess('Latitude', latitudes);
  guess('Longitude', longitudes);
  guess(
    'Frequency',
    columnsWhere((cell) => /^[\d.,]+ ?[km]?hz$/i.test(cell)),
  );
  guess(
    'Type',
    columnsWhere((cell) => 'value' in readCell('type', cell, undefined, undefined)),
  );
  const names = columnsWhere((cell) => /^\D*\p{L}{2}/u.test(cell)).filter((index) => !guesses.has(index));
  guess('Name', names.slice(0, 1));
  return guesses;
}

function isAngleWithin(cell: string, least: number, most: number): boolean {
  const parsed = parseCoordinate(cell);
  if (!('value' in parsed)) return false;
  const { degrees, stepDegrees } = parsed.value;
  return stepDegrees < 1 && degrees >= least && degrees <= most;
}
