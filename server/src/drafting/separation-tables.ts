// The tables of RALI LM 8 Annex C2, from cells copied in a spreadsheet: offsets down the first column, and a column of
// distances for each bandwidth. No unit is guessed and no row is added; the criteria file's own findings say what is lacking.
import { parse } from 'csv-parse/sync';
import { CRITERIA_FILE } from '../application/criteria/schema';
import type { Change, Value } from '../dialect/change';
import type { ValueField } from '../dialect/field';
import { plainCharacters, problem, quoted, type Parsed, type Problem } from '../dialect/parsed';
import { placeAt } from '../dialect/reading/place';
import type { Source } from '../dialect/reading/reading';
import { decimal, formatFrequency } from '../radio/format';

export interface PastedTable {
  /** Undefined if the column's heading gives none. */
  readonly bandwidthHz: number | undefined;
  readonly rows: readonly { readonly offsetHz: number; readonly distanceKm: number }[];
}

const TABLE = CRITERIA_FILE.keys['separation-tables'].item.keys;
const ROW = TABLE.rows.item.keys;
const MOST_CHARACTERS = 100_000;
const FIGURE = /^(?:[<>≤≥]=? ?)?\d/;
const HERTZ = /\b[km]?hz\b/i;
const WIDTH = /\d[\d.,]* ?[km]?hz\b/gi;

export function readPastedTables(text: string): Parsed<PastedTable[]> {
  const rows = withOffsetsDown(cellsOf(text));
  const first = rows.findIndex(([offset = '']) => FIGURE.test(offset) && !/[a-z]{4}/i.test(offset));
  const [headings, body] = [rows.slice(0, first), rows.slice(first)];
  const width = Math.max(0, ...body.map((row) => row.findLastIndex(Boolean) + 1));
  if (first < 0 || width < 2)
    return problem(
      'Copy the table in a spreadsheet first: a column of offsets, then a column of distances for each bandwidth',
    );
  const headingsOf = (column: number): string[] => headings.map((row) => row[column] ?? '');
  // The heading nearest the figures is theirs; one further up may be the table's title.
  const offsetUnit = headingsOf(0).findLast(Boolean)?.replace(WIDTH, '').match(HERTZ)?.[0];

  const tables: PastedTable[] = [];
  let distanceUnit = '';
  for (let column = 1; column < width; column++) {
    const heading = headingsOf(column).join(' ');
    // A heading that spans the columns is copied into the first of them alone.
    distanceUnit =
      /\b(km|m|kilometres|metres)\b/i
        .exec(heading)?.[1]
        ?.replace(/^kilo.*/i, 'km')
        .replace(/^met.*/i, 'm') ?? distanceUnit;
    const read = rowsOf(body, column, offsetUnit, distanceUnit);
    if (!('value' in read)) return read;
    if (read.value.length > 0) tables.push({ bandwidthHz: bandwidthIn(heading), rows: read.value });
  }
  return { value: tables };
}

function cellsOf(text: string): string[][] {
  if (text.length > MOST_CHARACTERS) return [];
  try {
    const options = {
      delimiter: '\t',
      relax_column_count: true,
      relax_quotes: true,
      record_delimiter: ['\r\n', '\n', '\r'],
    };
    return parse(text, options)
      .map((row) => row.map((cell) => plainCharacters(cell)))
      .filter((row) => row.some(Boolean));
  } catch {
    return [];
  }
}

/** A table may have its offsets along a row instead, and then a row of distances for each bandwidth. */
function withOffsetsDown(rows: string[][]): string[][] {
  const top = rows.findIndex(
    ([heading = '', ...cells]) =>
      /offset/i.test(heading) && /^0( ?[km]?hz)?$/i.test(cells[0] ?? '') && FIGURE.test(cells[1] ?? ''),
  );
  const table = rows.slice(top);
  if (top < 0) return rows;
  const width = Math.max(...table.map((row) => row.length));
  return Array.from({ length: width }, (_, column) => table.map((row) => row[column] ?? ''));
}

/** A heading that names two widths is left for the engineer. */
function bandwidthIn(heading: string): number | undefined {
  const [only, ...others] = heading.match(WIDTH) ?? [];
  const parsed =
    only !== undefined && others.length === 0 && !/\d ?(\/|-|or|and) ?\d/.test(heading) && TABLE.bandwidth.parse(only);
  return parsed && 'value' in parsed ? parsed.value : undefined;
}

function rowsOf(
  body: readonly string[][],
  column: number,
  offsetUnit: string | undefined,
  distanceUnit: string,
): Parsed<PastedTable['rows']> {
  const rows: PastedTable['rows'][number][] = [];
  if (body.every((row) => !row[column])) return { value: rows };
  for (const { 0: offset = '', [column]: distance = '' } of body) {
    const isBlank = /^-*$/.test(distance);
    // A narrower table may end sooner than its neighbours.
    if (isBlank && rows.at(-1)?.distanceKm === 0) continue;
    if (isBlank)
      return problem(`The row for ${quoted(offset)} has no distance in column ${column + 1}; type 0 if none is needed`);
    const [offsetHz, distanceKm] = [offsetIn(offset, offsetUnit), figure(ROW.distance, distance, distanceUnit)];
    if (!('value' in offsetHz)) return offsetHz;
    if (!('value' in distanceKm)) return inRow(offset, distanceKm);
    rows.push({ offsetHz: offsetHz.value, distanceKm: distanceKm.value });
  }
  return { value: rows };
}

function offsetIn(cell: string, unit: string | undefined): Parsed<number> {
  const from = cell.replace(/^(≥|>=) ?| (or|and) (more|above|over)$/gi, '');
  if (/[<>≤]|\d\D*(-|to) ?\d/.test(from))
    return problem(`${quoted(cell)} is a range; give the offset from which the row holds, up to the next row's`);
  if (unit === undefined && /^[\d.,]+$/.test(from) && Number(from) !== 0)
    return problem(`The offset ${quoted(cell)} has no unit; copy a heading with it, such as "Offset (kHz)"`);
  return figure(ROW.offset, from, unit ?? 'kHz');
}

function figure(field: ValueField<number>, cell: string, unit: string): Parsed<number> {
  return field.parse(/\d$/.test(cell) ? `${cell} ${unit}`.trim() : cell);
}

function inRow(offset: string, fault: Problem): Problem {
  return problem(`In the row for ${quoted(offset)}, ${fault.problem}`);
}

/** A table takes the place of the file's one for the same bandwidth. */
export function changesToPaste({ root }: Source, tables: readonly PastedTable[]): Change[] {
  const path = ['separation-tables'];
  const known = [...(placeAt(root, path)?.children?.values() ?? [])].map(
    (table) => placeAt(table, ['bandwidth'])?.value,
  );
  return tables.map(({ bandwidthHz, rows }) => {
    const list = rows.map(({ offsetHz, distanceKm }): Value => ({
      map: { offset: formatFrequency(offsetHz), distance: `${decimal(distanceKm, 6)} km` },
    }));
    const index = bandwidthHz === undefined ? -1 : known.indexOf(bandwidthHz);
    if (index >= 0) {
      known[index] = undefined;
      return { set: [...path, index, 'rows'], to: { list } };
    }
    return {
      append: path,
      item: { map: { bandwidth: bandwidthHz === undefined ? '' : formatFrequency(bandwidthHz), rows: { list } } },
    };
  });
}
