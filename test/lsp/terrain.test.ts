import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { CancellationTokenSource, LSPErrorCodes } from 'vscode-languageserver';
import { COVERAGE } from '../../server/src/lsp/protocol/terrain';
import { SAMPLES } from '../support/cli';
import { eventually } from '../support/eventually';
import { startServer, stopServers } from '../support/lsp';

const SAMPLE = readFileSync(path.join(SAMPLES, 'coverage.paging.yaml'), 'utf8').replace(
  /(register|terrain): \1/g,
  (_, key) => `${key}: '${path.join(SAMPLES, key)}'`,
);

describe('terrain in the language server', function () {
  this.timeout(120_000);
  afterEach(stopServers);

  it('checks at once, adds what the terrain says later, and remembers its work', async () => {
    const server = await startServer({ initializationOptions: { hasExtensionCommands: true } });
    const document = await server.open('a.paging.yaml', SAMPLE);
    const others = async () => (await document.rules()).filter((rule) => rule !== 'reuse-distance');
    assert.deepEqual(await others(), ['not-checked']);
    await eventually(async () => assert.deepEqual(await others(), []), 60_000);

    await document.replace('eirp: 5 W', 'eirp: 50 W');
    await eventually(async () => assert.deepEqual(await others(), ['supplementary-extends-coverage']), 60_000);
    await document.replace('eirp: 50 W', 'eirp: 5 W');
    assert.deepEqual(await others(), []);

    const { study, map } = await server.request(COVERAGE, { uri: document.uri, index: 0 });
    const [{ outdoorPercent, alone }] = study.transmitters;
    assert.ok(alone.outdoorPercent < 90 && outdoorPercent > 90, 'The supplementary takes the share over the target');
    assert.deepEqual([study.basis.fictional, study.notes, map.hasUnchecked], [true, [], false]);

    const stop = new CancellationTokenSource();
    const options = server.request(COVERAGE, { uri: document.uri, index: 0, options: true }, stop.token);
    stop.cancel();
    await assert.rejects(options, { code: LSPErrorCodes.RequestCancelled });
  });

  it('offers the evidence just before the fix that accepts a departure', async () => {
    const server = await startServer({ initializationOptions: { hasExtensionCommands: true } });
    const document = await server.open('a.paging.yaml', SAMPLE.replace(/ {4}accept:[^]*/, ''));
    const titles = (await document.codeActions('148.4875')).map(({ title }) => title);
    assert.match(titles.slice(-2).join('\n'), /^Show what the terrain says.*\nAccept/);
  });
});
