// Values as YAML text.
import type { Value } from '../change';
import type { Place } from '../reading/place';
import { MERGE_KEY, mergedEntries, resolved, type Node, type Scalar } from '../syntax/tree';

/** How a file lays out its blocks. Each is a run of spaces. */
export interface Layout {
  readonly newline: string;
  /** From a key to the keys beneath it. */
  readonly mapIndent: string;
  /** From a key to the dashes beneath it. */
  readonly listIndent: string;
  readonly afterDash: string;
}

/** The value on one line, in the unit and the quotation marks of the node that it replaces. */
export function rewritten(value: Value, replacing: Node | undefined, flow: boolean): string {
  const old = replacing && resolved(replacing);
  const scalar = old?.kind === 'scalar' ? old : undefined;
  if (typeof value === 'string') return scalarText(value, scalar?.style, flow);
  if ('write' in value) return scalarText(value.write(scalar?.text), scalar?.style, flow);
  if ('list' in value) return `[${value.list.map((item) => rewritten(item, undefined, true)).join(', ')}]`;
  const entries = Object.entries(value.map).map(([key, inner]) => flowEntry(key, inner));
  return entries.length === 0 ? '{}' : `{ ${entries.join(', ')} }`;
}

export function flowEntry(key: string, value: Value): string {
  return `${scalarText(key, 'plain', true)}: ${rewritten(value, undefined, true)}`;
}

/** Whether the value is best written on lines of its own. */
export function isBlock(value: Value): boolean {
  if (typeof value === 'string') return false;
  if ('map' in value) return Object.keys(value.map).length > 0;
  return 'list' in value && value.list.some(isBlock);
}

/** The lines of a map or a list, from column zero. */
export function blockLines(value: Value, layout: Layout): string[] {
  if (typeof value !== 'string' && 'list' in value) return value.list.flatMap((item) => itemLines(item, layout));
  if (typeof value === 'string' || !('map' in value)) return [rewritten(value, undefined, false)];
  return Object.entries(value.map).flatMap(([key, inner]) => entryLines(key, inner, layout));
}

/** An empty text leaves the key ready to be typed after. */
export function entryLines(key: string, value: Value, layout: Layout): string[] {
  const name = scalarText(key, 'plain', false);
  if (isBlock(value)) return [`${name}:`, ...linesBeneathKey(value, layout)];
  return [`${name}: ${value === '' ? '' : rewritten(value, undefined, false)}`];
}

export function linesBeneathKey(value: Value, layout: Layout): string[] {
  const indent = typeof value !== 'string' && 'list' in value ? layout.listIndent : layout.mapIndent;
  return blockLines(value, layout).map((line) => indent + line);
}

export function itemLines(item: Value, layout: Layout): string[] {
  const lines = isBlock(item) ? blockLines(item, layout) : [rewritten(item, undefined, false)];
  return lines.map((line, index) => `${index === 0 ? '-' : ' '}${layout.afterDash}${line}`);
}

/** What a node says, with its aliases and merges followed. Undefined if any of it is broken. */
export function copyOf(written: Node): Value | undefined {
  const node = resolved(written);
  if (node.kind === 'broken') return undefined;
  if (node.kind === 'scalar') return node.text;
  if (node.kind === 'list') {
    const list = node.items.map(copyOf);
    return list.every((item) => item !== undefined) ? { list } : undefined;
  }
  const map = new Map<string, Value>();
  for (const { entry } of mergedEntries(node)) {
    const value = map.get(entry.key.text) ?? copyOf(entry.value);
    if (value === undefined) return undefined;
    map.set(entry.key.text, value);
  }
  return { map: Object.fromEntries(map) };
}

/** Whether the place is written inside brackets or braces. */
export function isInFlow({ parent, origin, written }: Place): boolean {
  if (!parent) return false;
  if (origin) return origin.source.flow;
  return parent.written === written ? isInFlow(parent) : 'flow' in parent.node && parent.node.flow;
}

const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/u;

function scalarText(text: string, style: Scalar['style'] | undefined, flow: boolean): string {
  if (style === 'double' || UNPRINTABLE.test(text)) return doubleQuoted(text);
  const plain =
    !/^$|^[\s,[\]{}#&*!|>'"%@`]|^[-?:](\s|$)|^(---|\.\.\.)|\s$|:(\s|$)|\s#|^(~|null)$/i.test(text) &&
    !(flow && /[,[\]{}]/.test(text)) &&
    text !== MERGE_KEY;
  if (plain && style !== 'single') return text;
  return style === 'single' || /["\\]/.test(text) ? `'${text.replace(/'/g, "''")}'` : doubleQuoted(text);
}

function doubleQuoted(text: string): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replace(new RegExp(UNPRINTABLE, 'gu'), escape);
}
