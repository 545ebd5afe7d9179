import { Command, CommanderError } from 'commander';
import { causeOf, codeOf } from '../files/system-error';
import { plainText } from '../text/plain-text';
import { VERSION } from '../workspace/version';
import { addAssignCommand } from './commands/assign';
import { addChannelsCommand } from './commands/channels';
import { addCheckCommand } from './commands/check';
import { addCoverageCommand, addPathCommand } from './commands/coverage';
import { addExplainCommand } from './commands/explain';
import { addFromRegisterCommand } from './commands/from-register';
import { addImportSitesCommand } from './commands/import-sites';
import { addLspCommand } from './commands/lsp';
import { addRegisterCommand } from './commands/register';
import { addReportCommand } from './commands/report';
import { addSiteCommand } from './commands/site';
import { addTerrainCommand } from './commands/terrain';
import { COULD_NOT_RUN, examples } from './conventions';

const COMMANDS = [
  addCheckCommand,
  addChannelsCommand,
  addSiteCommand,
  addCoverageCommand,
  addPathCommand,
  addReportCommand,
  addAssignCommand,
  addImportSitesCommand,
  addFromRegisterCommand,
  addRegisterCommand,
  addTerrainCommand,
  addExplainCommand,
  addLspCommand,
];

export async function main(): Promise<void> {
  // A reader that stops early, such as `head`, must not change the exit status.
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error) => {
      if (codeOf(error) === 'EPIPE' || stream === process.stderr) return;
      couldNotRun(`The output cannot be written: ${causeOf(error)}.`);
    });
  }

  const program = new Command('paging-licence')
    .description('Checks Australian paging licence applications against RALI LM 2 and the register of licences.')
    .version(VERSION)
    .showHelpAfterError('Run it with --help to see how it is used.')
    .exitOverride()
    .addHelpText(
      'after',
      `${examples('register download', 'check orange.paging.yaml', 'channels orange.paging.yaml', 'report orange.paging.yaml --format pdf')}

Exit status: 0 for pass or review, 1 for fail or incomplete, 2 if the command could not run.
Set NO_COLOR to turn colour off.`,
    );
  for (const add of COMMANDS) add(program);

  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : COULD_NOT_RUN;
    else couldNotRun(error instanceof Error ? error.message : String(error));
  }
}

function couldNotRun(message: string): void {
  process.stderr.write(`paging-licence: ${plainText(message)}\n`);
  process.exitCode = COULD_NOT_RUN;
}
