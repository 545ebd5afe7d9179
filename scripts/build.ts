// Bundles the extension, the language server and the command line into dist/.
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { writeNotices } from './notices';

const common = {
  bundle: true,
  minify: true,
  metafile: true,
  logLevel: 'warning',
  legalComments: 'none',
} satisfies BuildOptions;
const node = { ...common, platform: 'node', target: 'node20' } satisfies BuildOptions;

/** On Node, the PDF's font library reads a table from a file beside its source. Its browser form holds the table. */
const inlineUnicodeTable: Plugin = {
  name: 'inline-unicode-table',
  setup(bundler) {
    bundler.onResolve({ filter: /^#binary-trie$/ }, ({ kind, resolveDir }) =>
      bundler.resolve('./binaryTrie.browser.js', { kind, resolveDir }),
    );
  },
};

/** The coast and the towns are quicker to read as data than as code, and most commands need only some of them. */
const geographyAsFiles: Plugin = {
  name: 'geography-as-files',
  setup(bundler) {
    bundler.onLoad({ filter: /geography[\\/]\w+\.json$/ }, async ({ path: file }) => {
      const name = path.basename(file);
      await writeFile(`dist/${name}`, JSON.stringify(JSON.parse(await readFile(file, 'utf8'))));
      return { contents: `module.exports = require(__dirname + '/${name}');` };
    });
  },
};

await rm('dist', { recursive: true, force: true });
await mkdir('dist');
const results = await Promise.all([
  build({
    ...node,
    entryPoints: { cli: 'server/src/cli/launch.ts', server: 'server/src/cli/launch-server.ts' },
    outdir: 'dist',
    format: 'esm',
  }),
  // One script, since V8 can keep a script's compiled code, and loading it as chunks took a fifth of a check's time.
  build({
    ...node,
    entryPoints: ['server/src/cli/program.ts'],
    outfile: 'dist/program.cjs',
    format: 'cjs',
    plugins: [geographyAsFiles],
    alias: { undici: './undici.cjs' },
    external: ['./undici.cjs'],
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': '__url' },
    banner: { js: '"use strict";const __url=require("node:url").pathToFileURL(__filename).href;' },
  }),
  // It is a quarter of that script's size, and only a download needs it.
  build({ ...node, entryPoints: ['undici'], outfile: 'dist/undici.cjs', format: 'cjs' }),
  build({
    ...node,
    entryPoints: {
      'register-worker': 'server/src/register/import/worker.ts',
      'terrain-worker': 'server/src/workspace/terrain/worker.ts',
      'pdf-worker': 'server/src/workspace/report/pdf-worker.ts',
    },
    outdir: 'dist',
    format: 'esm',
    splitting: true,
    loader: { '.ttf': 'binary' },
    plugins: [inlineUnicodeTable],
    // The CommonJS libraries in the bundle need `__dirname`, `__filename` and `require`.
    define: { __dirname: 'import.meta.dirname', __filename: 'import.meta.filename' },
    banner: {
      js: "import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);",
    },
  }),
  build({
    ...node,
    entryPoints: ['client/src/extension.ts'],
    outfile: 'dist/client.cjs',
    format: 'cjs',
    external: ['vscode'],
  }),
  build({
    ...common,
    entryPoints: {
      webview: 'client/src/view/webview/main.ts',
      'webview-style': 'client/src/view/webview/style.css',
    },
    outdir: 'dist',
    format: 'iife',
    target: 'es2022',
  }),
]);
writeNotices(results.flatMap(({ metafile }) => metafile ?? []));
