import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { eventually } from '../../support/eventually';
import { extractFiles, zipOf } from '../../support/register-files';
import { startWebServer, stopWebServers } from '../../support/register-server';
import { APPLICATION, CONFLICTING } from '../../support/register-story';
import { levelTile } from '../../support/terrain';
import { startEditor } from '../harness/ui-suites';

describe("a download behind VS Code's proxy", () => {
  let editor, host, asked;

  before(async () => {
    const zip = await zipOf(extractFiles(CONFLICTING));
    const tile = gzipSync(levelTile());
    const proxy = await startWebServer(({ url }, response) => response.end(url.endsWith('.zip') ? zip : tile));
    const tunnels = [];
    proxy.server.on('connect', ({ url }, socket) => {
      tunnels.push(url);
      socket.write('HTTP/1.1 200 Connection Established\r\n\r\n');
      proxy.server.emit('connection', socket);
    });
    asked = () => [...tunnels, ...proxy.requests];
    // VS Code never uses a proxy for 127.0.0.1. Nothing listens at this other loopback address, so only the proxy can answer.
    host = `127.0.0.2:${new URL(proxy.origin).port}`;
    const settings = {
      'pagingLicence.downloadUrl': `http://${host}/spectra_rrl.zip`,
      'pagingLicence.terrainUrl': `http://${host}/`,
      'http.proxy': proxy.origin,
    };
    editor = await startEditor({ files: { 'a.paging.yaml': APPLICATION }, samples: false, settings });
    await editor.openFile('a.paging.yaml');
  });
  after(stopWebServers);

  it('of the register goes through it', async () => {
    await (await editor.notification(/not checked until/)).getByRole('button', { name: 'Download' }).click();
    await eventually(async () => assert.deepEqual(await editor.underlined('error'), ['148.9875 MHz']));
    assert.ok(asked().some((request) => request.includes(host)));
  });

  it('of terrain goes through it', async () => {
    await editor.runCommand('Paging Licence: Show Coverage');
    await editor
      .webview()
      .getByRole('button', { name: /^Download \d+ terrain tiles/ })
      .click();
    await editor.page.locator('.monaco-dialog-box').getByRole('button', { name: 'Download' }).click();
    await editor.notification(/Downloaded \d+ terrain tiles/);
    assert.ok(asked().some((request) => request.includes('S34E149')));
  });
});
