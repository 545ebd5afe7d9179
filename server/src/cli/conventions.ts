// What every command has in common.
import { Option, type Command } from 'commander';
import type { Verdict } from '../assessment/assessment';

export const COULD_NOT_RUN = 2;

export function exitStatusOf(verdict: Verdict): number {
  return verdict === 'fail' || verdict === 'incomplete' ? 1 : 0;
}

export interface InputOptions {
  readonly register?: string;
  readonly criteria?: string;
}

export function withInputOptions(command: Command): Command {
  return command
    .option(
      '--register <path>',
      "an ACMA zip, its folder or a snapshot (default: the file's own, or the last imported)",
    )
    .option('--criteria <path>', 'a criteria file that overrides the interference figures');
}

/** The first is the default. */
export function formatOption(...formats: [string, ...string[]]): Option {
  return new Option('--format <format>', 'the form of the output').choices(formats).default(formats[0]);
}

/** For `addHelpText('after', …)`. */
export function examples(...commandLines: string[]): string {
  return `\nExamples:\n${commandLines.map((line) => `  paging-licence ${line}`).join('\n')}`;
}
