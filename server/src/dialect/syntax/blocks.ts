// Builds the tree from pieces. A piece that is not YAML is divided by its indentation until the broken lines stand
// alone, so an error spoils only its own value, and never reaches another list item.
import { FILE_LIMITS, LimitExceeded } from '../limits';
import * as groups from './groups';
import { isGroup, type Group } from './groups';
import * as looks from './lines';
import { pieceParser, type Piece } from './piece';
import { diagnose, misalignedFault, missingDashFault, missingSpaceFault, type SyntaxFault } from './syntax-faults';
import { blockMap, plainScalar, spanOf, type Broken, type Entry, type ListNode, type Node } from './tree';

export class BlockParser {
  readonly faults: SyntaxFault[] = [];
  /** The starts of the lines whose indentation was read here, and not by the `yaml` package. */
  readonly structural = new Set<number>();
  private readonly parsePiece = pieceParser();

  constructor(private readonly text: string) {}

  top(lines: Group, isTopKey: (key: string) => boolean): Node {
    if (looks.startsItem(lines[0])) return this.list(lines, 1);
    if (looks.keyOf(lines[0]) === undefined) {
      const whole = this.piece(lines);
      if ('node' in whole && whole.node.kind !== 'scalar') return whole.node;
      if (/^[[{]/.test(lines[0].text)) return this.broken(lines, whole);
    }
    return this.map(groups.topGroups(lines, isTopKey), 1);
  }

  private block(lines: Group, depth: number): Node {
    if (depth > FILE_LIMITS.nesting) throw new LimitExceeded('nesting', spanOf(lines[0]));
    if (groups.isList(lines)) return this.list(lines, depth);
    if (!/^[[{]/.test(lines[0].text) && lines.some(looks.keyOf)) return this.map(groups.entryGroups(lines), depth);
    this.structural.add(lines[0].start);
    const piece = this.piece(lines);
    if ('node' in piece) return piece.node;
    return this.flowList(lines[0].start, lines, piece) ?? this.broken(lines, piece);
  }

  private list(lines: Group, depth: number): ListNode {
    const parts = withinLimit(groups.itemGroups(lines)).flatMap((group) => {
      const item = this.validItem(group);
      if (item) return [{ group, item }];
      return groups.strayItemGroups(group).map((part) => ({ group: part, item: this.validItem(part) }));
    });
    const column = groups.usualColumn(parts.map(({ group }) => group).filter(([head]) => looks.startsItem(head)));
    const items = parts.map(({ group, item }) => {
      const [head, ...beneath] = group;
      this.structural.add(head.start);
      if (head.column === column || !looks.startsItem(head)) return item ?? this.faultyItem(group, column, depth);
      const alone = !item && beneath[0]?.column === column - head.column + (looks.remainderOf(head, 1)?.column ?? 0);
      this.reportMisaligned(alone ? [head] : group, column, 'dashes');
      return item ?? this.faultyItem(alone ? [{ ...head, column }, ...beneath] : group, column, depth);
    });
    return { kind: 'list', flow: false, items, start: lines[0].start, end: items.at(-1)?.end ?? lines[0].end };
  }

  private validItem(group: Group): Node | undefined {
    const piece = group.some(looks.isSuspect) ? undefined : this.piece(group);
    if (!piece || !('node' in piece) || piece.node.kind !== 'list' || piece.node.items.length !== 1) return undefined;
    return piece.node.flow ? undefined : piece.node.items[0];
  }

  private faultyItem(group: Group, column: number, depth: number): Node {
    const [head, ...beneath] = group;
    if (!looks.startsItem(head)) {
      if (!looks.keyOf(head)) return this.broken(group);
      const awaitsDash = head.column === column && beneath[0]?.column === column + 2 && !looks.opensBlock(head);
      const room = looks.hasOddIndent(head) || head.column === column ? undefined : head.column - column;
      this.report(missingDashFault(head, awaitsDash ? 0 : room));
      return this.block([awaitsDash ? { ...head, column: column + 2 } : head, ...beneath], depth + 1);
    }
    const content = looks.remainderOf(head, 1);
    return this.divided(group, () => {
      if (content && looks.hasCrampedDash(head)) {
        this.report(missingSpaceFault(head, 1));
        content.column = head.column + 2;
      }

      if (content && !looks.isBare(content.text)) return this.block([content, ...beneath], depth + 1);
      const item = isGroup(beneath) ? this.block(beneath, depth + 1) : plainScalar('', head.start + 1);
      return this.anchored(item, content?.text);
    });
  }

  /** Parts can each be valid when the whole is not. Its error must not be lost in the dividing. */
  private divided(whole: Group, parseParts: () => Node): Node {
    const faults = this.faults.length;
    const node = parseParts();
    const piece = this.faults.length > faults || whole.some(looks.hasOddIndent) ? undefined : this.piece(whole);
    if (piece && 'error' in piece) this.broken(whole, piece);
    return node;
  }

  private map(parts: Group[], depth: number): Node {
    const [first] = withinLimit(parts)[0] ?? [];
    const usual = groups.usualColumn(parts);
    // The key after a dash must stay clear of it, so the others may have to line up with that one.
    const column = first?.afterDash && usual <= first.column - first.indent.length ? first.column : usual;
    for (const [head] of parts) this.structural.add(head.start);
    for (const run of groups.misalignedRuns(parts, column)) this.reportMisaligned(run, column, 'keys');
    return blockMap(parts.map((group) => this.entry(group, depth)));
  }

  private entry(group: Group, depth: number): Entry {
    const [head, ...beneath] = group;
    const named = looks.keyOf(head);
    const key = named
      ? plainScalar(named.key, head.start + named.offset)
      : plainScalar(/^[a-z][\w-]*/i.exec(head.text)?.[0] ?? '', head.start);
    const divisible = looks.opensBlock(head) && !looks.hasCrampedKey(head) && isGroup(beneath);
    // A list at the top is always parsed an item at a time, so that an edit to one item reuses the rest.
    const divide = divisible && (beneath.some(looks.isSuspect) || (depth === 1 && looks.startsItem(beneath[0])));
    const piece = divide ? undefined : this.piece(group);
    if (piece && 'node' in piece && piece.node.kind === 'map' && !piece.node.flow && !looks.hasCrampedKey(head)) {
      const [entry, ...more] = piece.node.entries;
      if (entry && more.length === 0) return entry;
    }
    if (divisible) {
      const name = { ...key, text: key.text.replace(/^(["'])(.*)\1$/, '$2') };
      const parseValue = (): Node => this.anchored(this.block(beneath, depth + 1), named?.rest);
      // A key line is valid or not by itself, and the whole of a long list need not be parsed to find out.
      return { key: name, value: this.divided(divide ? [head] : group, parseValue), hasColon: true };
    }
    if (looks.isLoneWord(head) && isGroup(beneath)) {
      this.broken([head]);
      return { key, value: this.block(beneath, depth + 1), hasColon: true };
    }
    const start = named ? head.end - named.rest.length : key.end;
    const value = this.flowList(start, group, piece) ?? { ...this.broken(group, piece), start };
    return { key, value: this.anchored(value, named?.rest), hasColon: true };
  }

  /** Saves what it can of a broken list in brackets, where each item is a map that starts a line. */
  private flowList(start: number, lines: Group, whole: Piece | undefined): ListNode | undefined {
    const parts = this.text.charAt(start) === '[' ? withinLimit(groups.flowItemGroups(lines, start)) : [];
    if (parts.length === 0) return undefined;
    const faults = this.faults.length;
    const items = parts.map((group) => {
      const source = this.text.slice(group[0].start, (group.at(-1) ?? group[0]).end);
      const piece = this.parsePiece(source.replace(/(?<=})[ \t]*,?[ \t]*]?(?:[ \t]+#.*)?$/, ''), group[0].start);
      return 'node' in piece ? piece.node : this.broken(group, piece);
    });
    if (this.faults.length === faults) this.broken(lines, whole);
    return { kind: 'list', flow: true, items, start, end: (lines.at(-1) ?? lines[0]).end };
  }

  private anchored(node: Node, properties = ''): Node {
    return node.kind === 'alias' ? node : { ...node, anchor: looks.anchorIn(properties) ?? node.anchor };
  }

  private broken(lines: Group, piece?: Piece): Broken {
    const [head] = lines;
    this.report(
      diagnose(lines, piece && 'error' in piece ? piece : { error: 'a key is expected', offset: head.start }),
    );
    return { kind: 'broken', anchor: looks.anchorIn(head.text), start: head.start, end: (lines.at(-1) ?? head).end };
  }

  private reportMisaligned(lines: Group, column: number, siblings: string): void {
    if (!looks.hasOddIndent(lines[0])) this.report(misalignedFault(lines, column, siblings));
  }

  private piece(lines: Group): Piece {
    const [head] = lines;
    const source = ' '.repeat(head.column) + this.text.slice(head.start, (lines.at(-1) ?? head).next);
    return this.parsePiece(source, head.start - head.column);
  }

  private report(fault: SyntaxFault): void {
    if (this.faults.push(fault) > FILE_LIMITS.syntaxErrors)
      throw new LimitExceeded('syntaxErrors', (this.faults[0] ?? fault).span);
  }
}

function withinLimit(parts: Group[]): Group[] {
  const excess = parts[FILE_LIMITS.transmitters];
  if (excess) throw new LimitExceeded('transmitters', spanOf(excess[0]));
  return parts;
}
