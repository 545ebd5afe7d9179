// The measures of an A4 page, in points, and an estimate of the room that a block takes on it.
import { richCell, type Block, type Cell, type Table } from './model';

export const MARGINS = { side: 42, top: 48, bottom: 44 } as const;
export const TEXT_WIDTH = 511;
export const TEXT_HEIGHT = 749;
export const LABEL_WIDTH = 92;
export const PAGE_NUMBER_WIDTH = 22;
export const TYPE_SIZES = { subject: 18, verdict: 15, title: 10, body: 8.5, table: 8, minor: 7.5, dense: 6.8 } as const;

/** Shares of the type's size. The width is generous, so that an estimate errs towards more room. */
const LINE_HEIGHT = 1.23;
const CHARACTER_WIDTH = 0.5;
const ROW_PADDING = 3.5;
const TITLE_HEIGHT = 25;

export function paddingOf({ dense }: Pick<Table, 'dense'>): number {
  return dense ? 2.5 : 4;
}

export function columnWidths(table: Table): number[] {
  const total = table.columns.reduce((sum, [, share]) => sum + share, 0);
  return table.columns.map(([, share]) => (TEXT_WIDTH * share) / total - 2 * paddingOf(table));
}

export function heightOf(block: Block): number {
  const { verdict, body, minor } = TYPE_SIZES;
  const title = 'title' in block && block.title ? TITLE_HEIGHT : 0;
  switch (block.kind) {
    case 'paragraph':
      return title + 4 + textHeight(block.text, body);
    case 'callout':
      return 18 + (block.title ? verdict * LINE_HEIGHT : 0) + textHeight(block.text, body, TEXT_WIDTH - 20);
    case 'facts':
      return title + sum(block.rows.map(([label, ...values]) => factHeight(label, values)));
    case 'table':
      return title + sum(rowHeights(block)) + (block.note ? 3 + textHeight(block.note, minor) : 0);
    case 'figure':
    case 'signature':
      return TEXT_HEIGHT / 3;
  }
}

/** The row of headings first. */
export function rowHeights(table: Table): number[] {
  const widths = columnWidths(table);
  const size = table.dense ? TYPE_SIZES.dense : TYPE_SIZES.table;
  return [table.columns.map(([heading]) => heading), ...table.rows].map(
    (row) => ROW_PADDING + Math.max(...row.map((cell, column) => cellHeight(cell, size, widths[column] ?? 1))),
  );
}

export function textHeight(text: string, size: number, width = TEXT_WIDTH): number {
  const room = width / (size * CHARACTER_WIDTH);
  let [lines, used] = [1, 0];
  for (const word of text.split(' ')) {
    const length = lengthOf(word);
    if (used > 0 && used + length > room) [lines, used] = [lines + 1, 0];
    lines += Math.floor(length / room);
    used += (length % room) + 0.5;
  }
  return lines * size * LINE_HEIGHT;
}

/** Capitals and digits are wide, and a character that the font lacks is printed as its code. */
function lengthOf(word: string): number {
  const count = (pattern: RegExp): number => word.match(pattern)?.length ?? 0;
  return word.length + 0.35 * count(/[A-Z]/g) + 0.15 * count(/\d/g) + 8 * count(/[\u2300-\uffff]/g);
}

function factHeight(label: string, values: readonly Cell[]): number {
  const { body } = TYPE_SIZES;
  const heights = values.map((value) => 1 + cellHeight(value, body, TEXT_WIDTH - LABEL_WIDTH - 4));
  return ROW_PADDING + Math.max(textHeight(label, body, LABEL_WIDTH - 4), sum(heights));
}

function cellHeight(cell: Cell, size: number, width: number): number {
  const { text, details = [], see } = richCell(cell);
  const lesser = details.map((detail) => textHeight(detail, Math.min(size, TYPE_SIZES.minor), width));
  return textHeight(text, size, see ? width - PAGE_NUMBER_WIDTH : width) + sum(lesser);
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
