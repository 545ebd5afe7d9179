import { Option, type Command } from 'commander';
import { examples } from '../conventions';
import type { ImportSitesOptions } from '../import-sites';
import { newApplicationOption } from './new-application-option';

export function addImportSitesCommand(program: Command): void {
  program
    .command('import-sites')
    .description("turn a spreadsheet's list of sites into transmitters")
    .argument('<csv>', 'a CSV file with a row of column names, such as Name, Latitude, Longitude and EIRP (W)')
    .addOption(new Option('--into <file>', 'add them to this application').conflicts(['output', 'applicant']))
    .addOption(newApplicationOption())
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
