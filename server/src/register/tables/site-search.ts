import { folded } from '../../text/folded';
import { identifierKey } from '../identifiers';
import { membersOf, rowCount, textAt } from './columns';
import type { SiteTable } from './tables';

/** Finds sites by id or name, as row numbers. Making one decodes every name. */
export class SiteSearch {
  private readonly ids: string[];
  private readonly names: string[];

  constructor(private readonly sites: SiteTable) {
    const rows = { length: rowCount(sites.id) };
    this.ids = Array.from(rows, (_, row) => identifierKey(textAt(sites.id, row)));
    this.names = Array.from(rows, (_, row) => folded(textAt(sites.name, row)));
  }

  /** By how well each matches, and then by how many licensees use it. */
  search(text: string, limit: number): number[] {
    const phrase = folded(text).trim();
    if (phrase === '') return [];
    const id = identifierKey(text);
    const words = phrase.split(/\s+/);

    const matches: { row: number; rank: number; clients: number }[] = [];
    this.names.forEach((name, row) => {
      const rank = idRank(this.ids[row] ?? '', id) ?? nameRank(name, phrase, words);
      if (rank !== undefined) matches.push({ row, rank, clients: membersOf(this.sites.clients, row).length });
    });
    matches.sort((first, second) => first.rank - second.rank || second.clients - first.clients);
    return matches.slice(0, limit).map(({ row }) => row);
  }
}

function idRank(id: string, typed: string): number | undefined {
  if (!id.startsWith(typed)) return undefined;
  return id === typed ? 0 : 1;
}

function nameRank(name: string, phrase: string, words: readonly string[]): number | undefined {
  if (!words.every((word) => name.includes(word))) return undefined;
  if (name === phrase) return 2;
  if (name.startsWith(phrase)) return 3;
  if (name.includes(` ${phrase}`)) return 4;
  return words.every((word) => name.startsWith(word) || name.includes(` ${word}`)) ? 5 : 6;
}
