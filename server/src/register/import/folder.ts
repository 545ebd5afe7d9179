import { createReadStream, type Stats } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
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
  const subfolders = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  if (!names.some(isDeviceFile) && subfolders.length <= MOST_SUBFOLDERS) {
    for (const subfolder of subfolders) {
      const inner = await readdir(path.join(folder, subfolder)).catch(() => []);
      names.push(...inner.filter(isExtractFile).map((name) => `${subfolder}/${name}`));
    }
  }
  const wanted = names.filter(isExtractFile).sort();
  const files = await Promise.all(wanted.map((name) => describe(folder, name)));
  return files.filter(({ stats }) => stats.isFile());
}

async function describe(folder: string, name: string): Promise<FolderFile> {
  const file = path.join(folder, name);
  const stats = await stat(file);
  const read = (): AsyncIterable<Buffer> => createReadStream(file, { highWaterMark: CHUNK_BYTES });
  return { name, size: stats.size, date: calendarDate(stats.mtime), stats, read };
}
