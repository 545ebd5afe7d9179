// The actions of `paging-licence register`.
import path from 'node:path';
import { DownloadProblem } from '../files/download-problem';
import type { Progress, TaskOptions } from '../files/progress';
import { calendarDate, registerLabel } from '../register/description';
import { formatNotice, registerNotice } from '../register/losses';
import { ACMA_CREDIT } from '../register/register';
import { importRegister, type ImportedRegister } from '../register/store/install';
import { lastImportedPath } from '../register/store/last-imported';
import { loadLastImported, loadRegister } from '../register/store/load';
import { describePrevious, previousPath } from '../register/store/previous';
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
  if (imported) await printSummary('Imported', imported);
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
  if (imported) await printSummary('Downloaded', imported);
}

export async function runStatus({ register, format }: StatusFlags): Promise<void> {
  const file = register === undefined ? lastImportedPath() : path.resolve(register);
  const snapshot = await (register === undefined ? loadLastImported() : loadRegister(file));
  const found = snapshot && {
    about: snapshot.about,
    counts: snapshot.counts,
    census: snapshot.tables.census,
    path: file,
  };
  if (!found) process.exitCode = 1;

  if (format === 'json') printJson({ register: found ? await statusJson(found) : null });
  else if (found) await printSummary('Register:', found);
  else print('No register has been imported. Get one with "paging-licence register download".');
}

async function statusJson(found: ImportedRegister): Promise<object> {
  const { about, counts, census, path } = found;
  const previous = path === lastImportedPath() ? await describePrevious() : undefined;
  return {
    ...about,
    path,
    counts,
    notice: registerNotice(found, calendarDate(new Date())),
    format: census.format,
    previous: previous ? { ...previous, path: previousPath() } : null,
  };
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

async function printSummary(opening: string, register: ImportedRegister): Promise<void> {
  const { about, counts, census, path } = register;
  print(colours.bold(`${opening} ${plainText(registerLabel(about))}`));
  for (const notice of [registerNotice(register, calendarDate(new Date())), formatNotice(census)]) {
    if (notice) print(colours.yellow(notice));
  }
  for (const { heading, items } of summarise(counts)) print(`\n${heading}:\n  ${items.join('\n  ')}`);
  print(`\nPath: ${plainText(path)}\nSHA-256 of the content: ${about.hash}`);
  const previous = path === lastImportedPath() ? await describePrevious() : undefined;
  if (previous) {
    print(`Previous: ${plainText(registerLabel(previous))}. To see what changed, add "--since previous" to a check.`);
  }
  if (!about.fictional) print(colours.dim(`${ACMA_CREDIT}.`));
}
