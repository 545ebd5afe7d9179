// The snapshot that the last import replaced, which is kept so that the two can be compared.
import { copyFile, link, open, realpath, rename, rm } from 'node:fs/promises';
import path from 'node:path';
import { dataFolder } from '../../files/data-folder';
import { partialPath } from '../../files/replace-file';
import type { RegisterDescription } from '../register';
import { describeSnapshot } from '../snapshot';
import { lastImportedPath } from './last-imported';

/** More than the first line of any snapshot's header. */
const START_BYTES = 16_384;

export function previousPath(): string {
  return path.join(dataFolder(), 'previous.snapshot');
}

/** Undefined when no import has replaced another. */
export function describePrevious(): Promise<RegisterDescription | undefined> {
  return describeFile(previousPath());
}

/**
 * Runs `replace`, and if that succeeds, keeps what it replaced. Importing the same extract twice keeps the one before
 * it, and an import never fails for want of a way to keep one.
 */
export async function keepingPrevious(next: RegisterDescription, replace: () => Promise<void>): Promise<void> {
  const current = await describeFile(lastImportedPath());
  if (!current || (current.hash === next.hash && current.extractDate === next.extractDate)) return replace();
  const partial = partialPath(previousPath());
  try {
    const isHeld = await hold(lastImportedPath(), partial);
    await replace();
    if (isHeld) await rename(partial, previousPath()).catch(() => undefined);
  } finally {
    await rm(partial, { force: true }).catch(() => undefined);
  }
}

/** A second name costs no space or time, but some file systems have none. */
async function hold(file: string, as: string): Promise<boolean> {
  try {
    const real = await realpath(file);
    await link(real, as).catch(() => copyFile(real, as));
    return true;
  } catch {
    return false;
  }
}

async function describeFile(file: string): Promise<RegisterDescription | undefined> {
  const handle = await open(file).catch(() => undefined);
  try {
    const start = await handle?.read(Buffer.alloc(START_BYTES), 0, START_BYTES, 0);
    return handle && start && describeSnapshot(start.buffer, (await handle.stat()).size);
  } catch {
    return undefined;
  } finally {
    await handle?.close();
  }
}
