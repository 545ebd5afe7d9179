// Which update of the last imported register each workspace has been told of, so that it is told once.
import { createHash } from 'node:crypto';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { dataFolder } from '../files/data-folder';
import type { RegisterDescription } from '../register/register';

export async function hasBeenTold(folders: readonly string[], { hash }: RegisterDescription): Promise<boolean> {
  return (await readFile(markOf(folders), 'utf8').catch(() => '')) === hash;
}

/** If this fails, the workspace is told again. */
export async function markTold(folders: readonly string[], { hash }: RegisterDescription): Promise<void> {
  const mark = markOf(folders);
  await mkdir(path.dirname(mark), { recursive: true })
    .then(() => writeFile(mark, hash))
    .catch(() => undefined);
}

function markOf(folders: readonly string[]): string {
  const name = createHash('sha256').update(folders.join('\n')).digest('hex').slice(0, 16);
  return path.join(dataFolder(), 'cache', `${name}.told`);
}
