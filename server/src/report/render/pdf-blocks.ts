// Each block of the report, as pdfmake content.
import type { Content, CustomTableLayout, TableCell } from 'pdfmake/interfaces';
import { PRINT_PALETTE, PRINT_TINTS } from '../../drawing/palette';
import { richCell, type Block, type Callout, type Cell, type Facts, type Signature, type Table } from '../model';
import {
  columnWidths,
  heightOf,
  LABEL_WIDTH,
  paddingOf,
  PAGE_NUMBER_WIDTH,
  TEXT_HEIGHT,
  TEXT_WIDTH,
  TYPE_SIZES,
} from '../page';
import type { Lettering } from './pdf-font';

const PADDING = 4;
/** pdfmake loses the end of anything unbreakable that is taller than a page, and a tall one leaves a gap. */
const MOST_KEPT_TOGETHER = TEXT_HEIGHT / 4;
/** A row with no more text than this fits on a page, in the narrowest of columns. */
const LONGEST_UNBROKEN_CELL = 700;
const ROOM_BENEATH_A_HEADING = 70;
const { ink, line, quiet } = PRINT_PALETTE;
const TITLE = { bold: true, fontSize: TYPE_SIZES.title, marginTop: 9, marginBottom: 3 };
const NOTE = { fontSize: TYPE_SIZES.minor, color: quiet, marginTop: 3 };

const PLAIN_LAYOUT: CustomTableLayout = {
  hLineWidth: () => 0,
  vLineWidth: () => 0,
  paddingLeft: () => PADDING,
  paddingRight: () => PADDING,
  paddingTop: () => 1.8,
  paddingBottom: () => 1.2,
};

/** A heading that is given goes on the same page as the start of the block. */
export function blockContent(block: Block, lettering: Lettering, heading?: Content): Content {
  const hasOwnTitle = block.kind !== 'table' && block.kind !== 'callout' && block.kind !== 'signature';
  const title = hasOwnTitle && block.title ? [{ text: lettering.text(block.title), ...TITLE }] : [];
  const lead = [...(heading ? [heading] : []), ...title];
  const body = bodyOf(block, lettering);
  const isWhole = block.kind === 'figure' || block.kind === 'signature' || !isTall(block);
  if (isWhole && heading && (block.kind === 'callout' || block.kind === 'paragraph'))
    return withRoomBeneath([...lead, body]);
  if (isWhole) return { stack: [...lead, body], unbreakable: true };
  return lead.length > 0 ? [withRoomBeneath(lead), body] : body;
}

function isTall(block: Block): boolean {
  return (block.kind === 'table' && block.rows.length > 20) || heightOf(block) > MOST_KEPT_TOGETHER;
}

function withRoomBeneath(content: Content[]): Content {
  const room = { type: 'rect', x: 0, y: 0, w: 0, h: ROOM_BENEATH_A_HEADING, color: PRINT_PALETTE.paper } as const;
  return [{ stack: [...content, { canvas: [room] }], unbreakable: true, marginBottom: -ROOM_BENEATH_A_HEADING }];
}

function bodyOf(block: Block, lettering: Lettering): Content {
  switch (block.kind) {
    case 'paragraph':
      return { text: lettering.text(block.text), marginTop: block.title ? 0 : 4, ...(block.minor && NOTE) };
    case 'callout':
      return callout(block, lettering);
    case 'facts':
      return facts(block, lettering);
    case 'figure':
      return [
        { svg: lettering.drawing(block.svg), width: TEXT_WIDTH },
        { text: lettering.text(block.caption), ...NOTE },
      ];
    case 'signature':
      return signature(block, lettering);
    case 'table':
      return [table(block, lettering), ...(block.note ? [{ text: lettering.text(block.note), ...NOTE }] : [])];
  }
}

/** Its title is a header row, so that it stays with the first row and is repeated on each page. */
function table(block: Table, lettering: Lettering): Content {
  const { title, columns, rows, dense } = block;
  const padding = paddingOf(block);
  const fontSize = dense ? TYPE_SIZES.dense : TYPE_SIZES.table;
  const caption = { text: lettering.text(title), ...TITLE, marginTop: 7, marginBottom: 1, marginLeft: -padding };
  const body: TableCell[][] = [
    columns.map((_, index) => (index === 0 ? { ...caption, colSpan: columns.length } : {})),
    columns.map(([heading]) => ({ text: lettering.text(heading), bold: true, fillColor: PRINT_TINTS.quiet })),
    ...rows.map((row) => row.map((cell) => tinted(cell, cellContent(cell, lettering, fontSize)))),
  ];
  const isShort = areShort(rows);
  return {
    table: {
      widths: columnWidths(block),
      body,
      headerRows: 2,
      keepWithHeaderRows: Number(isShort),
      dontBreakRows: isShort,
    },
    layout: {
      ...PLAIN_LAYOUT,
      paddingLeft: () => padding,
      paddingRight: () => padding,
      hLineWidth: (index) => (index > 1 ? 0.4 : 0),
      hLineColor: () => line,
    },
    fontSize,
  };
}

