// The text of a new application, for the commands that start one.
import type { Value } from '../dialect/change';
import { entryLines, itemLines, type Layout } from '../dialect/edits/writing';

export interface NewFile {
  /** Sentences for the top of the file. */
  readonly comments: readonly string[];
  /** The keys above `transmitters`. */
  readonly head: Readonly<Record<string, Value | undefined>>;
  readonly transmitters: readonly NewTransmitter[];
}

export interface NewTransmitter {
  readonly value: Value;
  /** A comment for the line of each of these keys. */
  readonly remarks?: Readonly<Record<string, string | undefined>>;
}

const LAYOUT: Layout = { newline: '\n', mapIndent: '  ', listIndent: '  ', afterDash: ' ' };

export function newFileText({ comments, head, transmitters }: NewFile): string {
  return [
    ...comments.map(commentOf),
    ...Object.entries({ format: '1', ...head }).flatMap(([key, value]) =>
      value === undefined ? [] : entryLines(key, value, LAYOUT),
    ),
    'transmitters:',
    ...transmitters.flatMap(transmitterLines),
    '',
  ].join(LAYOUT.newline);
}

/** Without the keys that have no value. Undefined if that leaves none. */
export function mapOf(entries: Readonly<Record<string, Value | undefined>>): Value | undefined {
  const given = Object.entries(entries).filter((entry): entry is [string, Value] => entry[1] !== undefined);
  return given.length > 0 ? { map: Object.fromEntries(given) } : undefined;
}

/** Gives each name back, with a number after it if it has been given before. */
export function nameGiver(): (name: string) => string {
  const taken = new Set<string>();
  const lastNumbers = new Map<string, number>();
  return (name) => {
    let [unique, number] = [name, lastNumbers.get(name.toLowerCase()) ?? 1];
    while (taken.has(unique.toLowerCase())) unique = `${name} (${++number})`;
    lastNumbers.set(name.toLowerCase(), number);
    taken.add(unique.toLowerCase());
    return unique;
  };
}

function transmitterLines({ value, remarks = {} }: NewTransmitter): string[] {
  return itemLines(value, LAYOUT).map((line) => {
    const remark = remarks[/^[- ] ([\w-]+):/.exec(line)?.[1] ?? ''];
    return `${LAYOUT.listIndent}${line}${remark ? ` ${commentOf(remark)}` : ''}`;
  });
}

/** No name in it can end the comment's line. */
function commentOf(text: string): string {
  return `# ${text.replace(/[\s\p{Cc}\p{Cf}]+/gu, ' ')}`;
}
