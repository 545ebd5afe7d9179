import path from 'node:path';
import envPaths from 'env-paths';

/** Where the editor and the command line both keep registers. */
export function dataFolder(): string {
  return path.resolve(process.env.PAGING_LICENCE_DATA || envPaths('paging-licence', { suffix: '' }).data);
}
