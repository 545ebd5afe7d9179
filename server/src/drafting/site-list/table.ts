// A spreadsheet's text as rows of cells, under the row that names its columns.
import { CsvError, parse } from 'csv-parse/sync';
import { FILE_LIMITS } from '../../dialect/limits';
import { counted } from '../../text/phrases';
import { columnOf, isUnitsRow } from './columns';

const SITE_LIST_LIMITS = {
  characters: FILE_LIMITS.characters,
  sites: FILE_LIMITS.transmitters,
  /** Empty ones too. */
  lines: 20_000,
  /** Counted by their commas, semicolons, tabs and bars. */
  cells: 500_000,
  rowCharacters: 50_000,
  /** The header is among this many first lines. */
  headerLine: 50,
} as const;

/** Why no row of a site list can be read: a clause, with no full stop. */
export class UnreadableList extends Error {}

export interface Row {
  /** As the spreadsheet numbers it. */
  readonly number: number;
  readonly cells: readonly string[];
}

export interface Table {
  readonly delimiter: string;
  /** The text above the header. */
  readonly title: string;
  readonly headings: readonly string[];
  /** Those that hold anything. */
  readonly rows: readonly Row[];
}

const DELIMITERS = [',', ';', '\t', '|'];
const CSV = { relax_quotes: true, relax_column_count: true, record_delimiter: ['\r\n', '\n', '\r'] };

export function readTable(text: string): Table {
  if (/^(PK\p{Cc}{2}|ÐÏ\p{Cc}à)/u.test(text))
    throw new UnreadableList('it is a workbook. Save the sheet as CSV, and use that file');
  const { characters, lines, cells } = SITE_LIST_LIMITS;
  if (text.length > characters) throw overLimit(counted(characters, 'character'));
  if (text.split(/\r\n?|\n/, lines + 1).length > lines) throw overLimit(counted(lines, 'line'));
  if (text.split(/[,;\t|]/, cells + 1).length > cells) throw overLimit(counted(cells, 'cell'));
  if (text.trim() === '') throw new UnreadableList('it is empty');
  const { delimiter, header } = findHeader(text);
  const all = rowsOf(text, delimiter);
  const below = all.slice(header.number).filter(({ cells }) => cells.some((cell) => cell !== ''));
  const units = below[0] && isUnitsRow(below[0].cells) ? below[0].cells : undefined;
  // A list that was joined from several has their headers too.
  const rows = below.filter(({ cells }) => [header.cells, units].every((other) => other?.join() !== cells.join()));
  if (rows.length > SITE_LIST_LIMITS.sites) throw overLimit(counted(SITE_LIST_LIMITS.sites, 'site'));
  return {
    delimiter,
    title: all
      .slice(0, header.number - 1)
      .flatMap(({ cells }) => cells)
      .join(' '),
    headings: header.cells.map((cell, index) => `${cell} ${units?.[index] ?? ''}`.trim()),
    rows,
  };
}

/** The row, and the delimiter, that give the most known columns. */
function findHeader(text: string): { delimiter: string; header: Row } {
  let best: { delimiter: string; header: Row; known: number } | undefined;
  let failure: unknown;
  for (const delimiter of DELIMITERS) {
    const rows: Row[] = [];
    try {
      rowsOf(text, delimiter, SITE_LIST_LIMITS.headerLine, rows);
    } catch (error) {
      failure ??= error;
    }
    for (const header of rows) {
      const columns = header.cells.flatMap((cell) => columnOf(cell) ?? []);
      const known = new Set(columns.map(({ key }) => key)).size;
      if (known > (best?.known ?? 0)) best = { delimiter, header, known };
    }
  }
  if (best) return best;
  if (failure instanceof UnreadableList) throw failure;
  throw new UnreadableList('no row names its columns. Add one, such as "Name, Latitude, Longitude, EIRP (W)"');
}

/** The rows are added as they are read, so those before a fault are kept. */
function rowsOf(text: string, delimiter: string, most?: number, rows: Row[] = []): Row[] {
  const keep = (cells: string[]): string[] => {
    rows.push({ number: rows.length + 1, cells: cells.map(cleaned) });
    return [];
  };
  // A quotation mark opens a cell only at its very start, and people type a space after each comma.
  const tight = delimiter === '\t' ? text : text.replace(new RegExp(`(?<=[${delimiter}]) {1,20}(?=")`, 'g'), '');
  try {
    parse(tight, {
      ...CSV,
      delimiter,
      max_record_size: SITE_LIST_LIMITS.rowCharacters,
      on_record: keep,
      to: most,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const row = `row ${rows.length + 1}`;
    if (error.code === 'CSV_QUOTE_NOT_CLOSED') throw new UnreadableList(`a quotation mark in ${row} is never closed`);
    if (error.code !== 'CSV_MAX_RECORD_SIZE') throw new UnreadableList(`${row} is not CSV`);
    const limit = counted(SITE_LIST_LIMITS.rowCharacters, 'character');
    throw new UnreadableList(`${row} has more than the limit of ${limit}, or a quotation mark that is never closed`);
  }
  return rows;
}

/** Without what exporters add to keep a cell as text: `="0123"`, or an apostrophe before a sign. */
function cleaned(cell: string): string {
  return cell
    .replace(/\p{Cf}(?<!\u200d)/gu, '')
    .trim()
    .replace(/^="(.*)"$/s, '$1')
    .replace(/^'(?=[-+=@\d])/, '');
}

function overLimit(limit: string): UnreadableList {
  return new UnreadableList(`it has more than the limit of ${limit}`);
}
