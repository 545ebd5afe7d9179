import { distance } from 'fastest-levenshtein';
import { listed } from '../text/phrases';
import { plainCharacters, problem, quoted, type Parsed } from './parsed';

export interface OtherWords<W> {
  /** Each is read as its word. */
  readonly aliases?: Readonly<Record<string, W>>;
  /** Each is refused, and offered these words in place of the nearest spelling. */
  readonly falseFriends?: Readonly<Record<string, readonly W[]>>;
}

/** One of a fixed set of words, in any letter case, with hyphens, underscores or spaces. */
export function wordParser<const W extends string>(
  noun: string,
  words: readonly W[],
  { aliases = {}, falseFriends = {} }: OtherWords<W> = {},
): (text: string) => Parsed<W> {
  const known = new Map([...words.map((word) => [word, word] as const), ...Object.entries(aliases)].map(foldEntry));
  return (text) => {
    const value = known.get(folded(text));
    if (value !== undefined) return { value };
    const meant = Object.entries(falseFriends).find(([friend]) => folded(friend) === folded(text))?.[1];
    if (meant) return problem(`${quoted(text)} is not ${noun} here; use ${listed(meant, 'or')}`, meant);
    const near = nearest(text, known);
    if (near !== undefined) return problem(`${quoted(text)} is not ${noun}; did you mean "${near}"?`, [near]);
    return problem(`${quoted(text)} is not ${noun}; use ${listed(words, 'or')}`, words);
  };
}

/** The form in which keys and words are compared: `Feeder_Loss` and `feeder loss` are both `feederloss`. */
export function folded(text: string): string {
  return plainCharacters(text).toLowerCase().replace(/[-_ ]/g, '');
}

/** What a misspelt or unfinished word stands for, among spellings that are already folded. */
export function nearest<T>(text: string, spellings: ReadonlyMap<string, T>): T | undefined {
  const typed = folded(text.slice(0, 80));
  let best: T | undefined;
  let fewest = Infinity;
  for (const [spelling, meaning] of spellings) {
    const slips = slipsBetween(typed, spelling);
    if (slips < fewest) [best, fewest] = [meaning, slips];
  }
  return best;
}

function slipsBetween(typed: string, spelling: string): number {
  const edits = distance(typed, spelling);
  const transposed = edits === 2 && [...typed].sort().join('') === [...spelling].sort().join('');
  if (transposed) return 1;
  if (edits <= Math.min(3, Math.floor(Math.max(typed.length, spelling.length) / 3))) return edits;
  const unfinished = typed.length >= 2 && spelling.startsWith(typed);
  const extended = spelling.length >= 4 && (typed.startsWith(spelling) || typed.endsWith(spelling));
  return unfinished || extended ? 4 : Infinity;
}

function foldEntry<T>([spelling, meaning]: readonly [string, T]): [string, T] {
  return [folded(spelling), meaning];
}
