import assert from 'node:assert/strict';
import { eventually } from '../../support/eventually';
import { startEditor } from '../harness/ui-suites';

describe('coverage and paths in the view', () => {
  let editor;
  let view;
  const shows = (selector, text) => view.locator(selector, { hasText: text }).waitFor({ timeout: 90_000 });
  const outdoors = async () => parseFloat(await view.locator('[aria-busy=false] .share strong').first().textContent());

  before(async () => {
    // Nothing listens there, and nothing is fetched.
    const settings = { 'pagingLicence.terrainUrl': 'http://127.0.0.1:9/' };
    editor = await startEditor({ viewport: { width: 1400, height: 900 }, settings });
    await editor.openFile('coverage.paging.yaml');
    await editor.lens(/channel/).waitFor();
    await editor.runCommand('Paging Licence: Show Coverage');
    view = editor.webview();
  });

  it('maps what is served, with the target and the model', async () => {
    await shows('#shares', /Summit.*outdoors.*90% target/);
    await shows('#coverage-basis', /Irregular Terrain Model.*FICTIONAL/);
    const widthOf = async (image) => {
      const picture = Object.assign(new Image(), { src: image.getAttribute('href') });
      await picture.decode();
      return picture.naturalWidth;
    };
    assert.ok((await view.locator('#map image').last().evaluate(widthOf)) > 100);
  });

  it('follows an edit, and compares heights and powers on request', async () => {
    const before = await outdoors();
    await editor.replace('80 W', '20 W');
    await eventually(async () => assert.ok((await outdoors()) < before), 90_000);
    await view.getByLabel('Compare heights and powers').check();
    await shows('#options [aria-current]', `${await outdoors()}%`);
  });

  it('gives the path to a place that is clicked, and to a station that is chosen', async () => {
    await view.locator('#map').click({ position: { x: 170, y: 90 } });
    await shows('#profile', /Summit.*A pager.*Fresnel/);
    await view.locator('#path-to').selectOption('Valley infill');
    await shows('#profile', 'Valley infill');
    await shows('#path-facts', /Free space\d+ dB/);
  });

  it('says "not checked" without terrain, and states the size of a download first', async () => {
    await editor.runCommand('View: Focus First Editor Group');
    await editor.openFile('orange.paging.yaml');
    await view.getByRole('tab', { name: 'Coverage' }).click();
    await shows('#shares', 'Not checked');
    await view.getByRole('button', { name: /^Download \d+ terrain tiles/ }).click();
    const dialog = editor.page.locator('.monaco-dialog-box', { hasText: /\d+ MB.*S34E149/s });
    await dialog.getByRole('button', { name: 'Cancel' }).click();
  });
});
