import assert from 'node:assert/strict';
import { chmodSync, cpSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { runCli, SAMPLES } from '../support/cli';
import { startServer, stopServers } from '../support/lsp';
import { extractFiles, zipOf } from '../support/register-files';
import { APPLICATION, CONFLICTING } from '../support/register-story';
import { writeFiles } from '../support/temporary-folder';
import { startWindows, type Windows } from './wine';

const JOB = 'P:\\Client jobs\\Ngāti Müller 日本';
const WITH_CRLF = APPLICATION.replaceAll('\n', '\r\n');

describe('on Node for Windows, under Wine', () => {
  let windows: Windows;
  let folder: string;
  const run = (...args) => runCli(args, { ...windows.options, folder });
  const read = (name, encoding = 'utf8') => readFileSync(path.join(folder, name), encoding);

  before(async () => {
    windows = startWindows();
    folder = path.join(windows.drive, ...JOB.split('\\').slice(1));
    mkdirSync(folder, { recursive: true });
    cpSync(SAMPLES, path.join(folder, 'samples'), { recursive: true });
    writeFiles(folder, {
      'é a.paging.yaml': WITH_CRLF,
      'é b.paging.yaml': WITH_CRLF,
      'régister 1.zip': await zipOf(extractFiles(CONFLICTING)),
    });
  });
  afterEach(stopServers);
  after(() => windows?.stop());

  it('imports a register, into the data folder and into the root of a drive', async () => {
    const { stdout, stderr } = await run('register', 'import', `${JOB}\\régister 1.zip`);
    assert.ok(stdout.includes('Path: P:\\Données de Zoë\\register.snapshot'), stdout + stderr);
    const atRoot = await run('register', 'import', 'régister 1.zip', '--to', 'P:\\old.snapshot');
    assert.ok(existsSync(path.join(windows.drive, 'old.snapshot')), atRoot.stderr);
  });

  it('expands a pattern, finds the conflict, and writes the result as UTF-8', async () => {
    const { status, stderr } = await run(
      'check',
      `${JOB}\\*.paging.yaml`,
      '--format',
      'json',
      '--output',
      'résultat.json',
    );
    assert.equal(status, 1, stderr);
    const { files } = JSON.parse(read('résultat.json'));
    assert.deepEqual(
      files.map((file) => file.path),
      [`${JOB}\\é a.paging.yaml`, `${JOB}\\é b.paging.yaml`],
    );
    assert.ok(files[0].findings.some(({ rule, severity }) => rule === 'reuse-distance' && severity === 'error'));
  });

  it('writes a PDF, and leaves one that has been made read-only', async () => {
    const write = () => run('report', 'é a.paging.yaml', '--output', `${JOB}\\à signer.pdf`);
    assert.match((await write()).stdout, /^Wrote P:.*Verdict: fail/);
    assert.match(read('à signer.pdf', 'latin1'), /^%PDF-.*%%EOF\s*$/s);
    chmodSync(path.join(folder, 'à signer.pdf'), 0o444);
    assert.match((await write()).stderr, /it is read-only/);
  });

  it('gives the same coverage as this system does', async () => {
    const args = ['coverage', 'samples/coverage.paging.yaml', '--format', 'json'];
    const shares = ({ stdout }) =>
      JSON.parse(stdout).transmitters.map(({ outdoorPercent, indoorPercent }) => [outdoorPercent, indoorPercent]);
    const there = shares(await run(...args));
    assert.ok(there[0][0] > there[0][1] && there[0][1] > 0);
    assert.deepEqual(there, shares(await runCli(args, { folder })));
  });

  it('assigns a channel in place, and keeps the line endings', async () => {
    const { status, stderr } = await run('assign', `${JOB}\\é b.paging.yaml`, '--write');
    assert.equal(status, 0, stderr);
    assert.notEqual(read('é b.paging.yaml'), WITH_CRLF);
    assert.equal(read('é b.paging.yaml').replace(/14[89]\.\d{4}/, '148.9875'), WITH_CRLF);
  });

  it('refuses a network path from a file, whichever way its slashes lean', async () => {
    for (const typed of ['\\\\localhost\\share\\r', '//localhost/share/r']) {
      writeFiles(folder, { 'sent/a.paging.yaml': `register: ${typed}\n${APPLICATION}` });
      assert.match((await run('check', 'sent')).stdout, /network host "localhost", which was not contacted/);
    }
  });

  it('serves an editor the conflict, and a quick fix that clears it', async () => {
    const uri = `file:///p%3A/${JOB.split('\\').slice(1).map(encodeURIComponent).join('/')}`;
    const server = await startServer({
      ...windows.options,
      folder,
      workspaceFolders: [uri],
      processId: null,
      settings: { register: 'régister 1.zip', pendingApplications: false },
    });
    server.child.stderr.on('data', () => server.stderr.includes('The command has ended.') && server.child.stdin.end());
    const document = await server.open(`${uri}/%C3%A9%20a.paging.yaml`, WITH_CRLF);
    const errors = async () =>
      (await document.diagnostics()).filter(({ severity }) => severity === 1).map(({ code }) => code);
    assert.deepEqual(await errors(), ['reuse-distance']);
    const [fix] = await document.codeActions('148.9875');
    await server.applyEdit(fix.edit);
    assert.deepEqual(await errors(), []);
    assert.equal(await server.stop(), 0);
  });
});
