// Results that are too long for a notification, as Markdown.
import { creditedLabel, calendarDate } from '../../register/description';
import { registerNotice } from '../../register/losses';
import type { Register } from '../../register/register';
import { markdownText } from '../../text/markdown-text';

export interface Page {
  readonly title: string;
  readonly markdown: string;
}

export function page(title: string, blocks: readonly string[]): Page {
  return { title, markdown: `${[`# ${markdownText(title)}`, ...blocks].join('\n\n')}\n` };
}

export function registerNote(register: Register | undefined): string[] {
  if (!register) return [];
  const { about } = register;
  return [
    markdownText(
      [`Register: ${creditedLabel(about)}.`, registerNotice(register, calendarDate(new Date()))]
        .filter(Boolean)
        .join(' '),
    ),
  ];
}

export function bullets(items: readonly string[]): string {
  // A name such as "1. Hill" would start a list of its own.
  return items.map((item) => `- ${markdownText(item).replace(/^(\d*)([-+.)])/, '$1\\$2')}`).join('\n');
}

export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  if (rows.length === 0) return '';
  const cells = [headings, headings.map(() => '---'), ...rows];
  return cells.map((row) => `| ${row.map(markdownText).join(' | ')} |`).join('\n');
}

export function unbroken(text: string): string {
  return text.replaceAll(' ', '\u00a0');
}
