// The actions of `paging-licence register`.
import path from 'node:path';
import { DownloadProblem } from '../files/download-problem';
import type { Progress, TaskOptions } from '../files/progress';
import { ageNotice, calendarDate, registerLabel } from '../register/description';
import { ACMA_CREDIT } from '../register/register';
import { importRegister, type ImportedRegister } from '../register/store/install';
import { lastImportedPath } from '../register/store/last-imported';
import { loadLastImported, loadRegister } from '../register/store/load';
import { summarise } from '../register/summary';
import { plainText } from '../text/plain-text';
import { untilInterrupted } from './interruption';
import { colours, print, printJson } from './output/terminal';

export interface ImportFlags {
  readonly to?: string;
}

export interface DownloadFlags {
  readonly url: string;
  readonly timeout: number;
}

export interface StatusFlags {
  readonly register?: string;
  readonly format: 'text' | 'json';
}

export async function runImport(source: string, { to }: ImportFlags): Promise<void> {
  const destination = to === undefined ? undefined : path.resolve(to);
  const imported = await watched((task) => importRegister(path.resolve(source), { ...task, to: destination }));
  if (imported) printSummary('Imported', imported);
}

export async function runDownload({ url, timeout }: DownloadFlags): Promise<void> {
  const { downloadRegister } = await import('../register/store/download');
  const imported = await watched((task) => downloadRegister(url, { ...task, timeoutSeconds: timeout })).catch(
    (error: unknown) => {
      if (!(error instanceof DownloadProblem)) throw error;
      throw new Error(
        `${error.message} You can also save it with a browser, and give it to "paging-licence register import".`,
      );
    },
  );
  if (imported) printSummary('Downloaded', imported);
}

export async function runStatus({ register, format }: StatusFlags): Promise<void> {
  const file = register === undefined ? lastImportedPath() : path.resolve(register);
  const snapshot = await (register === undefined ? loadLastImported() : loadRegister(file));
  const found = snapshot && { ...snapshot.about, path: file, counts: snapshot.counts };
  if (!snapshot) process.exitCode = 1;

  if (format === 'json')
    printJson({ register: found ? { ...found, notice: ageNotice(found, calendarDate(new Date())) } : null });
  else if (snapshot) printSummary('Register:', { ...snapshot, path: file });
  else print('No register has been imported. Get one with "paging-licence register download".');
}

function watched<Result>(run: (task: TaskOptions) => Promise<Result>): Promise<Result | undefined> {
  return untilInterrupted('The register is as it was.', run, progressLog());
}

/** For a log, which cannot be written over: a line for each fifth of the work. */
function progressLog(): (progress: Progress) => void {
  let lastFifth = -1;
  return ({ step, fraction = 0 }) => {
    if (Math.floor(fraction * 5) <= lastFifth) return;
    lastFifth = Math.floor(fraction * 5);
    process.stderr.write(`${plainText(step)} ${Math.floor(fraction * 100)}%\n`);
  };
}

function printSummary(opening: string, { about, counts, path }: ImportedRegister): void {
  print(colours.bold(`${opening} ${plainText(registerLabel(about))}`));
  const notice = ageNotice(about, calendarDate(new Date()));
  if (notice) print(colours.yellow(notice));
  for (const { heading, items } of summarise(counts)) print(`\n${heading}:\n  ${items.join('\n  ')}`);
  print(`\nPath: ${plainText(path)}\nSHA-256 of the content: ${about.hash}`);
  if (!about.fictional) print(colours.dim(`${ACMA_CREDIT}.`));
}
