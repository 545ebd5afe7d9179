// Bundles the extension, the language server and the command line into dist/.
import { rm } from 'node:fs/promises';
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

await rm('dist', { recursive: true, force: true });
const results = await Promise.all([
  build({
    ...node,
    entryPoints: {
      cli: 'server/src/cli/main.ts',
      server: 'server/src/lsp/main.ts',
      'register-worker': 'server/src/register/import/worker.ts',
      'terrain-worker': 'server/src/workspace/terrain/worker.ts',
      'pdf-worker': 'server/src/workspace/report/pdf-worker.ts',
    },
    outdir: 'dist',
    format: 'esm',
    // Split into chunks, so that a check does not pay to load the PDF writer or the map.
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
