// The lines of a file's first document, with what their looks say about its structure.
import type { Span } from '../source';

/** A line that is more than space and a comment. The span is that of its text. */
export interface Line extends Span {
  readonly text: string;
  /** The space before the text, back to the start of the line or to the dash. */
  readonly indent: string;
  readonly afterDash?: boolean;
  column: number;
  /** Where the next such line starts, so that the comments between go with this one. */
  next: number;
}

export interface Lines {
  readonly lines: readonly Line[];
  /** The marker or first line of a second document that has something in it. */
  readonly secondDocument?: Span;
}

/** The text's lines must end in LF or CRLF. */
export function linesOf(text: string): Lines {
  const lines: Line[] = [];
  let marker: Span | undefined;
  let previous: Line | undefined;
  const pattern = /(?:^\ufeff?|(?<=\n))([^\S\r\n]*)([^\s#][^\r\n]*)/g;
  for (const { index, 0: whole, 1: indent = '', 2: rest = '' } of text.matchAll(pattern)) {
    if (previous) previous.next = index;
    previous = undefined;
    const start = index + whole.length - rest.length;
    const trimmed = rest.trimEnd();
    let line: Line = {
      text: trimmed,
      indent,
      column: indent.replaceAll('\ufeff', '').length,
      start,
      end: start + trimmed.length,
      next: text.length,
    };
    // The fence of a Markdown code block comes along when a file is copied from a page.
    if (indent === '' && /^```\w*$/.test(trimmed)) continue;
    if (indent === '' && rest.startsWith('%') && (lines.length === 0 || marker)) continue;
    if (indent === '' && /^(---|\.\.\.)(\s|$)/.test(rest)) {
      if (lines.length > 0 && (!marker || rest.startsWith('-'))) marker = { start, end: start + 3 };
      const after = remainderOf(line, 3);
      if (!after) continue;
      line = { ...after, indent: '', column: 0 };
    }
    if (marker) return { lines: withTabStops(lines), secondDocument: marker };
    lines.push(line);
    previous = line;
  }
  return { lines: withTabStops(lines) };
}

/** What follows the first characters of a line, as a line of its own, unless it is nothing or a comment. */
export function remainderOf(line: Line, skipped: number): Line | undefined {
  const text = line.text.slice(skipped).trimStart();
  if (text === '' || text.startsWith('#')) return undefined;
  const shift = line.text.length - text.length;
  const indent = / *$/.exec(line.text.slice(skipped, shift))?.[0] ?? '';
  const { start, end, column, next } = line;
  return { text, indent, afterDash: true, column: column + shift, start: start + shift, end, next };
}

const KEY =
  /^(?:[&!]\S* +){0,2}("[^"]*"|'[^']*'|(?![-?:]\s)[^\s"'[\]{}#,&!|>*@%`](?:[^:#]|(?<!\s)#){0,200}?)[ \t]{0,200}:(?:[ \t]+|$)/;
const CRAMPED_KEY = /^([a-z][\w-]{0,40}):(?![ \t]|$|\/\/|\\)/i;
const CRAMPED_DASH = /^-\s?[a-z][\w-]{0,40}:/i;

/** The key that starts the line, and the text after its colon. */
export function keyOf({ text }: Line): { key: string; offset: number; rest: string } | undefined {
  const [whole, key] = CRAMPED_KEY.exec(text) ?? KEY.exec(text) ?? [];
  if (whole === undefined || key === undefined) return undefined;
  return { key, offset: whole.lastIndexOf(key), rest: text.slice(whole.length) };
}

export function startsItem({ text }: Line): boolean {
  return text[0] === '-' && (/^-(\s|$)/.test(text) || CRAMPED_DASH.test(text));
}

export function hasOddIndent({ indent }: Line): boolean {
  return /[^ ]/.test(indent);
}

/** `key:value` */
export function hasCrampedKey({ text }: Line): boolean {
  return CRAMPED_KEY.test(text);
}

/** `-key: value`, or a dash with some other space after it. */
export function hasCrampedDash(line: Line): boolean {
  return startsItem(line) && !/^-( +\S|$|\s+#)/.test(line.text);
}

/** YAML may read such a line without complaint, but not as it was meant. */
export function isSuspect(line: Line): boolean {
  const content = line.text.startsWith('- ') ? remainderOf(line, 1) : line;
  return (
    hasOddIndent(line) ||
    hasCrampedDash(line) ||
    line.text.startsWith('? ') ||
    (content !== undefined && hasCrampedKey(content))
  );
}

/** Whether the text is no more than an anchor, a tag and a comment. */
export function isBare(text: string): boolean {
  return /^(?:[&!]\S*(?:\s+|$)){0,2}(?:#|$)/.test(text);
}

export function anchorIn(text: string): string | undefined {
  return /^(?:!\S*\s+)?&([^\s,[\]{}]+)/.exec(text)?.[1];
}

/** Whether the line is a key whose value is in the lines beneath it. */
export function opensBlock(line: Line): boolean {
  const rest = keyOf(line)?.rest;
  return rest !== undefined && isBare(rest);
}

/** A key that is still being typed, or that has lost its colon. */
export function isLoneWord({ text }: Line): boolean {
  return /^[a-z][\w-]*;?(\s+#.*)?$/i.test(text);
}

/** What a value leaves open at the end of its text: closing quotes and brackets, innermost first. */
export function closersFor(value: string): string {
  const text = value.replace(/^(?:[&!]\S*\s+){1,2}/, '');
  if (!/^["'[{]/.test(text)) return '';
  const open: string[] = [];
  const marks = /(?<=^|[[{,:]\s{0,40})(?:"[^"\\]*(?:\\.[^"\\]*)*("?)|'[^']*(?:''[^']*)*('?))|\s#.*|[[\]{}]/g;
  for (const { 0: mark, 1: double, 2: single } of text.slice(0, 10_000).matchAll(marks)) {
    if (double === '' || single === '') open.push(mark.charAt(0));
    else if (mark === '[' || mark === '{') open.push(mark === '[' ? ']' : '}');
    else if (mark === open.at(-1)) open.pop();
  }
  return open.reverse().join('');
}

/** Gives each line that is indented with tabs its column, at the tab width that makes the most sense of the file. */
function withTabStops(lines: Line[]): Line[] {
  const tabbed = lines.filter(({ indent }) => indent.includes('\t'));
  if (tabbed.length === 0) return lines;
  const setWidth = (width: number): void => {
    for (const line of tabbed) {
      line.column = [...line.indent].reduce((at, space) => (space === '\t' ? at - (at % width) + width : at + 1), 0);
    }
  };
  const widths = [2, 4, 8, 6, 3];
  const first = lines.findIndex(({ indent }) => indent.includes('\t'));
  const scores = widths.map((width) => (setWidth(width), misfits(lines.slice(0, first + 500))));
  setWidth(widths[scores.indexOf(Math.min(...scores))] ?? 2);
  return lines;
}

/** How many lines neither line up with one like them above, nor start the block that the line before opened. */
function misfits(lines: readonly Line[]): number {
  let open: { column: number; item: boolean }[] = [];
  let expectsBlock = true;
  let count = 0;
  for (const line of lines) {
    const item = startsItem(line);
    const deeper = line.column + (item ? 1 : 0) > (open.at(-1)?.column ?? -1);
    open = open.filter(({ column }) => column <= line.column).slice(-20);
    if (expectsBlock ? !deeper : !open.some((above) => above.column === line.column && above.item === item)) count++;
    const content = (item && remainderOf(line, 1)) || line;
    open.push({ column: line.column, item }, { column: content.column, item: content === line && item });
    expectsBlock = opensBlock(content) || (item && isBare(content === line ? '' : content.text));
  }
  return count;
}
