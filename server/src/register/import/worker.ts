// The process that reads an extract. It reports over IPC, and writes the snapshot to standard output.
import { causeOf } from '../../files/system-error';
import { encodeSnapshot } from '../snapshot';
import type { WorkerMessage } from './in-background';
import { readExtract } from './read-extract';

const [path = '', name = ''] = process.argv.slice(2);
const send = (message: WorkerMessage): Promise<unknown> =>
  new Promise((resolve) => process.send?.(message, undefined, undefined, resolve));

// Whoever started this process has ended, or has been killed.
process.on('disconnect', () => process.exit(1));
process.stdout.on('error', () => process.exit(1));
// Ctrl+C reaches every process in the terminal. The parent decides what it means.
process.on('SIGINT', () => undefined);

try {
  const snapshot = await readExtract(path, name, (progress) => void send({ progress }));
  await new Promise((resolve) => process.stdout.write(encodeSnapshot(snapshot), resolve));
} catch (error) {
  await send({ cause: causeOf(error) });
}
process.exit(0);
