import assert from 'node:assert/strict';
import path from 'node:path';
import { example, siteNorth } from '../../../server/src/rules/example';
import { HOSTILE } from '../../exports/fixture';
import { eventually } from '../../support/eventually';
import { startEditor } from '../harness/ui-suites';

describe('the coordination view', () => {
  let editor;
  let view;
  const requests = [];
  const shows = (selector, text) => view.locator(selector, { hasText: text }).waitFor();
  const channel = (number) => view.getByRole('button', { name: `Channel ${number},` });
  const editorShows = (text) => eventually(async () => assert.match(await editor.visibleText(), text));
  const scale = () => view.locator('.scale-bar').textContent();
  const labelAt = (name) => view.locator('#map text', { hasText: name }).last().boundingBox();
  const cursorIsOn = (line) =>
    editor.page.locator('.active-line-number').getByText(String(line), { exact: true }).waitFor();
  const column = (table, place) => view.locator(`${table} tbody td:nth-child(${place})`).allTextContents();
  /** Its lenses move the text when they arrive. */
  async function open(name) {
    await editor.runCommand('View: Focus First Editor Group');
    await editor.openFile(name);
    await editor.lens(/^(Pass|Review|Fail|Incomplete)/).waitFor();
  }
  /** The map can be caught between two drawings. */
  const settled = (attempt) => eventually(attempt, 10_000);

  before(async () => {
    const sites = ['Echo', 'Bravo', 'Delta', 'Alpha', 'Charlie'].map((name, place) => ({
      name,
      site: siteNorth(120 * place),
      eirp: name === 'Delta' ? '900 W' : '250 W',
    }));
    const odd = { name: JSON.stringify(`<img src=x>${HOSTILE}`) };
    const files = { 'odd.paging.yaml': example(odd).text, 'five.paging.yaml': example(sites).text };
    editor = await startEditor({ files, viewport: { width: 1400, height: 900 } });
    await open('orange.paging.yaml');
    editor.page.on('request', (request) => request.serviceWorker() || requests.push(request));
    await editor.runCommand('Paging Licence: Open Coordination View');
    view = editor.webview();
  });

  it('opens beside the editor, fitted to the conflicts, with the 50 channels', async () => {
    await shows('#verdict', 'Fail, with 1 error');
    for (const label of ['Base hospital', 'Example Ridge', 'Example Lookout', '40 km']) await shows('#map', label);
    await shows('#chart', 'Adjacent band separation');
    await shows('#map-note', 'FICTIONAL');
    assert.equal(await view.getByRole('toolbar').getByRole('button').count(), 50);
    assert.match(
      await view.locator('[aria-current]').getAttribute('aria-label'),
      /^Channel 40, 148\.9875 MHz: blocked/,
    );
    await editorShows(/148\.9875 MHz/);
  });

  it('gives details on hover, and lists the same for the keyboard', async () => {
    await view.locator('#map').hover();
    await shows('#tooltip:visible', /Example Fire Station.*licence 9000123\/1.*0\.5 km/);
    await channel(9).hover();
    await shows('#channel', /148\.2125 MHz.*free; nearest other user 312 km/);
    await view.locator('#site-count').press('Enter');
    await shows('#sites:visible', /Example Fire Station.*licence 9000123\/1/);
    await view.locator('#site-count').press('Enter');
  });

  it('pans and zooms by mouse and by keyboard', async () => {
    const map = view.locator('#map');
    const [{ x, y }, first] = [await map.boundingBox(), await scale()];
    const start = await settled(async () => (await labelAt('Base hospital')).x);
    const movedBy = (pixels) =>
      settled(async () => assert.equal(Math.round((await labelAt('Base hospital')).x - start), pixels));
    await editor.page.mouse.move(x + 30, y + 30);
    await editor.page.mouse.down();
    await editor.page.mouse.move(x + 70, y + 30, { steps: 4 });
    await editor.page.mouse.up();
    await movedBy(40);
    await map.press('ArrowRight');
    await movedBy(-20);
    await map.press('0');
    await movedBy(0);

    await editor.page.mouse.wheel(0, -600);
    await settled(async () => assert.ok(parseFloat(await scale()) < parseFloat(first)));
    for (const [name, ring] of [
      ['Near', '5 km'],
      ['Wide', '100 km'],
    ]) {
      await view.getByRole('button', { name, exact: true }).click();
      await view.locator('#map text').getByText(ring, { exact: true }).last().waitFor();
    }
    await view.getByRole('button', { name: 'Fit' }).click();
    await settled(async () => assert.equal(await scale(), first));
    for (const key of ['-', '-']) await map.press(key);
    await settled(async () => assert.ok(parseFloat(await scale()) > parseFloat(first)));
  });

  it('shows the stations and the line of a finding that is picked', async () => {
    const finding = view.getByRole('button', { name: /^Error Co-channel reuse distance/ });
    await finding.press('Enter');
    await shows('.picked .stations', 'licence 9000123/1');
    await cursorIsOn(10);
    await editor.press('Escape');
    await view.locator('.picked').waitFor({ state: 'detached' });
  });

  it('applies a clicked channel, with its condition, as one edit that one undo takes back', async () => {
    await channel(7).click();
    await shows('#verdict', 'Pass');
    await editorShows(/148\.1625 MHz.*secondary/s);
    await editor.page.locator('.monaco-editor.focused').waitFor();
    await editor.press('ControlOrMeta+Z');
    await shows('#verdict', 'Fail');
    assert.doesNotMatch(await editor.visibleText(), /148\.1625|secondary/);
    assert.equal(await editor.page.locator('.tab.dirty, .notification-toast .codicon-error').count(), 0);
  });

  it('applies a channel by keyboard', async () => {
    await view.locator('.finding').last().press('Tab');
    await shows('#channel', 'Channel 40,');
    await editor.press('ArrowRight');
    await shows('#channel', 'Channel 41,');
    await editor.press('Enter');
    await shows('#verdict', 'Pass');
    await editorShows(/149\.0125 MHz/);
  });

  it('follows the file as it is typed in', async () => {
    await editor.replace('250 W', '900 W');
    await shows('#verdict', 'Fail');
  });

  it('follows the cursor to another file and transmitter, and leads it back', async () => {
    await open('regional.paging.yaml');
    await editor.click('Valley infill');
    await shows('#chart-note', 'moves with its main, Hilltop');
    await view.getByRole('row', { name: 'Hilltop' }).click();
    await cursorIsOn(8);
    await view.locator('#chart-note', { hasNotText: 'supplementary' }).waitFor();
    await view.getByLabel('Whole network').check();
    await view.getByRole('button', { name: 'Near', exact: true }).waitFor({ state: 'hidden' });
    await view.getByLabel('Whole network').uncheck();
  });

  it('lists a network worst first, sorts it, and goes through it by keyboard', async () => {
    await open('five.paging.yaml');
    await shows('#network tbody tr:first-child', /^Delta9FailPower limit/);
    await view.getByRole('button', { name: 'Site', exact: true }).click();
    assert.deepEqual(await column('#network', 1), ['Alpha', 'Bravo', 'Charlie', 'Delta', 'Echo']);
    await view.getByRole('row', { name: 'Alpha' }).click();
    await shows('#transmitter', 'Alpha');
    await editor.press('ArrowDown');
    await shows('#transmitter', 'Bravo');
  });

  it('offers ways out when every channel is blocked, each as one edit', async () => {
    await open('no-channel.paging.yaml');
    await view.getByRole('button', { name: /^Lower the EIRP to 83 W/ }).click();
    await editorShows(/eirp: 83 W/);
    await view.getByRole('button', { name: 'Find ways out' }).waitFor();
    await editor.page.locator('.monaco-editor.focused').waitFor();
    await editor.press('ControlOrMeta+Z');
    await shows('#chart-note', 'Every channel is blocked');
    assert.equal(await editor.page.locator('.tab.active.dirty').count(), 0);
  });

  it('studies a site, and exports the products that its filter leaves', async () => {
    await open('shared-site.paging.yaml');
    await editor.runCommand('Paging Licence: Show Site Study');
    await shows('#equipment', 'Council link');
    await view.getByRole('row', { name: '= 474 MHz' }).click();
    await view.locator('#spectrum .joins').waitFor();
    await view.getByLabel('Filter the products').fill('minerals 474');
    await shows('#product-count', /^1 of \d+ products/);
    await view.getByRole('button', { name: 'Export CSV' }).click();
    await editor.answer(path.join(editor.folder, 'products.csv'));
    await editor.notification('Wrote 1 product to products.csv');
    assert.match(editor.read('products.csv'), /^.*\r\n.*= 474 MHz.*\r\n$/);
    await editor.runCommand('Notifications: Clear All Notifications');
    await view.getByRole('tab', { name: 'Site study' }).press('ArrowLeft');
    await view.getByRole('tabpanel', { name: 'Conflicts' }).waitFor();
  });

  it("takes its colours from the editor's theme", async () => {
    const inkOf = () =>
      view.locator('.scale-bar text').evaluate((text) => parseInt(getComputedStyle(text).fill.slice(4)));
    await settled(async () => assert.ok((await inkOf()) > 180));
    await editor.setTheme('light');
    await settled(async () => assert.ok((await inkOf()) < 80));
  });

  it('keeps names as text, and says what was not checked', async () => {
    await open('odd.paging.yaml');
    await shows('#transmitter', `<img src=x>${HOSTILE}`);
    await shows('#map', '<img src=x>');
    await shows('#notices', 'There is no register');
    assert.equal(await view.locator('main img, main script').count(), 0);
  });

  it('has loaded its own two files alone, and may load no other', async () => {
    const own = requests.filter(
      (request) => request.frame().parentFrame()?.parentFrame() && request.resourceType() !== 'document',
    );
    assert.deepEqual(own.map((request) => request.url().split('/').at(-1)).sort(), ['webview-style.css', 'webview.js']);
    const policy = await view.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute('content');
    assert.match(policy, /^default-src 'none'; script-src 'nonce-[\w-]+'; style-src 'nonce-[\w-]+';/);
  });

  it('carries on after the language server restarts', async () => {
    await editor.runCommand('Paging Licence: Restart Language Server');
    await editor.replace('250 W', '900 W');
    await shows('#verdict:visible', 'Fail');
  });

  it('shows no old result once its files are closed', async () => {
    await editor.runCommand('File: Save All Files');
    await eventually(async () => assert.equal(await editor.page.locator('.tab.dirty').count(), 0));
    await editor.runCommand('View: Close Other Editors in Group');
    await editor.runCommand('View: Close Editor');
    await shows('#message', 'Open a paging application');
    assert.equal(await view.locator('main').isVisible(), false);
  });
});
