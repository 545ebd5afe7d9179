import assert from 'node:assert/strict';
import { CancellationTokenSource, LSPErrorCodes } from 'vscode-languageserver';
import { DOWNLOAD_REGISTER, IMPORT_REGISTER } from '../../server/src/lsp/protocol/register';
import { STATUS } from '../../server/src/lsp/protocol/status';
import { SINCE_PREVIOUS, WHAT_CHANGED } from '../../server/src/lsp/protocol/what-changed';
import { runCli } from '../support/cli';
import { startServer, stopServers } from '../support/lsp';
import { extractFiles, extractFolder, zipOf } from '../support/register-files';
import { NO_PROXIES, stalling, startWebServer, stopWebServers } from '../support/register-server';
import { APPLICATION, CLEAR, CONFLICTING, slowToImport } from '../support/register-story';
import { temporaryFolder, writeFiles } from '../support/temporary-folder';

async function startWithFile(options = {}) {
  const server = await startServer({ diagnostics: 'push', env: NO_PROXIES, ...options });
  const document = await server.open('a.paging.yaml', APPLICATION);
  const verdict = async (expected: string) => {
    const status = await server.waitFor(STATUS, (each) => each.verdict === expected);
    server.clearReceived();
    return status;
  };
  return { server, document, verdict };
}

describe('the register, over LSP', () => {
  afterEach(stopServers);
  afterEach(stopWebServers);

  it('imports with progress and a summary, and checks open files again', async () => {
    const files = { 'a.zip': await zipOf(extractFiles(CONFLICTING), new Date(2020, 7, 15)) };
    const { server, verdict } = await startWithFile({ files });
    assert.equal((await verdict('incomplete')).register.state, 'none');

    const params = { uri: server.uri('a.zip'), workDoneToken: 'import' };
    const { label, notice, sections } = await server.request(IMPORT_REGISTER, params);
    assert.equal(label, 'a.zip, extract of 15 August 2020');
    assert.match(notice, /days old/);
    assert.equal(sections[0].items[0], '1 station out of 100,001 devices');
    assert.ok(server.received('$/progress').some(({ value }) => value.message === 'Reading device_details.csv'));
    assert.deepEqual((await verdict('fail')).register, {
      state: 'ready',
      label,
      notice,
      age: /[\d,]+ days old/.exec(notice)[0],
      isNamed: false,
    });
  });

  it('checks again when the command line imports, and when a named folder changes', async () => {
    const { server, verdict } = await startWithFile({ files: extractFiles(CLEAR, { prefix: 'named/' }) });
    await verdict('incomplete');
    await runCli(['register', 'import', extractFolder(CONFLICTING)], { data: server.data });
    await verdict('fail');
    await server.configure({ register: 'named' });
    await verdict('pass');
    writeFiles(server.folder, extractFiles(CONFLICTING, { prefix: 'named/' }));
    await verdict('fail');
  });

  it('goes on checking edits during an import, which can be cancelled', async () => {
    const { server, document, verdict } = await startWithFile();
    await server.request(IMPORT_REGISTER, { uri: server.uri(extractFolder(CLEAR)) });
    await verdict('pass');

    const cancellation = new CancellationTokenSource();
    const uri = server.uri(temporaryFolder(slowToImport(extractFiles(CONFLICTING))));
    const importing = server.request(IMPORT_REGISTER, { uri, workDoneToken: 'import' }, cancellation.token);
    await server.waitFor('$/progress', ({ token, value }) => token === 'import' && value.kind === 'report');
    await document.replace('250 W', '900 W');
    await verdict('fail');
    cancellation.cancel();
    await assert.rejects(importing, { code: LSPErrorCodes.RequestCancelled });
    await document.replace('900 W', '250 W');
    await verdict('pass');
  });

  it("downloads through the editor's proxy", async () => {
    const zip = await zipOf(extractFiles(CONFLICTING));
    const { url } = await startWebServer(stalling(zip));
    const proxy = await startWebServer((_request, response) => response.end(zip));
    const { server, verdict } = await startWithFile();
    await server.request(DOWNLOAD_REGISTER, { url, proxy: { url: proxy.origin } });
    assert.deepEqual(proxy.requests, [url]);
    await verdict('fail');
  });

  it('tells once of an update that was made with no window open, and shows it whenever asked', async () => {
    const { data } = await runCli(['register', 'import', extractFolder(CLEAR)]);
    const files = { 'a.paging.yaml': APPLICATION };
    const since = () => runCli(['check', 'a.paging.yaml', '--since', 'previous'], { files, data });
    assert.match((await since()).stderr, /There is no previous register yet/);
    const newer = extractFolder([...CLEAR, { ...CONFLICTING[0], licence: '9000777/1' }]);
    assert.match((await runCli(['register', 'import', newer], { data })).stdout, /^Previous: .*--since previous/m);
    assert.match((await since()).stdout, /a\.paging\.yaml gained 1 conflict, and went from pass to fail/);

    const first = await startServer({ files, data });
    assert.match((await first.waitFor(WHAT_CHANGED)).summary, /gained 1 conflict.*9000777\/1/);
    const second = await startServer({ folder: first.folder, data });
    assert.match((await second.request(SINCE_PREVIOUS, {})).page.markdown, /9000777\/1.*That licence is new/);
    assert.deepEqual(second.received(WHAT_CHANGED), []);
  });

  it('offers a way on from a partial or old register', async () => {
    const files = { 'old.zip': await zipOf(extractFiles(CLEAR, { partial: true }), new Date(2020, 7, 15)) };
    const latest = await zipOf(extractFiles(CLEAR));
    const { url } = await startWebServer((_request, response) => response.end(latest));
    const server = await startServer({ files, env: { ...NO_PROXIES, PAGING_LICENCE_DOWNLOAD_URL: url } });
    await assert.rejects(server.request(SINCE_PREVIOUS, {}), /There is no earlier register/);
    const document = await server.open('a.paging.yaml', `register: old.zip # Last year's.\r\n${APPLICATION}`);
    assert.deepEqual(await document.rules(), ['partial-register', 'stale-register']);
    const [removal, download] = await document.codeActions('old.zip');
    await server.applyEdit(removal.edit);
    assert.equal(document.text, APPLICATION);
    await server.request('workspace/executeCommand', download.command);
    assert.deepEqual(await document.rules(), []);
  });

  it('fails with the cause alone as its message', async () => {
    const { server } = await startWithFile({ files: { 'a.zip': '<html>' } });
    await assert.rejects(server.request(IMPORT_REGISTER, { uri: server.uri('a.zip') }), {
      code: LSPErrorCodes.RequestFailed,
      message: /^The register .*a\.zip cannot be read: it is a web page/,
    });
  });
});
