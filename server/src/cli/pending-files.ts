import { Problem } from '../workspace/files';
import { readAll, realPathOf } from './find-files';
import type { ApplicationFile } from './inputs';

export interface PendingOptions {
  /** Files and folders. */
  readonly pending?: readonly string[];
}

/** The applications that `--pending` names, but for the one being worked on. To miss one would hide a clash. */
export async function readPending({ pending = [] }: PendingOptions, own?: string): Promise<ApplicationFile[]> {
  const { files, problems } = await readAll(pending);
  if (problems.length > 0) throw new Problem(problems.join(' '));
  const [ownPath, ...paths] = await Promise.all([own ?? '', ...files.map(({ source }) => source)].map(realPathOf));
  return files.filter((_, index) => paths[index] !== ownPath);
}
