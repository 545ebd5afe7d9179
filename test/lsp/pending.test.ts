import assert from 'node:assert/strict';
import { readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { DiagnosticSeverity, FileChangeType } from 'vscode-languageserver';
import { ASSIGN_CHANNELS } from '../../server/src/lsp/protocol/planning';
import { WRITE_REPORT } from '../../server/src/lsp/protocol/report';
import { eventually } from '../support/eventually';
import { startServer, stopServers, type LanguageServer, type ServerOptions } from '../support/lsp';
import type { OpenDocument } from '../support/lsp-document';
import { extractFiles } from '../support/register-files';
import { APPLICATION, CLEAR } from '../support/register-story';
import { temporaryFolder, writeFiles } from '../support/temporary-folder';

const RIVAL = APPLICATION.replace('Example Health Service', 'Example Mine').replace('-33.2833', '-33.5');
const register = temporaryFolder(extractFiles(CLEAR, { fictional: true }));

const start = (files: ServerOptions['files'], options: ServerOptions = {}) =>
  startServer({ files: { 'a.paging.yaml': APPLICATION, ...files }, settings: { register }, ...options });
const clashes = async (document: OpenDocument) =>
  (await document.diagnostics()).map(({ message }) => /pending in (.*?)\)/.exec(message)?.[1] ?? message);
const expectClashes = (document: OpenDocument, expected: string[]) =>
  eventually(async () => assert.deepEqual(await clashes(document), expected));
const changed = (server: LanguageServer, ...names: string[]) =>
  server.notify('workspace/didChangeWatchedFiles', {
    changes: names.map((name) => ({ uri: server.uri(name), type: FileChangeType.Changed })),
  });

