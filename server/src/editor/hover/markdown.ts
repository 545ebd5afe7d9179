// VS Code shows about twelve lines of a hover, so facts go one to a line, with no tables and few paragraphs.
import { creditedLabel } from '../../register/description';
import type { Register } from '../../register/register';
import { markdownText } from '../../text/markdown-text';

type Part = string | false | undefined;

export function paragraphs(...parts: Part[]): string {
  return parts.filter(Boolean).join('\n\n');
}

export function lines(...parts: Part[]): string {
  return parts.filter(Boolean).join('  \n');
}

export function phrases(...parts: Part[]): string {
  return parts.filter(Boolean).join(' · ');
}

/** It goes under anything drawn from the register. */
export function registerCredit(register: Register | undefined): string | undefined {
  if (!register) return undefined;
  return `_Register: ${markdownText(creditedLabel(register.about))}_`;
}

/** For a client that cannot show Markdown. It undoes only what the hovers use. */
export function withoutMarkup(markdown: string): string {
  return markdown.replace(
    /\\(.)|\[([^\]]*)\]\(([^)]*)\)|[*_`]| +$/gm,
    (_mark, escaped?: string, label?: string, address?: string) => escaped ?? (label ? `${label}: ${address}` : ''),
  );
}
