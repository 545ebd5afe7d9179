import { setMaxListeners } from 'node:events';
import { createWriteStream } from 'node:fs';
import { STATUS_CODES } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { EnvHttpProxyAgent, request, type Dispatcher } from 'undici';
import { formatBytes } from '../text/phrases';
import type { TaskOptions } from './progress';
import { causeOf, codeOf } from './system-error';

const MOST_REDIRECTS = 10;

const REDIRECTS = [301, 302, 303, 307, 308];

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

export function webAddress(address: string, base?: URL): URL | undefined {
  const url = URL.canParse(address, base?.href) ? new URL(address, base) : undefined;
  return url && /^https?:$/.test(url.protocol) ? url : undefined;
}

export async function fetchToFile(
  url: URL,
  file: string,
  mostBytes: number,
  options: DownloadOptions & { readonly timeoutSeconds: number },
): Promise<void> {
  const { timeoutSeconds, onProgress } = options;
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
    await pipeline(counted(body, size, mostBytes, onReceived), createWriteStream(file), { signal });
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
  mostBytes: number,
  onReceived: (bytes: number) => void,
): AsyncGenerator<Buffer> {
  const tooLarge = new Error(`it is larger than the limit of ${formatBytes(mostBytes)}`);
  if ((size ?? 0) > mostBytes) throw tooLarge;
  let received = 0;
  try {
    for await (const chunk of body) {
      received += chunk.length;
      if (received > mostBytes) break;
      onReceived(received);
      yield chunk;
    }
  } catch (error) {
    const part = `${formatBytes(received)}${size ? ` of ${formatBytes(size)}` : ''}`;
    throw new Error(`the download was truncated, when the connection broke after ${part}`, { cause: error });
  }
  if (received > mostBytes) throw tooLarge;
}

/** Why a download failed, as a clause that can follow a colon. */
export function networkCauseOf(error: unknown): string {
  return NETWORK_ERRORS[codeOf(error) ?? ''] ?? causeOf(error);
}
