// One task's use of a folder of tiles. The threads, the tiles in memory and the sweeps are shared by every task.
import path from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import type { TaskOptions } from '../../files/progress';
import { isAllSea } from '../../geography/land';
import { Terrain, type Tiles } from '../../geography/terrain';
import { cornerOf, tileName } from '../../geography/tiles';
import { tilesOfSweep, type Survey } from '../../studies/terrain/survey';
import { pointsIn, unknownSweep, type Losses, type Sweep } from '../../studies/terrain/sweep';
import { firstFew } from '../../text/phrases';
import { limited } from './limited';
import { Remembered } from './remembered';
import { Threads } from './threads';
import { TileCache } from './tile-cache';
import { refusal, type TileFolder } from './tile-folder';

/** Enough for 300 transmitters. */
const MOST_SWEEP_BYTES = 64_000_000;
/** About 20 ms of work, which is how long cancelling or a more urgent study waits. */
const RADIALS_IN_A_PIECE = 12;
const SWEEPS_AT_ONCE = 2;
const SLICE_MS = 15;
const MOST_NAMED = 12;

const tileCache = new TileCache();
const threads = new Threads(() => tileCache.dropUnused());
const sweeps = new Remembered<Losses>(MOST_SWEEP_BYTES);
/** Why a file was refused, by its stamp. */
const refusals = new Remembered<string>(2000);

export function isSea(tile: string): boolean {
  const corner = cornerOf(tile);
  return corner !== undefined && isAllSea(corner.south, corner.west);
}

export class FolderSurvey implements Survey {
  private readonly inTurn = limited(SWEEPS_AT_ONCE);
  private readonly asked = new Map<string, Promise<Losses>>();
  private readonly radials = { asked: 0, done: 0 };
  private lastPause = performance.now();

  constructor(
    readonly folder: TileFolder,
    private readonly task: TaskOptions = {},
  ) {}

  get fictional(): boolean {
    return this.folder.fictional;
  }

  sweep(sweep: Sweep): Promise<Losses> {
    const tiles = tilesOfSweep(sweep);
    const key = JSON.stringify([sweep, tiles.map((tile) => this.folder.tiles.get(tile)?.stamp)]);
    const known = sweeps.get(key) ?? this.asked.get(key);
    if (known) return Promise.resolve(known);
    const absent = tiles.filter((tile) => !this.folder.tiles.has(tile) && !isSea(tile));
    const { latitude, longitude } = sweep.position;
    if (absent.includes(tileName({ south: Math.floor(latitude), west: Math.floor(longitude) })))
      return Promise.resolve(unknownSweep(sweep, absent));
    this.radials.asked += sweep.radials;
    threads.start();
    const losses = this.inTurn(async () => {
      const found = await this.withTiles(tiles, (held) => this.inPieces(sweep, held));
      return sweeps.set(key, found, found.values.byteLength);
    });
    this.asked.set(key, losses);
    return losses;
  }

  withTerrain<Result>(tiles: readonly string[], use: (terrain: Terrain) => Result): Promise<Result> {
    return this.withTiles(tiles, (held) => use(new Terrain(held)));
  }

  explain(tiles: readonly string[]): string[] {
    if (tiles.length === 0) return [];
    const absent = tiles.filter((tile) => !this.folder.tiles.has(tile));
    const flawed = tiles.flatMap((tile) => {
      const file = this.folder.tiles.get(tile);
      if (!file) return [];
      const why = refusals.get(file.stamp);
      return why ? refusal(path.basename(file.path), why) : `The tile ${tile} has a void that is too wide to bridge.`;
    });
    const named = absent.length === 1 ? `tile ${absent.join()} is` : `tiles ${firstFew(absent, MOST_NAMED)} are`;
    return [
      ...(absent.length > 0 ? [`The terrain ${named} missing.`, ...this.folder.problems.slice(0, MOST_NAMED)] : []),
      ...flawed,
    ];
  }

  async pause(): Promise<void> {
    if (performance.now() - this.lastPause > SLICE_MS) {
      await breathe();
      this.lastPause = performance.now();
    }
    this.task.signal?.throwIfAborted();
  }

  /** Those of these tiles that have land, and that are absent or refused. */
  async lacking(tiles: readonly string[]): Promise<string[]> {
    const lacking: string[] = [];
    for (const tile of tiles) if (!(await this.withTiles([tile], (held) => held.has(tile)))) lacking.push(tile);
    return lacking;
  }

  private async withTiles<Result>(tiles: readonly string[], use: (held: Tiles) => Result): Promise<Awaited<Result>> {
    this.task.signal?.throwIfAborted();
    const held = new Map<string, Int16Array | 'sea'>();
    const releases: (() => void)[] = [];
    try {
      await Promise.all(
        tiles.map(async (tile) => {
          const file = this.folder.tiles.get(tile);
          if (!file) return void (isSea(tile) && held.set(tile, 'sea'));
          const loan = tileCache.borrow(tile, file);
          releases.push(() => loan.release());
          const heights = await loan.heights;
          if (typeof heights === 'string') refusals.set(file.stamp, heights);
          else held.set(tile, heights);
        }),
      );
      return await use(held);
    } finally {
      for (const release of releases) release();
      threads.restLater();
    }
  }

  private async inPieces(sweep: Sweep, tiles: Tiles): Promise<Losses> {
    const points = pointsIn(sweep);
    const values = new Int16Array(sweep.radials * points);
    const lacking = new Set<string>();
    const pieces = Array.from({ length: Math.ceil(sweep.radials / RADIALS_IN_A_PIECE) }, async (_, index) => {
      const first = index * RADIALS_IN_A_PIECE;
      const radials = Math.min(RADIALS_IN_A_PIECE, sweep.radials - first);
      const piece = { ...sweep, firstRadial: sweep.firstRadial + first, radials };
      const losses = await threads.run(piece, tiles, this.task.signal);
      values.set(losses.values, first * points);
      for (const tile of losses.lacking) lacking.add(tile);
      this.radials.done += radials;
      this.task.onProgress?.({ step: 'Working out the signal', fraction: this.radials.done / this.radials.asked });
    });
    await Promise.all(pieces);
    return { values, lacking };
  }
}
