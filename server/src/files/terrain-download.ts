// Downloading terrain tiles, with whichever `fetch` knows the way out of the user's network.
import type { DownloadOptions } from './download';
import { DownloadProblem } from './download-problem';
import type { Progress, TaskOptions } from './progress';
import { withDownload } from './staged-download';
import { webAddress } from './web-request';

/** A tile at one second is 26 MB unpacked. */
const MOST_TILE_BYTES = 30_000_000;
/** What a store of files answers for one that it lacks. */
const NOT_THERE = [403, 404];

export interface TilesDownloaded {
  readonly tiles: readonly string[];
  /** A sentence for each tile that the host lacks, or that was damaged. Its ground stays unknown. */
  readonly refused: readonly string[];
  /** Why it stopped before the last tile. Those before it are kept. */
  readonly failure?: string;
}

/** Checks a downloaded file and stores it. It gives the reason, as a sentence, if the file is refused. */
export type KeepTile = (file: string, tile: string, task: TaskOptions) => Promise<string | undefined>;

export async function downloadTiles(
  wanted: readonly string[],
  address: string,
  options: Omit<DownloadOptions, 'what' | 'mostBytes'>,
  keep: KeepTile,
): Promise<TilesDownloaded> {
  const tiles: string[] = [];
  const refused: string[] = [];
  for (const [index, tile] of wanted.entries()) {
    const onProgress = ({ step, fraction = 0 }: Progress): void =>
      options.onProgress?.({
        step: `${tile}, ${index + 1} of ${wanted.length}: ${step}`,
        fraction: (index + fraction) / wanted.length,
      });
    const own = { ...options, what: `The tile ${tile}`, mostBytes: MOST_TILE_BYTES, onProgress };
    try {
      const why = await withDownload(tileAddress(address, tile), own, (file, _origin, task) => keep(file, tile, task));
      if (why) refused.push(why);
      else tiles.push(tile);
    } catch (error) {
      if (!(error instanceof DownloadProblem)) throw error;
      if (!NOT_THERE.includes(error.status ?? 0)) return { tiles, refused, failure: error.message };
      refused.push(error.message);
    }
  }
  return { tiles, refused };
}

/** `ADDRESS/S36/S36E149.hgt.gz`, unless the address says where the name goes with `{tile}`. */
export function tileAddress(address: string, tile: string): string {
  if (address.includes('{tile}')) return address.replaceAll('{tile}', tile);
  const url = webAddress(address);
  if (!url) return address;
  url.pathname = `${url.pathname.replace(/\/+$/, '')}/${tile.slice(0, 3)}/${tile}.hgt.gz`;
  return url.href;
}
