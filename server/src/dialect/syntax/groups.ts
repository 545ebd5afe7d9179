// Divides a block's lines among its entries or items by indentation alone, so that it works on broken text too.
import { closersFor, isBare, isLoneWord, keyOf, opensBlock, remainderOf, startsItem, type Line } from './lines';

/** The lines of one entry, one item or one block. */
export type Group = [Line, ...Line[]];

export function isGroup(lines: readonly Line[]): lines is Group {
  return lines.length > 0;
}

/** A list, even if its first dash is missing. */
export function isList(lines: Group): boolean {
  return firstDash(lines) !== undefined;
}

/** At least one of them starts with a dash. */
export function itemGroups(lines: Group): Group[] {
  const key = firstKeyOfItem(lines[0]) ?? 'name';
  const first = firstDash(lines);
  return divide(lines, (line, [head]) => {
    if (!startsItem(line)) return false;
    if (line === first || (startsItem(head) && line.column <= head.column)) return true;
    // After a dash that is too shallow, the rest of the list would seem to be inside its item.
    return line.column === first?.column && (firstKeyOfItem(line) === key || /^-\s+[&{]|^-$/.test(line.text));
  });
}

/** Finds the items that a misplaced or missing dash has put inside another. Only for a group that is not valid. */
export function strayItemGroups(lines: Group): Group[] {
  const [head] = lines;
  const contentColumn = remainderOf(head, 1)?.column ?? 0;
  const opensItem = (key: string | undefined): boolean => key === (firstKeyOfItem(head) ?? 'name') || key === 'name';
  return divide(lines, (line) => {
    if (startsItem(line)) return line.column < contentColumn || opensItem(firstKeyOfItem(line));
    return startsItem(head) && line.column <= head.column && opensItem(keyOf(line)?.key);
  });
}

/** The maps of a list whose bracket opens at `start`, if the bracket ends its line and the first map starts the next. */
export function flowItemGroups([head, ...beneath]: Group, start: number): Group[] {
  const inner = beneath.at(-1)?.text.startsWith(']') ? beneath.slice(0, -1) : beneath;
  if (remainderOf(head, start + 1 - head.start) || !isGroup(inner) || !inner[0].text.startsWith('{')) return [];
  return divide(inner, (line) => line.text.startsWith('{') && line.column <= inner[0].column);
}

export function entryGroups(lines: Group): Group[] {
  const column = Math.min(lines[0].column, lines[1]?.column ?? Infinity);
  let known: { head: Line; holdsBlock: boolean; unfinished: boolean } | undefined;
  return divide(lines, (line, [head]) => {
    if (known?.head !== head) {
      const value = keyOf(head)?.rest ?? head.text;
      const unfinished = /^([&!]\S*\s+){0,2}[|>]|^\?(\s|$)/.test(value) || closersFor(value) !== '';
      known = { head, holdsBlock: isBare(value) || startsItem(head) || isLoneWord(head), unfinished };
    }
    if (/^([\]}]|:(\s|$))/.test(line.text) && known.unfinished) return false;
    if (startsItem(line) && known.holdsBlock && line.column >= head.column) return false;
    if (line.column <= Math.max(head.column, column)) return true;
    return !known.holdsBlock && !known.unfinished && (keyOf(line) ?? firstKeyOfItem(line)) !== undefined;
  });
}

/**
 * The entries at the top of a file. A line that has lost its indentation in the middle of a list stays in the list,
 * or it would take every later item with it.
 */
export function topGroups(lines: Group, isTopKey: (key: string) => boolean): Group[] {
  const startsTopEntry = (line: Line, head: Line): boolean =>
    isTopKey(keyOf(line)?.key ?? '') && isTopKey(keyOf(head)?.key ?? '');
  const margin = lines.reduce((least, { column }) => Math.min(least, column), Infinity);
  const parts = divide(lines, (line, [head]) => {
    if (startsItem(line) || /^([\]}]|:(\s|$))/.test(line.text)) return false;
    return line.column <= margin || (line.column <= Math.max(margin + 1, head.column) && startsTopEntry(line, head));
  });
  // Each top key starts a run, and the unknown keys after it join that run.
  const runs: Group[][] = [];
  for (const part of parts) {
    if (runs.length === 0 || isTopKey(keyOf(part[0])?.key ?? '')) runs.push([]);
    runs.at(-1)?.push(part);
  }
  return runs.flatMap(([first = lines, ...unknown]) => {
    const joined = unknown.findLastIndex((part) => continuesList(first, part)) + 1;
    const whole: Group = [...first, ...unknown.slice(0, joined).flat()];
    // A key whose value is on its own line cannot hold the deeper keys that follow it.
    return [whole, ...unknown.slice(joined)].flatMap((part) =>
      opensBlock(part[0]) || isLoneWord(part[0]) ? [part] : entryGroups(part),
    );
  });
}

/** The column at which most of the groups start; that of the first, when there is a tie. */
export function usualColumn(groups: readonly Group[]): number {
  const counts = new Map<number, number>();
  for (const [{ column }] of groups) counts.set(column, (counts.get(column) ?? 0) + 1);
  return [...counts].reduce((best, each) => (each[1] > best[1] ? each : best))[0];
}

/** The lines to move, for each run of entries that are out of line together. A line that is no key has its own fault. */
export function misalignedRuns(entries: readonly Group[], column: number): Group[] {
  const runs: Line[][] = [];
  entries.forEach(([head, ...beneath], index) => {
    if (head.column === column || !(keyOf(head) ?? /^[?:]/.test(head.text))) return;
    const previous = entries[index - 1]?.[0];
    if (previous?.column !== head.column || !keyOf(previous)) runs.push([]);
    // What is beneath a key moves with it only if it had slipped too.
    const inner = beneath[0]?.column ?? 0;
    const slipped = inner - head.column === 2 || inner <= column;
    for (const line of slipped ? [head, ...beneath] : [head]) runs.at(-1)?.push(line);
  });
  return runs.filter(isGroup);
}

/** The dash that makes the lines a list, unless it belongs to a key among them. */
function firstDash(lines: Group): Line | undefined {
  const [head] = lines;
  if (head.afterDash) return startsItem(head) ? head : undefined;
  const index = lines.findIndex((line) => startsItem(line) && line.column <= head.column);
  const dash = lines[index];
  return dash && !lines.slice(0, index).some((line) => line.column <= dash.column && opensBlock(line))
    ? dash
    : undefined;
}

function continuesList([, dash]: Group, [head, ...beneath]: Group): boolean {
  if (!dash || !startsItem(dash) || !isGroup(beneath)) return false;
  const key = firstKeyOfItem(dash) ?? 'name';
  if (beneath.some((line) => line.column === dash.column && firstKeyOfItem(line) === key)) return true;
  const value = keyOf(head)?.rest;
  if (value === undefined) return !head.text.startsWith('?');
  if (/^[&|>]/.test(value) || closersFor(value) !== '') return false;
  if (isBare(value)) return beneath[0].column > (remainderOf(dash, 1)?.column ?? Infinity);
  return keyOf(beneath[0]) !== undefined || startsItem(beneath[0]);
}

function firstKeyOfItem(line: Line): string | undefined {
  const content = startsItem(line) ? remainderOf(line, 1) : undefined;
  return content && keyOf(content)?.key.toLowerCase();
}

function divide(lines: Group, startsGroup: (line: Line, current: Group) => boolean): Group[] {
  const groups: Group[] = [];
  for (const line of lines) {
    const current = groups.at(-1);
    if (current && !startsGroup(line, current)) current.push(line);
    else groups.push([line]);
  }
  return groups;
}
