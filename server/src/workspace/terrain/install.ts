// Keeping tiles. Each is checked first, and is stored as a plain .hgt at three seconds, which any SRTM reader opens.
import { lstat, mkdir, stat } from 'node:fs/promises';
import path from 'node:path';
import type { TaskOptions } from '../../files/progress';
import { removeAbandoned, replaceFile } from '../../files/replace-file';
import { causeOf, causeOfWriting } from '../../files/system-error';
import { keptTerrainFolder } from '../../files/terrain-defaults';
import { SIDE, writeHgt } from '../../geography/hgt';
import { Problem } from '../files';
import { MISNAMED, readTileFile, tileNamedBy } from './tile-file';
import { openTileFolder, refusal } from './tile-folder';

export interface TilesImported {
  readonly tiles: readonly string[];
  /** A sentence for each file that was refused. */
  readonly refused: readonly string[];
}

/** From tiles, or folders of them, into the data folder. One that is refused does not stop the rest. */
export async function importTiles(sources: readonly string[], task: TaskOptions): Promise<TilesImported> {
  const files = new Map<string, string>();
  const refused: string[] = [];
  for (const source of sources) {
    const about = await stat(source).catch((error: unknown) => {
      throw new Problem(`${source} cannot be read: ${causeOf(error)}.`);
    });
    const folder = await openTileFolder(about.isDirectory() ? source : path.dirname(source));
    if (folder.fictional)
      throw new Problem(
        `${source} is fictional terrain, which must not be mixed with real tiles. Name its folder under "coverage" instead.`,
      );
    if (about.isDirectory()) {
      if (folder.tiles.size + folder.problems.length === 0) throw new Problem(`${source} holds no .hgt tile.`);
      for (const [tile, file] of folder.tiles) files.set(tile, file.path);
      refused.push(...folder.problems);
      continue;
    }
    const tile = tileNamedBy(path.basename(source));
    if (tile) files.set(tile, source);
    else refused.push(refusal(path.basename(source), MISNAMED));
  }
  const tiles: string[] = [];
  for (const [index, [tile, file]] of [...files].entries()) {
    task.onProgress?.({ step: `Reading ${tile}`, fraction: index / files.size });
    const why = await keepTile(file, tile, keptTerrainFolder(), task.signal);
    if (why) refused.push(refusal(path.basename(file), why));
    else tiles.push(tile);
  }
  return { tiles, refused };
}

/** Gives the reason, as a sentence, if it is refused. */
export async function keepDownload(
  file: string,
  tile: string,
  folder: string,
  signal?: AbortSignal,
): Promise<string | undefined> {
  const why = await keepTile(file, tile, folder, signal);
  return why && refusal(`The download of ${tile}`, why);
}

async function keepTile(file: string, tile: string, folder: string, signal?: AbortSignal): Promise<string | undefined> {
  signal?.throwIfAborted();
  // A slip of the first letter would otherwise be kept, and the tile that was meant would stay missing.
  if (!/^S\d\dE/.test(tile)) return 'it is misnamed, or is not of Australia, whose tiles are all S and E';
  const heights = new Int16Array(SIDE * SIDE);
  const why = await readTileFile(file, tile, heights);
  if (why) return why;
  const target = path.join(folder, `${tile}.hgt`);
  try {
    await mkdir(folder, { recursive: true });
    await removeAbandoned(folder);
    // A link of that name may have come with a folder that the user was sent.
    if ((await lstat(target).catch(() => undefined))?.isSymbolicLink()) throw new Error('it is a link to another file');
    await replaceFile(target, writeHgt(heights), signal);
  } catch (error) {
    signal?.throwIfAborted();
    throw new Problem(`The tile ${target} cannot be written: ${causeOfWriting(error)}.`);
  }
  return undefined;
}
