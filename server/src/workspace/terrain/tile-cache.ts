// Tiles in memory that every thread shares. The memory of the least recently used is filled again, and never left to
// each thread's own collector, so a network of any size holds no more than a fixed amount.
import { SIDE } from '../../geography/hgt';
import { limited } from './limited';
import { readTileFile } from './tile-file';
import type { TileFile } from './tile-folder';

/** About 90 MB. More are held only while all of them are in use. */
const MOST_TILES = 32;

interface Slot {
  readonly heights: Int16Array;
  /** The reason, if the file was refused. */
  readonly read: Promise<string | undefined>;
  users: number;
}

export interface Loan {
  /** Or why the file was refused, as a clause. */
  readonly heights: Promise<Int16Array | string>;
  /** Only once `heights` has settled. */
  release(): void;
}

export class TileCache {
  /** By stamp, least recently used first. */
  private readonly slots = new Map<string, Slot>();

  borrow(tile: string, { path, stamp }: TileFile): Loan {
    const slot = this.slots.get(stamp) ?? this.fill(tile, path);
    this.slots.delete(stamp);
    this.slots.set(stamp, slot);
    slot.users++;
    return { heights: slot.read.then((why) => why ?? slot.heights), release: () => slot.users-- };
  }

  dropUnused(): void {
    for (const [stamp, { users }] of this.slots) if (users === 0) this.slots.delete(stamp);
  }

  private fill(tile: string, file: string): Slot {
    const spare = this.slots.size >= MOST_TILES ? [...this.slots].find(([, { users }]) => users === 0) : undefined;
    if (spare) this.slots.delete(spare[0]);
    const heights = spare?.[1].heights ?? new Int16Array(new SharedArrayBuffer(2 * SIDE * SIDE));
    return { heights, read: inTurn(() => readTileFile(file, tile, heights)), users: 0 };
  }
}

/** A tile at one second unpacks to 26 MB, so few are read at once. */
const inTurn = limited(2);
