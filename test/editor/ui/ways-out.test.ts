import assert from 'node:assert/strict';
import { eventually } from '../../support/eventually';
import type { Editor } from '../harness/editor';
import { startEditor } from '../harness/ui-suites';

let editor: Editor;

const shows = (text: RegExp) => eventually(async () => assert.match(await editor.visibleText(), text));
const picker = () => editor.page.locator('.quick-input-widget');

describe('a shared site in the editor', () => {
  before(async () => (editor = await startEditor({ scale: 2 })));

  it('offers ways out as quick fixes, each one edit', async () => {
    await editor.openFile('no-channel.paging.yaml');
    await editor.expectErrors('148.2125 MHz');
    await editor.applyQuickFix('148.2125 MHz', /^Lower the EIRP to 83 W: opens 49 channels/);
    await shows(/eirp: 83 W/);
    await editor.expectErrors();
    await editor.press('ControlOrMeta+z');
    await editor.expectErrors('148.2125 MHz');
  });

  it('puts them first in the picker of a blocked site', async () => {
    await editor.lens(/Adjacent band separation blocks all 50/).click();
    await picker()
      .getByText(/Move 0\.9 km to Example Water Tower/)
      .waitFor();
    await editor.page.mouse.move(0, 0);
    // This is the picture in docs/shared-sites.md.
    await editor.screenshot('ways-out', { clip: await picker().boundingBox() });
    await editor.pick(/Move 0\.9 km to Example Water Tower/);
    await shows(/900612/);
    await editor.expectErrors();
  });

  it('searches on request where some channels are open', async () => {
    await editor.lens(/channels free/).click();
    await picker()
      .getByPlaceholder(/Type "ways"/)
      .fill('ways');
    await editor.pick('Search for ways out');
    await picker()
      .getByText(/Lower the EIRP to 83 W.*more channels/)
      .waitFor();
    await editor.press('Escape');
  });

  it('leads from a product to the site study', async () => {
    await editor.openFile('shared-site.paging.yaml');
    await eventually(async () => assert.deepEqual(await editor.underlined('warning'), ['148.2125 MHz']));
    await editor.hover('148.2125 MHz', /Site study/);
    // It is below the findings, and so scrolled out of the mouse's reach.
    await editor.page.locator('.monaco-hover:visible a', { hasText: 'Site study' }).dispatchEvent('click');
    await eventually(async () =>
      assert.match(await editor.webview().locator('body').innerText({ timeout: 4000 }), /5 products hit 3 receivers/),
    );
  });
});
