// The results of `check` in the forms that continuous integration reads.
import { appendFileSync, existsSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { githubAnnotations, githubProblem } from '../../exports/github';
import { jobSummary } from '../../exports/job-summary';
import { sarifLog } from '../../exports/sarif';
import { causeOf } from '../../files/system-error';
import { Problem } from '../../workspace/files';
import { VERSION } from '../../workspace/version';
import type { CheckedFile } from '../checked-file';
import { print, printJson } from './terminal';

export function printSarif(checked: readonly CheckedFile[], problems: readonly string[]): void {
  const root = repositoryRoot();
  const files = checked.map(({ path: file, assessment }) => ({
    uri: stepsFrom(root, file)?.map(encodeURIComponent).join('/') ?? pathToFileURL(file).href,
    assessment,
  }));
  printJson(sarifLog(files, problems, VERSION));
}

export function printGithub(checked: readonly CheckedFile[], problems: readonly string[]): void {
  const root = repositoryRoot();
  const annotations = checked.flatMap(({ path: file, assessment }) =>
    githubAnnotations(stepsFrom(root, file)?.join('/') ?? file, assessment),
  );
  print([...problems.map(githubProblem), ...annotations].join('\n'));
  const summary = process.env.GITHUB_STEP_SUMMARY;
  if (!summary) return;
  const files = checked.map(({ path: file, assessment }) => ({
    name: stepsFrom(root, file)?.join('/') ?? file,
    assessment,
  }));
  try {
    appendFileSync(summary, jobSummary(files, problems));
  } catch (error) {
    throw new Problem(`The job's summary ${summary} cannot be written: ${causeOf(error)}.`);
  }
}

/** GitHub reads every path from there. Outside a repository it is the current folder. */
function repositoryRoot(): string {
  if (process.env.GITHUB_WORKSPACE) return process.env.GITHUB_WORKSPACE;
  for (let folder = path.resolve(); ; folder = path.dirname(folder)) {
    if (existsSync(path.join(folder, '.git'))) return folder;
    if (folder === path.dirname(folder)) return '.';
  }
}

/** Undefined for a file that is not beneath the folder. */
function stepsFrom(folder: string, file: string): string[] | undefined {
  const relative = path.relative(folder, file);
  const steps = relative.split(path.sep);
  return steps[0] === '..' || path.isAbsolute(relative) ? undefined : steps;
}
