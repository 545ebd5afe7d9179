import type { TaskOptions } from '../../files/progress';
import { codeOf } from '../../files/system-error';
import { RegisterProblem, unreadable } from '../problem';
import type { Snapshot } from '../snapshot';
import { lastImportedPath } from './last-imported';
import { identifySource, readSnapshot } from './source';

export const NEVER_A_FALLBACK = 'a fictional register is used only where it is named, never as the last imported one';

/** Opens a zip, a folder or a snapshot. Unless cancelled, it fails only with a `RegisterProblem`. */
export async function loadRegister(path: string, options: TaskOptions = {}): Promise<Snapshot> {
  try {
    const source = await identifySource(path);
    if (source.kind === 'snapshot') return await readSnapshot(source.path);
    const { openExtract } = await import('./cache');
    return await openExtract(path, options);
  } catch (error) {
    options.signal?.throwIfAborted();
    throw unreadable(path, error);
  }
}

/** Undefined when the user has never imported a register. */
export async function loadLastImported(): Promise<Snapshot | undefined> {
  const path = lastImportedPath();
  try {
    const snapshot = await readSnapshot(path);
    if (snapshot.about.fictional) throw new RegisterProblem(NEVER_A_FALLBACK);
    return snapshot;
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return undefined;
    throw unreadable(path, error);
  }
}
