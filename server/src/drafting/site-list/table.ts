// A sheet's rows, under the headings of its columns.
import type { ListChoices } from './choices';
import { findHeader } from './header';
import { overLimit, SITE_LIST_LIMITS, UnreadableList, type Row, type Sheet } from './sheet';

export interface Table {
  /** The text above the header. */
  readonly title: string;
  /** One for each column, and empty where it has none. */
  readonly headings: readonly string[];
  readonly hasHeader: boolean;
  /** How many cells the header has, or else the widest row. */
  readonly width: number;
  /** Those that hold anything. */
  readonly rows: readonly Row[];
}

export function tableOf(sheet: Sheet, { columns = [] }: ListChoices): Table {
  if (sheet.refusal !== undefined) throw new UnreadableList(sheet.refusal);
  const filled = sheet.rows.filter(({ cells, problem }) => problem ?? cells.some(Boolean));
  if (filled.length === 0) throw new UnreadableList('it is empty');
  const widest = filled.reduce((most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1), 0);
  if (widest > SITE_LIST_LIMITS.columns) throw overLimit(SITE_LIST_LIMITS.columns, 'column');
  const named = columns.map(({ column }) => column);
  const header = sheet.headings ? { rows: [], headings: sheet.headings } : findHeader(filled, named);
  const [first = 0, last = first] = header?.rows.map(({ number }) => number) ?? [];
  // A list that was joined from several has their headers too.
  const repeats = new Set(header?.rows.map(({ cells }) => cells.join()));
  const rows = filled.filter(({ number, cells }) => number > last && !repeats.has(cells.join()));
  if (rows.length === 0) throw new UnreadableList('it has no row beneath its header');
  if (rows.length > SITE_LIST_LIMITS.sites) throw overLimit(SITE_LIST_LIMITS.sites, 'site');
  return {
    title: filled.flatMap(({ number, cells }) => (number < first ? cells : [])).join(' '),
    headings: Array.from({ length: widest }, (_, index) => header?.headings[index] ?? ''),
    hasHeader: header !== undefined,
    width: header?.headings.length ?? widest,
    rows,
  };
}

/** The cells of one column that hold anything. */
export function cellsIn({ rows }: Table, index: number): string[] {
  return rows.flatMap(({ cells }) => cells[index] || []);
}
