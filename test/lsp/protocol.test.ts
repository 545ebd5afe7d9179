import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import path from 'node:path';
import { ErrorCodes } from 'vscode-languageserver';
import { LanguageServer, startServer, stopServers } from '../support/lsp';
import { fullCapabilities } from '../support/lsp-capabilities';
import { extractFiles } from '../support/register-files';
import { APPLICATION, CONFLICTING } from '../support/register-story';
import { temporaryFolder } from '../support/temporary-folder';

const files = extractFiles(CONFLICTING, { prefix: 'ours/', fictional: true });
const codes = (diagnostics) => diagnostics.map(({ code }) => code);

describe('keeping to the protocol', () => {
  afterEach(stopServers);

  it('refuses requests before it is initialised and after it is shut down, each with its own code', async () => {
    const server = new LanguageServer({});
    const hover = () =>
      server.request('textDocument/hover', {
        textDocument: { uri: 'untitled:1' },
        position: { line: 0, character: 0 },
      });
    try {
      await assert.rejects(hover(), { code: ErrorCodes.ServerNotInitialized });
      await server.initialise();
      await assert.rejects(server.initialise(), { code: ErrorCodes.InvalidRequest });
      assert.equal(await hover(), null);
      await server.request('shutdown');
      await assert.rejects(hover(), { code: ErrorCodes.InvalidRequest });
    } finally {
      server.child.kill();
    }
  });

  it('gives commands to a client with no code action literals, and pushes to one that cannot be asked to pull', async () => {
    const capabilities = { workspace: { applyEdit: true }, textDocument: { diagnostic: {} } };
    const server = await startServer({ files, capabilities, initializationOptions: { register: 'ours' } });
    assert.deepEqual(
      [server.capabilities.codeActionProvider, server.capabilities.diagnosticProvider],
      [true, undefined],
    );
    const document = await server.open('a.paging.yaml', APPLICATION);
    assert.deepEqual(codes((await server.waitFor('textDocument/publishDiagnostics')).diagnostics), ['reuse-distance']);
    const [fix] = await document.codeActions('148.9875');
    assert.deepEqual(Object.keys(fix).sort(), ['arguments', 'command', 'title']);
    assert.ok(server.capabilities.executeCommandProvider.commands.includes(fix.command));
    await server.request('workspace/executeCommand', fix);
    assert.deepEqual(await document.diagnostics(), []);
  });

  it('asks for the settings again after a failed reply, and never checks without them', async () => {
    let isBroken = true;
    const answer = () => (isBroken ? Promise.reject(new Error('not ready')) : [{ register: 'ours' }]);
    const server = await startServer({
      files,
      capabilities: fullCapabilities('pull'),
      answers: { 'workspace/configuration': answer },
    });
    const document = await server.open('a.paging.yaml', APPLICATION);
    assert.deepEqual(codes(await document.diagnostics()), ['not-checked']);
    isBroken = false;
    assert.deepEqual(codes(await document.diagnostics()), ['reuse-distance']);
  });

  it('names the setting when VS Code does not allow the host of the criteria file', async () => {
    // VS Code's Node throws this from any call on such a path.
    const patch = `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
      for (const name of ['watchFile', 'createReadStream']) {
        const real = fs[name];
        fs[name] = (file, ...rest) => {
          if (String(file).includes('on-a-host')) throw Object.assign(new Error('UNC'), { code: 'ERR_UNC_HOST_NOT_ALLOWED' });
          return real(file, ...rest);
        };
      }
      syncBuiltinESMExports();`;
    const nodeOptions = [
      '--import',
      pathToFileURL(path.join(temporaryFolder({ 'patch.mjs': patch }), 'patch.mjs')).href,
    ];
    const server = await startServer({
      files,
      nodeOptions,
      settings: { register: 'ours', criteria: 'on-a-host.yaml' },
    });
    const found = await (await server.open('a.paging.yaml', APPLICATION)).diagnostics();
    assert.match(found.find(({ code }) => code === 'broken-criteria').message, /security\.allowedUNCHosts/);
  });
});
