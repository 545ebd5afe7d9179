// One row of a site list, as the keys of a transmitter.
import { parseCoordinate, unpackedMinutesAndSeconds } from '../../application/values/coordinate';
import { pairsIn } from '../../application/values/pair';
import { parseTypedPosition } from '../../application/values/position';
import { describeProblem, plainCharacters, problem, quoted, type Parsed, type Problem } from '../../dialect/parsed';
import { counted } from '../../text/phrases';
import { isDecimalNumber } from './angles';
import { isBlank, readCell } from './cells';
import type { Angles } from './choices';
import { oldDatumIn, type Key } from './columns';
import type { SheetLayout } from './layout';
import type { PlacedColumn } from './placing';
import type { Row } from './sheet';

/** Texts by dotted key, in the order in which they are written. */
export type Keys = Map<string, string>;

export interface ReadRow extends Row {
  readonly name: string;
  readonly keys: Keys;
  readonly problems: string[];
}

const PLAIN_KEYS = [
  ...['name', 'type', 'main', 'licence', 'frequency', 'eirp', 'erp', 'power', 'feeder-loss', 'baud', 'bandwidth'],
  ...['emission', 'site.id', 'site.grid.zone', 'site.grid.easting', 'site.grid.northing', 'site.datum'],
  ...['site.density', 'antenna.height', 'antenna.gain', 'antenna.location', 'antenna.type'],
] as Key[];
const AXES = ['latitude', 'longitude'] as const;
type Axis = (typeof AXES)[number];

/** Each problem is whole sentences. A row that has one gives no transmitter. */
export function readRow({ cells }: Row, layout: SheetLayout): { keys: Keys; problems: string[] } {
  const keys: Keys = new Map();
  const problems: string[] = [];
  const read = (key: string, cell: string | undefined, column?: PlacedColumn): void => {
    if (cell === undefined) return;
    const parsed = readCell(key, cell, cells[column?.unitIndex ?? -1] || column?.unit, layout.decimalMark);
    if ('value' in parsed) keys.set(key === 'erp' ? 'eirp' : key, parsed.value);
    else problems.push(problemUnder(column, parsed));
  };
  const cellOf = (key: Key): string | undefined => {
    const cell = cells[layout.columns.get(key)?.index ?? -1];
    return cell === undefined || isBlank(key, cell) ? undefined : cell;
  };
  for (const key of PLAIN_KEYS) read(key, cellOf(key), layout.columns.get(key));

  const readAngle = (axis: Axis, text: string | undefined, column: PlacedColumn | undefined): void => {
    const angle = text === undefined ? undefined : asMeant(text, axis, layout.angles, column);
    if (angle && 'problem' in angle) problems.push(problemUnder(column, angle));
    else read(`site.${axis}`, angle?.value, column);
  };
  for (const axis of AXES) {
    const column = layout.columns.get(`site.${axis}`);
    const parts = [cellOf(`site.${axis}`), cellOf(`${axis}Minutes`), cellOf(`${axis}Seconds`)];
    readAngle(axis, coordinateOf(parts, column), column);
  }
  const [whole, column] = [cellOf('position'), layout.columns.get('position')];
  const site = whole === undefined ? undefined : keysOfPosition(whole, keys.get('site.datum') ?? layout.datum);
  if (site && 'problem' in site) problems.push(problemUnder(column, site));
  for (const [key, text] of site && 'value' in site ? site.value : []) {
    // The figures in a link or in WKT are always degrees.
    const axis = AXES.find((each) => key === each && pairsIn(whole ?? '').length > 0);
    if (axis) readAngle(axis, text, column);
    else keys.set(`site.${key}`, text);
  }

  const hasPosition = keys.has('site.latitude') || keys.has('site.grid.easting');
  if (cellOf('site.grid.easting') && !cellOf('site.grid.zone')) read('site.grid.zone', layout.zone);
  else if (!keys.has('site.grid.easting') && !keys.has('site.grid.northing')) keys.delete('site.grid.zone');
  if (hasPosition && !cellOf('site.datum') && !keys.has('site.datum')) read('site.datum', layout.datum);
  if (!keys.has('type')) keys.set('type', keys.has('main') ? 'supplementary' : 'main');
  if (problems.length === 0 && decimalPlacesOf(keys) === 0)
    problems.push('The position is in whole degrees, which may be 100 km out.');
  return { keys, problems };
}

