import assert from 'node:assert/strict';
import path from 'node:path';
import { pagesOf } from '../../report/fixture';
import { eventually } from '../../support/eventually';
import { skipWithout } from '../../support/programs';
import { startEditor } from '../harness/ui-suites';

describe('reports and exports, from the installed .vsix', () => {
  let editor;
  const inExplorer = (name) => editor.page.locator('.explorer-folders-view').getByText(name, { exact: true });

  before(async () => {
    const files = { 'orange.report.html': 'The signed report' };
    editor = await startEditor({ files, settings: { 'pagingLicence.completeReports': true } });
    await editor.openFile('orange.paging.yaml');
    await eventually(async () => assert.deepEqual(await editor.underlined('error'), ['148.9875 MHz']));
  });

  // Only three notifications show at once.
  afterEach(() => editor.runCommand('Notifications: Clear All Notifications'));

  it('writes a PDF from the palette, with unsaved edits', async function () {
    await editor.replace('148.9875', '148.2125');
    await editor.runCommand('Paging Licence: Generate Report');
    await editor.pick('PDF');
    await editor.notification('Wrote orange.report.pdf, with your unsaved edits. Verdict: pass');
    assert.match(editor.read('orange.paging.yaml'), /148\.9875/);
    skipWithout(this, 'pdftotext');
    const pages = pagesOf(path.join(editor.folder, 'orange.report.pdf'));
    assert.match(pages[0], /Verdict: Pass.*148\.2125 MHz/);
    assert.match(pages.join(' '), /Complete: nothing is left out/);
  });

  it("asks before it replaces a report, from the editor's title", async () => {
    const generate = async (answer) => {
      await editor.page.locator('.editor-actions').getByRole('button', { name: 'Generate Report' }).click();
      await editor.pick('HTML');
      await editor.pick(answer);
    };
    await generate('Save As');
    await editor.page.locator('.quick-input-list', { hasText: 'register' }).waitFor();
    await editor.answer(path.join(editor.folder, 'second.html'));
    await editor.notification('Wrote second.html');
    assert.equal(editor.read('orange.report.html'), 'The signed report');
    await generate('Replace It');
    await editor.notification('Wrote orange.report.html');
    assert.equal(editor.read('orange.report.html'), editor.read('second.html'));
  });

  it('exports a file that is not open, from the explorer', async () => {
    await eventually(async () => {
      await editor.press('Escape');
      await inExplorer('departure.paging.yaml').click({ button: 'right' });
      await editor.page.getByRole('menuitem', { name: 'Export Findings or Sites' }).hover({ timeout: 4000 });
      await editor.press('Enter');
      await editor.page.locator('.quick-input-list', { hasText: 'departure.findings.csv' }).waitFor({ timeout: 4000 });
    });
    await editor.pick('CSV');
    await editor.notification('Wrote departure.findings.csv. Verdict: review');
    assert.match(editor.read('departure.findings.csv'), /Control tower/);
  });

  it("opens a Markdown report in the editor's preview, with its map", async () => {
    await editor.runCommand('Paging Licence: Generate Report');
    await editor.pick('Markdown');
    await (await editor.notification('Wrote orange.report.md')).getByRole('button', { name: 'Open' }).click();
    const map = editor.webview().getByRole('img', { name: 'Map' });
    await eventually(async () => assert.equal(await map.evaluate((image) => image.naturalWidth), 680), 60_000);
  });
});
