// The way out of a network for a process that VS Code does not look after: the command line, or another editor's server.
import { setMaxListeners } from 'node:events';
import { EnvHttpProxyAgent, fetch } from 'undici';
import { DOWNLOAD_TIMEOUT_SECONDS } from './download-defaults';
import type { Fetch } from './web-request';

export interface ProxyOptions {
  /** By default the variables HTTPS_PROXY, HTTP_PROXY, ALL_PROXY and NO_PROXY decide. */
  readonly proxy?: {
    readonly url?: string;
    readonly exceptHosts?: readonly string[];
    /** The value of the Proxy-Authorization header. */
    readonly authorization?: string;
  };
  readonly timeoutSeconds?: number;
}

/** Lends a `fetch` that goes through the proxy, and closes its connections afterwards. */
export async function withProxies<Result>(
  { proxy = {}, timeoutSeconds = DOWNLOAD_TIMEOUT_SECONDS }: ProxyOptions,
  use: (fetch: Fetch) => Promise<Result>,
): Promise<Result> {
  const { env } = process;
  const finished = new AbortController();
  setMaxListeners(0, finished.signal);
  // The download's own watchdog times every stage, and the signal ends a connection that is still being made.
  // Left alone, Node gives each of a host's addresses only 250 ms.
  const connect = {
    timeout: 0,
    signal: finished.signal,
    autoSelectFamilyAttemptTimeout: Math.max(250, Math.round((timeoutSeconds * 1000) / 3)),
  };
  const all = env.all_proxy || env.ALL_PROXY;
  const http = proxy.url || env.http_proxy || env.HTTP_PROXY;
  const proxies = { 'http:': http || all, 'https:': proxy.url || env.https_proxy || env.HTTPS_PROXY || http || all };
  const dispatchers = new Map<string, EnvHttpProxyAgent>();

  // Each scheme has its own, so that a variable that is not needed cannot spoil one that is.
  const dispatcherFor = (scheme: keyof typeof proxies): EnvHttpProxyAgent => {
    const known = dispatchers.get(scheme);
    if (known) return known;
    const address = proxyAddress(proxies[scheme]);
    const dispatcher = new EnvHttpProxyAgent({
      httpProxy: address,
      httpsProxy: address,
      noProxy: proxy.exceptHosts?.join(',') || env.no_proxy || env.NO_PROXY,
      token: proxy.authorization || undefined,
      // Many proxies tunnel only to port 443, so plain HTTP is forwarded instead.
      proxyTunnel: false,
      connect,
      // With these, undici would speak TLS to a SOCKS proxy.
      proxyTls: address.startsWith('socks') ? undefined : connect,
      headersTimeout: 0,
      bodyTimeout: 0,
    });
    dispatchers.set(scheme, dispatcher);
    return dispatcher;
  };
  try {
    return await use(
      async (address, init) =>
        (await fetch(address, {
          ...init,
          dispatcher: dispatcherFor(address.startsWith('https:') ? 'https:' : 'http:'),
        })) as unknown as Response,
    );
  } finally {
    finished.abort();
    await Promise.allSettled([...dispatchers.values()].map((dispatcher) => dispatcher.destroy()));
  }
}

/** Proxies are often given as a bare `host:port`. A SOCKS 5 proxy is always left to look the name up, as `socks5h` asks. */
function proxyAddress(text: string | undefined): string {
  if (!text) return '';
  const address = (text.includes('://') ? text : `http://${text}`).replace(/^socks5h:/i, 'socks5:');
  if (URL.canParse(address) && /^(https?|socks5?):/i.test(address)) return address;
  throw new Error('the proxy setting is not the address of an http, https or SOCKS 5 proxy');
}
