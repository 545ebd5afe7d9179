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
    return 'node' in piece ? piece.node : this.broken(lines, piece);
  }

  private list(lines: Group, depth: number): ListNode {
    const parts = withinLimit(groups.itemGroups(lines)).flatMap((group) => {
      const item = this.validItem(group);
      if (item) return [{ group, item }];
      return groups.strayItemGroups(group).map((part) => ({ group: part, item: this.validItem(part) }));
    });
    const column = groups.usualColumn(parts.map(({ group }) => group).filter(([head]) => looks.startsItem(head)));
    const items = parts.map(({ group, item }) => {
      this.checkColumn(group, looks.startsItem(group[0]) ? column : group[0].column, 'dashes');
      return item ?? this.faultyItem(group, column, depth);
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
      if (looks.keyOf(head)) this.report(missingDashFault(head, head.column, head.indent ? column : Infinity));
      return looks.keyOf(head) ? this.block(group, depth + 1) : this.broken(group);
    }
    const content = looks.remainderOf(head, 1);
    if (content && looks.hasCrampedDash(head)) {
      this.report(missingSpaceFault(head, 1));
      content.column = head.column + 2;
    }
    if (content && !looks.isBare(content.text)) return this.block([content, ...beneath], depth + 1);
    return this.anchored(
      isGroup(beneath) ? this.block(beneath, depth + 1) : plainScalar('', head.start + 1),
      content?.text,
    );
  }

  private map(parts: Group[], depth: number): Node {
    const [first] = withinLimit(parts)[0] ?? [];
    // The key after a dash cannot move, so the others must line up with it.
    const column = first && first.indent === '' && first.column > 0 ? first.column : groups.usualColumn(parts);
    return blockMap(
      parts.map((group) => {
        // A line that is no key has a fault of its own.
        this.checkColumn(group, looks.keyOf(group[0]) ? column : group[0].column, 'keys');
        return this.entry(group, depth);
      }),
    );
  }

  private entry(group: Group, depth: number): Entry {
    const [head, ...beneath] = group;
    const named = looks.keyOf(head);
    const key = named
      ? plainScalar(named.key, head.start + named.offset)
      : plainScalar(/^[a-z][\w-]*/i.exec(head.text)?.[0] ?? '', head.start);
    const divisible = looks.opensBlock(head) && isGroup(beneath);
    // A list at the top is always parsed an item at a time, so that an edit to one item reuses the rest.
    const divide = divisible && (beneath.some(looks.isSuspect) || (depth === 1 && looks.startsItem(beneath[0])));
    const piece = divide ? undefined : this.piece(group);
    if (piece && 'node' in piece && piece.node.kind === 'map' && !piece.node.flow && !looks.hasCrampedKey(head)) {
      const [entry, ...more] = piece.node.entries;
      if (entry && more.length === 0) return entry;
    }
    if (divisible) {
      const name = { ...key, text: key.text.replace(/^(["'])(.*)\1$/, '$2') };
      return { key: name, value: this.anchored(this.block(beneath, depth + 1), named?.rest), hasColon: true };
    }
    const value = { ...this.broken(group, piece), start: named ? head.end - named.rest.length : key.end };
    return { key, value: this.anchored(value, named?.rest), hasColon: true };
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

  private checkColumn(group: Group, column: number, siblings: string): void {
    const [head] = group;
    this.structural.add(head.start);
    if (head.column !== column && !looks.hasOddIndent(head)) this.report(misalignedFault(group, column, siblings));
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
