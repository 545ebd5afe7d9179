// What every command has in common.
import path from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Verdict } from '../assessment/assessment';
import { readAhead } from '../files/read-whole';
import { lastImportedPath, SNAPSHOT_NAME } from '../register/store/last-imported';
import { allowHost } from '../workspace/paths';

export const COULD_NOT_RUN = 2;

export function exitStatusOf(verdict: Verdict): number {
  return verdict === 'fail' || verdict === 'incomplete' ? 1 : 0;
}

export interface InputOptions {
  readonly register?: string;
  readonly criteria?: string;
  readonly terrain?: string;
  /** As YYYY-MM-DD. */
  readonly asAt?: string;
}

export function withInputOptions(command: Command): Command {
  return command
    .addOption(registerOption("the file's own, or the last imported"))
    .option('--criteria <path>', 'a criteria file that overrides the interference figures')
    .option('--terrain <folder>', "a folder of SRTM tiles (default: the file's own, or those downloaded)")
    .option('--allow-host <name>', 'let a file name paths on this network host; it may be repeated', allowHost)
    .option('--as-at <date>', 'judge the age of the register on this day, as YYYY-MM-DD (default: today)', parseDay)
    .hook('preAction', () => readSnapshotAhead(command.opts<InputOptions>().register));
}

/** The file may yet name another, but most do not. */
function readSnapshotAhead(register = lastImportedPath()): void {
  if (path.extname(register) === path.extname(SNAPSHOT_NAME)) readAhead(path.resolve(register));
}

function parseDay(text: string): string {
  const moment = new Date(text);
  if (/^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(moment.getTime()) && moment.toISOString().startsWith(text))
    return text;
  throw new InvalidArgumentError('Give a day of the calendar as YYYY-MM-DD, such as 2026-08-15.');
}

export function registerOption(byDefault = 'the last imported'): Option {
  return new Option('--register <path>', `an ACMA zip, its folder or a snapshot (default: ${byDefault})`);
}

export function pendingOption(): Option {
  return new Option(
    '--pending <path>',
    'count this application, or those in this folder, as pending; it may be repeated',
  ).argParser((given: string, earlier: string[] = []) => [...earlier, given]);
}

/** The first is the default. */
export function formatOption(...formats: [string, ...string[]]): Option {
  return new Option('--format <format>', 'the form of the output').choices(formats).default(formats[0]);
}

/** For `addHelpText('after', …)`. */
export function examples(...commandLines: string[]): string {
  return `\nExamples:\n${commandLines.map((line) => `  paging-licence ${line}`).join('\n')}`;
}
