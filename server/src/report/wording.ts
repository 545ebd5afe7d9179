// Small phrases that several sections share.
import type { TransmitterAssessment } from '../assessment/assessment';
import { listed } from '../radio/format';
import { citation } from '../rules/rule';
import type { RichCell } from './model';

/** For a value that is absent or unreadable. */
export const UNKNOWN = 'Not known';

export function sectionIdOf({ index }: TransmitterAssessment): string {
  return `transmitter-${index + 1}`;
}

export function nameCell(transmitter: TransmitterAssessment): RichCell {
  return { text: transmitter.proposal.name, link: sectionIdOf(transmitter) };
}

export function typeName(type: string | undefined): string {
  return type ? capitalised(type.replace('-', ' ')) : UNKNOWN;
}

/** "§5.1, App. B", under a heading that names the RALI. */
export function clauseOf(clause: string): string {
  return citation(clause).replace('RALI LM 2 ', '') || 'None';
}

/** "A, B and 3 more". */
export function firstFew(names: readonly string[], most: number): string {
  return listed(names.length > most ? [...names.slice(0, most), `${names.length - most} more`] : names);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Each distinct item with the number of times that it occurs, in order of first occurrence. */
export function occurrences<Item>(items: readonly Item[]): [Item, number][] {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts];
}
