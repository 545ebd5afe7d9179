import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { eventually } from '../../support/eventually';
import { extractFiles, zipOf } from '../../support/register-files';
import { startWebServer, stopWebServers } from '../../support/register-server';
import { CONFLICTING } from '../../support/register-story';
import type { Editor } from '../harness/editor';
import { startEditor } from '../harness/ui-suites';
import { Questions, statusItem } from '../questions';

const MOST_STEPS = 8;
const DAY_MS = 86_400_000;

describe('from an empty folder', () => {
  let editor: Editor;
  let zip: Buffer;

  before(async () => {
    zip = await zipOf(extractFiles(CONFLICTING), new Date(Date.now() - 10 * DAY_MS));
    const { url } = await startWebServer((_request, response) => response.end(zip));
    const settings = { 'pagingLicence.downloadUrl': url, 'http.noProxy': ['127.0.0.1'] };
    editor = await startEditor({ samples: false, settings });
  });
  after(stopWebServers);

  it(`a passing PDF takes at most ${MOST_STEPS} steps, with the register's download among them`, async () => {
    const questions = new Questions(editor);
    await questions.start('New Application');
    await questions.answer(/register/, '', /Download/);
    await questions.answer(/kind of system/, '', /Regional/);
    await questions.answer(/applying/, 'Example Clinic', /Example Clinic/);
    await questions.answer(/Where/, '-33.283312, 149.100345', /Orange, NSW/);
    await questions.answer(/EIRP/, '250', /250 W/);
    const [frequency] = /[\d.]+ MHz/.exec(await questions.answer(/channel/, '', /free/));
    await questions.press(/Saved orange\.paging\.yaml/, 'Write the PDF Report');
    await editor.notification(/Wrote orange\.report\.pdf\. Verdict: pass/);
    assert.ok(questions.steps <= MOST_STEPS, `It took ${questions.steps} steps`);

    assert.match(editor.read('orange.report.pdf'), /^%PDF-/);
    const values = editor.read('orange.paging.yaml').match(/(?<=: ).+/g);
    assert.deepEqual(values, ['1', 'Example Clinic', 'Orange', 'main', frequency, '250 W', '-33.283312', '149.100345']);
    await editor
      .webview()
      .getByText(/channels free/)
      .first()
      .waitFor();
    await editor.screenshot('first-report');
  });

  it("the status bar has the verdict and the register's age, and a click on an old one gets a newer", async () => {
    await statusItem(editor, 'verdict', /Pass/).waitFor();
    zip = await zipOf(extractFiles([...CONFLICTING, ...CONFLICTING]));
    await statusItem(editor, 'register', /(9|10|11) days old/).click();
    await statusItem(editor, 'register', /today's|1 day old/).waitFor();
    await editor.runCommand('Notifications: Clear All Notifications');
  });

  it('Back keeps what was typed, a bad answer is not taken, and leaving writes nothing', async () => {
    const files = readdirSync(editor.folder);
    const questions = new Questions(editor);
    await questions.start('New Application');
    await questions.answer(/kind of system/, '', /Regional/);
    await questions.answer(/applying/, 'Example Depot', /Example Depot/);
    await questions.see(/Where/, '33.2833, 149.1003', /outside Australia/);
    // Many times, since only now and then does VS Code still hold the applicant's row as selected.
    for (let round = 0; round < 30; round++) {
      await questions.answer(/Where/, '', /outside Australia/);
      await questions.back();
      await questions.answer(/applying/, '', /Example Depot/);
    }
    await questions.see(/Where/, '', /outside Australia/);
    await editor.press('Escape');
    await editor.page.locator('.quick-input-widget').waitFor({ state: 'hidden' });
    assert.deepEqual(readdirSync(editor.folder), files);
  });

  it('Add a Transmitter adds to the open file, as one edit that one undo takes back', async () => {
    await editor.openFile('orange.paging.yaml');
    const before = editor.read('orange.paging.yaml');
    const questions = new Questions(editor);
    await questions.start('Add a Transmitter');
    await questions.answer(/kind of transmitter/, 'supp', /Supplementary/);
    await questions.answer(/Which main/, '', /Orange/);
    await questions.answer(/Where/, '55H 696494 6314735', /of Orange, NSW/);
    await questions.answer(/EIRP/, '20', /20 W/);
    await eventually(() => assert.match(editor.read('orange.paging.yaml'), /main: Orange\n +eirp: 20 W/));
    await editor.page.getByText(/^Ln 12, Col 1/).waitFor();
    await editor.press('ControlOrMeta+Z');
    await eventually(async () => assert.doesNotMatch(await editor.visibleText(), /supplementary/));
    await editor.save();
    await eventually(() => assert.equal(editor.read('orange.paging.yaml'), before));
  });
});
