// Bundles the extension, the language server and the command line into dist/.
import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { build, type BuildOptions } from 'esbuild';
import { writeNotices } from './notices';

const common = {
  bundle: true,
  minify: true,
  metafile: true,
  logLevel: 'warning',
  legalComments: 'none',
} satisfies BuildOptions;
const node = { ...common, platform: 'node', target: 'node20' } satisfies BuildOptions;
const WEBVIEW = 'client/src/report/webview/main.ts';

await rm('dist', { recursive: true, force: true });
const results = await Promise.all([
  build({
    ...node,
    entryPoints: {
      cli: 'server/src/cli/main.ts',
      server: 'server/src/lsp/main.ts',
      'register-worker': 'server/src/register/import/worker.ts',
    },
    outdir: 'dist',
    format: 'esm',
    // Split into chunks, so that a check does not pay to load the PDF writer or the map.
    splitting: true,
    loader: { '.ttf': 'binary' },
    // The CommonJS libraries in the bundle need `require`.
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
    entryPoints: existsSync(WEBVIEW) ? { webview: WEBVIEW } : {},
    outdir: 'dist',
    format: 'iife',
    target: 'es2022',
  }),
]);
writeNotices(results.flatMap(({ metafile }) => metafile ?? []));
