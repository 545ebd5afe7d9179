// Snapshots of the zips and folders that users name directly.
import { createHash } from 'node:crypto';
import { mkdir, readdir, rm, stat, utimes } from 'node:fs/promises';
import path from 'node:path';
import { dataFolder } from '../../files/data-folder';
import type { TaskOptions } from '../../files/progress';
import { removeAbandoned, replaceFile } from '../../files/replace-file';
import { decodeSnapshot, SNAPSHOT_VERSION, type Snapshot } from '../snapshot';
import { fingerprintOf, readSnapshot } from './source';

const MOST_CACHED = 8;

/** Imports the extract, unless it is as it was when last imported. The cache is only a saving: it may fail freely. */
export async function openExtract(source: string, options: TaskOptions): Promise<Snapshot> {
  const fingerprint = await fingerprintOf(source);
  const prefix = `${digest(source)}-`;
  const file = path.join(dataFolder(), 'cache', `${prefix}${digest(`${SNAPSHOT_VERSION} ${fingerprint}`)}.snapshot`);
  const cached = await readSnapshot(file).catch(() => undefined);
  if (cached?.tables.census.format === SNAPSHOT_VERSION) {
    await utimes(file, new Date(), new Date()).catch(() => undefined);
    return cached;
  }

  const { readInBackground } = await import('../import/in-background');
  const bytes = await readInBackground(source, path.basename(source), options);
  const snapshot = decodeSnapshot(bytes);
  // An extract that changed while it was read may have given a mixture of old and new.
  if ((await fingerprintOf(source)) !== fingerprint) return openExtract(source, options);
  await keep(file, prefix, bytes).catch(() => undefined);
  return snapshot;
}

function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 16);
}

async function keep(file: string, prefix: string, bytes: Buffer): Promise<void> {
  const folder = path.dirname(file);
  await mkdir(folder, { recursive: true });
  await replaceFile(file, bytes);
  await removeAbandoned(folder);

  const others = (await readdir(folder)).filter((name) => name.endsWith('.snapshot') && name !== path.basename(file));
  const outdated = others.filter((name) => name.startsWith(prefix));
  const rest = await Promise.all(
    others
      .filter((name) => !outdated.includes(name))
      .map(async (name) => ({ name, usedMs: (await stat(path.join(folder, name))).mtimeMs })),
  );
  const leastUsed = rest.sort((first, second) => second.usedMs - first.usedMs).slice(MOST_CACHED - 1);
  for (const name of [...outdated, ...leastUsed.map(({ name }) => name)]) {
    await rm(path.join(folder, name), { force: true });
  }
}
