import type { Command } from 'commander';
import type { CheckOptions } from '../check-files';
import { examples, formatOption, withInputOptions } from '../conventions';
import { withOutput } from '../output/destination';

export function addCheckCommand(program: Command): void {
  withOutput(withInputOptions(program.command('check')))
    .description('check applications, and give the verdict of each')
    .argument('<paths...>', 'application files, patterns such as *.paging.yaml, or folders to search for *.paging.yaml')
    .addOption(formatOption('text', 'json', 'sarif', 'github'))
    .option('--together', "count the files as each other's pending assignments")
    .option('--since <register>', 'say which conflicts were gained or lost since this register, or the "previous" one')
    .addHelpText(
      'after',
      examples(
        'check orange.paging.yaml',
        'check applications --together --register spectra_rrl.zip',
        'check applications --since previous',
        'check . --format sarif --output findings.sarif',
      ),
    )
    .action(async (paths: string[], options: CheckOptions) =>
      (await import('../check-files')).checkFiles(paths, options),
    );
}
