// CSV that a spreadsheet opens as it was written. Every CSV export goes through here.
import { stringify } from 'csv-stringify/sync';
import { plainText } from '../text/plain-text';

export type SheetRow<Column extends string> = Partial<Record<Column, string | number>>;

/** Give a number as a number. Text stays text: whatever Excel would take for something else gains an apostrophe. */
export function spreadsheet<Column extends string>(
  columns: readonly Column[],
  rows: readonly SheetRow<Column>[],
): string {
  return stringify([...rows], {
    header: true,
    columns: [...columns],
    // Excel takes a file with no byte-order mark as Windows-1252.
    bom: true,
    record_delimiter: 'windows',
    escape_formulas: true,
    // Where Excel's list separator is a semicolon, an unquoted one would start a new cell.
    quoted_match: /;/,
    cast: { string: asTextCell },
  });
}

const MONTH =
  '(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)';

/** What Excel turns into a number, a date, a time, a truth value or an error. */
const CONVERTED = [
  // Digits and separators alone. A usual licence number is safe.
  /^(?!\d{5,}\/\d+$)[($.]*\d[\d\s/:.,%e+-]*\)?$/i,
  // "MAR1", "1 May" and "1-May-26 9:30".
  new RegExp(String.raw`^(?=.*\d)(?:\d[\d\s/.,-]*)?${MONTH}[\d\s/:.,-]*(?:[ap]m?)?$`, 'i'),
  /^\d[\d\s/:.-]*(?:\s[ap]|[ap]m)$/i,
  /^(?:true|false|#n\/a|#name\?|#[a-z/0]+!)$/i,
];

/** It is trimmed, since a spreadsheet may look past leading spaces for a formula. */
function asTextCell(text: string): string {
  const cell = plainText(text).trim();
  return CONVERTED.some((shape) => shape.test(cell)) ? `'${cell}` : cell;
}
