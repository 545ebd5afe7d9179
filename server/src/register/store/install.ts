import { mkdir, realpath, stat } from 'node:fs/promises';
import path from 'node:path';
import { dataFolder } from '../../files/data-folder';
import type { TaskOptions } from '../../files/progress';
import { removeAbandoned, replaceFile } from '../../files/replace-file';
import { causeOf } from '../../files/system-error';
import { isExtractFile } from '../import/extract';
import { readInBackground } from '../import/in-background';
import { RegisterProblem, unreadable } from '../problem';
import type { Census, RegisterDescription } from '../register';
import { decodeSnapshot } from '../snapshot';
import type { ImportCounts } from '../summary';
import { lastImportedPath, SNAPSHOT_NAME } from './last-imported';
import { NEVER_A_FALLBACK } from './load';
import { keepingPrevious } from './previous';
import { identifySource, readSnapshotBytes } from './source';

export interface ImportOptions extends TaskOptions {
  /** A file or an existing folder for the snapshot. By default it becomes the user's last imported register. */
  readonly to?: string;
  /** For a temporary copy: the register's name, and where it came from, for messages. */
  readonly origin?: { readonly name: string; readonly address: string };
}

export interface ImportedRegister {
  readonly about: RegisterDescription;
  readonly counts: ImportCounts;
  readonly census: Census;
  /** Where the snapshot is. */
  readonly path: string;
}

/**
 * Imports a zip, a folder or a snapshot. Nothing is replaced until the whole of it has been read and saved.
 * Unless cancelled, it fails only with a `RegisterProblem`.
 */
export async function importRegister(source: string, options: ImportOptions = {}): Promise<ImportedRegister> {
  const { to, origin, signal, onProgress } = options;
  const label = origin?.address ?? source;
  const destination = to === undefined ? lastImportedPath() : await destinationFor(source, to);

  const { bytes, about, counts, census } = await readSource(source, options).catch((error: unknown) => {
    signal?.throwIfAborted();
    throw unreadable(label, error);
  });
  if (about.fictional && destination === lastImportedPath()) {
    throw new RegisterProblem(`The register ${label} was not imported: ${NEVER_A_FALLBACK}.`);
  }

  onProgress?.({ step: 'Saving', fraction: 0.98 });
  try {
    await removeAbandoned(dataFolder());
    await ensureFolder(path.dirname(destination));
    const replace = (): Promise<void> => replaceFile(destination, bytes, signal);
    await (destination === lastImportedPath() ? keepingPrevious(about, replace) : replace());
  } catch (error) {
    signal?.throwIfAborted();
    throw new RegisterProblem(`The register cannot be saved as ${destination}: ${causeOf(error)}.`);
  }
  return { about, counts, census, path: destination };
}

/** Windows refuses to make a drive's root, though it is there already. */
async function ensureFolder(folder: string): Promise<void> {
  if (!(await stat(folder).catch(() => undefined))?.isDirectory()) await mkdir(folder, { recursive: true });
}

async function readSource(
  source: string,
  options: ImportOptions,
): Promise<Omit<ImportedRegister, 'path'> & { bytes: Buffer }> {
  const found = await identifySource(source);
  const name = options.origin?.name ?? path.basename(source);
  const bytes = await (found.kind === 'snapshot'
    ? readSnapshotBytes(found.path)
    : readInBackground(source, name, options));
  const { about, counts, tables } = decodeSnapshot(bytes);
  return { bytes, about, counts, census: tables.census };
}

async function destinationFor(source: string, to: string): Promise<string> {
  if ((await stat(to).catch(() => undefined))?.isDirectory()) return path.join(to, SNAPSHOT_NAME);
  const [realSource, realTo] = await Promise.all([source, to].map((file) => realpath(file).catch(() => file)));
  if (realSource === realTo || isExtractFile(path.basename(to))) {
    throw new RegisterProblem(`The register cannot be saved as ${to}: that would overwrite the extract.`);
  }
  return to;
}