/** Why the row's cells may not be under their own headings. */
export function misalignment({ cells }: Row, width: number, delimiter: string): string | undefined {
  const swallowed = cells.find((cell) => /[\r\n]/.test(cell) && cell.split(delimiter).length >= Math.max(width, 3));
  if (swallowed) return `A stray quotation mark has joined it to the lines below, at ${quoted(swallowed)}.`;
  if (cells.length <= width) return undefined;
  return `It has ${counted(cells.length, 'cell')} where the rest have ${width}. Put quotation marks around any value that holds a "${delimiter}".`;
}

export function lacksPower(keys: Keys): boolean {
  return !keys.has('eirp') && !keys.has('power') && keys.get('type') !== 'inductive-loop';
}

/** The finer of the two coordinates, when both are plain decimal degrees. */
export function decimalPlacesOf(keys: Keys): number | undefined {
  const [first, second] = ['site.latitude', 'site.longitude'].map((key) =>
    /^-?\d{1,3}(?:\.(\d*))?°?(?: ?[SE])?$/.exec(keys.get(key) ?? ''),
  );
  return first && second ? Math.max(first[1]?.length ?? 0, second[1]?.length ?? 0) : undefined;
}

/** The keys beneath `site` that say what one cell does. */
function keysOfPosition(cell: string, sheetsDatum: string | undefined): Parsed<[string, string][]> {
  const typed = parseTypedPosition(cell);
  if ('problem' in typed) return typed;
  const { latitude, longitude, grid, datum } = typed.value.values;
  if (datum && sheetsDatum && (datum === 'AGD66') !== (oldDatumIn(sheetsDatum) !== undefined))
    return problem(`The position says ${datum}, but the sheet says ${sheetsDatum}`);
  const keys = {
    latitude: latitude?.text,
    longitude: longitude?.text,
    'grid.zone': grid && `${grid.zone.grid ?? ''} ${grid.zone.number}`.trim(),
    'grid.easting': grid?.easting.toString(),
    'grid.northing': grid?.northing.toString(),
    datum,
  };
  return { value: Object.entries(keys).flatMap(([key, text]) => (text === undefined ? [] : [[key, text]])) };
}

function problemUnder(column: PlacedColumn | undefined, cause: Problem): string {
  return `${column ? `Under ${quoted(column.heading)}: ` : ''}${describeProblem(cause)}`;
}

/** A coordinate in a form that can be read only one way. */
function asMeant(
  text: string,
  axis: Axis,
  angles: Angles | undefined,
  column: PlacedColumn | undefined,
): Parsed<string> {
  const promisesMinutes = angles === 'dd.mmss' || (angles === undefined && column?.sexagesimal === true);
  if (!promisesMinutes) return { value: text };
  // DDMMSS lacks only its compass letter.
  if (/^-\d{6}(\.\d+)?$/.test(text) && axis === 'latitude') return { value: `${text.slice(1)}S` };
  if (/^\d{7}(\.\d+)?$/.test(text) && axis === 'longitude') return { value: `${text}E` };
  if (!isDecimalNumber(text)) return { value: text };
  if (angles === undefined)
    return problem(`${quoted(text)} may be decimal or packed minutes and seconds; write it as 33 17 00`);
  const value = unpackedMinutesAndSeconds(text);
  return value ? { value } : problem(`${quoted(text)} is not DD.MMSS: minutes and seconds must be under 60`);
}

/** Joins degrees, minutes and seconds that have a column each, and adds the heading's compass letter. */
function coordinateOf(parts: readonly (string | undefined)[], column: PlacedColumn | undefined): string | undefined {
  const [degrees, minutes, seconds] = parts;
  if (degrees === undefined) return undefined;
  const joined = [degrees, minutes ?? (seconds && '0'), seconds].filter(Boolean).join(' ');
  const text = plainCharacters(joined)
    .replace(/(?<=\d),(?=\d)/, '.')
    // A spreadsheet's number formats: accounting, and scientific with enough digits to place a site.
    .replace(/^\(([\d.]+)\)$|^([\d.]+)-$/, '-$1$2')
    .replace(/^[+-]?\d\.\d{5,}e\+?\d+$/i, (scientific) => String(Number(scientific)));
  const parsed = parseCoordinate(text);
  const lacksLetter = 'value' in parsed && parsed.value.axis === undefined && parsed.value.degrees > 0;
  return lacksLetter && column?.unit === 'S' ? `${text} S` : text;
}
