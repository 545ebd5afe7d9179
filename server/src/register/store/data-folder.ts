import path from 'node:path';
import envPaths from 'env-paths';

export const SNAPSHOT_NAME = 'register.snapshot';

/** Where the editor and the command line both keep registers. */
export function dataFolder(): string {
  return path.resolve(process.env.PAGING_LICENCE_DATA || envPaths('paging-licence', { suffix: '' }).data);
}

export function lastImportedPath(): string {
  return path.join(dataFolder(), SNAPSHOT_NAME);
}
