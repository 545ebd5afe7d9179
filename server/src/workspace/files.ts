// Reading the text files that users write, however they were saved.
import { createReadStream } from 'node:fs';
import { readdir } from 'node:fs/promises';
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

export function isApplicationFile(name: string): boolean {
  return /\.paging\.ya?ml$/i.test(name);
}

/** Whether a search goes into a folder of this name. */
export function isSearched(name: string): boolean {
  return !name.startsWith('.') && name !== 'node_modules';
}

/** In a folder and beneath it, sorted. A folder that cannot be read ends the search, unless `onProblem` is given. */
export async function applicationFilesIn(folder: string, onProblem?: (problem: Problem) => void): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch((error: unknown) => {
    const problem = new Problem(`The folder ${folder} cannot be read: ${causeOf(error)}.`);
    if (!onProblem) throw problem;
    onProblem(problem);
    return [];
  });
  const found: string[] = [];
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const child = path.join(folder, entry.name);
    if (!entry.isDirectory()) found.push(...(isApplicationFile(entry.name) ? [child] : []));
    else if (isSearched(entry.name)) found.push(...(await applicationFilesIn(child, onProblem)));
  }
  return found;
}
