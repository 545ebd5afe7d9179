// Faults that other language servers have shipped. Restricted Mode is tried in the real editor.
import assert from 'node:assert/strict';
import { LSPErrorCodes } from 'vscode-languageserver';
import { STATUS } from '../../server/src/lsp/protocol/status';
import { startServer, stopServers } from '../support/lsp';
import { extractFiles, extractFolder } from '../support/register-files';
import { CONFLICTING, HEAD, HILL, north, PASSING, serverWith, STATIONS } from './fixture';

const PUBLISH = 'textDocument/publishDiagnostics';

describe('a good citizen', () => {
  afterEach(stopServers);

  it('clears the findings of a file that closes, even one that closes while it is being checked', async () => {
    const server = await serverWith(STATIONS, { diagnostics: 'push' });
    const hasty = await server.open('hasty.paging.yaml', CONFLICTING);
    await hasty.close();
    const checked = await server.open('checked.paging.yaml', CONFLICTING);
    assert.deepEqual(await checked.rules(), ['reuse-distance']);
    await checked.close();
    await (await server.open('last.paging.yaml', PASSING)).diagnostics();
    for (const document of [hasty, checked]) {
      assert.deepEqual(server.received(PUBLISH).findLast(({ uri }) => uri === document.uri).diagnostics, []);
      assert.deepEqual((await document.request('textDocument/diagnostic')).items, []);
    }
  });

  it('does not check the old side of a git diff', async () => {
    const server = await serverWith(STATIONS, { diagnostics: 'push' });
    const old = await server.open(`git:${server.folder}/a.paging.yaml?HEAD`, CONFLICTING);
    const current = await server.open('a.paging.yaml', PASSING);
    assert.deepEqual(await current.diagnostics(), []);
    assert.deepEqual((await old.request('textDocument/diagnostic')).items, []);
    assert.ok(server.received(PUBLISH).every(({ uri }) => uri === current.uri));
  });

  it('checks and fixes an untitled file, and looks for its register in the workspace', async () => {
    const server = await startServer({ files: extractFiles(STATIONS, { prefix: 'ours/' }) });
    const document = await server.open('untitled:Untitled-1', `register: ours\n${CONFLICTING}`);
    assert.deepEqual(await document.rules(), ['reuse-distance']);
    await document.fix('148.9875', /^Use/);
    assert.deepEqual(await document.rules(), []);
  });

  it("uses each folder's own setting in a multi-root workspace, relative to that folder", async () => {
    const server = await startServer({
      files: {
        ...extractFiles(STATIONS, { prefix: 'east/busy/' }),
        ...extractFiles([STATIONS[2]], { prefix: 'west/quiet/' }),
      },
      workspaceFolders: ['east', 'west'],
      settings: { register: 'busy' },
      folderSettings: { west: { register: 'quiet' } },
    });
    const east = await server.open('east/jobs/a.paging.yaml', CONFLICTING);
    const west = await server.open('west/jobs/a.paging.yaml', CONFLICTING);
    assert.deepEqual([await east.rules(), await west.rules()], [['reuse-distance'], []]);
    await server.configure({ register: 'busy' }, { west: { register: '../east/busy' } });
    assert.deepEqual(await west.rules(), ['reuse-distance']);
  });

  it('takes a drive letter as the start of a path, in a key, a setting and a URI', async () => {
    // Off Windows, "C:" is an ordinary name for a folder.
    const isWindows = process.platform === 'win32';
    const register = isWindows ? extractFolder(STATIONS) : 'C:\\data\\rrl';
    const files = isWindows ? {} : extractFiles(STATIONS, { prefix: 'C:/data/rrl/' });
    const server = await startServer({ files, diagnostics: 'push' });
    const byKey = await server.open('a.paging.yaml', `register: ${register}\n${CONFLICTING}`);
    assert.deepEqual(await byKey.rules(), ['reuse-distance']);
    await server.configure({ register });
    for (const uri of ['file:///c%3A/jobs/a.paging.yaml', 'file:///C:/jobs/b.paging.yaml']) {
      const document = await server.open(uri, CONFLICTING);
      assert.deepEqual(await document.rules(), ['reuse-distance']);
      await document.fix('148.9875', /^Use/);
      assert.doesNotMatch(document.text, /148\.9875/);
    }
  });

  it('keeps comments and CRLF in a fix, and joins no lines at the end of the file', async () => {
    const text = CONFLICTING.replace('MHz', 'MHz # asked for').replace('149.000\n', '149.000 # surveyed');
    const document = await (await serverWith()).open('a.paging.yaml', text.replaceAll('\n', '\r\n'));
    await document.fix('148.9875', /^Accept/);
    await document.fix('148.9875', /^Use/);
    const added =
      '\n    accept:\n      - rule: reuse-distance\n        licence: [9000101/1, 9000102/1]\n        found: [11.1 km, 55.5 km]\n        reason: ';
    assert.equal(document.text.replace(/14\d\.\d{4} MHz/, '148.9875 MHz'), (text + added).replaceAll('\n', '\r\n'));
  });

  it('names the version that a fix is for, and gives none for text that has since changed', async () => {
    const server = await serverWith();
    const document = await server.open('a.paging.yaml', CONFLICTING);
    const params = { range: document.rangeOf('148.9875'), context: { diagnostics: [] } };
    // The first check waits for the register, so the edit overtakes the request.
    const overtaken = document.request('textDocument/codeAction', params);
    await document.replace('Clinic', 'Clinic\n  client: 9000001');
    await assert.rejects(overtaken, { code: LSPErrorCodes.ContentModified });
    const [{ edit }] = await document.codeActions('148.9875');
    assert.deepEqual(edit.documentChanges[0].textDocument, { uri: document.uri, version: 2 });
  });

  it("leaves an aliased value's other users as they were, whichever of them is fixed", async () => {
    const far = HILL.replace('Hill', 'Far').replace('-33.0', String(north(8).latitude));
    const [anchor, alias] = ['&ours 148.9875 MHz', '*ours'];
    const server = await serverWith();
    for (const [index, [first, second]] of [
      [HILL, far],
      [far, HILL],
    ].entries()) {
      const text = HEAD + first.replace('148.9875 MHz', anchor) + second.replace('148.9875 MHz', alias);
      const document = await server.open(`${index}.paging.yaml`, text);
      await document.fix((await document.diagnostics())[0].range.start, /^Use/);
      assert.deepEqual(await document.rules(), []);
      const symbols = await document.request('textDocument/documentSymbol');
      assert.equal(symbols.find(({ name }) => name === 'Far').detail, 'main on 148.9875 MHz');
    }
  });

  for (const diagnostics of ['pull', 'push'] as const) {
    it(`shows a check that crashed as a finding, by ${diagnostics}`, async () => {
      const answers = { 'workspace/configuration': () => Promise.reject(new Error('The settings are locked')) };
      const server = await serverWith(STATIONS, { diagnostics, answers });
      const [{ code, message }] = await (await server.open('a.paging.yaml', PASSING)).diagnostics();
      assert.equal(code, 'not-checked');
      assert.match(message, /not checked.*The settings are locked/);
      await server.waitFor(STATUS, ({ verdict }) => verdict === 'incomplete');
    });
  }

  it('shows a rule that crashed as a finding, and calls no channel free', async () => {
    const breakGeodesy =
      'process.stdin.once("resume", () => Math.atan2 = () => { throw new Error("no trigonometry") })';
    const server = await serverWith(STATIONS, { nodeOptions: ['--import', `data:text/javascript,${breakGeodesy}`] });
    const document = await server.open('a.paging.yaml', CONFLICTING);
    const findings = await document.diagnostics();
    assert.deepEqual([...new Set(findings.map(({ code }) => code))], ['not-checked']);
    assert.match(findings[0].message, /no trigonometry/);
    assert.match((await document.lenses())[0].command.title, /^Not checked/);
  });
});
