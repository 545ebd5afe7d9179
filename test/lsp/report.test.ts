import assert from 'node:assert/strict';
import { readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { CancellationTokenSource, LSPErrorCodes } from 'vscode-languageserver/node';
import { LIST_FORMATS, WRITE_REPORT } from '../../server/src/lsp/protocol/report';
import { CONFLICT } from '../exports/fixture';
import { network } from '../report/fixture';
import { runCli } from '../support/cli';
import { startServer, stopServers } from '../support/lsp';
import { extractFiles } from '../support/register-files';

const files = {
  'a.paging.yaml': CONFLICT.text,
  'earlier.pdf': 'The earlier report',
  ...extractFiles(CONFLICT.stations, { prefix: 'register/', fictional: true }),
};
const start = (settings = { register: 'register' }) => startServer({ files, settings });

describe('reports over LSP', () => {
  afterEach(stopServers);
  const read = ({ folder }, name) => readFileSync(path.join(folder, name), 'utf8');
  const write = (server, format, output, more = {}, token?) =>
    server.request(
      WRITE_REPORT,
      { uri: server.uri('a.paging.yaml'), format, output: server.uri(output), ...more },
      token,
    );

  it('names a file for each report and export', async () => {
    const server = await start();
    const formats = await server.request(LIST_FORMATS, { uri: server.uri('Ōtaki north.paging.yml') });
    assert.deepEqual(
      formats.map(({ kind, fileName }) => `${kind}: ${fileName.replace('Ōtaki north', '')}`),
      [
        'report: .report.html',
        'report: .report.pdf',
        'report: .report.md',
        'export: .findings.csv',
        'export: .schedule.csv',
        'export: .sites.kml',
        'export: .sites.geojson',
      ],
    );
  });

  it('writes for a file that is not open just what the command line writes', async () => {
    const server = await start();
    assert.deepEqual(await write(server, 'html', 'a.html'), { verdict: 'fail', detail: '1 error and 1 warning' });
    const { stdout } = await runCli(['report', 'a.paging.yaml', '--register', 'register'], { folder: server.folder });
    assert.equal(read(server, 'a.html'), stdout);
  });

  it('includes unsaved edits', async () => {
    const server = await start();
    await (await server.open('a.paging.yaml')).replace('148.2125', '148.4125');
    assert.equal((await write(server, 'md', 'a.md')).verdict, 'pass');
    assert.match(read(server, 'a.md'), /New main \| 148\.4125 MHz/);
  });

  it('writes a complete report on request', async () => {
    const server = await start();
    await write(server, 'md', 'a.md', { complete: true });
    assert.match(read(server, 'a.md'), /Complete: nothing is left out/);
  });

  it('refuses to write over the application', async () => {
    const server = await start();
    await assert.rejects(write(server, 'md', 'a.paging.yaml'), {
      code: LSPErrorCodes.RequestFailed,
      message: /Nothing was written/,
    });
    assert.equal(read(server, 'a.paging.yaml'), CONFLICT.text);
  });

  it('follows a link only at a name that the user chose', async function () {
    if (process.platform === 'win32') this.skip();
    const server = await start();
    symlinkSync('earlier.pdf', path.join(server.folder, 'a.report.md'));
    await assert.rejects(write(server, 'md', 'a.report.md'), { message: /is a link to another file/ });
    assert.equal(read(server, 'earlier.pdf'), 'The earlier report');
    await write(server, 'md', 'a.report.md', { isNamedByUser: true });
    assert.match(read(server, 'earlier.pdf'), /Verdict: Fail/);
  });

  it('answers other requests while it lays out a PDF, and keeps the earlier one when cancelled', async () => {
    const server = await start();
    const document = await server.open('a.paging.yaml', network(150).text);
    const cancellation = new CancellationTokenSource();
    const writing = write(server, 'pdf', 'earlier.pdf', { workDoneToken: 'pdf' }, cancellation.token);
    await server.waitFor(
      '$/progress',
      ({ token, value }) => token === 'pdf' && value.message === 'Laying out the pages',
    );
    assert.notEqual((await document.diagnostics()).length, 0);
    cancellation.cancel();
    await assert.rejects(writing, { code: LSPErrorCodes.RequestCancelled });
    assert.equal(read(server, 'earlier.pdf'), 'The earlier report');
  });
});
