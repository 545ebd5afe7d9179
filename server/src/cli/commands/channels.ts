import type { Command } from 'commander';
import { examples, formatOption, withInputOptions } from '../conventions';
import type { ChannelsOptions } from '../list-channels';

export function addChannelsCommand(program: Command): void {
  withInputOptions(program.command('channels'))
    .description('rank all 50 channels for a transmitter, best first')
    .argument('<file>', 'an application file')
    .option('--transmitter <name>', 'the transmitter to rank them for (default: the first)')
    .addOption(formatOption('text', 'json'))
    .addHelpText(
      'after',
      examples(
        'channels orange.paging.yaml',
        'channels regional.paging.yaml --transmitter "Valley infill" --format json',
      ),
    )
    .action(async (file: string, options: ChannelsOptions) =>
      (await import('../list-channels')).listChannels(file, options),
    );
}
