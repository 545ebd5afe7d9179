// Runs under Wine, whose Node cannot open a Unix pipe as a stream. It gives the real command pipes of Windows' own.
import { spawn } from 'node:child_process';
import { createReadStream, writeSync } from 'node:fs';
import process from 'node:process';

const child = spawn(process.execPath, process.argv.slice(2));
createReadStream('', { fd: 0 }).on('error', () => child.stdin.end()).pipe(child.stdin).on('error', () => undefined);
for (const [fd, stream] of [[1, child.stdout], [2, child.stderr]]) {
  stream.on('data', (chunk) => {
    for (let done = 0; done < chunk.length; ) done += writeSync(fd, chunk, done);
  });
}
// An orderly exit would wait for the read of standard input to end.
child.on('close', (status) => process.reallyExit(status ?? 1));
