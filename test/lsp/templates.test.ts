import assert from 'node:assert/strict';
import path from 'node:path';
import { STATUS } from '../../server/src/lsp/protocol/status';
import templates from '../../syntaxes/snippets.json';
import { SAMPLES } from '../support/cli';
import { startServer, stopServers } from '../support/lsp';

/** A blank that is filled with the first channel that completion offers. */
const BEST = '‸';
const TOWN = ['Example Clinic', 'Hill', '-33.2833', '149.1'];
const CAPITALS = ['-33.82 151.185', '-37.7600 145.0100', '-27.5200 153.0800', '-34.98 138.708', '-32.0100 116.0600'];
const [SYDNEY, ...OTHER_CAPITALS] = CAPITALS.map((position) => [...position.split(' '), '250 W']);

const ANSWERS = {
  Regional: [...TOWN, '250 W', BEST],
  'Regional, with a supplementary': [...TOWN, '250 W', BEST, 'Roof', '-33.3012', '149.2034', '50 W'],
  Nationwide: ['Example Clinic', ...SYDNEY, '148.2125 MHz', ...OTHER_CAPITALS.flat()],
  Weather: ['Example Marine Rescue Inc', '9000006', '9000401/1', 'Headland', '-37.0731', '149.9094', '100 W'],
  Interior: [...TOWN, 'indoor', '5 W', BEST],
  'Interior, with talkback': [...TOWN, 'indoor', '5 W', BEST, '100 mW', '40.68 MHz'],
  'Inductive loop': [...TOWN, '31.25 kHz'],
};

describe('the template', () => {
  let server;
  before(async () => {
    server = await startServer({ settings: { register: path.join(SAMPLES, 'register'), pendingApplications: false } });
  });
  after(stopServers);

  for (const [kind, { body }] of Object.entries(templates)) {
    const filled = (answers: string[]) => body.join('\n').replace(/\$(\d+)/g, (_, stop) => answers[stop - 1] ?? '');

    it(`${kind} fails for its blanks alone, and passes once they are filled in`, async () => {
      const document = await server.open(`${kind}.paging.yaml`, filled([]));
      assert.deepEqual([...new Set(await document.rules())], ['invalid-value']);

      const text = filled(ANSWERS[kind]);
      await document.change(text.replace(BEST, ''));
      if (text.includes(BEST)) {
        const { items } = await document.requestAt('textDocument/completion', document.positionAt(text.indexOf(BEST)));
        await document.edit([items[0].textEdit, ...(items[0].additionalTextEdits ?? [])]);
      }
      const problems = (await document.diagnostics()).filter(({ severity }) => severity <= 2);
      assert.deepEqual(problems, []);
      await server.waitFor(STATUS, ({ uri, verdict }) => uri === document.uri && verdict === 'pass');
    });
  }
});
