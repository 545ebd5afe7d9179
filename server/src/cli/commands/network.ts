import { Option, type Command } from 'commander';
import type { AssignOptions } from '../assign-channels';
import { examples, formatOption, withInputOptions } from '../conventions';

export function addNetworkCommand(program: Command): void {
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

export function pendingOption(): Option {
  return new Option(
    '--pending <path>',
    'count this application, or those in this folder, as pending; it may be repeated',
  ).argParser((path: string, earlier: string[] = []) => [...earlier, path]);
}
