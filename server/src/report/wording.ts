// Small phrases that several sections share.
import type { TransmitterAssessment } from '../assessment/assessment';
import { citation } from '../rules/rule';
import { capitalised } from '../text/phrases';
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

/** Each distinct item with the number of times that it occurs, in order of first occurrence. */
export function occurrences<Item>(items: readonly Item[]): [Item, number][] {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts];
}
