import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';

const PROXY_VARIABLES = ['http_proxy', 'https_proxy', 'all_proxy', 'no_proxy'].flatMap((name) => [
  name,
  name.toUpperCase(),
]);

/** An environment in which the machine's own proxy settings play no part. */
export const NO_PROXIES = Object.fromEntries(PROXY_VARIABLES.map((name) => [name, '']));

const servers: Server[] = [];

/** A web server on loopback. Call `stopWebServers` after each test. */
export async function startWebServer(listener: RequestListener) {
  const requests: string[] = [];
  const server = createServer(listener).on('request', ({ url }) => requests.push(url));
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { server, origin, url: `${origin}/spectra_rrl.zip`, requests };
}

export function stopWebServers(): void {
  for (const server of servers.splice(0)) server.close().closeAllConnections();
}

/** Promises the whole of the content, sends half, and then falls silent. */
export function stalling(content: Buffer): RequestListener {
  return (_request, response) => {
    response.writeHead(200, { 'content-length': content.length }).write(content.subarray(0, content.length >> 1));
  };
}
