import { createReadStream, type Dirent, type Stats } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import path from 'node:path';
import { calendarDate } from '../description';
import { CHUNK_BYTES, isDeviceFile, isExtractFile, type ExtractFile } from './extract';

/** Unzipping often adds a level. A folder with more subfolders than this is not the result of that. */
const MOST_SUBFOLDERS = 20;

export interface FolderFile extends ExtractFile {
  readonly stats: Stats;
}

/** The register's files in a folder or, when it has no devices of its own, in its subfolders too. */
export async function listFolder(folder: string): Promise<FolderFile[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  const names = entries.map(({ name }) => name);
  if (!names.some(isDeviceFile)) {
    const subfolders = await subfoldersOf(folder, entries);
    for (const subfolder of subfolders.length <= MOST_SUBFOLDERS ? subfolders : []) {
      const inner = await readdir(path.join(folder, subfolder)).catch(() => []);
      names.push(...inner.filter(isExtractFile).map((name) => `${subfolder}/${name}`));
    }
  }
  const wanted = names.filter(isExtractFile).sort();
  const files = await Promise.all(wanted.map((name) => describe(folder, name)));
  return files.filter(({ stats }) => stats.isFile());
}

/** Links are followed, since Windows counts a junction or a synced folder as one. A folder with two names counts once. */
async function subfoldersOf(folder: string, entries: readonly Dirent[]): Promise<string[]> {
  const realOf = (name: string): Promise<string> => realpath(path.join(folder, name)).catch(() => name);
  const plain = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  const links = entries.filter((entry) => entry.isSymbolicLink()).map(({ name }) => name);
  if (links.length === 0) return plain;
  const seen = new Set(await Promise.all(['.', ...plain].map(realOf)));
  for (const name of links) {
    const real = await realOf(name);
    if (!seen.has(real) && (await stat(path.join(folder, name)).catch(() => undefined))?.isDirectory())
      plain.push(name);
    seen.add(real);
  }
  return plain;
}

async function describe(folder: string, name: string): Promise<FolderFile> {
  const file = path.join(folder, name);
  const stats = await stat(file);
  const read = (): AsyncIterable<Buffer> => createReadStream(file, { highWaterMark: CHUNK_BYTES });
  return { name, size: stats.size, date: calendarDate(stats.mtime), stats, read };
}
