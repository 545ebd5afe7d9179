import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const FORMS = [
  `import { a } from '../rules/a';`,
  `import '../rules/a';`,
  `import type { A } from '../rules/a';`,
  `export * from '../rules/a';`,
  `type A = import('../rules/a').A;`,
  `async function load() { await import('../rules/a'); }`,
  `const a = require('./../radio/../rules/a');`,
];

/** A folder, the text of a file in it, and the rule that refuses it, if one does. */
const CASES = [
  ...FORMS.flatMap((text) => [
    ['server/src/radio', text, 'layer-radio'],
    ['server/src/assessment', text],
  ]),
  ['server/src/lsp', `import '../cli/a';`, 'layer-lsp'],
  ['server/src/cli', `import '../../../client/src/a';`, 'layer-cli'],
  ['server/src/cli', `import '../../../test/a';`, 'layer-cli'],
  ['server/src/dialect', `import '../radio/a';`, 'dialect-knows-no-paging'],
  ['server/src/lsp', `import 'vscode';`, 'no-vscode-in-server'],
  ['server/src/editor', `import 'vscode-languageserver/node';`, 'connection-in-lsp-only'],
  ['server/src/report', `import 'node:fs/promises';`, 'no-file-or-network-access'],
  ['server/src/rules', `import 'fs';`, 'no-file-or-network-access'],
  ['server/src/helpers', `import '../radio/a';`, 'in-no-layer'],
  ['server/src/lsp/protocol', `import '../a';`, 'protocol-imports-only-types'],
  ['client/src', `import '../../server/src/radio/a';`, 'client-knows-no-radio'],
  ['client/src/view', `import '../../../server/src/drawing/a';`, 'client-knows-no-radio'],
  ['client/src/view/webview', `import '../../../../server/src/rules/a';`, 'webview-only-draws'],
  ['server/src/cli', `import '../lsp/a';`],
  ['server/src/register/import', `import 'node:fs';`],
  ['server/src/lsp/protocol', `import type { A } from '../a';`],
  ['client/src', `import '../../server/src/lsp/protocol/a';`],
  ['client/src/view/webview', `import '../../../../server/src/drawing/a';`],
];

describe('the layer check', () => {
  let run;
  const refusals = (file) =>
    [...run.stdout.matchAll(/error ([\w-]+): (\S+)/g)].filter(([, , from]) => from === file).map(([, rule]) => rule);

  before(() => {
    const cwd = mkdtempSync(path.join(tmpdir(), 'layers-'));
    const imported = ['radio', 'rules', 'drawing', 'lsp', 'lsp/protocol', 'cli'].map((layer) => `server/src/${layer}`);
    const files = [
      ...[...imported, 'client/src', 'test'].map((folder) => [`${folder}/a.ts`, 'export type A = 1;']),
      ...CASES.map(([folder, text], index) => [`${folder}/case-${index}.ts`, text]),
      ['server/src/text/hen.ts', `import type { Egg } from './egg';`],
      ['server/src/text/egg.ts', `import type { Hen } from './hen';`],
    ];
    for (const [name, text] of files) {
      mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
      writeFileSync(path.join(cwd, name), text);
    }
    const [tool, config] = ['node_modules/dependency-cruiser/bin/dependency-cruise.mjs', '.dependency-cruiser.cjs'].map(
      (file) => path.resolve(file),
    );
    const env = { ...process.env, NO_COLOR: '1' };
    run = spawnSync(process.execPath, [tool, '--config', config, 'server/src', 'client/src'], {
      cwd,
      env,
      encoding: 'utf8',
    });
    rmSync(cwd, { recursive: true });
  });

  CASES.forEach(([folder, text, rule], index) => {
    it(`${rule ? 'refuses' : 'allows'} ${text} in ${folder}`, () => {
      const found = refusals(`${folder}/case-${index}.ts`).filter((name) => name !== 'unresolved');
      assert.deepEqual(found, rule ? [rule] : []);
    });
  });

  it('refuses a circle of types, and fails', () => {
    assert.deepEqual(
      ['hen', 'egg'].flatMap((name) => refusals(`server/src/text/${name}.ts`)),
      ['no-circle'],
    );
    assert.notEqual(run.status, 0);
  });
});
