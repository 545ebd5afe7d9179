// YAML as it is written: every scalar is text, and every node knows its place. No span ends in space or a comment.
import type { Span } from '../source';

export type Node = Content | Alias;
export type Content = Scalar | MapNode | ListNode | Broken;

interface Anchorable extends Span {
  anchor?: string | undefined;
}

/** An empty value has no width, and sits just after its colon or dash. */
export interface Scalar extends Anchorable {
  readonly kind: 'scalar';
  readonly text: string;
  readonly style: 'plain' | 'single' | 'double' | 'block';
}

export interface MapNode extends Anchorable {
  readonly kind: 'map';
  readonly flow: boolean;
  readonly entries: readonly Entry[];
}

export interface Entry {
  readonly key: Scalar;
  readonly value: Node;
  /** False for a key that stands alone, as the `2125` of `{ frequency: 148,2125 }` does. */
  readonly hasColon: boolean;
}

export interface ListNode extends Anchorable {
  readonly kind: 'list';
  readonly flow: boolean;
  readonly items: readonly Node[];
}

/** Text that is not YAML. Its fault has been reported. */
export interface Broken extends Anchorable {
  readonly kind: 'broken';
}

export interface Alias extends Span {
  readonly kind: 'alias';
  readonly name: string;
  /** Undefined when there is no such anchor, which has been reported. */
  target?: Content;
}

export const MERGE_KEY = '<<';

export function resolved(node: Node): Content {
  if (node.kind !== 'alias') return node;
  return node.target ?? { kind: 'broken', start: node.start, end: node.end };
}

export function plainScalar(text: string, start: number): Scalar {
  return { kind: 'scalar', style: 'plain', text, start, end: start + text.length };
}

export function blockMap(entries: readonly Entry[]): MapNode {
  return { kind: 'map', flow: false, entries, start: entries[0]?.key.start ?? 0, end: entries.at(-1)?.value.end ?? 0 };
}

/** Nothing, or one of YAML's words for nothing. */
export function isEmpty(node: Node): boolean {
  if (node.kind !== 'scalar') return false;
  return node.text.trim() === '' || (node.style === 'plain' && /^(~|null|Null|NULL)$/.test(node.text));
}

/** The text between braces that hold no colon, as in `{ -33.2833, 149.1 }`. */
export function keylessLine({ entries }: MapNode): string | undefined {
  return entries.some(({ hasColon }) => hasColon) ? undefined : entries.map(({ key }) => key.text).join(', ');
}

export function spanOf({ start, end }: Span): Span {
  return { start, end };
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** An entry of a map, or of a map that it merges. */
export interface MergedEntry {
  readonly entry: Entry;
  /** The map in which it is written. */
  readonly source: MapNode;
  /** The value of this map's own `<<` that brought it. */
  readonly merge?: Node;
}

/** A map's own entries and then those that it merges, so that the first of each key is the one that counts. */
export function mergedEntries(source: MapNode): MergedEntry[] {
  const entries: MergedEntry[] = [];
  for (const entry of source.entries) if (entry.key.text !== MERGE_KEY) entries.push({ entry, source });
  if (entries.length === source.entries.length) return entries;
  for (const merge of mergesOf(source)) {
    const map = resolved(merge);
    if (map.kind === 'map') for (const merged of mergedEntries(map)) entries.push({ ...merged, merge });
  }
  return entries;
}

export function mergesOf({ entries }: MapNode): Node[] {
  return entries
    .filter(({ key }) => key.text === MERGE_KEY)
    .flatMap(({ value }) => (value.kind === 'list' ? value.items : [value]));
}
