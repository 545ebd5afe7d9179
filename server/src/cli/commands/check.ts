import type { Command } from 'commander';
import type { CheckOptions } from '../check-files';
import { examples, formatOption, withInputOptions } from '../conventions';

export function addCheckCommand(program: Command): void {
  withInputOptions(program.command('check'))
    .description('check applications, and give the verdict of each')
    .argument('<paths...>', 'application files, or folders to search for *.paging.yaml')
    .addOption(formatOption('text', 'json', 'sarif', 'github'))
    .option('--together', "count the files as each other's pending assignments")
    .option('--since <register>', 'say which conflicts were gained or lost since this earlier register')
    .addHelpText(
      'after',
      examples(
        'check orange.paging.yaml',
        'check applications --together --register spectra_rrl.zip',
        'check applications --since yesterday.snapshot',
        'check . --format sarif > findings.sarif',
      ),
    )
    .action(async (paths: string[], options: CheckOptions) =>
      (await import('../check-files')).checkFiles(paths, options),
    );
}
