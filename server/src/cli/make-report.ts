import { stat } from 'node:fs/promises';
import path from 'node:path';
import { assess } from '../assessment/assess';
import { tally } from '../assessment/verdict';
import { listed } from '../text/phrases';
import { plainText } from '../text/plain-text';
import { Problem } from '../workspace/files';
import { FORMATS, outputName, type Format } from '../workspace/report/formats';
import type { Job } from '../workspace/report/job';
import { writeReport } from '../workspace/report/write';
import { exitStatusOf, type InputOptions } from './conventions';
import { Inputs, readApplicationFile } from './inputs';
import { untilInterrupted } from './interruption';
import { COLOUR_OF, print, registerLines } from './output/terminal';
import { readPending, type PendingOptions } from './pending-files';

export interface ReportOptions extends InputOptions, PendingOptions {
  readonly format?: string;
  readonly output?: string;
  readonly complete?: boolean;
}

/** A report is written whatever the verdict, and the exit status gives the verdict as `check`'s does. */
export async function makeReport(source: string, options: ReportOptions): Promise<void> {
  const format = await formatFor(options);
  const application = await readApplicationFile(source);
  const pending = await readPending(options, source);
  const assessment = assess(application.document, await new Inputs(options).sourcesOf(application, pending));
  const file = await destination(source, format, options.output);
  const { verdict, findings, sources } = assessment;
  const done = await untilInterrupted('Nothing was written.', async (task) => {
    const job: Job = { ...task, fileName: application.label, complete: options.complete };
    if (file === undefined) return { content: await format.make(assessment, job) };
    await writeReport(
      assessment,
      format,
      { file, inputs: [source, options.criteria], isNamedByUser: file === options.output },
      job,
    );
    return { file };
  });
  if (!done) return;
  process.exitCode = exitStatusOf(verdict);
  if (done.file === undefined) return void process.stdout.write(done.content);
  const written = `Wrote ${plainText(done.file)}. Verdict: ${COLOUR_OF[verdict](verdict)}, with ${tally(findings)}.`;
  print([written, ...registerLines(sources)].join('\n'));
}

/** A file whose ending names no format is refused, since whatever opened it would get something else. */
async function formatFor({ format, output = '' }: ReportOptions): Promise<Format> {
  const ending = (await isFolder(output)) ? '' : path.extname(output).slice(1).toLowerCase();
  const bySuffix = ending
    ? FORMATS.find(({ suffix }) => `.${path.basename(output).toLowerCase()}`.endsWith(suffix))
    : undefined;
  const found = format
    ? FORMATS.find(({ id }) => id === format)
    : (bySuffix ?? FORMATS.find(({ suffix }) => suffix.endsWith(`.${ending || FORMATS[0].id}`)));
  if (found) return found;
  const endings = listed([...new Set(FORMATS.map(({ suffix }) => path.extname(suffix)))], 'or');
  throw new Problem(`The name ${output} does not end in ${endings}. Change it, or give --format.`);
}

/** Undefined for standard output. */
async function destination(source: string, format: Format, output: string | undefined): Promise<string | undefined> {
  if (output === '-' || (output === undefined && !process.stdout.isTTY)) return undefined;
  const place = output ?? path.dirname(source);
  return (await isFolder(place)) ? path.join(place, outputName(path.basename(source), format)) : place;
}

function isFolder(place: string): Promise<boolean> {
  return stat(place).then(
    (found) => found.isDirectory(),
    () => false,
  );
}
