import assert from 'node:assert/strict';
import { eventually } from '../../support/eventually';
import { extractFiles, zipOf } from '../../support/register-files';
import { startWebServer, stopWebServers } from '../../support/register-server';
import { APPLICATION, CONFLICTING } from '../../support/register-story';
import { startEditor } from '../harness/ui-suites';

describe("a download behind VS Code's proxy", () => {
  after(stopWebServers);

  it('goes through it', async () => {
    const zip = await zipOf(extractFiles(CONFLICTING));
    const proxy = await startWebServer((_request, response) => response.end(zip));
    const tunnels = [];
    proxy.server.on('connect', ({ url }, socket) => {
      tunnels.push(url);
      socket.write('HTTP/1.1 200 Connection Established\r\n\r\n');
      proxy.server.emit('connection', socket);
    });
    // VS Code never uses a proxy for 127.0.0.1. Nothing listens at this other loopback address, so only the proxy can answer.
    const host = `127.0.0.2:${new URL(proxy.origin).port}`;
    const settings = { 'pagingLicence.downloadUrl': `http://${host}/spectra_rrl.zip`, 'http.proxy': proxy.origin };
    const editor = await startEditor({ files: { 'a.paging.yaml': APPLICATION }, samples: false, settings });
    await editor.openFile('a.paging.yaml');
    await (await editor.notification(/not checked until/)).getByRole('button', { name: 'Download' }).click();
    await eventually(async () => assert.deepEqual(await editor.underlined('error'), ['148.9875 MHz']));
    assert.ok([...tunnels, ...proxy.requests].some((asked) => asked.includes(host)));
  });
});
