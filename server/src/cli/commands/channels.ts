import { Option, type Command } from 'commander';
import { examples, formatOption, pendingOption, withInputOptions } from '../conventions';
import type { ChannelsOptions } from '../list-channels';
import { withOutput } from '../output/destination';

export function addChannelsCommand(program: Command): void {
  withOutput(withInputOptions(program.command('channels')))
    .description('rank all 50 channels for a transmitter or a place')
    .argument('[file]', 'an application file')
    .option('--transmitter <name>', 'the transmitter to rank them for (default: the first)')
    .addOption(
      new Option('--at <lat,lon>', 'a place, instead of a file; a grid reference will do').conflicts('transmitter'),
    )
    .addOption(new Option('--type <type>', 'with --at: the transmitter (default: main)').choices(['main', 'interior']))
    .option('--eirp <power>', 'with --at: its EIRP (default: 500 W, or 8.3 W for interior)')
    .option('--client <number>', 'with --at: the client whose stations are its own (default: a new applicant)')
    .option('--ways-out', 'search for the highest power and the nearest register sites that open a channel')
    .addOption(pendingOption())
    .addOption(formatOption('text', 'json'))
    .addHelpText(
      'after',
      examples(
        'channels orange.paging.yaml',
        'channels regional.paging.yaml --transmitter "Valley infill" --format json',
        'channels no-channel.paging.yaml --ways-out',
        'channels --at -33.2833,149.1 --eirp 250W',
      ),
    )
    .action(async (file: string | undefined, options: ChannelsOptions) =>
      (await import('../list-channels')).listChannels(file, options),
    );
}
