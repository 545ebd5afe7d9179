// The one place that calls the `yaml` package. A file is parsed a piece at a time, and an edit reparses only its piece.
import { Composer, isAlias, isMap, isScalar, isSeq, Lexer, Parser, type CST, type ParsedNode } from 'yaml';
import { FILE_LIMITS, LimitExceeded } from '../limits';
import { plainScalar, type Entry, type Node, type Scalar } from './tree';

/** Offsets count from the start of the file. */
export type Piece = { readonly node: Node } | { readonly error: string; readonly offset: number };
export type PieceParser = (source: string, base: number) => Piece;

type Composed = { readonly contents: ParsedNode | null } | { readonly error: string; readonly offset: number };

const REMEMBERED_READS = 3;
let recentReads: Map<string, Composed>[] = [];

/** A parser for the pieces of one text, which reuses what the last few texts had in common with it. */
export function pieceParser(): PieceParser {
  const composed = new Map<string, Composed>();
  const reads = [composed, ...recentReads];
  recentReads = reads.slice(0, REMEMBERED_READS);
  return (source, base) => {
    const piece = reads.find((read) => read.has(source))?.get(source) ?? compose(source, base);
    composed.set(source, piece);
    if ('error' in piece) return { error: piece.error, offset: base + piece.offset };
    return { node: toNode(piece.contents, source, base, 0) };
  };
}

// Duplicate keys are found later, in linear time and whatever their spelling.
const OPTIONS = { schema: 'failsafe', uniqueKeys: false, resolveKnownTags: false } as const;

function compose(source: string, base: number): Composed {
  const tokens = tokensOf(source, base);
  const composer = new Composer(OPTIONS);
  // Only the first error is wanted, and the composer's own handler would build a stack trace for each of thousands.
  let failure: Composed | undefined;
  const onError = (
    at: number | number[] | { offset: number },
    _code: string,
    error: string,
    warning?: boolean,
  ): void => {
    if (!warning)
      failure ??= { error, offset: typeof at === 'number' ? at : 'offset' in at ? at.offset : (at[0] ?? 0) };
  };
  Object.assign(composer, { onError });
  const [document, second] = composer.compose(tokens, true, source.length);
  const stray = tokens.find((token) => token.type === 'error');
  if (failure) return failure;
  if (stray) return { error: stray.message, offset: stray.offset };
  const error = document?.errors[0];
  if (error) return { error: error.message, offset: error.pos[0] };
  return second ? { error: 'Unexpected text', offset: second.range[0] } : { contents: document?.contents ?? null };
}

function tokensOf(source: string, base: number): CST.Token[] {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  const refuse = (limit: keyof typeof FILE_LIMITS): never => {
    const start = Math.max(0, base + Math.min(parser.offset, source.length) - 1);
    throw new LimitExceeded(limit, { start, end: start + 1 });
  };
  for (const lexeme of new Lexer().lex(source)) {
    for (const token of parser.next(lexeme)) {
      if (token.type === 'error') return [...tokens, token];
      tokens.push(token);
    }
    // The stack also holds the document and the scalar in hand, and a list may end in an item that is only a comma.
    if (parser.stack.length > FILE_LIMITS.nesting + 2) refuse('nesting');
    const top = parser.stack.at(-1);
    if (top && 'items' in top && top.items.length > FILE_LIMITS.transmitters + 1) refuse('transmitters');
  }
  return [...tokens, ...parser.end()];
}

const STYLES: Partial<Record<string, Scalar['style']>> = {
  PLAIN: 'plain',
  QUOTE_SINGLE: 'single',
  QUOTE_DOUBLE: 'double',
};

function toNode(node: ParsedNode | null, source: string, base: number, otherwise: number): Node {
  if (node === null) return plainScalar('', base + otherwise);
  const [from, to] = node.range;
  const start = base + from;
  if (isAlias(node)) return { kind: 'alias', name: node.source, start, end: base + to };
  const { anchor } = node;
  if (isMap(node)) {
    const entries = node.items.map(({ key, value }): Entry => {
      const name = toKey(toNode(key, source, base, from), source, base);
      return { key: name, value: toNode(value, source, base, name.end - base), hasColon: value !== null };
    });
    const flow = node.flow === true;
    return { kind: 'map', flow, entries, anchor, start, end: flow ? base + to : (entries.at(-1)?.value.end ?? start) };
  }
  if (isSeq(node)) {
    const items = node.items.map((item) => toNode(item, source, base, from));
    const flow = node.flow === true;
    return { kind: 'list', flow, items, anchor, start, end: flow ? base + to : (items.at(-1)?.end ?? start) };
  }
  let end = to;
  while (end > 0 && ' \t\r\n'.includes(source.charAt(end - 1))) end--;
  const text = isScalar(node) ? node.source : '';
  const style = STYLES[node.type ?? 'PLAIN'] ?? 'block';
  return { kind: 'scalar', text, style, anchor, start: base + Math.min(from, end), end: base + end };
}

/** A key that is a list, a map or an alias is taken as its text, which no schema has. An empty one is at its colon. */
function toKey(node: Node, source: string, base: number): Scalar {
  if (node.start === node.end)
    return plainScalar('', base + Math.max(node.start - base, source.indexOf(':', node.start - base)));
  return node.kind === 'scalar' ? node : plainScalar(source.slice(node.start - base, node.end - base), node.start);
}
