import type { Command } from 'commander';
import type { AssignOptions } from '../assign-channels';
import { examples, formatOption, pendingOption, withInputOptions } from '../conventions';
import { withOutput } from '../output/destination';

export function addAssignCommand(program: Command): void {
  withOutput(withInputOptions(program.command('assign')))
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
