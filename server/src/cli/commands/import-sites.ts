import { InvalidArgumentError, Option, type Command } from 'commander';
import type { ColumnChoice } from '../../drafting/site-list/choices';
import { examples } from '../conventions';
import type { ImportSitesOptions } from '../import-sites';
import { newApplicationOption } from './new-application-option';

export function addImportSitesCommand(program: Command): void {
  program
    .command('import-sites')
    .description('turn the sites of a spreadsheet or a map into transmitters')
    .argument('<list>', 'a CSV, .xlsx, KML, KMZ or GeoJSON file, with columns such as Name, Latitude and Longitude')
    .addOption(new Option('--into <file>', 'add them to this application').conflicts(['output', 'applicant']))
    .addOption(newApplicationOption())
    .option('--applicant <name>', "the applicant's name, for a new application")
    .option('--eirp <power>', 'the EIRP of each site that has no power, such as 250W')
    .option('--show-columns', 'show how each column is understood, and write nothing')
    .option(
      '--column <column=meaning>',
      'read a column, named by heading or letter, as another heading or as "ignore"; it may be repeated',
      addColumn,
    )
    .addOption(new Option('--angles <form>', 'what a coordinate such as -33.1722 is').choices(['decimal', 'dd.mmss']))
    .option('--sheet <name>', "the workbook's sheet (default: the first that has sites)")
    .addHelpText(
      'after',
      `${examples(
        'import-sites sites.csv --applicant "Example Rail" --output rail.paging.yaml',
        'import-sites more-sites.csv --into rail.paging.yaml --eirp 250W',
        'import-sites survey.xlsx --sheet North --show-columns',
        'import-sites survey.xlsx --column "Level=EIRP (dBm)" --column F=ignore --angles dd.mmss',
      )}

Each row that cannot be read is named, and the rest are still written. The exit status is then 1.`,
    )
    .action(async (file: string, options: ImportSitesOptions) =>
      (await import('../import-sites')).importSites(file, options),
    );
}

function addColumn(text: string, earlier: readonly ColumnChoice[] = []): ColumnChoice[] {
  const [, column, meaning] = /^(.+)=([^=]+)$/s.exec(text) ?? [];
  if (!column || !meaning) throw new InvalidArgumentError('Give a column and its meaning, such as "Level=EIRP (dBm)".');
  return [...earlier, { column, meaning }];
}
