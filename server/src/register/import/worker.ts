// The process that reads an extract. It reports over IPC, and writes the snapshot to standard output.
import type { Progress } from '../../files/progress';
import { causeOf } from '../../files/system-error';
import { encodeSnapshot } from '../snapshot';
import type { WorkerMessage } from './in-background';
import { readExtract } from './read-extract';

const [path = '', name = ''] = process.argv.slice(2);
const send = (message: WorkerMessage): Promise<unknown> =>
  new Promise((resolve) => process.send?.(message, undefined, undefined, resolve));

let told: Progress | undefined;
/** Each whole per cent is enough, and a message for each chunk would slow the import. */
function report(progress: Progress): void {
  if (progress.step !== told?.step || (progress.fraction ?? 1) >= (told.fraction ?? 0) + 0.01)
    void send({ progress: (told = progress) });
}

// Whoever started this process has ended, or has been killed.
process.on('disconnect', () => process.exit(1));
process.stdout.on('error', () => process.exit(1));
// Ctrl+C reaches every process in the terminal. The parent decides what it means.
process.on('SIGINT', () => undefined);

try {
  const snapshot = await readExtract(path, name, report);
  await new Promise((resolve) => process.stdout.write(encodeSnapshot(snapshot), resolve));
} catch (error) {
  await send({ cause: causeOf(error) });
}
process.exit(0);
