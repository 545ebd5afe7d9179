import assert from 'node:assert/strict';
import path from 'node:path';
import { readExtract } from '../../server/src/register/import/read-extract';
import { decodeSnapshot, encodeSnapshot } from '../../server/src/register/snapshot';
import { IndexedRegister } from '../../server/src/register/tables/indexed-register';
import { temporaryFolder, type Files } from './temporary-folder';

export const ALL_FREQUENCIES = { fromHz: 0, toHz: Infinity };

/** Imports files in this process, and reads them back from the snapshot's bytes. One file alone is taken as a zip. */
export async function importFiles(files: Files) {
  const names = Object.keys(files);
  const source = path.join(temporaryFolder(files), names.length === 1 ? names[0] : '');
  const { about, counts, tables } = decodeSnapshot(encodeSnapshot(await readExtract(source, 'test')));
  const register = new IndexedRegister(about, tables);
  return { register, about, counts, stations: register.stationsIn(ALL_FREQUENCIES) };
}

export async function assertRefused(files: Files, cause: RegExp): Promise<void> {
  await assert.rejects(importFiles(files), { message: cause });
}

/** Gives each test of the suite an empty data folder of its own, in this process. */
export function useNewDataFolder(): void {
  let previous: string | undefined;
  beforeEach(() => {
    previous = process.env.PAGING_LICENCE_DATA;
    process.env.PAGING_LICENCE_DATA = temporaryFolder();
  });
  afterEach(() => {
    process.env.PAGING_LICENCE_DATA = previous ?? temporaryFolder();
  });
}
