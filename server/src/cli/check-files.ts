import { assess } from '../assessment/assess';
import { fileJson } from '../exports/findings-json';
import { counted, listed } from '../text/phrases';
import { plainText } from '../text/plain-text';
import { Problem } from '../workspace/files';
import type { Since } from './check-since';
import type { CheckedFile } from './checked-file';
import { COULD_NOT_RUN, exitStatusOf, type InputOptions } from './conventions';
import { readAll, properPathOf } from './find-files';
import { Inputs, type ApplicationFile } from './inputs';
import { findingsText } from './output/findings-text';
import { ProgressLine } from './output/progress-line';
import { print, printJson, registerLines } from './output/terminal';

export interface CheckOptions extends InputOptions {
  readonly format: 'text' | 'json' | 'sarif' | 'github';
  readonly together?: boolean;
  /** An earlier register. */
  readonly since?: string;
}

/** A path that cannot be read is named, and the rest are still checked. */
export async function checkFiles(paths: readonly string[], options: CheckOptions): Promise<void> {
  if (options.since !== undefined && options.format !== 'text' && options.format !== 'json')
    throw new Problem('--since works with the text and json formats.');
  const { files, problems } = await readAll(paths);
  for (const problem of problems) process.stderr.write(`paging-licence: ${plainText(problem)}\n`);
  for (const { source, document } of files) {
    const proper = properPathOf(source, document.text);
    if (proper)
      process.stderr.write(
        `paging-licence: ${plainText(`${source} is an application under another ending, so the editor does not check it. Rename it to ${proper}.`)}\n`,
      );
  }
  const inputs = new Inputs(options);
  const checked = await assessAll(files, inputs, options.together);
  const since = options.since === undefined ? undefined : await changesSince(options.since, inputs, checked);
  process.exitCode =
    problems.length > 0
      ? COULD_NOT_RUN
      : Math.max(...checked.map(({ assessment }) => exitStatusOf(assessment.verdict)));
  if (options.format === 'sarif') (await import('./output/for-ci')).printSarif(checked, problems);
  else if (options.format === 'github') (await import('./output/for-ci')).printGithub(checked, problems);
  else if (checked.length === 0) return;
  else if (options.format === 'text') print(asText(checked) + (since ? `\n\n${since.text}` : ''));
  else printJson(asJson(checked, since));
}

async function changesSince(given: string, inputs: Inputs, checked: readonly CheckedFile[]): Promise<Since> {
  const { compareSince, earlierRegisterPath } = await import('./check-since');
  return compareSince(await inputs.registerAt(earlierRegisterPath(given)), checked);
}

async function assessAll(files: readonly ApplicationFile[], inputs: Inputs, together = false): Promise<CheckedFile[]> {
  const progress = new ProgressLine();
  const checked: CheckedFile[] = [];
  for (const file of files) {
    const sources = await inputs.sourcesOf(file, together ? files.filter((other) => other !== file) : []);
    progress.show({ step: `Checking ${file.source}`, fraction: checked.length / files.length });
    checked.push({ path: file.source, assessment: assess(file.document, sources) });
  }
  progress.clear();
  return checked;
}

function asJson(checked: readonly CheckedFile[], since: Since | undefined): object {
  const files = checked.map(({ path, assessment }, index) => ({
    ...fileJson(path, assessment),
    renameTo: properPathOf(path, assessment.document.text),
    changes: since?.changesJson[index],
  }));
  return { since: since?.registerJson, files };
}

function asText(checked: readonly CheckedFile[]): string {
  const verdicts = checked.map(({ assessment }) => assessment.verdict);
  const counts = [...new Set(verdicts)].map(
    (verdict) => `${verdicts.filter((each) => each === verdict).length} ${verdict}`,
  );
  const footer = [
    ...(checked.length > 1 ? [`\n${counted(checked.length, 'file')}: ${listed(counts)}`] : []),
    ...new Set(checked.flatMap(({ assessment }) => registerLines(assessment.sources))),
  ];
  return [checked.map((file) => findingsText(file.path, file.assessment)).join('\n\n'), ...footer].join('\n');
}
