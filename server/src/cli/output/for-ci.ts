// The results of `check` in the forms that continuous integration reads.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { githubAnnotations, githubProblem } from '../../exports/github';
import { sarifLog } from '../../exports/sarif';
import { VERSION } from '../../workspace/version';
import type { CheckedFile } from '../checked-file';
import { print, printJson } from './terminal';

export function printSarif(checked: readonly CheckedFile[], problems: readonly string[]): void {
  const files = checked.map(({ path: file, assessment }) => ({
    uri: stepsFrom('.', file)?.map(encodeURIComponent).join('/') ?? pathToFileURL(file).href,
    assessment,
  }));
  printJson(sarifLog(files, problems, VERSION));
}

export function printGithub(checked: readonly CheckedFile[], problems: readonly string[]): void {
  const root = process.env.GITHUB_WORKSPACE ?? '.';
  const annotations = checked.flatMap(({ path: file, assessment }) =>
    githubAnnotations(stepsFrom(root, file)?.join('/') ?? file, assessment),
  );
  print([...problems.map(githubProblem), ...annotations].join('\n'));
}

/** Undefined for a file that is not beneath the folder. */
function stepsFrom(folder: string, file: string): string[] | undefined {
  const relative = path.relative(folder, file);
  const steps = relative.split(path.sep);
  return steps[0] === '..' || path.isAbsolute(relative) ? undefined : steps;
}
