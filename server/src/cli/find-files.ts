// The application files that the paths on a command line stand for.
import { realpath, stat } from 'node:fs/promises';
import path from 'node:path';
import { mayBeMisnamed, properNameOf } from '../files/misnamed';
import { filesIn, isApplicationFile, Problem, readTextFile } from '../workspace/files';
import { readApplicationFile, type ApplicationFile } from './inputs';

export interface Found {
  readonly files: ApplicationFile[];
  readonly problems: string[];
}

/** Each file once, however many paths lead to it. What cannot be read is a problem, and the rest are still read. */
export async function readAll(paths: readonly string[]): Promise<Found> {
  const files = new Map<string, ApplicationFile>();
  const problems: string[] = [];
  const note = (error: unknown): undefined => {
    if (!(error instanceof Problem)) throw error;
    problems.push(error.message);
  };
  for (const given of paths) {
    for (const name of (await filesAt(given, note).catch(note)) ?? []) {
      const real = await realPathOf(name);
      const file = files.get(real) ?? (await readApplicationFile(name).catch(note));
      if (file) files.set(real, file);
    }
  }
  return { files: [...files.values()], problems };
}

export function realPathOf(file: string): Promise<string> {
  return realpath(file).catch(() => path.resolve(file));
}

async function filesAt(given: string, note: (problem: Problem) => void): Promise<string[]> {
  const kind = await stat(given).catch(() => undefined);
  if (kind?.isDirectory()) {
    const found = await applicationsIn(given, note);
    if (found.length === 0) throw new Problem(`The folder ${given} holds no *.paging.yaml file.`);
    return found;
  }
  if (kind || !/[*?]/.test(given)) return [given];
  const found: string[] = [];
  for (const match of await matchesOf(given))
    found.push(...((await stat(match)).isDirectory() ? await applicationsIn(match, note) : [match]));
  if (found.length === 0) throw new Problem(`No file matches ${given}.`);
  return found;
}

/** One that is saved under another ending is checked all the same, since its absence would look like a pass. */
async function applicationsIn(folder: string, note: (problem: Problem) => void): Promise<string[]> {
  const found: string[] = [];
  for (const file of await filesIn(
    folder,
    (name) => isApplicationFile(name) || (mayBeMisnamed(name) && !name.startsWith('.')),
    note,
  )) {
    if (isApplicationFile(file) || (await isMisnamed(file))) found.push(file);
  }
  return found;
}

async function isMisnamed(file: string): Promise<boolean> {
  const { text = '' } = await readTextFile(file).catch(() => ({ text: undefined }));
  return properPathOf(file, text) !== undefined;
}

/** Where a misnamed application belongs. Undefined for any other file. */
export function properPathOf(file: string, text: string): string | undefined {
  const name = properNameOf(path.basename(file), text);
  return name && path.join(path.dirname(file), name);
}

/** cmd and PowerShell leave `*` and `?` to the program. Brackets are common in Windows names, so they are only text. */
async function matchesOf(given: string): Promise<string[]> {
  const { glob, escapePath } = await import('tinyglobby');
  const steps = given.split(path.sep === '/' ? '/' : /[\\/]/);
  const firstWild = steps.findIndex((step) => /[*?]/.test(step));
  const folder = firstWild === 0 ? '.' : `${steps.slice(0, firstWild).join('/')}/`;
  const pattern = steps
    .slice(firstWild)
    .join('/')
    .replace(/[^*?/]+/g, escapePath);
  const options = { cwd: folder, onlyFiles: false, expandDirectories: false, caseSensitiveMatch: false };
  return (await glob(pattern, options)).sort().map((match) => path.join(folder, match));
}
