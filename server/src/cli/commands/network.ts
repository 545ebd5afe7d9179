import { Option, type Command } from 'commander';
import type { AssignOptions } from '../assign-channels';
import { examples, formatOption, pendingOption, registerOption, withInputOptions } from '../conventions';
import type { ImportSitesOptions } from '../import-sites';
import type { FromRegisterOptions } from '../start-from-register';

export function addNetworkCommand(program: Command): void {
  addAssign(program);
  addImportSites(program);
  addFromRegister(program);
}

function addAssign(program: Command): void {
  withInputOptions(program.command('assign'))
    .description('find the fewest channels that serve every transmitter in a file')
    .argument('<file>', 'an application file')
    .option('--write', 'put the plan in the file; only frequencies and conditions change')
    .addOption(pendingOption())
    .addOption(formatOption('text', 'json'))
    .addHelpText(
      'after',
      `${examples('assign network.paging.yaml', 'assign network.paging.yaml --pending applications --write')}

The exit status is that of checking the file with the plan in it, and 1 if any transmitter is left unassigned.`,
    )
    .action(async (file: string, options: AssignOptions) =>
      (await import('../assign-channels')).assignChannels(file, options),
    );
}

function addImportSites(program: Command): void {
  program
    .command('import-sites')
    .description("turn a spreadsheet's list of sites into transmitters")
    .argument('<csv>', 'a CSV file with a row of column names, such as Name, Latitude, Longitude and EIRP (W)')
    .addOption(new Option('--into <file>', 'add them to this application').conflicts(['output', 'applicant']))
    .addOption(outputOption())
    .option('--applicant <name>', "the applicant's name, for a new application")
    .option('--eirp <power>', 'the EIRP of each site that has no power, such as 250W')
    .addHelpText(
      'after',
      `${examples(
        'import-sites sites.csv --applicant "Example Rail" --output rail.paging.yaml',
        'import-sites more-sites.csv --into rail.paging.yaml --eirp 250W',
      )}

Each row that cannot be read is named, and the rest are still written. The exit status is then 1.`,
    )
    .action(async (file: string, options: ImportSitesOptions) =>
      (await import('../import-sites')).importSites(file, options),
    );
}

function addFromRegister(program: Command): void {
  program
    .command('from-register')
    .description("write an application from a licence, or from all of a client's paging licences")
    .argument('<number...>', 'a licence or client number, after the word "licence" or "client" if it could be either')
    .addOption(registerOption())
    .addOption(outputOption())
    .addHelpText(
      'after',
      examples('from-register 9000123/1', 'from-register client 9000002 --output audit.paging.yaml'),
    )
    .action(async (words: string[], options: FromRegisterOptions) =>
      (await import('../start-from-register')).startFromRegister(words, options),
    );
}

function outputOption(): Option {
  return new Option(
    '--output <file>',
    'write a new application here, and never over a file (default: standard output)',
  );
}
