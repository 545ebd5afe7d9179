import assert from 'node:assert/strict';
import { eventually } from '../../support/eventually';
import type { Editor } from '../harness/editor';
import { startEditor } from '../harness/ui-suites';

const settings = { 'pagingLicence.register': 'register', 'pagingLicence.pendingApplications': false };

describe('writing an application', () => {
  let editor: Editor;
  const shows = (pattern: RegExp) => eventually(async () => assert.match(await editor.visibleText(), pattern));
  before(async () => (editor = await startEditor({ settings })));

  it('goes from a template to a passing file, by keyboard', async () => {
    await editor.runCommand('Paging Licence: New Application');
    await editor.pick('Type it myself');
    await editor.pick('One main transmitter');
    await editor.page.getByText('A name for the file').waitFor();
    await editor.answer('dubbo');
    await editor.lens(/^Fail/).waitFor();
    for (const value of ['Example Clinic', 'Water tower', '-32.2504', '148.6012']) {
      await editor.type(value);
      await editor.press('Tab');
    }
    await editor.type('250');
    await editor.suggestions('250 W');
    await editor.press('Enter');
    await shows(/eirp: 250 W #/);
    await editor.press('Tab');
    const [best] = await editor.suggestions(/free/);
    await editor.press('Enter');
    await editor.lens(/^Pass/).waitFor();
    await editor.expectErrors();
    await editor.save();
    const values = editor.read('dubbo.paging.yaml').match(/(?<=^[ -]+[a-z]+: )[^#\r\n]*[^#\s]/gm);
    const frequency = /[\d.]+ MHz/.exec(best)[0];
    assert.deepEqual(values, ['Example Clinic', 'Water tower', 'main', '-32.2504', '148.6012', '250 W', frequency]);
    await editor.languageStatus(/Pass/);
  });

  it('will not write over a file', async () => {
    await editor.runCommand('Paging Licence: New Application from a Template');
    await editor.pick('Inductive loop');
    await editor.page.getByText('A name for the file').waitFor();
    await editor.answer('orange');
    await editor.page.getByText('There is already a file with this name').waitFor();
  });

  it('picks a channel from the lens, with its condition, as one edit that one undo takes back', async () => {
    await editor.openFile('orange.paging.yaml');
    await shows(/channel 40 · blocked/);
    // A click is lost if VS Code is just then replacing the lens.
    await eventually(async () => {
      await editor.lens(/^Fail: 1 error · \d+ of 50 channels free/).click();
      await editor.page.getByText(/^Base hospital: \d+ of 50/).waitFor({ timeout: 5000 });
    });
    await editor.answer('148.3375');
    await shows(/148\.3375 MHz[^]*conditions: \[secondary\]/);
    await editor.press('ControlOrMeta+Z');
    await shows(/148\.9875 MHz/);
    assert.doesNotMatch(await editor.visibleText(), /conditions/);
  });

  it('starts a departure with the cursor at its reason', async () => {
    await editor.expectErrors('148.9875 MHz');
    await editor.applyQuickFix('148.9875 MHz', /^Accept/);
    await editor.page.getByText(/^Ln 22, Col 17/).waitFor();
    await editor.type('Agreed with the licensee');
    await editor.lens(/^Review/).waitFor();
    await shows(/reason: Agreed with the licensee/);
    await editor.runCommand('File: Revert File');
    await editor.expectErrors('148.9875 MHz');
  });

  for (const [from, link, licence] of [
    ['the finding', /^Licence 9000123-1/, '9000123/1'],
    ['the list of users', '9000124/1', '9000124/1'],
  ] as const) {
    it(`opens a licence's read-only page from ${from}`, async () => {
      await editor.openFile('orange.paging.yaml');
      await editor.followLink('148.9875 MHz', link);
      await shows(RegExp(`^Licence ${licence}\\n\\nLicensee +Example Fire Service`));
      await editor.type('x');
      await editor.page.locator('.monaco-editor-overlaymessage', { hasText: /read-only/ }).waitFor();
      await editor.runCommand('View: Close Editor');
    });
  }

  it("opens the rule's page from the finding, with no network", async () => {
    await editor.openFile('orange.paging.yaml');
    await editor.followLink('148.9875 MHz', 'reuse-distance');
    await editor.webview().getByRole('heading', { name: 'Our reading' }).waitFor();
    await editor.runCommand('View: Close All Editors');
  });

  it('leaves no finding behind once the files are closed', async () => {
    await editor.page.locator('[id="status.problems"][aria-label^="No Problems"]').waitFor();
  });

  it('has a walkthrough that starts with the example, which can be fixed', async () => {
    await editor.runCommand('Paging Licence: Get Started');
    await editor.page.locator('.getting-started-step').first().getByText('Try the example').click();
    const picture = editor.page.getByAltText(/three free channels/);
    await eventually(async () => assert.ok(await picture.evaluate((image: HTMLImageElement) => image.naturalWidth)));
    await editor.page.getByRole('button', { name: 'Open the Example' }).click();
    await editor.expectErrors('148.9875 MHz');
    await editor.applyQuickFix('148.9875 MHz', /^Use /);
    await editor.lens(/^Pass/).waitFor();
    await editor.screenshot('walkthrough');
  });

  it('checks an untitled file, and fills it from a snippet', async () => {
    await editor.runCommand('File: New Untitled Text File');
    await editor.runCommand('Change Language Mode');
    await editor.page.getByPlaceholder('Select Language Mode').fill('Paging');
    await editor.pick('Paging Application');
    await editor.runCommand('Snippets: Fill File with Snippet');
    await editor.pick('A low-frequency loop');
    await editor.expectErrors('name', 'name', 'latitude', 'longitude', 'frequency');
  });
});
