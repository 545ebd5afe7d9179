import { randomBytes } from 'node:crypto';
import { access, constants, open, readdir, realpath, rename, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { codeOf } from './system-error';

const PARTIAL_NAME = /\.[\da-f]{12}\.partial$/;
/** Longer than any write or download goes without adding to its file. */
const ABANDONED_MS = 3_600_000;
const RENAME_ATTEMPTS = 8;

/**
 * Replaces a file in one step, keeping its permissions and any link to it. A read-only file is refused.
 * Whatever goes wrong, a reader sees the
 * whole of the old content or the whole of the new. (write-file-atomic takes a short write to a full disk for success.)
 */
export async function replaceFile(file: string, content: Uint8Array | string, signal?: AbortSignal): Promise<void> {
  const target = await realpath(file).catch(() => file);
  const previous = await stat(target).catch(() => undefined);
  // Renaming over a read-only file would succeed. The mode is read, since an administrator is never denied access.
  if (previous && (previous.mode & 0o222) === 0) throw new Error('it is read-only');
  if (previous) await access(target, constants.W_OK);
  const partial = partialPath(target);
  try {
    const handle = await open(partial, 'wx');
    try {
      // Some file systems have no permissions to set.
      if (previous) await handle.chmod(previous.mode).catch(() => undefined);
      await handle.writeFile(content);
      await handle.sync();
    } finally {
      await handle.close();
    }
    signal?.throwIfAborted();
    await renameWhenFree(partial, target);
  } finally {
    await rm(partial, { force: true }).catch(() => undefined);
  }
}

/** A new name beside the file, for content that is not whole yet. */
export function partialPath(file: string): string {
  return `${file}.${randomBytes(6).toString('hex')}.partial`;
}

/** Removes the partial files that killed processes left in one of our own folders. */
export async function removeAbandoned(folder: string): Promise<void> {
  const names = await readdir(folder).catch(() => []);
  await Promise.allSettled(
    names
      .filter((name) => PARTIAL_NAME.test(name))
      .map(async (name) => {
        const file = path.join(folder, name);
        if (Date.now() - (await stat(file)).mtimeMs > ABANDONED_MS) await rm(file);
      }),
  );
}

/** Windows refuses while another process, such as a virus scanner, has either file open. */
async function renameWhenFree(from: string, to: string): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await rename(from, to);
    } catch (error) {
      const isBusy = process.platform === 'win32' && ['EPERM', 'EACCES', 'EBUSY'].includes(codeOf(error) ?? '');
      if (!isBusy || attempt === RENAME_ATTEMPTS) throw error;
      await delay(50 * attempt);
    }
  }
}
