// The tiles in a folder, as they were when it was listed.
import { readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { keptTerrainFolder } from '../../files/terrain-defaults';
import { causeOf, codeOf } from '../../files/system-error';
import { looksLikeTile, MISNAMED, tileNamedBy } from './tile-file';

export interface TileFile {
  readonly path: string;
  readonly bytes: number;
  /** It differs once the file has changed. */
  readonly stamp: string;
}

export interface TileFolder {
  readonly path: string;
  /** It holds `FICTIONAL.txt`, as a made-up register does. */
  readonly fictional: boolean;
  readonly tiles: ReadonlyMap<string, TileFile>;
  /** Sentences: that the folder cannot be read, or that a file in it is misnamed. */
  readonly problems: readonly string[];
  /** It differs once any of this has changed. */
  readonly stamp: string;
}

export function refusal(fileName: string, why: string): string {
  return `${fileName} is refused: ${why}.`;
}

/** It never fails. Folders such as `S36` are read too, since the download's own tree has them. */
export async function openTileFolder(folder: string): Promise<TileFolder> {
  const problems: string[] = [];
  const namesIn = (place: string): Promise<string[]> =>
    readdir(place).catch((error: unknown) => {
      const isUnused = codeOf(error) === 'ENOENT' && place === keptTerrainFolder();
      if (!isUnused) problems.push(`The terrain folder ${place} cannot be read: ${causeOf(error)}.`);
      return [];
    });
  const top = await namesIn(folder);
  const rows = await Promise.all(
    top
      .filter((name) => /^[NS]\d\d$/i.test(name))
      .map(async (row) => (await namesIn(path.join(folder, row))).map((name) => path.join(row, name))),
  );
  // A plain tile sorts before the same one packed, and is quicker to read.
  const names = [...top.sort(), ...rows.flat().sort()].filter((name) => looksLikeTile(path.basename(name)));
  const sizes = await Promise.all(names.map((name) => stat(path.join(folder, name)).catch(() => undefined)));

  const tiles = new Map<string, TileFile>();
  for (const [index, name] of names.entries()) {
    const [tile, file] = [tileNamedBy(path.basename(name)), path.join(folder, name)];
    const { size = 0, mtimeMs = 0, ctimeMs = 0 } = sizes[index] ?? {};
    if (!tile) problems.push(refusal(name, MISNAMED));
    else if (!tiles.has(tile))
      tiles.set(tile, { path: file, bytes: size, stamp: `${file} ${size} ${mtimeMs} ${ctimeMs}` });
  }
  const fictional = top.some((name) => name.toLowerCase() === 'fictional.txt');
  const stamp = [folder, fictional, ...problems, ...[...tiles.values()].map((file) => file.stamp)].join('\n');
  return { path: folder, fictional, tiles, problems, stamp };
}
