import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import type { Progress, TaskOptions } from '../../files/progress';
import { RegisterProblem } from '../problem';

export type WorkerMessage = { readonly progress: Progress } | { readonly cause: string };

const IS_BUNDLED = !import.meta.url.endsWith('.ts');
const WORKER = fileURLToPath(new URL(IS_BUNDLED ? 'register-worker.js' : 'worker.ts', import.meta.url));

/**
 * Reads an extract into a snapshot's bytes in another process, which leaves this one responsive and gives all of
 * the memory back. A `RegisterProblem` that it throws is a clause.
 */
export async function readInBackground(path: string, name: string, options: TaskOptions): Promise<Buffer> {
  const { signal, onProgress } = options;
  signal?.throwIfAborted();
  const worker = fork(WORKER, [path, name], {
    // A debugger's options would clash with this process's own. Unbundled, they hold the TypeScript loader.
    execArgv: IS_BUNDLED ? [] : process.execArgv,
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    signal,
    killSignal: 'SIGKILL',
  });
  const chunks: Buffer[] = [];
  let errorOutput = '';
  let cause: string | undefined;
  worker.stdout?.on('data', (chunk: Buffer) => chunks.push(chunk));
  worker.stderr?.on('data', (chunk: Buffer) => (errorOutput += chunk.toString()));
  worker.on('message', (message: WorkerMessage) => {
    if ('cause' in message) cause = message.cause;
    else if (!signal?.aborted) onProgress?.(message.progress);
  });

  try {
    await once(worker, 'close');
  } finally {
    signal?.throwIfAborted();
  }
  if (cause !== undefined) throw new RegisterProblem(cause);
  if (worker.exitCode === 0) return Buffer.concat(chunks);
  if (/out of memory/i.test(errorOutput)) throw new RegisterProblem('the import ran out of memory');
  const ending = worker.signalCode ?? /^\w*Error.*/m.exec(errorOutput)?.[0] ?? `exit status ${worker.exitCode}`;
  throw new RegisterProblem(`the import stopped before its end (${ending})`);
}
