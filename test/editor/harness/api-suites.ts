import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';
import { PROJECT } from '../../support/cli';
import type { Totals } from '../../support/reporter';
import { writeFiles } from '../../support/temporary-folder';
import type { Host } from './host';
import { mochaOptions } from './mocha';
import { createProfile } from './profile';

const TIME_LIMIT_MINUTES = 10;

/** Runs test files inside one extension host, whose workspace is a copy of samples/. */
export async function runApiSuites(host: Host, files: string[], grep: string | undefined): Promise<Totals> {
  // Inside the extension's folder, so that VS Code gives the tests the extension's own `vscode` module.
  const folder = path.join(PROJECT, '.cache/editor-tests');
  const runner = path.join(import.meta.dirname, 'in-extension-host.ts');
  const bundled = (file: string) => path.join(folder, `${path.parse(file).name}.cjs`);
  await bundle([runner, ...files], folder);
  writeFiles(folder, {
    'plan.json': JSON.stringify({ files: files.map(bundled), options: mochaOptions(grep) }),
    'output.txt': '',
  });

  const ending = await Promise.race([
    host.runInExtensionHost(createProfile(), bundled(runner)).then(() => 'the extension host ended', String),
    setTimeout(TIME_LIMIT_MINUTES * 60_000, `${TIME_LIMIT_MINUTES} minutes passed`, { ref: false }),
  ]);
  console.log(readFileSync(path.join(folder, 'output.txt'), 'utf8'));

  // VS Code reports success when its extension host dies, so only the totals that the suites leave are believed.
  const totals = path.join(folder, 'totals.json');
  if (existsSync(totals)) return JSON.parse(readFileSync(totals, 'utf8'));
  console.error(`The suites in the extension host did not finish: ${ending}.`);
  return { passes: 0, failures: 1, pending: 0 };
}

async function bundle(entryPoints: string[], outdir: string): Promise<void> {
  rmSync(outdir, { recursive: true, force: true });
  await build({
    entryPoints,
    outdir,
    entryNames: '[name]',
    outExtension: { '.js': '.cjs' },
    bundle: true,
    platform: 'node',
    format: 'cjs',
    external: ['vscode'],
    plugins: [keepImportMeta],
    logLevel: 'error',
  });
}

/** The extension host loads CommonJS, which has no `import.meta`. */
const keepImportMeta: Plugin = {
  name: 'keep-import-meta',
  setup(plugin) {
    plugin.onLoad({ filter: /\.[jt]s$/ }, ({ path: file }) => ({
      loader: 'default',
      contents: readFileSync(file, 'utf8')
        .replaceAll('import.meta.dirname', JSON.stringify(path.dirname(file)))
        .replaceAll('import.meta.url', JSON.stringify(pathToFileURL(file))),
    }));
  },
};
