import { mkdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { dataFolder } from './data-folder';
import { download, type DownloadOptions } from './download';
import { problemOf } from './download-problem';
import type { Progress, TaskOptions } from './progress';
import { partialPath, removeAbandoned } from './replace-file';
import { shownAddress } from './web-request';

/** Of the whole task; using the file is the rest. */
const DOWNLOAD_SHARE = 0.75;

/** What messages call a temporary copy, and where it came from. */
export interface Origin {
  readonly name: string;
  readonly address: string;
}

/** Downloads into the data folder, lends the file, and removes it. It fails as `download` does, or as `use` does. */
export async function withDownload<Result>(
  address: string,
  options: DownloadOptions,
  use: (file: string, origin: Origin, task: TaskOptions) => Promise<Result>,
): Promise<Result> {
  const share = (from: number, to: number) => (progress: Progress) =>
    options.onProgress?.({ ...progress, fraction: from + (to - from) * (progress.fraction ?? 0) });
  const file = partialPath(path.join(dataFolder(), 'download'));
  await mkdir(dataFolder(), { recursive: true }).catch((error: unknown) => {
    throw problemOf(error, options.what, address, file);
  });
  try {
    await removeAbandoned(dataFolder());
    await download(address, file, { ...options, onProgress: share(0, DOWNLOAD_SHARE) });
    const url = new URL(address);
    const origin = { name: path.posix.basename(url.pathname) || url.host, address: shownAddress(url) };
    return await use(file, origin, { signal: options.signal, onProgress: share(DOWNLOAD_SHARE, 1) });
  } finally {
    await rm(file, { force: true, maxRetries: 3 }).catch(() => undefined);
  }
}
