// Divides a block's lines among its entries or items by indentation alone, so that it works on broken text too.
import { closersFor, isBare, keyOf, opensBlock, remainderOf, startsItem, type Line } from './lines';

/** The lines of one entry, one item or one block. */
export type Group = [Line, ...Line[]];

export function isGroup(lines: readonly Line[]): lines is Group {
  return lines.length > 0;
}

/** A list, even if its first dash is missing. */
export function isList(lines: Group): boolean {
  const index = lines.findIndex((line) => startsItem(line) && line.column <= lines[0].column);
  const dash = lines[index];
  return dash !== undefined && !lines.slice(0, index).some((line) => line.column <= dash.column && opensBlock(line));
}

export function itemGroups(lines: Group): Group[] {
  return divide(lines, (line, [head]) => startsItem(line) && line.column < head.column + (startsItem(head) ? 1 : 0));
}

/** Finds the items that too deep a dash has put inside another. Only for a group that is not valid as it stands. */
export function strayItemGroups(lines: Group): Group[] {
  const content = remainderOf(lines[0], 1);
  const key = firstKeyOfItem(lines[0]) ?? 'name';
  return divide(lines, (line) => {
    return (
      startsItem(line) && (line.column < (content?.column ?? 0) || [key, 'name'].includes(firstKeyOfItem(line) ?? ''))
    );
  });
}

export function entryGroups(lines: Group): Group[] {
  const [{ column }] = lines;
  let known: { head: Line; holdsBlock: boolean; unfinished: boolean } | undefined;
  return divide(lines, (line, [head]) => {
    if (known?.head !== head) {
      const value = keyOf(head)?.rest ?? head.text;
      const unfinished = /^([&!]\S*\s+){0,2}[|>]|^\?(\s|$)/.test(value) || closersFor(value) !== '';
      known = { head, holdsBlock: isBare(value) || startsItem(head), unfinished };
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
  const groups: Group[] = [];
  const startsTopEntry = (line: Line, head: Line): boolean =>
    isTopKey(keyOf(line)?.key ?? '') && isTopKey(keyOf(head)?.key ?? '');
  const margin = lines.reduce((least, { column }) => Math.min(least, column), Infinity);
  const parts = divide(lines, (line, [head]) => {
    if (startsItem(line) || /^([\]}]|:(\s|$))/.test(line.text)) return false;
    return line.column <= margin || (line.column <= Math.max(margin + 1, head.column) && startsTopEntry(line, head));
  });
  // A key whose value is on its own line cannot hold the deeper keys that follow it.
  const entries = (part: Group): Group[] => (opensBlock(part[0]) ? [part] : entryGroups(part));
  for (const part of parts) {
    const list = groups.at(-1);
    if (list && !isTopKey(keyOf(part[0])?.key ?? '') && continuesList(list, part))
      for (const line of part) list.push(line);
    else for (const entry of entries(part)) groups.push(entry);
  }
  return groups;
}

/** The column at which most of the groups start; that of the first, when there is a tie. */
export function usualColumn(groups: readonly Group[]): number {
  const counts = new Map<number, number>();
  for (const [{ column }] of groups) counts.set(column, (counts.get(column) ?? 0) + 1);
  return [...counts].reduce((best, each) => (each[1] > best[1] ? each : best))[0];
}

function continuesList([, dash]: Group, [head, ...beneath]: Group): boolean {
  if (!dash || !startsItem(dash) || !isGroup(beneath)) return false;
  const value = keyOf(head)?.rest;
  if (value === undefined) return !head.text.startsWith('?');
  if (/^[&|>]/.test(value) || closersFor(value) !== '') return false;
  if (!isBare(value)) return keyOf(beneath[0]) !== undefined || startsItem(beneath[0]);
  const key = firstKeyOfItem(dash);
  return beneath.some((line) => line.column === dash.column && key !== undefined && firstKeyOfItem(line) === key);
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
