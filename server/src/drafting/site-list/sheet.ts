// What every kind of site list comes down to: rows of cells, within limits.
import { FILE_LIMITS } from '../../dialect/limits';
import { counted } from '../../text/phrases';

export const SITE_LIST_LIMITS = {
  /** Of a list that is text. */
  characters: FILE_LIMITS.characters,
  /** Of the file, and again of all that is unpacked from it. */
  bytes: 20_000_000,
  /** For a member of over 1 MB. A real sheet packs to about a tenth of its size. */
  packingRatio: 200,
  zipMembers: 5_000,
  xmlNesting: 64,
  xmlTags: 1_500_000,
  kmlTags: 400_000,
  sites: FILE_LIMITS.transmitters,
  /** Empty ones too. */
  lines: 20_000,
  /** In text, they are counted by their commas, semicolons, tabs and bars. */
  cells: 500_000,
  columns: 1_000,
  rowCharacters: 50_000,
  /** The header is among this many first lines. */
  headerLine: 50,
} as const;

/** Why no row of a site list can be read: a clause, with no full stop. */
export class UnreadableList extends Error {}

export interface Row {
  /** As the spreadsheet numbers it. */
  readonly number: number;
  readonly cells: readonly string[];
  /** Why it can give no site, whatever its cells say. Whole sentences. */
  readonly problem?: string;
}

export interface Sheet {
  /** Empty ones may be absent. */
  readonly rows: readonly Row[];
  /** Of a workbook's sheet. */
  readonly name?: string;
  readonly isHidden?: boolean;
  /** Why this sheet of a workbook could not be read, when others may be. A clause. */
  readonly refusal?: string;
  /** Of text, whose cells can slip out of line. */
  readonly delimiter?: string;
  /** A map file names its columns itself, and has no header among its rows. */
  readonly headings?: readonly string[];
  /** Sentences on how it was read. */
  readonly notes?: readonly string[];
}

/** Without what exporters add to keep a cell as text: `="0123"`, or an apostrophe before a sign. */
export function cleaned(cell: string): string {
  return cell
    .replace(/\p{Cf}(?<!\u200d)|\0/gu, '')
    .trim()
    .replace(/^="(.*)"$/s, '$1')
    .replace(/^'(?=[-+=@\d])/, '');
}

export function overLimit(count: number, noun: string): UnreadableList {
  return new UnreadableList(`it has more than the limit of ${counted(count, noun)}`);
}

/** 0 for A, and 26 for AA. */
export function columnIndex(letters: string): number {
  return [...letters].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0) - 1;
}
