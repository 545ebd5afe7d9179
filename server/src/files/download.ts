// Downloading to a file, with whichever `fetch` knows the way out of the user's network.
import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { setTimeout as delay } from 'node:timers/promises';
import { formatBytes } from '../text/phrases';
import { DOWNLOAD_TIMEOUT_SECONDS } from './download-defaults';
import { CutShort, DownloadProblem, HttpStatus, isPassing, problemOf } from './download-problem';
import type { TaskOptions } from './progress';
import { follow, shownAddress, webAddress, type Fetch } from './web-request';

/** Tries in a row that add nothing to the file. */
const MOST_TRIES = 3;
const MOST_TRIES_IN_ALL = 50;
const FIRST_PAUSE_MS = 500;

export interface DownloadOptions extends TaskOptions {
  /** In VS Code's extension host, the global one. Elsewhere, that of `withProxies`. */
  readonly fetch: Fetch;
  /** What is being downloaded, to start a message: "The register". */
  readonly what: string;
  readonly mostBytes: number;
  /** The longest silence to wait through. A slow download that keeps moving is never cut off. */
  readonly timeoutSeconds?: number;
  /** The wait before a second try. It doubles each time. */
  readonly pauseMs?: number;
}

/** How far a download has got. */
interface Received {
  bytes: number;
  size?: number;
  /** The ETag or date by which the server can tell that its file is still the same one. */
  validator?: string;
}

/**
 * A busy server or a cut is tried again, and resumed where the server allows. The caller removes the file after a
 * failure. Unless cancelled, it fails only with a `DownloadProblem`.
 */
export async function download(address: string, file: string, options: DownloadOptions): Promise<void> {
  const { what, signal, onProgress, pauseMs = FIRST_PAUSE_MS, timeoutSeconds = DOWNLOAD_TIMEOUT_SECONDS } = options;
  const url = webAddress(address);
  if (!url) throw new DownloadProblem(`The download address "${address}" is not an http or https address.`);
  const received: Received = { bytes: 0 };
  onProgress?.({ step: 'Connecting', fraction: 0 });
  for (let tries = 1, fruitless = 1, furthest = 0; ; tries++, fruitless++) {
    try {
      return await tryOnce(url, file, received, { ...options, timeoutSeconds });
    } catch (error) {
      signal?.throwIfAborted();
      if (received.bytes > furthest) [furthest, fruitless] = [received.bytes, 1];
      if (!isPassing(error) || fruitless >= MOST_TRIES || tries >= MOST_TRIES_IN_ALL)
        throw problemOf(error, what, shownAddress(url), file);
      const askedMs = error instanceof HttpStatus ? 1000 * Math.min(error.retryAfterSeconds, timeoutSeconds) : 0;
      onProgress?.({ step: 'Trying again', fraction: received.size && received.bytes / received.size });
      await delay(Math.max(askedMs, pauseMs * 2 ** (fruitless - 1)), undefined, { signal }).catch(() => undefined);
      signal?.throwIfAborted();
    }
  }
}

async function tryOnce(
  url: URL,
  file: string,
  received: Received,
  options: DownloadOptions & { timeoutSeconds: number },
): Promise<void> {
  const { fetch, mostBytes, timeoutSeconds, onProgress } = options;
  const stop = new AbortController();
  const signal = AbortSignal.any([stop.signal, ...(options.signal ? [options.signal] : [])]);
  const timedOut = new Error(`it timed out, after ${timeoutSeconds} seconds with no reply`);
  const watchdog = setTimeout(() => stop.abort(timedOut), timeoutSeconds * 1000);
  const tooLarge = new Error(`it is larger than the limit of ${formatBytes(mostBytes)}`);
  try {
    const rest = received.validator &&
      received.bytes > 0 && { range: `bytes=${received.bytes}-`, 'if-range': received.validator };
    const response = await follow(url, fetch, rest || {}, signal);
    if (response.status !== 206) Object.assign(received, startOf(response));
    else if (!rest || !response.headers.get('content-range')?.startsWith(`bytes ${received.bytes}-`)) {
      received.validator = undefined;
      throw new CutShort('the server sent the wrong part of the file');
    }
    if ((received.size ?? 0) > mostBytes) throw tooLarge;

    const soFar = (): string =>
      `${formatBytes(received.bytes)}${received.size ? ` of ${formatBytes(received.size)}` : ''}`;
    let isCut = false;
    const counted = async function* (): AsyncGenerator<Uint8Array> {
      try {
        for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
          if ((received.bytes += chunk.length) > mostBytes) return;
          watchdog.refresh();
          onProgress?.({ step: `Downloading ${soFar()}`, fraction: received.size && received.bytes / received.size });
          yield chunk;
        }
      } catch {
        // Ending quietly lets the file take all that has arrived, so that the next try can go on from there.
        isCut = true;
      }
    };
    await pipeline(counted(), createWriteStream(file, { flags: received.bytes > 0 ? 'a' : 'w' }));
    signal.throwIfAborted();
    if (received.bytes > mostBytes) throw tooLarge;
    if (isCut || received.bytes < (received.size ?? 0))
      throw new CutShort(`the download was truncated, when the connection broke after ${soFar()}`);
  } catch (error) {
    throw signal.aborted ? signal.reason : error;
  } finally {
    clearTimeout(watchdog);
    stop.abort();
  }
}

/** A compressed reply's length and ranges count bytes that `fetch` has unpacked by the time that we see them. */
function startOf({ headers }: Response): Received {
  if ((headers.get('content-encoding') ?? 'identity') !== 'identity')
    return { bytes: 0, size: undefined, validator: undefined };
  const tag = headers.get('etag');
  const validator = (tag?.startsWith('"') ? tag : headers.get('last-modified')) ?? undefined;
  return { bytes: 0, size: Number(headers.get('content-length')) || undefined, validator };
}
