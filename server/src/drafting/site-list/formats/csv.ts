// A site list that is text, with its cells divided by commas, semicolons, tabs or bars.
import { CsvError, parse } from 'csv-parse/sync';
import { counted } from '../../../text/phrases';
import { knownCount } from '../header';
import { cleaned, overLimit, SITE_LIST_LIMITS, UnreadableList, type Row, type Sheet } from '../sheet';

const DELIMITERS = [',', ';', '\t', '|'];
const CSV = { relax_quotes: true, relax_column_count: true, record_delimiter: ['\r\n', '\n', '\r'] };

export function readCsv(text: string): Sheet {
  const { characters, lines, cells } = SITE_LIST_LIMITS;
  if (text.length > characters) throw overLimit(characters, 'character');
  if (text.split(/\r\n?|\n/, lines + 1).length > lines) throw overLimit(lines, 'line');
  if (text.split(/[,;\t|]/, cells + 1).length > cells) throw overLimit(cells, 'cell');
  const delimiter = delimiterOf(text);
  return { delimiter, rows: rowsOf(text, delimiter) };
}

/** The one that gives a row of the most known columns, or else the most cells. A comma is also a decimal mark. */
function delimiterOf(text: string): string {
  const tried = DELIMITERS.map((delimiter) => {
    const rows: Row[] = [];
    try {
      rowsOf(text, delimiter, SITE_LIST_LIMITS.headerLine, rows);
    } catch (error) {
      // The fault comes up again if this is the delimiter.
      if (!(error instanceof UnreadableList)) throw error;
    }
    const divided = rows.filter(({ cells }) => cells.length > 1).length;
    const known = Math.max(0, ...rows.map(({ cells }) => knownCount(cells)));
    return { delimiter, known, divided: delimiter === ',' && divided > 0 ? divided - 0.5 : divided };
  });
  return tried.sort((a, b) => b.known - a.known || b.divided - a.divided)[0]?.delimiter ?? ',';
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
