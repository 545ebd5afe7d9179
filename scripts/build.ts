// Bundles the extension, the language server and the command line into dist/.
import { rm } from 'node:fs/promises';
import { build, type BuildOptions } from 'esbuild';

const common: BuildOptions = { bundle: true, minify: true, logLevel: 'warning', legalComments: 'none' };

await rm('dist', { recursive: true, force: true });
await Promise.all([
  build({
    ...common,
    // Split into chunks, so that a check does not pay to load the PDF writer or the map.
    entryPoints: { cli: 'server/src/cli/main.ts' },
    outdir: 'dist',
    platform: 'node',
    target: 'node20',
    format: 'esm',
    splitting: true,
    banner: { js: "import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);" },
  }),
]);
