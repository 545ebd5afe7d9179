import assert from 'node:assert/strict';
import path from 'node:path';
import { runCli } from '../../support/cli';
import { eventually } from '../../support/eventually';
import { extractFiles, extractFolder, extractZip, zipOf } from '../../support/register-files';
import { stalling, startWebServer, stopWebServers } from '../../support/register-server';
import { APPLICATION, CLEAR, CONFLICTING } from '../../support/register-story';
import type { Editor } from '../harness/editor';
import { startEditor } from '../harness/ui-suites';

describe('getting the register in the editor', () => {
  let editor: Editor;
  let answer;
  let zip: Buffer;

  before(async () => {
    zip = await zipOf(extractFiles([...CONFLICTING, { ...CLEAR[0], expired: true }]), new Date(2020, 7, 15));
    const { url } = await startWebServer((request, response) => answer(request, response));
    const files = {
      'a.paging.yaml': APPLICATION,
      'clear.zip': await zipOf(extractFiles(CLEAR)),
      ...extractFiles(CONFLICTING, { prefix: 'other/', fictional: true }),
    };
    const settings = { 'pagingLicence.downloadUrl': url, 'http.noProxy': ['127.0.0.1'] };
    editor = await startEditor({ files, samples: false, settings });
  });
  after(stopWebServers);

  const press = async (message: RegExp, name: string) =>
    (await editor.notification(message)).getByRole('button', { name }).click();
  const underlines = (expected: string[]) =>
    eventually(async () => assert.deepEqual(await editor.underlined('error'), expected));

  it('offers a download when a file is opened with none, and the download can be cancelled', async () => {
    let isClosed = false;
    answer = (request, response) =>
      stalling(zip)(
        request,
        response.on('close', () => (isClosed = true)),
      );
    await editor.openFile('a.paging.yaml');
    await editor.notification(/not checked until you have the ACMA's register/);
    await editor.screenshot('register-offer');
    await press(/not checked until/, 'Download');
    await editor.notification(/Register: Downloading/);
    await editor.screenshot('register-progress');
    await press(/Register: Downloading/, 'Cancel');
    await eventually(() => assert.ok(isClosed));
    await editor.languageStatus(/No register/);
    assert.equal(await editor.page.locator('.notification-toast').count(), 0);
  });

  it('names the cause of a failed download', async () => {
    answer = (_request, response) => response.writeHead(503).end();
    await editor.runCommand('Paging Licence: Download Latest Register');
    await editor.notification(/cannot be downloaded from .* 503 Service Unavailable/);
    await (await editor.notification(/503/)).getByRole('button', { name: 'Use a Browser' }).waitFor();
    await editor.screenshot('register-failure');
  });

  it('downloads, sums up, and underlines the conflict', async () => {
    answer = (_request, response) => response.end(zip);
    // VS Code shows no more than three notifications within 800 ms.
    await editor.page.waitForTimeout(1000);
    await press(/503/, 'Try Again');
    await editor.notification(
      /extract of 15 August 2020.* Kept: 1 station.* 1 paging station whose licence has expired/,
    );
    await underlines(['148.9875 MHz']);
    await editor.screenshot('register-summary');
    await editor.languageStatus(/days old.*15 August 2020/s);
  });

  it('imports a zip from the file dialog', async () => {
    await editor.runCommand('Paging Licence: Import Register');
    await editor.answer(path.join(editor.folder, 'clear.zip'));
    await editor.notification(/Imported clear\.zip/);
    await underlines([]);
  });

  it('uses another register in the workspace, and goes back', async () => {
    await editor.runCommand('Paging Licence: Choose Register');
    await editor.pick('Use another register');
    await editor.answer(path.join(editor.folder, 'other', 'site.csv'));
    await underlines(['148.9875 MHz']);
    await editor.languageStatus(/other \(FICTIONAL\)/);
    assert.equal(JSON.parse(editor.read('.vscode/settings.json'))['pagingLicence.register'], 'other');

    await editor.runCommand('Paging Licence: Choose Register');
    await editor.page.getByText('Go back to the last imported').waitFor();
    await editor.screenshot('register-choices');
    await editor.pick('Go back to the last imported');
    await underlines([]);
  });
});

describe('a register that was updated with no window open', () => {
  let editor: Editor;

  before(async () => {
    const { data } = await runCli(['register', 'import', extractFolder(CLEAR)]);
    const newer = await extractZip([...CLEAR, { ...CONFLICTING[0], licence: '9000777/1' }], {
      date: new Date(2020, 7, 15),
    });
    await runCli(['register', 'import', newer], { data });
    const files = { 'a.paging.yaml': APPLICATION, 'sea.paging.yaml': APPLICATION.replace('-33.2833', '-38.2833') };
    editor = await startEditor({ files, data, samples: false });
  });

  it('is told of when the workspace opens', async () => {
    await editor.openFile('sea.paging.yaml');
    await editor.notification(/a\.paging\.yaml gained 1 conflict.*9000777\/1/);
    await editor.hover('site', /at sea, \d+(\.\d)? km from land/);
    await editor.screenshot('register-at-sea');
  });

  it('offers an import as a fix for its age', async () => {
    await editor.hover('transmitters', /15 August 2020 is [\d,]+ days old/);
    await editor.screenshot('register-stale');
    await editor.applyQuickFix('transmitters', /^Import a register/);
    await editor.answer(path.join(extractFolder(CLEAR), 'site.csv'));
    await editor.notification(/a\.paging\.yaml lost 1 conflict/);
  });
});
