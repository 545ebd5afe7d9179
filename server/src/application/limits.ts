import { counted } from '../radio/format';
import type { Span } from './source';

/** Past any of these, the whole file is refused with one error. They hold for criteria files too. */
export const FILE_LIMITS = {
  characters: 5_000_000,
  nesting: 32,
  /** The text that aliases and merges stand for, summed over every use. */
  aliasedCharacters: 5_000_000,
  /** The same bound holds for the items of any other list, and the keys of a map. */
  transmitters: 5_000,
  syntaxErrors: 1_000,
} as const;

const MESSAGES: Record<keyof typeof FILE_LIMITS, string> = {
  characters: `The file is longer than the limit of ${counted(FILE_LIMITS.characters, 'character')}`,
  nesting: `The file is nested deeper than the limit of ${counted(FILE_LIMITS.nesting, 'level')}`,
  aliasedCharacters: `The file's aliases expand past the limit of ${counted(FILE_LIMITS.aliasedCharacters, 'character')}`,
  transmitters: `The file has more than the limit of ${counted(FILE_LIMITS.transmitters, 'transmitter')}, or of items in one list or map`,
  syntaxErrors: `The file has more than the limit of ${counted(FILE_LIMITS.syntaxErrors, 'syntax error')}`,
};

/** Ends the parse at once. It never leaves the `syntax` folder, where it becomes a fault. */
export class LimitExceeded extends Error {
  constructor(
    limit: keyof typeof FILE_LIMITS,
    readonly span: Span,
  ) {
    super(`${MESSAGES[limit]}, so nothing in it was checked`);
  }
}
