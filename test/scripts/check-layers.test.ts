import assert from 'node:assert/strict';
import { importsOf } from '../../scripts/layers/imports';
import { faultIn } from '../../scripts/layers/policy';
import { runScript } from '../support/cli';

const faults = (file, text) => importsOf(file, text).flatMap((imported) => faultIn(file, imported) ?? []);

describe('the layer check', () => {
  for (const text of [
    `import { a } from '../rules/a';`,
    `import '../rules/a';`,
    `import type { A } from '../rules/a';`,
    `export * from '../rules/a';`,
    `type A = import('../rules/a').A;`,
    `async function load() { await import('../rules/a'); }`,
    `const a = require('./../radio/../rules/a');`,
  ]) {
    it(`sees ${text}`, () => {
      assert.deepEqual(faults('server/src/radio/x.ts', text), ['radio may not import server/src/rules/a']);
      assert.deepEqual(faults('server/src/assessment/x.ts', text), []);
    });
  }

  for (const [file, specifier, expected] of [
    ['server/src/lsp/x.ts', '../cli/main', /lsp may not import/],
    ['server/src/editor/x.ts', '../workspace', /editor may not import/],
    ['server/src/cli/x.ts', '../../../client/src/a', /cli may not import/],
    ['server/src/cli/x.ts', '../../../test/support/a', /cli may not import/],
    ['server/src/lsp/x.ts', 'vscode', /gives VS Code/],
    ['server/src/editor/x.ts', 'vscode-languageserver/node', /gives the connection/],
    ['server/src/report/x.ts', 'node:fs/promises', /gives file or network access/],
    ['server/src/rules/x.ts', 'fs', /gives file or network access/],
    ['server/src/helpers/x.ts', 'yaml', /none of the layers/],
    ['server/src/lsp/protocol/x.ts', '../session', /only types/],
    ['client/src/x.ts', '../../server/src/radio/power', /the client may not import/],
    ['client/src/view/x.ts', '../../../server/src/report/drawing/map', /only a webview/],
  ]) {
    it(`refuses ${specifier} in ${file}`, () => assert.match(faults(file, `import '${specifier}';`).join(), expected));
  }

  for (const [file, specifier] of [
    ['server/src/cli/x.ts', '../lsp/server'],
    ['server/src/register/import/x.ts', 'node:fs'],
    ['server/src/editor/x.ts', 'vscode-languageserver-types'],
    ['server/src/report/x.ts', '../../../package.json'],
    ['client/src/x.ts', '../../server/src/lsp/protocol/report'],
    ['client/src/view/webview/x.ts', '../../../../server/src/report/drawing/map'],
  ]) {
    it(`allows ${specifier} in ${file}`, () => assert.deepEqual(faults(file, `import '${specifier}';`), []));
  }

  it('refuses a module whose name is computed', () => {
    assert.match(faults('server/src/cli/x.ts', 'await import(name);').join(), /name its module outright/);
  });

  it('exits with 1, and names the file and line', async () => {
    const { status, stderr } = await runScript('check-layers.ts', {
      files: { 'client/src/main.ts': '', 'server/src/radio/deep/x.ts': `\nimport '../../cli/main';` },
    });
    assert.equal(stderr.trim(), 'server/src/radio/deep/x.ts:2: radio may not import server/src/cli/main');
    assert.equal(status, 1);
  });
});
