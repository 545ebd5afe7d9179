// Runs under Wine, whose Node cannot open a Unix pipe as a stream. It gives the real command pipes of Windows' own.
import { spawn } from 'node:child_process';
import { createReadStream, writeSync } from 'node:fs';

// Importing `node:process` would open this process's streams, and so would Node's own comparisons with them.
const { Buffer, process } = globalThis;
for (const name of ['stdout', 'stderr']) Object.defineProperty(process, name, { value: undefined });

const child = spawn(process.execPath, process.argv.slice(2));
child.stdin.on('error', () => undefined);
createReadStream('', { fd: 0 })
  .on('error', () => child.stdin.end())
  .pipe(child.stdin);
child.stdout.on('data', (chunk) => writeAll(1, chunk));
child.stderr.on('data', (chunk) => writeAll(2, chunk));
child.on('close', (status) => {
  process.exitCode = status ?? 1;
  // This process lasts until its input ends, so whoever holds that open needs telling.
  if (process.argv.includes('lsp')) writeAll(2, Buffer.from('\nThe command has ended.\n'));
});

function writeAll(fd, chunk) {
  for (let done = 0; done < chunk.length;) done += writeSync(fd, chunk, done);
}
