import assert from 'node:assert/strict';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { eventually } from '../../support/eventually';
import { startWebServer, stopWebServers } from '../../support/register-server';
import { levelTile } from '../../support/terrain';
import { startEditor } from '../harness/ui-suites';

/** In the samples' register, another licensee has this channel 59 km to the south. */
const APPLICATION = `register: register
applicant: { name: Example Health Service }
coverage:
transmitters:
  - name: Summit
    type: main
    frequency: 148.4875 MHz
    eirp: 80 W
    site: { latitude: -29.7600, longitude: 151.1500 }
  - name: Infill
    type: supplementary
    main: Summit
    eirp: 5 W
    site: { latitude: -29.7400, longitude: 151.0500 }
`;

describe('terrain in the editor', function () {
  this.timeout(300_000);
  let editor, host;
  before(async () => {
    const tile = gzipSync(levelTile());
    host = await startWebServer((_request, reply) => reply.end(tile));
    const settings = {
      'pagingLicence.terrainUrl': host.origin,
      'pagingLicence.pendingApplications': false,
      'window.dialogStyle': 'custom',
    };
    editor = await startEditor({ files: { 'a.paging.yaml': APPLICATION, 'S20E140.hgt': 'cut short' }, settings });
    await editor.openFile('a.paging.yaml');
  });
  after(stopWebServers);

  it('states the size before a download, and then finishes the check', async () => {
    await editor.hover('Infill', /S30E150.*are missing/);
    await editor.applyQuickFix('Infill', /^Download terrain/);
    const dialog = editor.page.locator('.monaco-dialog-box');
    await eventually(async () => assert.match(await dialog.innerText(), /4 tiles, about 56 MB[^]*host learns/));
    await editor.screenshot('terrain-download');
    assert.deepEqual(host.requests, []);
    await dialog.getByRole('button', { name: 'Download' }).click();
    await editor.notification(/Downloaded 4 terrain tiles/);
    await eventually(
      async () => assert.doesNotMatch((await editor.quickFixes('Infill')).join(), /Download terrain/),
      90_000,
    );
  });

  it('shows the evidence for a departure, and leaves the error', async () => {
    await editor.applyQuickFix('148.4875', /^Show what the terrain says/);
    const page = editor.webview().locator('body');
    await eventually(async () => assert.match(await page.innerText(), /Summit harms \d+% of the area/), 90_000);
    assert.ok(
      await page
        .locator('img')
        .first()
        .evaluate((image) => image.naturalWidth > 0),
    );
    await editor.screenshot('terrain-evidence');
    assert.deepEqual(await editor.underlined('error'), ['148.4875 MHz']);
  });

  it('exports the coverage', async () => {
    await editor.openFile('a.paging.yaml');
    await editor.runCommand('Paging Licence: Export Coverage');
    await editor.pick(/^KML/);
    await editor.answer();
    await editor.notification(/Wrote a\.coverage\.kml.*30 m is assumed/);
    assert.match(editor.read('a.coverage.kml'), /Served outdoors/);
  });

  it('refuses a truncated tile by name', async () => {
    await editor.runCommand('Paging Licence: Import Terrain');
    await editor.pick(/^Tiles/);
    await editor.answer(path.join(editor.folder, 'S20E140.hgt'));
    await editor.notification(/S20E140\.hgt is refused: it is truncated/);
  });

  it('opens the example, whose coverage needs no download', async () => {
    await editor.runCommand('Paging Licence: Open the Coverage Example');
    await eventually(
      async () => assert.match(await editor.webview().locator('body').innerText(), /meets the 90% target/),
      90_000,
    );
    await editor.screenshot('terrain-example');
  });
});
