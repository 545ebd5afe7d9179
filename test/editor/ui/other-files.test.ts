import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { eventually } from '../../support/eventually';
import { extractFiles } from '../../support/register-files';
import { APPLICATION, CONFLICTING } from '../../support/register-story';
import type { Editor } from '../harness/editor';
import { startEditor } from '../harness/ui-suites';
import { statusItem } from '../questions';

describe('files that are not named as applications', () => {
  let editor: Editor;

  before(async () => {
    const files = {
      'radio.yaml': 'transmitters:\n  - name: Studio link\n    port: 7355\n',
      'job.yaml': `register: ours\n${APPLICATION}`,
      ...extractFiles(CONFLICTING, { prefix: 'ours/', fictional: true }),
    };
    editor = await startEditor({ samples: false, files });
  });

  /** This window's server is known by the temporary folder that it runs from. */
  const isServerRunning = () =>
    execFileSync('ps', ['-A', '-ww', '-o', 'args='], { encoding: 'utf8' })
      .split('\n')
      .some((line) => line.includes(editor.extensions) && line.includes('dist/server.js'));
  const canSeeProcesses = process.platform !== 'win32';

  it('a misnamed application is noticed, and other YAML is not, with no language server', async () => {
    await editor.openFile('job.yaml');
    await editor.notification(/job\.yaml looks like a paging application/);
    await statusItem(editor, 'verdict', /Not checked/).waitFor();
    await editor.screenshot('misnamed');
    await editor.openFile('radio.yaml');
    await statusItem(editor, 'verdict', /./).waitFor({ state: 'hidden' });
    assert.deepEqual(await editor.underlined('warning'), []);
    if (canSeeProcesses) assert.equal(isServerRunning(), false);
  });

  it('a click renames it, and then it is checked', async () => {
    await editor.openFile('job.yaml');
    // VS Code's own items arrive late and move ours along, so a click can land on a neighbour.
    const item = statusItem(editor, 'verdict', /Not checked/);
    await item.waitFor();
    await eventually(async () => {
      if (await item.isVisible()) await item.click({ timeout: 4000 });
      await editor.page.locator('.tab', { hasText: 'job.paging.yaml' }).waitFor({ timeout: 8000 });
    });
    await editor.expectErrors('148.9875 MHz');
    await statusItem(editor, 'verdict', /Fail: 1 error/).waitFor();
    await editor.page
      .locator('[id="status.problems"][aria-label^="Errors: 1"]:not([aria-label*="Warnings"])')
      .waitFor();
    assert.match(editor.read('job.paging.yaml'), /^register: ours/);
    if (canSeeProcesses) assert.equal(isServerRunning(), true);
  });

  it('a new criteria file is put to use, and takes a table that is pasted', async () => {
    await editor.runCommand('Paging Licence: New Criteria File');
    await statusItem(editor, 'verdict', /Criteria: in use/).waitFor();
    await editor.paste('Offset (kHz)\t25 kHz\n0\t122\n25\t22\n1000\t0\n');
    await editor.notification(/Pasted 3 rows for 25 kHz/);
    await statusItem(editor, 'verdict', /not saved/).click();
    await eventually(() => assert.match(editor.read('our-figures.criteria.yaml'), /offset: 25 kHz\s+distance: 22 km/));
    await editor.runCommand('Notifications: Clear All Notifications');
  });

  it('a mistake in it is underlined there, and has its fix', async () => {
    await editor.replace('bandwidth', 'bandwith');
    await editor.expectErrors('bandwith');
    await statusItem(editor, 'verdict', /Criteria: 1 error/).waitFor();
    await editor.screenshot('criteria');
    await editor.applyQuickFix('bandwith', /bandwidth/);
    await editor.expectErrors();
  });

  it("the extension's page opens with what to do, and shows no broken picture", async () => {
    await editor.press('ControlOrMeta+Shift+X');
    await editor.page.locator('.extension-list-item', { hasText: 'Paging Licence' }).first().click();
    await editor.webview().getByRole('heading', { name: 'The first three steps' }).waitFor();
    const pictures = editor.webview().locator('img');
    const isBroken = (image: HTMLImageElement) => image.naturalWidth === 0 && image.offsetHeight > 0;
    for (const picture of await pictures.all())
      await eventually(async () => assert.equal(await picture.evaluate(isBroken), false));
    await editor.screenshot('extension-page');
    await editor.webview().getByText('Use 148.2125 MHz').scrollIntoViewIfNeeded();
    await editor.screenshot('extension-page-drawing');
  });
});
