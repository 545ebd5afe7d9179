import assert from 'node:assert/strict';
import { CancellationTokenSource, LSPErrorCodes } from 'vscode-languageserver';
import { DOWNLOAD_REGISTER, IMPORT_REGISTER } from '../../server/src/lsp/protocol/register';
import { STATUS } from '../../server/src/lsp/protocol/status';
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
    assert.deepEqual((await verdict('fail')).register, { state: 'ready', label, notice });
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

  it('fails with the cause alone as its message', async () => {
    const { server } = await startWithFile({ files: { 'a.zip': '<html>' } });
    await assert.rejects(server.request(IMPORT_REGISTER, { uri: server.uri('a.zip') }), {
      code: LSPErrorCodes.RequestFailed,
      message: /^The register .*a\.zip cannot be read: it is a web page/,
    });
  });
});
