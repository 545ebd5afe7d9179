// Collects replacements and additions by node, and lays them out as text edits.
import type { Value } from '../change';
import type { Span, TextEdit } from '../source';
import { indentAt, lineEnd, lineStart } from '../syntax/text-layout';
import { spanOf, type Entry, type ListNode, type MapNode, type Node } from '../syntax/tree';
import {
  blockLines,
  entryLines,
  flowEntry,
  isBlock,
  itemLines,
  linesBeneathKey,
  rewritten,
  type Layout,
} from './writing';

export interface NewEntry {
  readonly value: Value;
  /** The entry that it follows in a block map; the last, when undefined. */
  readonly after?: Entry | undefined;
}

/** Where a value stands: after a key or a dash, in a block or between brackets. */
export interface Slot {
  readonly key?: Span | undefined;
  readonly flow: boolean;
}

export class Editor {
  readonly replaced = new Map<Node, Value>();
  readonly newEntries = new Map<MapNode, Map<string, NewEntry>>();
  /** Lists with new items, and single items that became lists. */
  readonly lengthened = new Set<Node>();
  /** At one offset, what is indented deeper comes first, since it belongs to the inner block. */
  private readonly edits: (TextEdit & { depth: number })[] = [];

  constructor(
    private readonly text: string,
    private readonly layout: Layout,
  ) {}

