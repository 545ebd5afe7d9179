import path from 'node:path';
import { dataFolder } from '../../files/data-folder';

export const SNAPSHOT_NAME = 'register.snapshot';

export function lastImportedPath(): string {
  return path.join(dataFolder(), SNAPSHOT_NAME);
}
