// Syntax errors in the words of someone who has never written YAML, each with its fix where one is clear.
import { quoted } from '../parsed';
import type { FormFault, Span, TextEdit } from '../source';
import { closersFor, hasCrampedKey, hasOddIndent, keyOf, startsItem, type Line } from './lines';
import { backslashFix, backslashMessage } from './pasted';
import { spanOf } from './tree';

/** The path is filled in once the file has been read. */
export type SyntaxFault = Omit<FormFault, 'path'>;

export function syntaxFault(message: string, span: Span, title?: string, ...edits: TextEdit[]): SyntaxFault {
  const fault = { rule: 'yaml-syntax', message, span: spanOf(span) } as const;
  return title === undefined ? fault : { ...fault, fixes: () => [{ title, edits }] };
}

function insertion(offset: number, text: string): TextEdit {
  return { span: { start: offset, end: offset }, text };
}

/** One fault for each run of such lines. Its fix mends the whole file. */
export function oddIndentFaults(lines: readonly Line[], structural: ReadonlySet<number>): SyntaxFault[] {
  const odd = lines.filter(hasOddIndent);
  const fixes: SyntaxFault['fixes'] = () => [
    { title: 'Indent with spaces', edits: odd.map((line) => reindent(line, line.column)) },
  ];
  let reported = false;
  return lines.flatMap((line): SyntaxFault[] => {
    if (!hasOddIndent(line) && line.indent !== '') reported = false;
    if (reported || !hasOddIndent(line) || !structural.has(line.start)) return [];
    reported = true;
    const what = line.indent.includes('\t') ? 'a tab' : 'a special kind of space';
    const message = `This line is indented with ${what}; indent with ordinary spaces`;
    return [{ rule: 'yaml-syntax', message, span: indentOf(line), fixes }];
  });
}

export function misalignedFault(group: readonly [Line, ...Line[]], column: number, siblings: string): SyntaxFault {
  const [head] = group;
  const message = `This line starts at column ${head.column + 1}, but the ${siblings} beside it start at column ${column + 1}`;
  const fixes: SyntaxFault['fixes'] = () => {
    const edits = group.map((line) => reindent(line, Math.max(0, line.column + column - head.column)));
    return edits[0]?.text === head.indent ? [] : [{ title: `Line it up with the other ${siblings}`, edits }];
  };
  return { ...syntaxFault(message, head), fixes };
}

/** `width` is the room that has been left for the dash, before the key. */
export function missingDashFault(first: Span, width: number | undefined): SyntaxFault {
  const message = 'This looks like the start of another item of the list, but it has no dash';
  if (width === 0) return syntaxFault(message, first, 'Add the dash', insertion(first.start, '- '));
  if (width === undefined || width < 2) return syntaxFault(message, first);
  const dash = { start: first.start - width, end: first.start - width + 1 };
  return syntaxFault(message, first, 'Add the dash', { span: dash, text: '-' });
}

export function missingSpaceFault(line: Line, after: number): SyntaxFault {
  const offset = line.start + after;
  const span = { start: offset, end: offset + line.text.slice(after).search(/\S|$/) };
  const message = `An ordinary space is needed after ${quoted(line.text.slice(0, after))}`;
  return syntaxFault(message, line, 'Add the space', { span, text: ' ' });
}

