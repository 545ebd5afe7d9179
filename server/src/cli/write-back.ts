// Writing application files without losing anything.
import { writeFile } from 'node:fs/promises';
import { encodeText } from '../files/encoding';
import { replaceFile } from '../files/replace-file';
import { causeOf, causeOfWriting, codeOf } from '../files/system-error';
import { Problem, readTextFile } from '../workspace/files';
import type { ApplicationFile } from './inputs';

/** Replaces the file in one step, in its own encoding, unless someone has changed it since it was read. */
export async function writeBack(file: ApplicationFile, text: string, signal?: AbortSignal): Promise<void> {
  const { source, document, encoding } = file;
  if ((await readTextFile(source)).text !== document.text)
    throw new Problem(`${source} has changed since it was read, so it was left alone. Run the command again.`);
  const bytes = encodeText(text, encoding);
  try {
    await replaceFile(source, bytes, signal);
  } catch (error) {
    signal?.throwIfAborted();
    throw new Problem(`The file ${source} cannot be written: ${causeOfWriting(error)}. It is as it was.`);
  }
}

/** With no path, or `-`, to standard output. It never overwrites a file. */
export async function writeNew(path: string | undefined, text: string): Promise<void> {
  if (path === undefined || path === '-') return void process.stdout.write(text);
  await writeFile(path, text, { flag: 'wx' }).catch((error: unknown) => {
    const cause = codeOf(error) === 'EEXIST' ? 'it exists already' : causeOf(error);
    throw new Problem(`The file ${path} cannot be written: ${cause}.`);
  });
}
