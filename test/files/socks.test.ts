import assert from 'node:assert/strict';
import { once } from 'node:events';
import { connect, createServer, type AddressInfo } from 'node:net';
import { withProxies } from '../../server/src/files/proxies';
import { startWebServer, stopWebServers } from '../support/register-server';

describe('a SOCKS 5 proxy', () => {
  afterEach(stopWebServers);

  it('carries a download, and is left to look the name up', async () => {
    const { origin } = await startWebServer((_request, response) => response.end('the content'));
    const { port } = new URL(origin);
    const names = [];
    // RFC 1928: no sign-in, then a request to connect, whose address of type 3 is a name after its length.
    const socks = createServer(async (client) => {
      client.on('error', () => undefined);
      await once(client, 'data');
      client.write(Buffer.from([5, 0]));
      const [request] = await once(client, 'data');
      names.push([request[3], request.toString('latin1', 5, 5 + request[4])]);
      client.write(Buffer.from([5, 0, 0, 1, 127, 0, 0, 1, 0, 0]));
      client.pipe(connect(Number(port), '127.0.0.1').on('error', () => undefined)).pipe(client);
    });
    await once(socks.listen(0, '127.0.0.1'), 'listening');
    const url = `socks5h://127.0.0.1:${(socks.address() as AddressInfo).port}`;
    try {
      const content = await withProxies({ proxy: { url, exceptHosts: ['none.invalid'] } }, async (fetch) =>
        (await fetch(`http://localhost:${port}/`, {})).text(),
      );
      assert.deepEqual([content, names], ['the content', [[3, 'localhost']]]);
    } finally {
      socks.close();
    }
  });
});
