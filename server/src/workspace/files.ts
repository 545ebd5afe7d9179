// Reading the text files that users write, however they were saved.
import { createReadStream, type Dirent } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { FILE_LIMITS } from '../dialect/limits';
import { decodeText, type Encoding } from '../files/encoding';
import { causeOf } from '../files/system-error';

/** Why something that the user asked for cannot be done. The message is for them, and names the cause. */
export class Problem extends Error {}

/** Enough of any longer file for the reader to see that it is past the limit, in any encoding. */
const MOST_BYTES = 4 * FILE_LIMITS.characters + 8;

export async function readTextFile(file: string, what = 'file'): Promise<{ text: string; encoding: Encoding }> {
  try {
    return decodeText(await buffer(createReadStream(file, { end: MOST_BYTES })));
  } catch (error) {
    throw new Problem(`The ${what} ${file} cannot be read: ${causeOf(error)}.`);
  }
}

/** macOS keeps a file's attributes in a companion, `._NAME`, on any drive that is not its own. */
export function isApplicationFile(name: string): boolean {
  return /\.paging\.ya?ml$/i.test(name) && !path.basename(name).startsWith('._');
}

/** Whether a search goes into a folder of this name. */
export function isSearched(name: string): boolean {
  return !name.startsWith('.') && name !== 'node_modules';
}

/** In a folder and beneath it, sorted. What cannot be read ends the search, unless `onProblem` is given. */
export function applicationFilesIn(folder: string, onProblem?: (problem: Problem) => void): Promise<string[]> {
  return filesIn(folder, isApplicationFile, onProblem);
}

/**
 * Links are followed, since Windows counts a junction or a synced folder as one. Each file and folder is met once,
 * and by a path with no link in it if it has one.
 */
export async function filesIn(
  root: string,
  isWanted: (name: string) => boolean,
  onProblem = (problem: Problem): void => {
    throw problem;
  },
): Promise<string[]> {
  const seen = new Set<string>();
  const isNew = (real: string): boolean => seen.size < seen.add(real).size;
  const found: string[] = [];
  const links = [root];

  async function visit(place: string, real: string, kind: Pick<Dirent, 'isDirectory'>): Promise<void> {
    if (!kind.isDirectory()) return void (isWanted(path.basename(place)) && isNew(real) && found.push(place));
    if ((place !== root && !isSearched(path.basename(place))) || !isNew(real)) return;
    const entries = await readdir(place, { withFileTypes: true }).catch((error: unknown) => {
      onProblem(new Problem(`The folder ${place} cannot be read: ${causeOf(error)}.`));
      return [];
    });
    for (const entry of entries) {
      if (entry.isSymbolicLink()) links.push(path.join(place, entry.name));
      else await visit(path.join(place, entry.name), path.join(real, entry.name), entry);
    }
  }

  for (const link of links) {
    const name = path.basename(link);
    if (link !== root && !isSearched(name) && !isWanted(name)) continue;
    const kind = await stat(link).catch((error: unknown) => {
      // A broken link with an ending is some other file's. One with none may be a folder of applications.
      if (link === root || isApplicationFile(name) || path.extname(name) === '')
        onProblem(new Problem(`The ${link === root ? 'folder' : 'link'} ${link} cannot be read: ${causeOf(error)}.`));
    });
    // Some network and virtual drives cannot give a real path.
    if (kind) await visit(link, await realpath(link).catch(() => `${kind.dev}:${kind.ino}`), kind);
  }
  const sortKey = (file: string): string => file.replaceAll(path.sep, '\0');
  return found.sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1));
}
