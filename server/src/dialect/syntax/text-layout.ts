// Where lines start and end. LF, CRLF and a lone CR each end a line.
import type { Span } from '../source';

export function lineStart(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return start === 0 && offset > 0 && text[0] === '\ufeff' ? 1 : start;
}

export function lineEnd(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && text[end] !== '\n' && text[end] !== '\r') end++;
  return end;
}

/** The part of a span that is on its first line, without trailing space. */
export function firstLineOf(text: string, { start, end }: Span): Span {
  return { start, end: start + (/^[^\r\n]*/.exec(text.slice(start, end))?.[0].trimEnd().length ?? 0) };
}

/** The text's own line ending. */
export function lineEnding(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

/** The space that lines up with the key or dash at this offset, counting any dashes before it as space. */
export function indentAt(text: string, offset: number): string {
  const before = text.slice(lineStart(text, offset), offset);
  return (/^\s*(?:-\s+)*/.exec(before)?.[0] ?? '').replace(/-/g, ' ');
}
