// Finds the row, or the two rows, that name a sheet's columns.
import { columnsOf, isUnitsRow } from './columns';
import { SITE_LIST_LIMITS, type Row } from './sheet';

/** Enough to tell a header from any other row. */
const COLUMNS_SCORED = 200;

export interface Header {
  readonly rows: readonly Row[];
  readonly headings: readonly string[];
}

/** The row with the most known columns. `named` are the headings that the user has spoken of. */
export function findHeader(rows: readonly Row[], named: readonly string[]): Header | undefined {
  const first = rows.filter(({ number }) => number <= SITE_LIST_LIMITS.headerLine);
  const isNamed = (cell: string): boolean => named.some((name) => name.toLowerCase() === cell.toLowerCase());
  // In a list with no header, a site may well be called "Tower" or "Town".
  const scores = first.map(({ cells }) =>
    cells.some(isDegrees) ? 0 : knownCount(cells) + cells.filter(isNamed).length,
  );
  const best = Math.max(0, ...scores);
  const index = best > 0 ? scores.indexOf(best) : unknownHeaderIndex(first);
  const [above, row, below] = [rows[index - 1], rows[index], rows[index + 1]];
  if (!row) return undefined;
  if (above && areTiers(above, row)) return { rows: [above, row], headings: joined(above, row) };
  if (below) {
    const headings = joined(row, below);
    const holdsUnits = isUnitsRow(below.cells.filter((cell, at) => cell !== row.cells[at]));
    if (holdsUnits || (isWords(below) && knownCount(headings) > knownCount(row.cells)))
      return { rows: [row, below], headings };
  }
  return { rows: [row], headings: row.cells };
}

export function knownCount(headings: readonly string[]): number {
  const columns = columnsOf(headings.slice(0, COLUMNS_SCORED));
  return new Set(columns.flatMap((column) => column?.key ?? [])).size;
}

/** A row of words, none of them known, that is as wide as the figures beneath it. */
function unknownHeaderIndex(rows: readonly Row[]): number {
  const filled = (row: Row | undefined): number => row?.cells.filter(Boolean).length ?? 0;
  const data = rows.findIndex((row) => filled(row) > 1 && !isWords(row));
  return data > 0 && filled(rows[data - 1]) >= filled(rows[data]) ? data - 1 : -1;
}

/** A heading that is merged down both rows shows that they belong together. */
function areTiers(upper: Row, lower: Row): boolean {
  const known = columnsOf(upper.cells);
  const spansBoth = (cell: string, index: number): boolean =>
    known[index] !== undefined && [cell, ''].includes(lower.cells[index] ?? '');
  return upper.number + 1 === lower.number && isWords(upper) && upper.cells.some(spansBoth);
}

/** An upper heading that is merged across columns stands only in the first of them. */
function joined(upper: Row, lower: Row): string[] {
  let group = '';
  return Array.from({ length: Math.max(upper.cells.length, lower.cells.length) }, (_, index) => {
    const [top = '', bottom = ''] = [upper.cells[index], lower.cells[index]];
    const standsAlone = bottom === '' || bottom === top;
    group = standsAlone ? '' : top || group;
    return standsAlone ? top : `${group} ${bottom}`.trim();
  });
}

function isWords({ cells }: Row): boolean {
  return !cells.some((cell) => /^[-+(]?\d/.test(cell) || isDegrees(cell));
}

function isDegrees(cell: string): boolean {
  return /^-?\d{2,3}[.,]\d+$/.test(cell);
}
