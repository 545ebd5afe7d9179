import assert from 'node:assert/strict';
import { PASTE_TABLES } from '../../server/src/lsp/protocol/criteria';
import { STATUS } from '../../server/src/lsp/protocol/status';
import { startServer, stopServers } from '../support/lsp';

describe('an open criteria file', () => {
  let server;
  let opened = 0;
  const open = (text) => server.open(`${++opened}.criteria.yaml`, text, 'paging-criteria');
  before(async () => (server = await startServer()));
  after(stopServers);

  async function offeredAtEnd(text) {
    const document = await open(text);
    const list = await document.requestAt('textDocument/completion', document.positionAt(text.length));
    return list.items.map(({ label }) => label);
  }

  it('has each mistake underlined where it is, with a fix, and has no verdict', async () => {
    const document = await open('harmonics:\n  higest-order: 7\nintermodulation:\n  margin: 900 dB\n');
    assert.deepEqual(await document.underlined(), ['unknown-key: higest-order', 'invalid-value: 900 dB']);
    await document.fix('higest', /highest-order/);
    await document.replace('900', '9');
    assert.deepEqual(await document.underlined(), []);
    assert.deepEqual(server.received(STATUS), []);
  });

  it('has a table that stops short underlined', async () => {
    const rows = '    rows:\n      - { offset: 0 kHz, distance: 9 km }\n';
    const document = await open(`separation-tables:\n  - bandwidth: 25 kHz\n${rows}`);
    assert.match((await document.diagnostics())[0].message, /0 km/);
  });

  it("offers its own keys and defaults, and none of an application's", async () => {
    const keys = await offeredAtEnd('format: 1\n');
    assert.ok(keys.includes('separation-tables') && !keys.includes('transmitters') && !keys.includes('application'));
    assert.deepEqual(await offeredAtEnd('intermodulation:\n  sensitivity: '), ['-112 dBm']);
    assert.deepEqual(await offeredAtEnd('separation-tables:\n  - rows:\n      - distance: '), []);
  });

  it('explains a key, with its default', async () => {
    const document = await open('intermodulation:\n  sensitivity: -115 dBm\n');
    assert.match(await document.hover('sensitivity'), /usable sensitivity[^]*112 dBm/);
  });

  it('takes a pasted table, or says why not', async () => {
    const document = await open('format: 1\n');
    const paste = (text) => server.request(PASTE_TABLES, { uri: document.uri, text });
    await assert.rejects(paste('Annex C2'), /Copy the table in a spreadsheet/);
    const { edits, summary } = await paste('Offset (kHz)\t25 kHz\n0\t99\n25\t0\n');
    assert.match(summary, /2 rows for 25 kHz/);
    await document.edit(edits);
    assert.match(document.text, /distance: 99 km/);
    assert.deepEqual(await document.diagnostics(), []);
  });

  it('is known by its name to an editor that is pushed to, and its findings go when it closes', async () => {
    const pushing = await startServer({ diagnostics: 'push' });
    const document = await pushing.open('a.criteria.yaml', 'basis: Ours\nharmonic: 1\n', 'paging-application');
    assert.deepEqual(await document.rules(), ['unknown-key']);
    await document.close();
    await pushing.waitFor('textDocument/publishDiagnostics', ({ diagnostics }) => diagnostics.length === 0);
  });
});
