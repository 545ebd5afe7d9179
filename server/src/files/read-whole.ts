// Reading a large file in as few reads as the system allows: `readFile` takes 512 kB at a time.
import { closeSync, openSync, read, statSync } from 'node:fs';
import { open } from 'node:fs/promises';

const MOST_BYTES = 2 ** 31 - 2;

const ahead = new Map<string, Promise<Buffer | undefined>>();

/** Undefined for a file of 2 GB or more. */
export async function readWhole(file: string): Promise<Buffer | undefined> {
  const early = ahead.get(file);
  ahead.delete(file);
  return (await early) ?? readNow(file);
}

/** Starts the next `readWhole` of this path at once, so that it runs while a command sets itself up. It never fails. */
export function readAhead(file: string): void {
  try {
    const stats = statSync(file);
    if (!stats.isFile() || stats.size > MOST_BYTES) return;
    // A byte to spare shows a file that has grown.
    const bytes = Buffer.allocUnsafeSlow(stats.size + 1);
    const descriptor = openSync(file, 'r');
    const reading = new Promise<Buffer | undefined>((resolve) =>
      read(descriptor, bytes, 0, bytes.length, 0, (error, count) => {
        closeSync(descriptor);
        resolve(!error && count === stats.size ? bytes.subarray(0, count) : undefined);
      }),
    );
    ahead.set(file, reading);
  } catch {
    // `readWhole` meets the same fault, and reports it.
  }
}

async function readNow(file: string): Promise<Buffer | undefined> {
  const handle = await open(file);
  try {
    const { size } = await handle.stat();
    if (size > MOST_BYTES) return undefined;
    const bytes = Buffer.allocUnsafeSlow(size);
    let filled = 0;
    while (filled < size) {
      const { bytesRead } = await handle.read(bytes, filled, size - filled, filled);
      if (bytesRead === 0) break;
      filled += bytesRead;
    }
    return bytes.subarray(0, filled);
  } finally {
    await handle.close();
  }
}
