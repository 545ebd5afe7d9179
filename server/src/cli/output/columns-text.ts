// How a site list was understood, for `import-sites --show-columns`.
import type { ListReading } from '../../drafting/site-list/read-sheets';
import { describeRow } from '../../drafting/site-list/sites';
import { counted } from '../../text/phrases';
import { plainText } from '../../text/plain-text';

export function columnsText(reading: ListReading): string {
  const { sheets = [], sheet, columns = [] } = reading.understood ?? {};
  const rows = [
    ['Column', 'Heading', 'Read as', 'First values'],
    ...columns.map(({ number, heading, meaning = '(not read)', samples }) => [
      `${number}`,
      heading,
      meaning,
      samples.join(' | '),
    ]),
  ];
  const widths = rows[0]?.map((_, index) => Math.max(...rows.map((row) => row[index]?.length ?? 0))) ?? [];
  const lines = [
    ...(sheets.length > 1
      ? [`Sheets: ${sheets.map((name) => (name === sheet ? `${name} (read)` : name)).join(', ')}`, '']
      : []),
    ...(columns.length > 0 ? rows : []).map((row) =>
      row
        .map((cell, index) => cell.padEnd(widths[index] ?? 0))
        .join('  ')
        .trimEnd(),
    ),
  ];
  if ('sites' in reading)
    lines.push(
      '',
      ...reading.unread.map(describeRow),
      `It gives ${counted(reading.sites.length, 'transmitter')}. Nothing was written.`,
    );
  return lines.map((line) => `${plainText(line)}\n`).join('');
}
