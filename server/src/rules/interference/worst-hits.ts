import type { Station } from '../../register/station';
import { isPending, type Other } from '../environment/party';
import type { Proposal } from '../environment/proposal';

/**
 * What the other transmitter makes of a product. With one that is `pending` it is only a warning. With one that is
 * `new`, it is news even for an unchanged assignment.
 */
export type Standing = 'pending' | 'settled' | 'new';

export function standingOf(other: Other, { unchanged }: Proposal): Standing {
  if (isPending(other)) return 'pending';
  return unchanged && other.kind === 'proposed' && !other.unchanged ? 'new' : 'settled';
}

/**
 * Keeps the worst hit of each standing on each receiver, so that a crowded site makes few faults. One that is only a
 * warning for being pending is kept only for a receiver that nothing else hits.
 */
export class WorstHits<Kept> {
  private kept: Record<Standing, Map<Station, { hit: Kept; badness: number }>> | undefined;

  offer(receiver: Station, hit: Kept, standing: Standing, badness: number): void {
    this.kept ??= { settled: new Map(), new: new Map(), pending: new Map() };
    const alike = this.kept[standing];
    if (badness > (alike.get(receiver)?.badness ?? -Infinity)) alike.set(receiver, { hit, badness });
  }

  get hits(): Kept[] {
    if (!this.kept) return [];
    const { settled, new: fresh, pending } = this.kept;
    const hits: Kept[] = [];
    for (const alike of [settled, fresh]) for (const { hit } of alike.values()) hits.push(hit);
    for (const [receiver, { hit }] of pending) if (!settled.has(receiver) && !fresh.has(receiver)) hits.push(hit);
    return hits;
  }
}
