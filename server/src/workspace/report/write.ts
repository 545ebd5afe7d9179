import { realpath, stat, writeFile } from 'node:fs/promises';
import type { Assessment } from '../../assessment/assessment';
import { replaceFile } from '../../files/replace-file';
import { causeOf, codeOf } from '../../files/system-error';
import { isApplicationFile, Problem } from '../files';
import type { Format } from './formats';
import type { Job } from './job';

export interface Destination {
  readonly file: string;
  /** The paths of the application and its criteria, where it has them. */
  readonly inputs: readonly (string | undefined)[];
}

/** Whatever goes wrong, an earlier file of that name stays whole. */
export async function writeReport(
  assessment: Assessment,
  format: Format,
  { file, inputs }: Destination,
  job: Job,
): Promise<void> {
  const { register } = assessment.sources;
  await refuseInputs(file, [...inputs, register.status === 'ready' ? register.path : undefined]);
  const content = await format.make(assessment, job);
  const existing = await stat(file).catch(() => undefined);
  try {
    // A device or a pipe must be written to, and not replaced.
    await (existing && !existing.isFile() ? writeFile(file, content) : replaceFile(file, content, job.signal));
  } catch (error) {
    job.signal?.throwIfAborted();
    const cause = codeOf(error) === 'ENOENT' ? 'its folder does not exist' : causeOf(error);
    throw new Problem(`The file ${file} cannot be written: ${cause}.${existing?.isFile() ? ' It is unchanged.' : ''}`);
  }
}

async function refuseInputs(file: string, inputs: Destination['inputs']): Promise<void> {
  const resolved = (name: string): Promise<string> => realpath(name).catch(() => name);
  const target = await resolved(file);
  if (isApplicationFile(file) || isApplicationFile(target))
    throw new Problem(`Nothing was written: ${file} is the name of an application. Choose another.`);
  for (const input of inputs) {
    if (input !== undefined && (await resolved(input)) === target)
      throw new Problem(`Nothing was written: ${file} is one of the report's own inputs. Choose another name.`);
  }
}