function facts({ rows }: Facts, lettering: Lettering): Content {
  const body = rows.map(([label, ...values]) => [
    { text: lettering.text(label), color: quiet },
    { stack: values.map((value) => ({ ...cellContent(value, lettering, TYPE_SIZES.body), marginBottom: 1 })) },
  ]);
  const widths = [LABEL_WIDTH - PADDING, TEXT_WIDTH - LABEL_WIDTH - PADDING];
  const dontBreakRows = rows.every((row) => row.length < 12) && areShort(rows);
  return { table: { widths, body, dontBreakRows }, layout: { ...PLAIN_LAYOUT, paddingLeft: () => 0 } };
}

function areShort(rows: readonly (readonly Cell[])[]): boolean {
  const lengthOf = ({ text, details = [] }: ReturnType<typeof richCell>): number =>
    details.reduce((length, detail) => length + detail.length + 20, text.length);
  return rows.every((row) => row.every((cell) => lengthOf(richCell(cell)) <= LONGEST_UNBROKEN_CELL));
}

function isStressed(cell: Cell): boolean {
  const { tone } = richCell(cell);
  return tone !== undefined && tone !== 'good' && tone !== 'quiet';
}

function tinted(cell: Cell, content: Content & object): TableCell {
  const { tone } = richCell(cell);
  return tone && isStressed(cell) ? { stack: [content], fillColor: PRINT_TINTS[tone] } : content;
}

function cellContent(cell: Cell, lettering: Lettering, fontSize: number): Content & object {
  const { text, details = [], tone, link, see } = richCell(cell);
  const lesser = { fontSize: Math.min(fontSize, TYPE_SIZES.minor), color: quiet };
  const words = {
    text: lettering.text(text),
    ...(tone && { color: PRINT_PALETTE[tone], bold: isStressed(cell) }),
    ...(link && { linkToDestination: link }),
  };
  // pdfmake fills in a page number only on the first line of a text, and keeps room for five digits.
  const page = see && { text: ['p. ', { pageReference: see }], ...lesser, linkToDestination: see };
  const main = page
    ? { columns: [words, { ...page, width: PAGE_NUMBER_WIDTH, marginLeft: 2, marginRight: -14 }] }
    : words;
  if (details.length === 0) return main;
  return { stack: [main, ...details.map((detail) => ({ text: lettering.text(detail), ...lesser }))] };
}

function callout({ tone, title, text }: Callout, lettering: Lettering): Content {
  const heading = title ? [{ text: title, fontSize: TYPE_SIZES.verdict, bold: true, color: PRINT_PALETTE[tone] }] : [];
  const cell = { stack: [...heading, { text: lettering.text(text) }], fillColor: PRINT_TINTS[tone], margin: 3.5 };
  return {
    table: { widths: [TEXT_WIDTH - 2 * PADDING - 3], body: [[cell]] },
    layout: { ...PLAIN_LAYOUT, vLineWidth: (index) => (index === 0 ? 3 : 0), vLineColor: () => PRINT_PALETTE[tone] },
    marginBottom: 5,
  };
}

function signature({ statement, fields }: Signature, lettering: Lettering): Content {
  const gap = 24;
  const rule = {
    type: 'line',
    x1: 0,
    y1: 1,
    x2: (TEXT_WIDTH - gap) / 2,
    y2: 1,
    lineWidth: 0.6,
    lineColor: ink,
  } as const;
  const lines = fields.map(([label, value]): Content => ({
    stack: [{ text: lettering.text(value ?? ' ') }, { canvas: [{ ...rule }] }, { text: label, ...NOTE }],
    marginTop: 16,
  }));
  const pairs = lines.flatMap((_, index) =>
    index % 2 === 0 ? { columns: lines.slice(index, index + 2), columnGap: gap } : [],
  );
  return [{ text: lettering.text(statement) }, ...pairs];
}
