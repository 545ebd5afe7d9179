import { counted } from '../text/phrases';
import type { Span } from './source';

/** Past any of these, the whole file is refused with one error. They hold for criteria files too. */
export const FILE_LIMITS = {
  characters: 5_000_000,
  lines: 200_000,
  /** Commas, brackets, quotation marks, anchors and tags. With the lines, they bound the parser's time and memory. */
  punctuation: 500_000,
  nesting: 32,
  /** The text that aliases and merges stand for, summed over every use. */
  aliasedCharacters: 5_000_000,
  /** The same bound holds for the items of any other list, and the keys of a map. */
  transmitters: 5_000,
  syntaxErrors: 1_000,
  faults: 25_000,
} as const;

/** Each limit in words that follow "more than" or "at most". */
export const LIMIT_TEXTS: Readonly<Record<keyof typeof FILE_LIMITS, string>> = {
  characters: counted(FILE_LIMITS.characters, 'character'),
  lines: counted(FILE_LIMITS.lines, 'line'),
  punctuation: `${counted(FILE_LIMITS.punctuation, 'comma')}, brackets and other marks of YAML`,
  nesting: `${counted(FILE_LIMITS.nesting, 'level')} of nesting`,
  aliasedCharacters: `${counted(FILE_LIMITS.aliasedCharacters, 'character')} repeated by aliases`,
  transmitters: `${counted(FILE_LIMITS.transmitters, 'transmitter')}, or items in any one list or map`,
  syntaxErrors: counted(FILE_LIMITS.syntaxErrors, 'syntax error'),
  faults: `${counted(FILE_LIMITS.faults, 'fault')} of form`,
};

/** Ends the reading at once. `readSource` turns it into a fault. */
export class LimitExceeded extends Error {
  constructor(
    limit: keyof typeof FILE_LIMITS,
    readonly span: Span,
  ) {
    super(`The file has more than the limit of ${LIMIT_TEXTS[limit]}, so nothing in it was checked`);
  }
}
