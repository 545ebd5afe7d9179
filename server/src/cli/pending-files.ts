import path from 'node:path';
import { Problem } from '../workspace/files';
import { readAll } from './check-files';
import type { ApplicationFile } from './inputs';

export interface PendingOptions {
  /** Files and folders. */
  readonly pending?: readonly string[];
}

/** The applications that `--pending` names, but for the one being worked on. To miss one would hide a clash. */
export async function readPending({ pending = [] }: PendingOptions, own?: string): Promise<ApplicationFile[]> {
  const { files, problems } = await readAll(pending);
  if (problems.length > 0) throw new Problem(problems.join(' '));
  return files.filter(({ source }) => own === undefined || path.resolve(source) !== path.resolve(own));
}