  /** False if it would lose a comment or an anchor, or the node is broken. */
  replace(node: Node, value: Value, { key, flow }: Slot): boolean {
    const { text } = this;
    const old = text.slice(node.start, node.end);
    const collection = node.kind === 'map' || node.kind === 'list';
    if (node.kind === 'broken' || (collection && /(^|[\s[{,])[#&]/.test(old))) return false;
    this.replaced.set(node, value);
    const ownLines = collection && !node.flow;
    if (ownLines && isBlock(value) && typeof value !== 'string' && node.kind in value) {
      return this.edit(node, blockLines(value, this.layout).join(this.layout.newline + indentAt(text, node.start)));
    }
    const vacant = old === '' || /^(\[\s*\]|~|null)$/.test(old);
    if (vacant && key && !flow && isBlock(value) && lineEnd(text, key.end) >= node.end) {
      this.edit(
        { start: node.start - (/ *$/.exec(text.slice(key.end, node.start))?.[0].length ?? 0), end: node.end },
        '',
      );
      return this.addLines(node.end, indentAt(text, key.start), linesBeneathKey(value, this.layout), true);
    }
    const written = rewritten(value, node, flow);
    if (old === '') {
      const spaces = /^ +(?=[\r\n]|$)/.exec(text.slice(node.end, node.end + 80))?.[0].length ?? 0;
      return this.edit(
        { start: node.start, end: node.end + spaces },
        `${key?.end === node.start ? ':' : ''} ${written}`,
      );
    }
    // A block list may stand level with its key, where nothing else can.
    const level = ownLines && key && indentAt(text, node.start).length <= indentAt(text, key.start).length;
    const comment =
      node.kind === 'scalar' && node.style === 'block' ? /^\S+(\s#.*)/.exec(old.replace(/ +/, ' '))?.[1] : '';
    const kept = comment && !/^[\r\n]/.test(comment) ? comment : '';
    return this.edit(node, `${level ? this.layout.mapIndent : ''}${written}${kept}`);
  }

  addEntry(map: MapNode, key: string, entry: NewEntry): void {
    this.newEntries.set(map, (this.newEntries.get(map) ?? new Map<string, NewEntry>()).set(key, entry));
  }

  addItems(list: ListNode, items: readonly Value[]): boolean {
    this.lengthened.add(list);
    const last = list.items.at(-1);
    if (list.flow)
      return this.addToFlow(
        list,
        last,
        items.map((item) => rewritten(item, undefined, true)),
      );
    const oneLine = last?.kind === 'map' && last.flow;
    const before = list.items.at(-2);
    const spaced = last && before && /(\r\n|\n|\r(?!\n))[ \t]*[\r\n]/.test(this.text.slice(before.end, last.start));
    const lines = items.flatMap((item) => [
      ...(spaced ? [''] : []),
      ...(oneLine ? [`-${this.layout.afterDash}${rewritten(item, undefined, false)}`] : itemLines(item, this.layout)),
    ]);
    return this.addLines(list.end, indentAt(this.text, list.start), lines, true);
  }

  /** Makes a block map the first item of a list. */
  addItemsAfterMap(map: MapNode, items: readonly Value[]): boolean {
    const { text, layout } = this;
    this.lengthened.add(map);
    const indent = indentAt(text, map.start);
    const first = lineStart(text, map.start) + indent.length;
    this.edit({ start: first, end: first }, `-${layout.afterDash}`);
    for (const { index, 0: breaks } of text.slice(map.start, map.end).matchAll(/[\r\n]+/g)) {
      const start = map.start + index + breaks.length;
      this.edit({ start, end: start }, ` ${layout.afterDash}`);
    }
    return this.addLines(
      map.end,
      indent,
      items.flatMap((item) => itemLines(item, layout)),
    );
  }

  /** Writes the first keys of a file that has only comments, or nothing. */
  startFile(value: Value): boolean {
    const { text, layout } = this;
    const end = /^\.\.\.(\s|$)/m.exec(text)?.index ?? text.length;
    const lead = lineStart(text, end) === end ? '' : layout.newline;
    return this.edit({ start: end, end }, lead + blockLines(value, layout).join(layout.newline) + layout.newline);
  }

  /** In the order of the text. Edits that touch are joined, so that no client has to order them. */
  finish(): TextEdit[] | undefined {
    for (const [map, entries] of this.newEntries) this.writeEntries(map, [...entries]);
    const edits: TextEdit[] = [];
    this.edits.sort((a, b) => a.span.start - b.span.start || b.depth - a.depth);
    for (const { span, text } of this.edits) {
      const last = edits.at(-1);
      if (last && span.start < last.span.end) return undefined;
      if (last?.span.end !== span.start) edits.push({ span, text });
      else edits[edits.length - 1] = { span: { start: last.span.start, end: span.end }, text: last.text + text };
    }
    return edits;
  }

  private writeEntries(map: MapNode, entries: readonly [string, NewEntry][]): void {
    if (map.flow) {
      const last = map.entries.at(-1);
      const texts = entries.map(([key, { value }]) => flowEntry(key, value));
      this.addToFlow(map, last && { start: last.key.start, end: last.value.end }, texts);
      return;
    }
    const indent = indentAt(this.text, map.entries[0]?.key.start ?? map.start);
    for (const [key, { value, after }] of entries) {
      this.addLines(after?.value.end ?? map.end, indent, entryLines(key, value, this.layout));
    }
  }

  private addToFlow(node: MapNode | ListNode, last: Span | undefined, texts: readonly string[]): boolean {
    const { text } = this;
    if (!last) {
      const pad = node.kind === 'map' && node.end - node.start === 2 ? ' ' : '';
      return this.edit({ start: node.start + 1, end: node.start + 1 }, pad + texts.join(', ') + pad, 0);
    }
    const end = { start: last.end, end: last.end };
    const tail = /^ *(,?) *(#.*)?[\r\n]/.exec(text.slice(last.end, node.end));
    const indent = tail ? text.slice(lineStart(text, last.start), last.start) : undefined;
    if (!tail || indent?.trim() !== '')
      return this.edit(end, texts.map((each) => `, ${each}`).join(''), -1 - (node.end - node.start));
    if (tail[1] === '') this.edit(end, ',', indent.length + 0.5);
    return this.addLines(
      last.end,
      indent,
      texts.map((each, index) => each + (index < texts.length - 1 ? ',' : tail[1])),
    );
  }

  /**
   * After the end of the line, so that its comment stays with it and a file with no final newline is safe.
   * `inner` lines belong beneath a key at this indentation, so they go before any new key beside it.
   */
  private addLines(offset: number, indent: string, lines: readonly string[], inner = false): boolean {
    const end = lineEnd(this.text, offset);
    const text = lines.map((line) => this.layout.newline + (line && indent + line)).join('');
    return this.edit({ start: end, end }, text, indent.length + (inner ? 0.5 : 0));
  }

  private edit(span: Span, text: string, depth = Number.MAX_SAFE_INTEGER): boolean {
    if (this.text.slice(span.start, span.end) !== text) this.edits.push({ span: spanOf(span), text, depth });
    return true;
  }
}