describe('pending applications over LSP', () => {
  afterEach(stopServers);

  it('warns on both files, each linked to the transmitter in the other', async () => {
    const server = await start({ 'b.paging.yaml': `# Another line.\n${RIVAL}` });
    const [a, b] = [await server.open('a.paging.yaml'), await server.open('b.paging.yaml')];
    for (const [own, other] of [
      [a, b],
      [b, a],
    ]) {
      const [finding, ...more] = await own.diagnostics();
      assert.deepEqual([finding.code, finding.severity, more], ['reuse-distance', DiagnosticSeverity.Warning, []]);
      assert.deepEqual(
        finding.relatedInformation?.map(({ location }) => location),
        [{ uri: other.uri, range: other.rangeOf('Orange') }],
      );
    }
  });

  it('counts closed files, but not those in hidden folders or of the same applicant', async () => {
    const server = await start({
      'jobs/b.paging.yml': RIVAL,
      '.old/c.paging.yaml': RIVAL.replace('-33.5', '-33.3'),
      'own.paging.yaml': APPLICATION,
    });
    const a = await server.open('a.paging.yaml');
    assert.deepEqual(await clashes(a), ['jobs/b.paging.yml']);
    assert.equal((await a.diagnostics())[0].relatedInformation?.length, 1);
  });

  it('follows unsaved edits to the other file, and forgets them when it closes', async () => {
    const server = await start({ 'b.paging.yaml': RIVAL }, { diagnostics: 'push' });
    const [a, b] = [await server.open('a.paging.yaml'), await server.open('b.paging.yaml')];
    await expectClashes(a, ['b.paging.yaml']);
    await b.replace('148.9875', '148.2125');
    await expectClashes(a, []);
    await b.close();
    await expectClashes(a, ['b.paging.yaml']);
  });

  it('counts an untitled file for as long as it is open, and asks a pulling client to pull again', async () => {
    const server = await start({});
    const a = await server.open('a.paging.yaml');
    assert.deepEqual(await clashes(a), []);
    const untitled = await server.open('untitled:Untitled-1', RIVAL);
    await server.waitFor('workspace/diagnostic/refresh');
    assert.deepEqual(await clashes(a), ['Untitled-1']);
    await untitled.close();
    assert.deepEqual(await clashes(a), []);
  });

  it('follows files and folders that are made, renamed and deleted on disk', async () => {
    const server = await start({}, { diagnostics: 'push' });
    const a = await server.open('a.paging.yaml');
    await expectClashes(a, []);
    writeFiles(server.folder, { 'new/b.paging.yaml': RIVAL });
    await changed(server, 'new/b.paging.yaml');
    await expectClashes(a, ['new/b.paging.yaml']);
    renameSync(path.join(server.folder, 'new'), path.join(server.folder, 'newer'));
    await changed(server, 'newer', 'new');
    await expectClashes(a, ['newer/b.paging.yaml']);
    rmSync(path.join(server.folder, 'newer'), { recursive: true });
    await changed(server, 'newer');
    await expectClashes(a, []);
  });

  it('follows a linked folder, and counts a file once by whichever path it is opened', async () => {
    const server = await start({ 'jobs/b.paging.yaml': RIVAL });
    const synced = temporaryFolder({ 'c.paging.yaml': RIVAL.replace('Mine', 'Quarry') });
    for (const [name, target] of Object.entries({ synced, again: path.join(server.folder, 'jobs') }))
      symlinkSync(target, path.join(server.folder, name), 'junction');
    await changed(server, 'synced', 'again');
    const others = async (document: OpenDocument) =>
      (await document.diagnostics())
        .flatMap(({ relatedInformation }) => relatedInformation.map(({ location }) => path.basename(location.uri)))
        .sort();
    assert.deepEqual(await others(await server.open('a.paging.yaml')), ['b.paging.yaml', 'c.paging.yaml']);
    assert.deepEqual(await others(await server.open('again/b.paging.yaml')), ['a.paging.yaml', 'c.paging.yaml']);
  });

  it('searches the disk to its end before a report or a plan, and says when it could not', async () => {
    const server = await start({});
    const a = await server.open('a.paging.yaml');
    assert.deepEqual(await clashes(a), []);
    // No watcher reports these, as none does inside a linked folder.
    writeFiles(server.folder, { 'b.paging.yaml': RIVAL });
    const { verdict } = await server.request(WRITE_REPORT, { uri: a.uri, format: 'md', output: server.uri('a.md') });
    assert.equal(verdict, 'review');
    assert.match(readFileSync(path.join(server.folder, 'a.md'), 'utf8'), /b\.paging\.yaml/);
    assert.deepEqual(server.received('window/showMessage'), []);

    symlinkSync(path.join(server.folder, 'unplugged'), path.join(server.folder, 'share'), 'junction');
    await server.request(ASSIGN_CHANNELS, { uri: a.uri });
    const { message } = await server.waitFor('window/showMessage');
    assert.match(message, /search for pending applications did not finish.*share cannot be read/);

    assert.doesNotMatch(readFileSync(path.join(server.folder, 'a.md'), 'utf8'), /did not finish/);
    await server.request(WRITE_REPORT, { uri: a.uri, format: 'md', output: server.uri('later.md') });
    const [firstPage, ...rest] = readFileSync(path.join(server.folder, 'later.md'), 'utf8').split(/^## /m);
    assert.match(firstPage, /search for pending applications did not finish/);
    assert.match(rest.join(''), /Not searched\W+(The \w+ )?share cannot be read/);
  });

  it('looks again as each file opens, for a client that cannot watch files', async () => {
    const server = await start({}, { capabilities: {}, initializationOptions: { register } });
    const a = await server.open('a.paging.yaml');
    await expectClashes(a, []);
    writeFiles(server.folder, { 'b.paging.yaml': RIVAL });
    await server.open('own.paging.yaml', APPLICATION);
    await expectClashes(a, ['b.paging.yaml']);
  });

  it('obeys the setting, and a folder that has it off is not seen by the others', async () => {
    const files = { 'one/a.paging.yaml': APPLICATION, 'two/b.paging.yaml': RIVAL };
    const server = await start(files, { workspaceFolders: ['one', 'two'] });
    const a = await server.open('one/a.paging.yaml');
    assert.deepEqual(await clashes(a), ['b.paging.yaml']);
    await server.configure({ register, pendingApplications: false });
    assert.deepEqual(await clashes(a), []);
    await server.configure({ register }, { two: { pendingApplications: false } });
    assert.deepEqual(await clashes(a), []);
  });

  it('keeps the quick fix off a channel that another application seeks', async () => {
    const offRaster = APPLICATION.replace('148.9875', '148.21');
    const offered = async (files) => {
      const document = await (await start(files)).open('a.paging.yaml', offRaster);
      return (await document.codeActions('148.21')).some(({ title }) => /^Use 148\.2125 MHz(?!.*warning)/.test(title));
    };
    assert.equal(await offered({}), true);
    assert.equal(await offered({ 'b.paging.yaml': RIVAL.replace('148.9875', '148.2125') }), false);
  });
});
