// Small phrases that several sections share.
import type { TransmitterAssessment } from '../assessment/assessment';
import type { Finding } from '../assessment/finding';
import { titleOf } from '../rules/catalogue';
import { conditionNeeded } from '../rules/channels/missing-condition';
import type { Environment } from '../rules/environment/environment';
import type { Assignment, Proposal } from '../rules/environment/proposal';
import { citation } from '../rules/rule';
import { capitalised, firstFew } from '../text/phrases';
import type { RichCell } from './model';

/** For a value that is absent or unreadable. */
export const UNKNOWN = 'Not known';

export type Status = Assignment['status'] | 'unverified';

/** With no register, nothing says whether an entry that names a licence is new. It is judged as if it were. */
export function statusOf({ assignment, entry }: Proposal, { register }: Environment): Status {
  return entry.licence !== undefined && !register ? 'unverified' : assignment.status;
}

export function typeName(type: string | undefined): string {
  return type ? capitalised(type.replace('-', ' ')) : UNKNOWN;
}

/** The conditions that the file lists, and any that the channel needs and it does not. */
export function conditionsOf(proposal: Proposal): string[] {
  const { entry, frequencyHz } = proposal;
  if (entry.unreadable.includes('conditions')) return ['not known'];
  const needed = frequencyHz === undefined ? undefined : conditionNeeded(proposal, frequencyHz);
  const missing = needed && !entry.conditions.includes(needed) ? [`${needed} (needed, but not listed)`] : [];
  return [...entry.conditions, ...missing];
}

/** "§5.1, App. B", under a heading that names the RALI. */
export function clauseOf(clause: string): string {
  return citation(clause).replace('RALI LM 2 ', '');
}

/** Its title, and beneath that the clause and the id by which `explain` and `accept` know it. */
export function ruleCell({ id, clause }: { id: string; clause: string }): RichCell {
  return { text: titleOf(id), details: [[clauseOf(clause), id].filter(Boolean).join(' · ')] };
}

/** A title, to stand in a sentence. */
export function inSentence(title: string): string {
  return title.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());
}

/** Its message, without the reasons for accepting it. */
export function withoutReasons({ message, acceptedBecause }: Finding): string {
  return message.replace(`. Accepted: ${acceptedBecause.join('; ')}`, '');
}

/** By name while they are few, and otherwise by their numbers in the schedule. */
export function transmittersNamed(some: readonly TransmitterAssessment[], mostNamed = 2): string {
  const distinct = [...new Set(some)].sort((a, b) => a.index - b.index);
  if (distinct.length > mostNamed) return `${distinct.length} transmitters: nos. ${runsOf(distinct.map(numberOf))}`;
  return firstFew(
    distinct.map(({ proposal }) => proposal.name),
    mostNamed,
  );
}

export function numberOf({ index }: TransmitterAssessment): number {
  return index + 1;
}

/** "1–3, 7, 9–10", from ascending numbers. */
export function runsOf(numbers: readonly number[]): string {
  const all = new Set(numbers);
  const starts = numbers.filter((number) => !all.has(number - 1));
  const ends = numbers.filter((number) => !all.has(number + 1));
  return starts.map((start, run) => (start === ends[run] ? start : `${start}–${ends[run]}`)).join(', ');
}

/** The items that share each key, in order of first occurrence. */
export function groupsOf<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): [Item, ...Item[]][] {
  const groups = new Map<unknown, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** Each distinct item with the number of times that it occurs, in order of first occurrence. */
export function occurrences<Item>(items: readonly Item[]): [Item, number][] {
  return groupsOf(items, (item) => item).map((group) => [group[0], group.length]);
}

/** The engineer's text, a line at a time. */
export function linesOf(text: string | undefined): string[] {
  return (text ?? '').split(/[\n\r]+/).flatMap((line) => line.trim() || []);
}
