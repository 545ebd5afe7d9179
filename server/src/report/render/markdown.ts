// The report as GitHub-flavoured Markdown.
import { markdownText } from '../../text/markdown-text';
import { richCell, type Block, type Cell, type Figure, type Report } from '../model';

export function renderMarkdown(report: Report): string {
  const { title, subject, stamp, credit, summary, sections } = report;
  const figures: Figure[] = [];
  const blocks = (some: readonly Block[]): string[] => some.flatMap((block) => blockOf(block, figures));
  // Markdown has no pages, so every section carries the stamp.
  const stamped = stamp ? [`**${markdownText(stamp)}**`] : [];
  const contents = sections
    .filter(({ unlisted }) => !unlisted)
    .map(({ id, title }) => `- ${cellOf({ text: title, link: id })}`);
  const parts = [
    `# ${markdownText(`${title}: ${subject}`)}`,
    ...stamped,
    ...blocks(summary),
    '### Contents',
    contents.join('\n'),
    ...sections.flatMap((section) => [
      `<a id="${section.id}"></a>`,
      `## ${markdownText(section.title)}`,
      ...stamped,
      ...blocks(section.blocks),
    ]),
    ...(credit ? [`${credit}.`] : []),
    // The pictures go last, where they do not get in the way of reading the text.
    ...figures.map(
      ({ svg }, index) => `[figure-${index + 1}]: data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`,
    ),
  ];
  return `${parts.join('\n\n')}\n`;
}

function blockOf(block: Block, figures: Figure[]): string[] {
  const heading = 'title' in block && block.title ? [`### ${markdownText(block.title)}`] : [];
  switch (block.kind) {
    case 'paragraph':
      return [...heading, paragraphText(block.text)];
    case 'callout':
      return [`> ${block.title ? `**${markdownText(block.title)}.** ` : ''}${markdownText(block.text)}`];
    case 'facts':
      return [
        ...heading,
        block.rows
          .map(([label, ...values]) => `- **${markdownText(label)}:** ${values.map(cellOf).join('<br>')}`)
          .join('\n'),
      ];
    case 'table': {
      const headings = block.columns.map(([text]) => markdownText(text));
      const rows = [headings, headings.map(() => '---'), ...block.rows.map((row) => row.map(cellOf))];
      const note = block.note ? [markdownText(block.note)] : [];
      return [...heading, rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n'), ...note];
    }
    case 'figure':
      return [
        ...heading,
        `![${markdownText(block.title)}][figure-${figures.push(block)}]`,
        markdownText(block.caption),
      ];
    case 'signature':
      return [
        markdownText(block.statement),
        ...block.fields.map(([label, value]) => `${label}: ${value ? markdownText(value) : '\\_'.repeat(30)}`),
      ];
  }
}

function cellOf(cell: Cell): string {
  const { text, details = [], tone, link, see } = richCell(cell);
  const escaped = markdownText(text);
  const stressed = tone && tone !== 'good' && tone !== 'quiet' ? `**${escaped}**` : escaped;
  const more = see ? ` ([details](#${see}))` : '';
  return [(link ? `[${stressed}](#${link})` : stressed) + more, ...details.map(markdownText)].join('<br>');
}

/** A line of the engineer's notes may start as a list, a rule or a block of code would. */
function paragraphText(text: string): string {
  return markdownText(text.trim()).replace(/^[-+=]|(?<=^\d+)[.)]/, '\\$&');
}
