// What is at the path that a user gave as a register.
import type { Stats } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import path from 'node:path';
import { readWhole } from '../../files/read-whole';
import { causeOf } from '../../files/system-error';
import { listFolder } from '../import/folder';
import { RegisterProblem } from '../problem';
import { decodeSnapshot, SNAPSHOT_MAGIC, type Snapshot } from '../snapshot';
import { SNAPSHOT_NAME } from './last-imported';

export interface Source {
  readonly kind: 'extract' | 'snapshot';
  readonly path: string;
}

/** A `RegisterProblem` that it throws is a clause. */
export async function identifySource(file: string): Promise<Source> {
  const stats = await stat(file);
  if (stats.isDirectory()) {
    const snapshot = path.join(file, SNAPSHOT_NAME);
    const holdsSnapshot = (await listFolder(file)).length === 0 && (await stat(snapshot).catch(() => undefined));
    return holdsSnapshot ? { kind: 'snapshot', path: snapshot } : { kind: 'extract', path: file };
  }
  if (!stats.isFile()) throw new RegisterProblem('it is not a file or a folder');

  const start = await firstCharacters(file);
  if (start.startsWith('PK')) return { kind: 'extract', path: file };
  if (start.startsWith(SNAPSHOT_MAGIC) || file.endsWith(path.extname(SNAPSHOT_NAME))) {
    return { kind: 'snapshot', path: file };
  }
  if (start === '') throw new RegisterProblem('the file is empty');
  if (/^\W*<(!doctype|html|head|body|\?xml|!--|h1|title)/i.test(start)) {
    throw new RegisterProblem('it is a web page (HTML), not a zip; a server or proxy sent it in place of the extract');
  }
  if (/\.csv$/i.test(file)) throw new RegisterProblem("it is a single table; name the extract's zip or its folder");
  throw new RegisterProblem('it is not an ACMA zip, its folder or a snapshot, or else it is damaged');
}

async function firstCharacters(file: string): Promise<string> {
  const handle = await open(file);
  try {
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(256), 0, 256, 0);
    return buffer.toString('latin1', 0, bytesRead);
  } finally {
    await handle.close();
  }
}

/** Text that changes whenever the register at the path does, or comes or goes. Never rejects. */
export async function fingerprintOf(file: string): Promise<string> {
  try {
    const stats = await stat(file);
    if (!stats.isDirectory()) return stamp(stats);
    const files = await listFolder(file);
    if (files.length === 0) return stamp(await stat(path.join(file, SNAPSHOT_NAME)));
    return files.map(({ name, stats }) => `${name} ${stamp(stats)}`).join('\n');
  } catch (error) {
    return causeOf(error);
  }
}

/** Unzipping and copying can set the modification time back, but not the change time. */
function stamp({ size, mtimeMs, ctimeMs, ino }: Stats): string {
  return `${size} ${mtimeMs} ${ctimeMs} ${ino}`;
}

export async function readSnapshot(file: string): Promise<Snapshot> {
  return decodeSnapshot(await readSnapshotBytes(file));
}

export async function readSnapshotBytes(file: string): Promise<Buffer> {
  const bytes = await readWhole(file);
  if (!bytes) throw new RegisterProblem('it is too large to be a snapshot');
  return bytes;
}
