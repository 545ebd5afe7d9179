// Each block of the report, as pdfmake content.
import type { Column, Content, ContentColumns, ContentText, CustomTableLayout, TableCell } from 'pdfmake/interfaces';
import { PRINT_PALETTE, PRINT_TINTS } from '../../drawing/palette';
import { richCell, type Block, type Callout, type Cell, type Facts, type Signature, type Table } from '../model';
import type { Lettering } from './pdf-font';

/** In points: A4, less the margins. */
export const TEXT_WIDTH = 511;
const PADDING = 4;
const MOST_ROWS_KEPT_TOGETHER = 10;
const { ink, line, quiet } = PRINT_PALETTE;
const TITLE = { bold: true, fontSize: 10.5, marginTop: 10, marginBottom: 3 };
const NOTE = { fontSize: 7.5, color: quiet, marginTop: 3 };

const PLAIN_LAYOUT: CustomTableLayout = {
  hLineWidth: () => 0,
  vLineWidth: () => 0,
  paddingLeft: () => PADDING,
  paddingRight: () => PADDING,
  paddingTop: () => 2,
  paddingBottom: () => 1.5,
};

/** A heading that is given goes on the same page as the start of the block. */
export function blockContent(block: Block, lettering: Lettering, heading?: Content): Content {
  const title = 'title' in block && block.title ? [{ text: lettering.text(block.title), ...TITLE }] : [];
  const together = (...content: Content[]): Content => ({
    stack: [...(heading ? [heading] : []), ...content],
    unbreakable: true,
  });
  switch (block.kind) {
    case 'paragraph':
      return together(...title, {
        text: lettering.text(block.text),
        marginTop: title.length > 0 ? 0 : 4,
        ...(block.minor && NOTE),
      });
    case 'callout':
      return together(callout(block, lettering));
    case 'facts':
      return together(...title, facts(block, lettering));
    case 'figure': {
      const drawing = { svg: lettering.drawing(block.svg), width: TEXT_WIDTH };
      return together(...title, drawing, { text: lettering.text(block.caption), ...NOTE });
    }
    case 'signature':
      return together(signature(block));
    case 'table': {
      const content = [table(block, lettering), ...(block.note ? [{ text: lettering.text(block.note), ...NOTE }] : [])];
      if (!heading) return content;
      return block.rows.length > MOST_ROWS_KEPT_TOGETHER ? [heading, ...content] : together(...content);
    }
  }
}

/** Its title is a header row, so that it stays with the first row and is repeated on each page. */
function table({ title, columns, rows }: Table, lettering: Lettering): Content {
  const total = columns.reduce((sum, [, share]) => sum + share, 0);
  const caption = { text: lettering.text(title), ...TITLE, marginTop: 8, marginBottom: 1, marginLeft: -PADDING };
  const body: TableCell[][] = [
    columns.map((_, index) => (index === 0 ? { ...caption, colSpan: columns.length } : {})),
    columns.map(([heading]) => ({ text: heading, bold: true, fillColor: PRINT_TINTS.quiet })),
    ...rows.map((row) => row.map((cell) => cellContent(cell, lettering))),
  ];
  const widths = columns.map(([, share]) => (TEXT_WIDTH * share) / total - 2 * PADDING);
  return {
    table: { widths, body, headerRows: 2, keepWithHeaderRows: 1, dontBreakRows: true },
    layout: { ...PLAIN_LAYOUT, hLineWidth: (index) => (index > 1 ? 0.4 : 0), hLineColor: () => line },
    fontSize: 8,
  };
}

function facts({ rows }: Facts, lettering: Lettering): Content {
  const labelWidth = 124;
  return {
    table: {
      widths: [labelWidth - PADDING, TEXT_WIDTH - labelWidth - PADDING],
      body: rows.map(([label, value]) => [{ text: label, color: quiet }, cellContent(value, lettering)]),
      dontBreakRows: true,
    },
    layout: { ...PLAIN_LAYOUT, paddingLeft: () => 0 },
  };
}

function cellContent(cell: Cell, lettering: Lettering): TableCell {
  const { text, details = [], tone, link, withPage } = richCell(cell);
  const stressed = tone !== undefined && tone !== 'good' && tone !== 'quiet';
  const words = {
    text: lettering.text(text),
    color: tone && PRINT_PALETTE[tone],
    bold: stressed,
    linkToDestination: link,
  };
  const main = link && withPage ? withPageNumber(words, link) : words;
  const lesser = details.map((detail) => ({ text: lettering.text(detail), fontSize: 7.5, color: quiet }));
  return {
    ...(lesser.length > 0 ? { stack: [main, ...lesser] } : main),
    fillColor: stressed ? PRINT_TINTS[tone] : undefined,
  };
}

function withPageNumber(words: ContentText, link: string): ContentColumns {
  const page = {
    text: ['p. ', { pageReference: link }],
    width: 34,
    fontSize: 7.5,
    color: quiet,
  } satisfies Column;
  return { columns: [words, page] };
}

function callout({ tone, title, text }: Callout, lettering: Lettering): Content {
  const heading = title ? [{ text: title, fontSize: 16, bold: true, color: PRINT_PALETTE[tone] }] : [];
  const cell = { stack: [...heading, { text: lettering.text(text) }], fillColor: PRINT_TINTS[tone], margin: 4 };
  return {
    table: { widths: [TEXT_WIDTH - 2 * PADDING - 3], body: [[cell]] },
    layout: { ...PLAIN_LAYOUT, vLineWidth: (index) => (index === 0 ? 3 : 0), vLineColor: () => PRINT_PALETTE[tone] },
    marginBottom: 6,
  };
}

function signature({ statement, fields }: Signature): Content {
  const gap = 24;
  const rule = {
    type: 'line',
    x1: 0,
    y1: 0,
    x2: (TEXT_WIDTH - gap) / 2,
    y2: 0,
    lineWidth: 0.6,
    lineColor: ink,
  } as const;
  const lines = fields.map((field): Content => ({
    stack: [{ canvas: [{ ...rule }] }, { text: field, ...NOTE }],
    marginTop: 36,
  }));
  const pairs = lines.flatMap((_, index) =>
    index % 2 === 0 ? { columns: lines.slice(index, index + 2), columnGap: gap } : [],
  );
  return [{ text: statement }, ...pairs];
}
