// What comes along from other programs: a word processor's bullets, a spreadsheet's rows, and Windows' backslashes.
import { counted } from '../../text/phrases';
import { quoted } from '../parsed';
import { FILE_LIMITS, LimitExceeded } from '../limits';
import type { FormFault, Span, TextFix } from '../source';
import { isBare, keyOf, linesOf, remainderOf, startsItem, type Line } from './lines';

type Fault = Omit<FormFault, 'path'>;

/** U+F0B7 and U+F0A7 are Word's own, in its Symbol and Wingdings fonts. */
export const BULLET = '[•◦▪‣·●○■⁃*\\u2010-\\u2015\\u2212\\uf0b7\\uf0a7]';
const BULLETED = new RegExp(`^(?:(?!\\*)${BULLET}\\s*|\\*\\s+)(?=[\\w-]+:|\\{)`);
const PASTED_ROWS = 'pasted from a spreadsheet';
const WORTH_A_LOOK = new RegExp(`\\S\\t|^[ \\t]*${BULLET}`, 'm');

/** A copy of the same length that has hyphens for bullets and no pasted rows, so that the rest is still checked. */
export function withoutPastes(text: string): { source: string; faults: Fault[] } {
  if (!WORTH_A_LOOK.test(text)) return { source: text, faults: [] };
  const bullets: Line[] = [];
  const runs: Line[][] = [];
  // The column of the key whose value the next lines would continue, as those of a note do.
  let valueColumn = Infinity;
  let run: Line[] | undefined;
  for (const line of linesOf(text).lines) {
    if (line.column > valueColumn) continue;
    const isBulleted = BULLETED.test(line.text);
    if (isBulleted) bullets.push(line);
    const content = isBulleted || startsItem(line) ? remainderOf(line, 1) : line;
    if (!isBulleted && content && isRow(content)) {
      if (!run) runs.push((run = []));
      run.push(line);
      continue;
    }
    run = undefined;
    valueColumn = content && !isBare(keyOf(content)?.rest ?? '') && !isBulleted ? content.column : Infinity;
  }
  const pastes = runs.filter((lines) => lines.some(isPlainlyARow));
  const first = bullets[0] ?? pastes[0]?.[0];
  if (first && bullets.length + pastes.length > FILE_LIMITS.syntaxErrors)
    throw new LimitExceeded('syntaxErrors', { start: first.start, end: first.end });
  const edits = [
    ...bullets.map(({ start }) => ({ start, text: '-' })),
    ...pastes
      .flat()
      .map(({ start, end, indent }) => ({
        start: start - indent.length,
        text: ' '.repeat(indent.length + end - start),
      })),
  ].sort((a, b) => a.start - b.start);
  let source = '';
  for (const { start, text: copy } of edits) source += text.slice(source.length, start) + copy;
  return { source: source + text.slice(source.length), faults: [...bulletFaults(bullets), ...pastes.map(rowsFault)] };
}

export function isPastedRows({ rule, message }: Fault): boolean {
  return rule === 'yaml-syntax' && message.includes(PASTED_ROWS);
}

export function nameOfBullet(mark: string): string {
  const character = mark.charAt(0);
  const names: Record<string, string> = {
    '–': 'an en dash',
    '—': 'an em dash',
    '−': 'a minus sign',
    '*': 'an asterisk',
  };
  const name = names[character] ?? (/\p{Pd}/u.test(character) ? 'a typographic dash' : 'a bullet');
  return /\p{Co}/u.test(character) ? name : `${name} (${character})`;
}

export function backslashMessage(typed: string): string {
  return `Between double quotation marks a backslash starts a code, such as \\t for a tab, so ${quoted(typed.slice(1, -1))} is not read as typed; use single quotation marks`;
}

/** `typed` has its double quotation marks. */
export function backslashFix(typed: string, span: Span): TextFix[] {
  if (/[\r\n]/.test(typed)) return [];
  const text = `'${typed.slice(1, -1).replaceAll("'", "''")}'`;
  return [{ title: 'Use single quotation marks', edits: [{ span, text }] }];
}

/** Each has the fix for all, since they came together. */
function bulletFaults(lines: readonly Line[]): Fault[] {
  const fixes = (): TextFix[] => {
    const edits = lines.map(({ start, text }) => {
      const mark = BULLETED.exec(text)?.[0] ?? '';
      return { span: { start, end: start + mark.length }, text: /^. +$/.test(mark) ? `-${mark.slice(1)}` : '- ' };
    });
    return [{ title: lines.length > 1 ? 'Change each to a hyphen' : 'Change to a hyphen', edits }];
  };
  return lines.map(({ start, text }) => ({
    rule: 'yaml-syntax',
    message: `This item starts with ${nameOfBullet(text)}; an item of a list starts with a hyphen (-)`,
    span: { start, end: start + 1 },
    fixes,
  }));
}

function rowsFault(lines: readonly Line[]): Fault {
  const what = lines.length > 1 ? `These ${counted(lines.length, 'line')} are rows` : 'This line is a row';
  return {
    rule: 'yaml-syntax',
    message: `${what} ${PASTED_ROWS}, with tabs between the cells, and ${lines.length > 1 ? 'were' : 'was'} not checked; each value needs its key`,
    span: { start: lines[0]?.start ?? 0, end: lines.at(-1)?.end ?? 0 },
  };
}

function cellsOf({ text }: Line): string[] {
  return text
    .replace(/\t#\s.*/, '')
    .split('\t')
    .filter((cell) => cell.trim() !== '');
}

function isRow(line: Line): boolean {
  const key = keyOf(line)?.key;
  return (key === undefined || key.includes('\t')) && !/^["'[\]{}&!?:]/.test(line.text) && cellsOf(line).length > 1;
}

/** Two cells may be a key and its value, which lack only a colon. */
function isPlainlyARow(line: Line): boolean {
  const cells = cellsOf(line);
  return cells.length > 2 || (/\d\.\d+, ?\d+\.\d|:\/\//.test(cells[1] ?? '') && cells[0] !== cells[0]?.toLowerCase());
}
