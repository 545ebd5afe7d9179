import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { DiagnosticSeverity } from 'vscode-languageserver';
import { STATUS } from '../../server/src/lsp/protocol/status';
import { startServer, stopServers } from '../support/lsp';
import { extractFolder } from '../support/register-files';
import { CONFLICTING, HEAD, HILL, PASSING, serverWith, STATIONS } from './fixture';

for (const diagnostics of ['pull', 'push'] as const) {
  describe(`findings, by ${diagnostics}`, () => {
    afterEach(stopServers);

    it('are on the value at fault, and follow each edit', async () => {
      const server = await serverWith(STATIONS, { diagnostics });
      const document = await server.open('a.paging.yaml', CONFLICTING.replace('Hill', 'Hill 📟'));
      const [{ range, code, severity, source, message }, ...others] = await document.diagnostics();
      assert.deepEqual(
        [document.textIn(range), code, severity, source, others],
        ['148.9875 MHz', 'reuse-distance', DiagnosticSeverity.Error, 'paging-licence', []],
      );
      assert.match(message, /11\.1 km away by Example Fire Service \(licence 9000101\/1\).*100 km \(RALI LM 2 §5\.1\)/);

      await document.replace('.9875', '.2125');
      assert.deepEqual(await document.diagnostics(), []);
      await document.replace('250 W', '501 W');
      assert.deepEqual(await document.underlined(), ['excess-power: 501 W']);
      assert.equal(server.received('textDocument/publishDiagnostics').length > 0, diagnostics === 'push');
    });

    it('end at those of the last text, after a burst of edits', async () => {
      const document = await (await serverWith(STATIONS, { diagnostics })).open('a.paging.yaml', '');
      for (let length = 1; length <= CONFLICTING.length; length++) void document.change(CONFLICTING.slice(0, length));
      assert.deepEqual(await document.rules(), ['reuse-distance']);
    });

    it('are given for the other transmitters while one is half typed', async () => {
      const server = await serverWith(STATIONS, { diagnostics });
      const document = await server.open('a.paging.yaml', `${HEAD}  - { name: "Top\n${HILL}`);
      assert.deepEqual(await document.rules(), ['yaml-syntax', 'reuse-distance']);
    });

    it('say that there is no register, or name one that cannot be read', async () => {
      const server = await startServer({ diagnostics });
      const document = await server.open('a.paging.yaml', CONFLICTING);
      assert.deepEqual(await document.rules(), ['no-register']);
      await document.change(`register: gone.zip\n${CONFLICTING}`);
      assert.deepEqual(await document.underlined(), ['no-register: gone.zip']);
      assert.match((await document.diagnostics())[0].message, /gone\.zip/);
      await server.waitFor(
        STATUS,
        ({ verdict, register }) => verdict === 'incomplete' && register.state === 'unreadable',
      );
    });
  });
}

describe('findings', () => {
  afterEach(stopServers);

  it("link to their rule's page on disk", async () => {
    const document = await (await serverWith()).open('a.paging.yaml', CONFLICTING);
    const [{ codeDescription }] = await document.diagnostics();
    assert.match(readFileSync(new URL(codeDescription.href), 'utf8'), /^# reuse-distance$/m);
  });

  it('come with a verdict, and the name of the register that it rests on', async () => {
    const server = await serverWith();
    const document = await server.open('a.paging.yaml', CONFLICTING);
    const { detail, register } = await server.waitFor(STATUS, ({ verdict }) => verdict === 'fail');
    assert.deepEqual([detail, register.state], ['1 error', 'ready']);
    assert.match(register.label, /FICTIONAL/);
    await document.change(PASSING);
    await server.waitFor(STATUS, ({ verdict }) => verdict === 'pass');
  });

  it("of a clash leave out the walkthrough's example", async () => {
    const exampleUri = 'untitled:example';
    const server = await serverWith(STATIONS, {
      settings: { pendingApplications: true },
      initializationOptions: { exampleUri },
    });
    const example = await server.open(exampleUri, PASSING.replace('Clinic', 'Mine'));
    const real = await server.open('a.paging.yaml', PASSING);
    assert.deepEqual([await example.rules(), await real.rules()], [[], []]);
    await server.open('untitled:other', example.text);
    assert.equal((await real.rules()).length, 1);
  });

  it('reach a client that declares no capability, with no fix that it could not apply', async () => {
    const initializationOptions = { register: extractFolder(STATIONS) };
    const server = await startServer({ capabilities: {}, initializationOptions });
    const document = await server.open('a.paging.yaml', CONFLICTING);
    assert.deepEqual(await document.rules(), ['reuse-distance']);
    assert.deepEqual(await document.codeActions('148.9875'), []);
  });

  it("and hovers keep a register's and a file's names as text", async () => {
    const name = '[Go](command:workbench.action.quit) <b>$(bug)';
    const server = await serverWith([{ ...STATIONS[0], licensee: `${name}\u001b[2J`, siteName: name }]);
    const text = CONFLICTING.replace('Hill', JSON.stringify(name)).replace('-33.0', '-32.9');
    const document = await server.open('a.paging.yaml', text);
    for (const place of ['148.9875', '-32.9']) {
      const unescaped = (await document.hover(place)).replace(/\\./g, '');
      assert.match(unescaped, /Go\(command/);
      assert.doesNotMatch(unescaped, /\]\(|<b|\$\(|[^\n\P{Cc}]/u);
    }
    const [{ message, relatedInformation }] = await document.diagnostics();
    assert.match(message + relatedInformation[0].message, /^\P{Cc}*<b>\P{Cc}*$/u);
  });
});
