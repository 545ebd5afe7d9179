// One row of a site list, as the keys of a transmitter.
import { parseCoordinate } from '../../application/values/coordinate';
import { pairsIn } from '../../application/values/pair';
import { describeProblem, plainCharacters, quoted } from '../../dialect/parsed';
import { counted } from '../../text/phrases';
import { isBlank, readCell } from './cells';
import type { Key } from './columns';
import type { PlacedColumn, SheetLayout } from './layout';
import type { Row } from './table';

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

/** Each problem is whole sentences. A row that has one gives no transmitter. */
export function readRow({ cells }: Row, layout: SheetLayout): { keys: Keys; problems: string[] } {
  const keys: Keys = new Map();
  const problems: string[] = [];
  const read = (key: string, cell: string | undefined, column?: PlacedColumn): void => {
    if (cell === undefined) return;
    const parsed = readCell(key, cell, cells[column?.unitIndex ?? -1] || column?.unit, layout.decimalMark);
    if ('value' in parsed) keys.set(key === 'erp' ? 'eirp' : key, parsed.value);
    else problems.push(`${column ? `Under ${quoted(column.heading)}: ` : ''}${describeProblem(parsed)}`);
  };
  const cellOf = (key: Key): string | undefined => {
    const cell = cells[layout.columns.get(key)?.index ?? -1];
    return cell === undefined || isBlank(key, cell) ? undefined : cell;
  };
  for (const key of PLAIN_KEYS) read(key, cellOf(key), layout.columns.get(key));

  const position = cellOf('position');
  const pair = position === undefined ? undefined : pairsIn(position)[0];
  if (position && !pair) problems.push(`${quoted(position)} is not a latitude and longitude such as -33.2833, 149.1.`);
  for (const [index, axis] of (['latitude', 'longitude'] as const).entries()) {
    const column = layout.columns.get(`site.${axis}`);
    const degrees = cellOf(`site.${axis}`);
    const parts = degrees === undefined ? [] : [degrees, cellOf(`${axis}Minutes`), cellOf(`${axis}Seconds`)];
    if (column?.sexagesimal && /^[^.,\d]*\d+[.,]\d+[^\d]*$/.test(degrees ?? '')) {
      problems.push(
        `Under ${quoted(column.heading)}: ${quoted(degrees ?? '')} may be decimal or packed minutes and seconds; write it as 33 17 00.`,
      );
    } else read(`site.${axis}`, pair?.[index]?.text ?? coordinateOf(parts, column), column);
  }

  const hasPosition = keys.has('site.latitude') || keys.has('site.grid.easting');
  if (keys.has('site.grid.easting') && !cellOf('site.grid.zone')) read('site.grid.zone', layout.zone);
  else if (!keys.has('site.grid.easting') && !keys.has('site.grid.northing')) keys.delete('site.grid.zone');
  if (hasPosition && !cellOf('site.datum')) read('site.datum', layout.datum);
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
    /^-?\d+(?:\.(\d*))?°?(?: ?[SE])?$/.exec(keys.get(key) ?? ''),
  );
  return first && second ? Math.max(first[1]?.length ?? 0, second[1]?.length ?? 0) : undefined;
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
