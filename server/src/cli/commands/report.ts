import { Option, type Command } from 'commander';
import { FORMATS } from '../../workspace/report/formats';
import { examples, pendingOption, withInputOptions } from '../conventions';
import type { ReportOptions } from '../make-report';

export function addReportCommand(program: Command): void {
  const format = `the form of the output (default: by the ending of --output, or else ${FORMATS[0].id})`;
  withInputOptions(program.command('report'))
    .description('write the coordination report, or export the findings, schedule or sites')
    .argument('<file>', 'an application file')
    .addOption(new Option('--format <format>', format).choices(FORMATS.map(({ id }) => id)))
    .option(
      '--output <path>',
      'a file or folder, or - for standard output (default: a pipe if there is one, or else beside the application)',
    )
    .addOption(pendingOption())
    .option('--complete', 'leave nothing out, however long that makes the report')
    .addHelpText(
      'after',
      examples(
        'report orange.paging.yaml',
        'report orange.paging.yaml --output filed/orange.pdf',
        'report orange.paging.yaml --output orange.schedule.csv',
      ),
    )
    .action(async (file: string, options: ReportOptions) => (await import('../make-report')).makeReport(file, options));
}
