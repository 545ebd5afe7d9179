import { setMaxListeners } from 'node:events';
import { createWriteStream } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import { STATUS_CODES } from 'node:http';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { EnvHttpProxyAgent, request, type Dispatcher } from 'undici';
import { formatBytes, IMPORT_LIMITS } from '../import/limits';
import { causeOf, codeOf, RegisterProblem } from '../problem';
import type { Progress, TaskOptions } from '../progress';
import { lastImportedPath } from './data-folder';
import { DOWNLOAD_TIMEOUT_SECONDS } from './download-defaults';
import { importRegister, type ImportedRegister } from './install';
import { partialPath, removeAbandoned } from './replace-file';

const MOST_REDIRECTS = 10;
const REDIRECTS = [301, 302, 303, 307, 308];
/** Of the whole task; the import is the rest. */
const DOWNLOAD_SHARE = 0.75;

const NETWORK_ERRORS: Record<string, string> = {
  ENOTFOUND: 'the name of the server or proxy was not found; check the address and the network',
  EAI_AGAIN: 'the name of the server or proxy was not found; check the address and the network',
  ECONNREFUSED: 'the server or proxy refused the connection',
  ECONNRESET: 'the connection was broken',
  UND_ERR_SOCKET: 'the connection was closed',
};

export interface DownloadOptions extends TaskOptions {
  /** By default the variables HTTPS_PROXY, HTTP_PROXY and NO_PROXY decide. */
  readonly proxy?: {
    readonly url?: string;
    readonly exceptHosts?: readonly string[];
    /** The value of the Proxy-Authorization header. */
    readonly authorization?: string;
  };
  /** The longest silence to wait through. A slow download that keeps moving is never cut off. */
  readonly timeoutSeconds?: number;
}

/** Downloads an extract and makes it the last imported register. Unless cancelled, it fails only with a `RegisterProblem`. */
export async function downloadRegister(address: string, options: DownloadOptions = {}): Promise<ImportedRegister> {
  const { signal, onProgress } = options;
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
    await fetchToFile(url, file, { ...options, onProgress: share(0, DOWNLOAD_SHARE) });
    const origin = { name: path.posix.basename(url.pathname) || url.host, address: shown };
    return await importRegister(file, { origin, signal, onProgress: share(DOWNLOAD_SHARE, 1) });
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof RegisterProblem) throw error;
    const isOnDisk = error instanceof Error && 'syscall' in error && /^(mkdir|open|write)$/.test(String(error.syscall));
    const cause = NETWORK_ERRORS[codeOf(error) ?? ''] ?? causeOf(error);
    throw new RegisterProblem(
      `The register cannot be downloaded ${isOnDisk ? `to ${folder}` : `from ${shown}`}: ${cause}.`,
    );
  } finally {
    await rm(file, { force: true, maxRetries: 3 }).catch(() => undefined);
  }
}

function webAddress(address: string, base?: URL): URL | undefined {
  const url = URL.canParse(address, base?.href) ? new URL(address, base) : undefined;
  return url && /^https?:$/.test(url.protocol) ? url : undefined;
}

async function fetchToFile(url: URL, file: string, options: DownloadOptions): Promise<void> {
  const { timeoutSeconds = DOWNLOAD_TIMEOUT_SECONDS, onProgress } = options;
  const silence = new AbortController();
  const signal = AbortSignal.any([silence.signal, ...(options.signal ? [options.signal] : [])]);
  // Each redirect's connection listens to it.
  setMaxListeners(0, signal);
  const dispatcher = dispatcherFor(options, signal);
  const timedOut = new Error(`it timed out, after ${timeoutSeconds} seconds with no reply`);
  const watchdog = setTimeout(() => silence.abort(timedOut), timeoutSeconds * 1000);
  try {
    onProgress?.({ step: 'Connecting', fraction: 0 });
    const { headers, body } = await follow(url, dispatcher, signal);
    const size = Number(headers['content-length']) || undefined;
    const onReceived = (bytes: number): void => {
      watchdog.refresh();
      const step = `Downloading ${formatBytes(bytes)}${size ? ` of ${formatBytes(size)}` : ''}`;
      onProgress?.({ step, fraction: size && bytes / size });
    };
    await pipeline(counted(body, size, onReceived), createWriteStream(file), { signal });
  } catch (error) {
    throw signal.aborted ? signal.reason : error;
  } finally {
    clearTimeout(watchdog);
    await dispatcher.destroy();
  }
}

function dispatcherFor({ proxy = {} }: DownloadOptions, signal: AbortSignal): Dispatcher {
  const { env } = process;
  const httpProxy = proxyAddress(proxy.url || env.http_proxy || env.HTTP_PROXY || env.all_proxy || env.ALL_PROXY);
  // Our own watchdog times every stage. The signal ends a connection that is still being made.
  const connect = { timeout: 0, signal };
  return new EnvHttpProxyAgent({
    httpProxy,
    httpsProxy: proxyAddress(proxy.url || env.https_proxy || env.HTTPS_PROXY),
    noProxy: proxy.exceptHosts?.join(',') || env.no_proxy || env.NO_PROXY,
    token: proxy.authorization || undefined,
    // Many proxies tunnel only to port 443, so plain HTTP is forwarded instead.
    proxyTunnel: false,
    connect,
    proxyTls: connect,
    headersTimeout: 0,
    bodyTimeout: 0,
  });
}

/** Proxies are often given as a bare `host:port`. */
function proxyAddress(text: string | undefined): string {
  if (!text) return '';
  const address = text.includes('://') ? text : `http://${text}`;
  if (!URL.canParse(address)) throw new Error('the proxy setting is not an address');
  return address;
}

async function follow(first: URL, dispatcher: Dispatcher, signal: AbortSignal): Promise<Dispatcher.ResponseData> {
  let url = first;
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const response = await request(url, { dispatcher, signal, headers: { 'user-agent': 'paging-licence' } });
    const { statusCode, headers, body } = response;
    if (statusCode === 200) return response;
    body.on('error', () => undefined).destroy();
    if (!REDIRECTS.includes(statusCode) || typeof headers.location !== 'string') {
      throw new Error(`the server answered ${statusCode} ${STATUS_CODES[statusCode] ?? ''}`.trim());
    }
    const next = webAddress(headers.location, url);
    if (!next || (url.protocol === 'https:' && next.protocol !== 'https:')) {
      throw new Error('the server redirected it to an address that is not secure');
    }
    url = next;
  }
  throw new Error(`the server redirected it more than ${MOST_REDIRECTS} times`);
}

async function* counted(
  body: AsyncIterable<Buffer>,
  size: number | undefined,
  onReceived: (bytes: number) => void,
): AsyncGenerator<Buffer> {
  const tooLarge = new Error(`it is larger than the limit of ${formatBytes(IMPORT_LIMITS.downloadBytes)}`);
  if ((size ?? 0) > IMPORT_LIMITS.downloadBytes) throw tooLarge;
  let received = 0;
  try {
    for await (const chunk of body) {
      received += chunk.length;
      if (received > IMPORT_LIMITS.downloadBytes) break;
      onReceived(received);
      yield chunk;
    }
  } catch (error) {
    const part = `${formatBytes(received)}${size ? ` of ${formatBytes(size)}` : ''}`;
    throw new Error(`the download was truncated, when the connection broke after ${part}`, { cause: error });
  }
  if (received > IMPORT_LIMITS.downloadBytes) throw tooLarge;
}
