import { mkdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { fetchToFile, networkCauseOf, webAddress, type DownloadOptions } from '../../files/download';
import type { Progress } from '../../files/progress';
import { partialPath, removeAbandoned } from '../../files/replace-file';
import { IMPORT_LIMITS } from '../import/limits';
import { RegisterProblem } from '../problem';
import { DOWNLOAD_TIMEOUT_SECONDS } from './download-defaults';
import { importRegister, type ImportedRegister } from './install';
import { lastImportedPath } from './last-imported';
/** Of the whole task; the import is the rest. */
const DOWNLOAD_SHARE = 0.75;

/** Downloads an extract and makes it the last imported register. Unless cancelled, it fails only with a `RegisterProblem`. */
export async function downloadRegister(address: string, options: DownloadOptions = {}): Promise<ImportedRegister> {
  const { signal, onProgress, timeoutSeconds = DOWNLOAD_TIMEOUT_SECONDS } = options;
  const url = webAddress(address);
  if (!url) throw new RegisterProblem(`The download address "${address}" is not an http or https address.`);
  // With no password or token, since messages end up in logs.
  const shown = url.origin + url.pathname;
  const share = (from: number, to: number) => (progress: Progress) =>
    onProgress?.({ ...progress, fraction: progress.fraction && from + (to - from) * progress.fraction });

  const folder = path.dirname(lastImportedPath());
  const file = partialPath(path.join(folder, 'download'));
  try {
    await mkdir(folder, { recursive: true });
    await removeAbandoned(folder);
    await fetchToFile(url, file, IMPORT_LIMITS.downloadBytes, {
      ...options,
      timeoutSeconds,
      onProgress: share(0, DOWNLOAD_SHARE),
    });
    const origin = { name: path.posix.basename(url.pathname) || url.host, address: shown };
    return await importRegister(file, { origin, signal, onProgress: share(DOWNLOAD_SHARE, 1) });
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof RegisterProblem) throw error;
    const isOnDisk = error instanceof Error && 'syscall' in error && /^(mkdir|open|write)$/.test(String(error.syscall));
    const cause = networkCauseOf(error);
    throw new RegisterProblem(
      `The register cannot be downloaded ${isOnDisk ? `to ${folder}` : `from ${shown}`}: ${cause}.`,
    );
  } finally {
    await rm(file, { force: true, maxRetries: 3 }).catch(() => undefined);
  }
}
