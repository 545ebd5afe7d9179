// The process that the VS Code client starts.
import { createRequire } from 'node:module';
import type * as Program from './program';

await (createRequire(import.meta.url)('./program.cjs') as typeof Program).serveEditor();
