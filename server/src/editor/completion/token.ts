// What is being typed at the cursor, from the looks of its line alone, since a half-typed line is seldom YAML.
import type { Span } from '../../dialect/source';
import { lineEnd, lineStart } from '../../dialect/syntax/text-layout';
import type { Node } from '../../dialect/syntax/tree';

export interface Token {
  /** An `item` follows a dash or a square bracket, and may turn out to be a key or a value. */
  readonly role: 'key' | 'item' | 'value';
  /** All of it, on both sides of the cursor. It is empty where nothing is typed yet. */
  readonly span: Span;
  readonly inFlow: boolean;
  readonly hasColon: boolean;
  /** What would close the brackets that it is in. */
  readonly closers: string;
}

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"?|'(?:[^']|'')*'?`;
const KEY = new RegExp(String.raw`^(${QUOTED}|[\w-]+(?: [\w-]+)*)\s*:`);
const BLOCK_VALUE = new RegExp(String.raw`^(?:${QUOTED}|(?:\s*[^\s#]\S*)+)`);
const FLOW_VALUE = new RegExp(String.raw`^(?:${QUOTED}|(?:\s*[^\s#,[\]{}][^\s,[\]{}]*)+)`);
/** No line of an application is this long, and a file that is all one line must not be scanned at each keystroke. */
const LONGEST_SCANNED = 100_000;

/** Undefined in a comment, in an alias, or after a closing bracket. */
export function tokenAt(text: string, root: Node, offset: number): Token | undefined {
  let at = lineStart(text, offset);
  const end = Math.min(lineEnd(text, offset), offset + 500);
  if (offset - at > LONGEST_SCANNED) return undefined;
  const open = bracketsOpenAt(root, at);
  const afterSeparator = (): Token['role'] => (open.at(-1) === '[' ? 'item' : 'key');
  let role: Token['role'] | undefined = afterSeparator();

  for (;;) {
    while (at < end && /\s/.test(text.charAt(at))) at++;
    const rest = text.slice(at, Math.min(end, at + 1000));
    const inFlow = open.length > 0;
    const token = (span: Span, hasColon: boolean): Token | undefined => {
      const closers = open.map((bracket) => (bracket === '[' ? ']' : '}')).reverse();
      return role && { role, span, inFlow, hasColon, closers: closers.join('') };
    };
    const mark = rest.charAt(0);
    const isPunctuation = /^(?:[[{]|[&!*])/.test(rest) || (inFlow ? /^[,\]}]/ : /^-(\s|$)/).test(rest);
    if (rest === '' || mark === '#' || (isPunctuation && at >= offset)) {
      const isEmpty = at >= offset && !/^[[{&!*-]/.test(rest);
      return isEmpty ? token({ start: offset, end: offset }, false) : undefined;
    }
    if (isPunctuation) {
      at += /^[&!*][^\s,\]}]*/.exec(rest)?.[0].length ?? 1;
      if (mark === '[' || mark === '{') open.push(mark);
      if (mark === ']' || mark === '}') open.pop();
      if (mark === '-') role = 'item';
      else if ('[{,'.includes(mark)) role = afterSeparator();
      else if (']}*'.includes(mark) || at >= offset) role = undefined;
      continue;
    }

    const [withColon = '', key]: readonly (string | undefined)[] = (role !== 'value' && KEY.exec(rest)) || [];
    if (key !== undefined && at + withColon.length <= offset) {
      at += withColon.length;
      role = 'value';
      continue;
    }
    const length = key?.length ?? (inFlow ? FLOW_VALUE : BLOCK_VALUE).exec(rest)?.[0].length ?? 1;
    if (text.slice(at + length, offset).trim() === '')
      return token({ start: Math.min(at, offset), end: Math.max(at + length, offset) }, key !== undefined);
    at += length;
    role = undefined;
  }
}

/** The brackets that earlier lines leave open, outermost first. */
function bracketsOpenAt(node: Node, offset: number): string[] {
  if ((node.kind !== 'map' && node.kind !== 'list') || offset <= node.start || offset >= node.end) return [];
  const inner = node.kind === 'map' ? node.entries.map(({ value }) => value) : node.items;
  const own = node.flow ? [node.kind === 'map' ? '{' : '['] : [];
  return [...own, ...inner.flatMap((each) => bracketsOpenAt(each, offset))];
}
