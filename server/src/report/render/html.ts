// The report as one HTML file, with no script and nothing to fetch.
import { element, escapeMarkup } from '../../drawing/markup';
import { richCell, type Block, type Cell, type Report, type Section, type Table } from '../model';
import { styleFor } from './html-style';

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

export function renderHtml(report: Report): string {
  const { title, subject, stamp, credit, maker, summary, sections } = report;
  const listed = sections.filter(({ unlisted }) => !unlisted);
  const links = listed.map(({ id, title }) => element('li', {}, element('a', { href: `#${id}` }, escapeMarkup(title))));
  return [
    '<!doctype html>',
    '<html lang="en-AU">',
    '<head>',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
    textElement('title', `${title}: ${subject}`),
    element('style', {}, styleFor(report)),
    '</head>',
    '<body>',
    ...(stamp ? [textElement('p', stamp, 'stamp')] : []),
    '<main>',
    element('header', {}, textElement('p', title, 'kicker'), textElement('h1', subject)),
    ...summary.map((block) => blockOf(block, 'h2')),
    element('nav', {}, textElement('h2', 'Contents', 'title'), element('ul', {}, ...links)),
    ...sections.map(sectionOf),
    '</main>',
    textElement('footer', [credit, `Made with ${maker}`].flatMap((line) => (line ? `${line}.` : [])).join(' ')),
    '</body>',
    '</html>\n',
  ].join('\n');
}

function sectionOf({ id, title, startsPage, blocks }: Section): string {
  const content = [textElement('h2', title), ...blocks.map((block) => blockOf(block, 'h3'))];
  return element('section', { id, class: startsPage ? 'starts-page' : undefined }, content.join('\n'));
}

function blockOf(block: Block, level: 'h2' | 'h3'): string {
  if (block.kind === 'callout' || block.kind === 'signature' || !block.title) return bodyOf(block);
  const heading = textElement(level, block.title, 'title');
  if (block.kind === 'paragraph' || !block.folded) return heading + bodyOf(block);
  // The detail follows its control: many browsers cannot print what is inside a closed one. A search still finds it.
  const detail = element('div', { class: 'folded', hidden: 'until-found' }, bodyOf(block));
  return element('details', {}, element('summary', {}, heading)) + detail;
}

function bodyOf(block: Block): string {
  switch (block.kind) {
    case 'paragraph':
      return textElement('p', block.text, block.minor ? 'note' : undefined);
    case 'callout': {
      const title = block.title ? textElement('strong', block.title) : '';
      return element('p', { class: `callout ${block.tone}` }, title, escapeMarkup(block.text));
    }
    case 'facts': {
      const rows = block.rows.map(
        ([label, ...values]) => textElement('dt', label) + values.map((value) => cellOf('dd', value)).join(''),
      );
      return element('dl', {}, rows.join('\n'));
    }
    case 'table':
      return tableOf(block) + (block.note ? textElement('p', block.note, 'note') : '');
    case 'figure': {
      const drawing = element('div', { role: 'img', 'aria-label': block.title }, block.svg);
      return element('figure', {}, drawing, textElement('figcaption', block.caption, 'note'));
    }
    case 'signature': {
      const lines = block.fields.map(([label, value = '']) =>
        element('li', {}, textElement('div', value), escapeMarkup(label)),
      );
      const fields = element('ul', {}, ...lines);
      return element('div', { class: 'signature' }, textElement('p', block.statement), fields);
    }
  }
}

function tableOf({ title, columns, rows, dense }: Table): string {
  const total = columns.reduce((sum, [, share]) => sum + share, 0);
  const headings = columns.map(([heading, share]) =>
    element('th', { scope: 'col', style: `width:${((100 * share) / total).toFixed(1)}%` }, escapeMarkup(heading)),
  );
  const body = rows.map((row) => element('tr', {}, ...row.map((cell) => cellOf('td', cell))));
  const head = element('thead', {}, element('tr', {}, ...headings));
  const table = element(
    'table',
    { 'aria-label': title, class: dense ? 'dense' : undefined },
    head,
    element('tbody', {}, body.join('\n')),
  );
  return element('div', { class: 'table' }, table);
}

function cellOf(name: 'td' | 'dd', cell: Cell): string {
  const { text, details = [], tone, link, see } = richCell(cell);
  const main = link ? element('a', { href: `#${link}` }, escapeMarkup(text)) : escapeMarkup(text);
  const more = see ? ` ${element('a', { href: `#${see}`, class: 'see' }, 'details')}` : '';
  return element(name, { class: tone }, main, more, ...details.map((line) => textElement('div', line, 'detail')));
}

function textElement(name: string, text: string, className?: string): string {
  return element(name, { class: className }, escapeMarkup(text));
}
