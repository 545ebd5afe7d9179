#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { requireCompiled } from '../files/compiled';
import type * as Program from './program';

const command = /^[a-z-]{1,20}$/.exec(process.argv[2] ?? '')?.[0] ?? 'other';
const program = requireCompiled(fileURLToPath(new URL('program.cjs', import.meta.url)), command);
// A command that gave no result has not shown what it needs.
if (!process.argv.includes('--help')) process.on('exit', (status) => status <= 1 && program.keep());
await (program.exports as typeof Program).runCommand();