/** Why lines that cannot be divided any further are not YAML. */
export function diagnose(lines: readonly [Line, ...Line[]], error: { error: string; offset: number }): SyntaxFault {
  const [head] = lines;
  const key = keyOf(head);
  if (key && hasCrampedKey(head)) return missingSpaceFault(head, key.key.length + 1);
  const rest = key?.rest ?? head.text;
  const value = rest.replace(/\s#.*$/, '').trimEnd();
  const span = { start: head.end - rest.length, end: head.end - rest.length + value.length };
  const inQuotes = backslashFault(lines, error);
  if (inQuotes) return inQuotes;
  const cut = lines.length === 1 ? cutBracketFault(head, rest) : undefined;
  if (cut) return cut;
  const closers = lines.length === 1 ? closersFor(value) : '';
  if (closers !== '') {
    const message = `This ${/^["']/.test(closers) ? 'quotation' : 'bracket'} is not closed; it needs ${closers} at its end`;
    const closed = value.replace(/,$/, '').length + span.start;
    const text = closers.replace(/^}/, /\{ /.test(value) ? ' }' : '}');
    return syntaxFault(message, span, `Add the closing ${closers}`, { span: { start: closed, end: span.end }, text });
  }
  if (!key && !/^["'[{]/.test(value)) return missingColonFault(head, value);
  if (key && lines.length === 1 && error.offset >= span.start && value !== '' && !/^[[{&]/.test(value)) {
    const text = `'${value.replace(/^"(.*)"$|^'(.*)'$/, '$1$2').replace(/'/g, "''")}'`;
    const cause = /:(\s|$)/.test(value) ? 'holds a colon' : `starts with ${value.charAt(0)}`;
    const message = `${quoted(value)} ${cause}, so it must be in quotation marks; each key needs a line of its own`;
    return syntaxFault(message, span, 'Put the value in quotation marks', { span, text });
  }
  const line = lines.findLast(({ start }) => start <= error.offset) ?? head;
  const start = error.offset < line.end ? Math.max(line.start, error.offset) : line.start;
  const reason = error.error.replace(/[\s\p{Cc}]+/gu, ' ').slice(0, 150);
  return syntaxFault(`This is not valid YAML: ${reason}`, { start, end: line.end });
}

/** A Windows path between double quotation marks, as Explorer copies it. */
function backslashFault(lines: readonly Line[], { error }: { error: string }): SyntaxFault | undefined {
  for (const { text, start } of /escape|closing "quote/i.test(error) ? lines : []) {
    for (const { index, 0: typed } of text
      .slice(0, 10_000)
      .matchAll(/(?<=^|[[{,:-]\s{0,40})"[^"]*"(?=\s*(?:$|[,\]}#]))/g)) {
      if (!typed.replaceAll('\\\\', '').includes('\\')) continue;
      const span = { start: start + index, end: start + index + typed.length };
      return { ...syntaxFault(backslashMessage(typed), span), fixes: () => backslashFix(typed, span) };
    }
  }
  return undefined;
}

/** In `{ name: Tower #2, type: main }` the bracket is closed, but inside a comment. */
function cutBracketFault(line: Line, value: string): SyntaxFault | undefined {
  const cut =
    /^[[{]/.test(value) &&
    /(?<=: )[^\s"',[\]{}#][^:,[\]{}#]{0,200} #[^,[\]{}]{1,200}?(?= *[,}].*$)/.exec(value.slice(0, 10_000));
  if (!cut || closersFor(value.replace(cut[0], 'x')) !== '') return undefined;
  const start = line.end - value.length + cut.index;
  const span = { start, end: start + cut[0].length };
  const message = `A # after a space starts a comment, which hides the rest of this line; put ${quoted(cut[0])} in quotation marks`;
  return syntaxFault(message, span, 'Put the value in quotation marks', {
    span,
    text: `'${cut[0].replaceAll("'", "''")}'`,
  });
}

function missingColonFault(line: Line, text: string): SyntaxFault {
  if (startsItem(line)) return syntaxFault('This dash starts a list item where a key is expected', line);
  const message = `${quoted(text)} is not in the form "key: value"`;
  const [, word, gap] = /^([a-z][\w-]*)( *[=;：] *|[ \t]+|$)/i.exec(text) ?? [];
  if (word === undefined || gap === undefined) return syntaxFault(message, line);
  const start = line.start + word.length;
  const edit = {
    span: { start, end: start + gap.length },
    text: word.length + gap.length === text.length ? ':' : ': ',
  };
  return syntaxFault(message, line, `Add a colon after "${word}"`, edit);
}

function indentOf({ start, indent }: Line): Span {
  return { start: start - indent.length, end: start };
}

function reindent(line: Line, column: number): TextEdit {
  const width = line.afterDash ? Math.max(1, line.indent.length + column - line.column) : column;
  return { span: indentOf(line), text: ' '.repeat(width) };
}
