// Writing a result where the user asked, without losing anything that is there.
import { lstat, realpath, stat, writeFile } from 'node:fs/promises';
import { replaceFile } from '../files/replace-file';
import { causeOfWriting, codeOf } from '../files/system-error';
import { isApplicationFile, Problem } from './files';

export interface Destination {
  readonly file: string;
  /** The paths that the result was made from, which it must not replace. */
  readonly inputs: readonly (string | undefined)[];
  /** The user gave this very name. At a name of our choosing, a link may have come with a folder that they were sent. */
  readonly isNamedByUser?: boolean;
}

/** The content is made only once the destination is known to be safe. Whatever goes wrong, an earlier file stays whole. */
export async function writeOutput(
  destination: Destination,
  make: () => Promise<string | Uint8Array> | string | Uint8Array,
  signal?: AbortSignal,
): Promise<void> {
  const { file } = destination;
  await refuseUnsafe(destination);
  const content = await make();
  const existing = await stat(file).catch(() => undefined);
  try {
    // A device or a pipe must be written to, and not replaced.
    await (existing && !existing.isFile() ? writeFile(file, content) : replaceFile(file, content, signal));
  } catch (error) {
    signal?.throwIfAborted();
    const cause = codeOf(error) === 'ENOENT' ? 'its folder does not exist' : causeOfWriting(error);
    throw new Problem(`The file ${file} cannot be written: ${cause}.${existing?.isFile() ? ' It is unchanged.' : ''}`);
  }
}

async function refuseUnsafe({ file, inputs, isNamedByUser }: Destination): Promise<void> {
  const resolved = (name: string): Promise<string> => realpath(name).catch(() => name);
  const target = await resolved(file);
  if (isApplicationFile(file) || isApplicationFile(target))
    throw new Problem(`Nothing was written: ${file} is the name of an application. Choose another.`);
  for (const input of inputs) {
    if (input !== undefined && (await resolved(input)) === target)
      throw new Problem(`Nothing was written: ${file} is one of the result's own inputs. Choose another name.`);
  }
  if (!isNamedByUser && (await lstat(file).catch(() => undefined))?.isSymbolicLink())
    throw new Problem(
      `Nothing was written: ${file} is a link to another file. Remove the link, or choose another name.`,
    );
}
