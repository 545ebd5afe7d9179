// What each part of the first page is given.
import type { Assessment } from '../../assessment/assessment';
import type { ItemToConfirm } from '../../rules/open-items';
import type { TerrainStudies } from '../../studies/terrain/results';
import type { Plan } from '../compose/extent';

export interface Matter {
  readonly assessment: Assessment;
  readonly plan: Plan;
  readonly subject: string;
  readonly openItems: readonly ItemToConfirm[];
  readonly terrain: TerrainStudies | undefined;
  readonly unreadPending: readonly string[];
}

export interface Room {
  /** The most entries of one list. */
  readonly items: number;
  /** The most characters of one piece of text. */
  readonly characters: number;
}

/** The least first. */
export const ROOMS: readonly [Room, ...Room[]] = [
  { items: 1, characters: 60 },
  { items: 2, characters: 170 },
  { items: 3, characters: 260 },
  ...[3, 4, 5, 6, 8, 10, 12].map((items) => ({ items, characters: 600 })),
];

/** All of them if they fit, and otherwise one fewer, which leaves a line to count the rest. */
export function divided<Item>(items: readonly Item[], room: Room): [shown: Item[], rest: Item[]] {
  const count = items.length > room.items ? room.items - 1 : room.items;
  return [items.slice(0, count), items.slice(count)];
}

/** It stops between words, so that no figure loses a digit. */
export function clipped(text: string, { characters }: Room): string {
  if (text.length <= characters) return text;
  const end = text.lastIndexOf(' ', characters);
  return `${end > 0 ? text.slice(0, end) : Array.from(text).slice(0, characters).join('')} …`;
}
