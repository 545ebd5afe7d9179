import type { Command } from 'commander';
import { examples, formatOption, pendingOption, withInputOptions } from '../conventions';
import { withOutput } from '../output/destination';
import type { SiteOptions } from '../study-site';

export function addSiteCommand(program: Command): void {
  withOutput(withInputOptions(program.command('site')))
    .description(
      "study a transmitter's site: its equipment, every product that hits a receiver, and the clean channels",
    )
    .argument('<file>', 'an application file')
    .option('--transmitter <name>', 'the transmitter whose site is studied (default: the first)')
    .option('--findings-only', 'leave out the products that bring no finding, such as those made with UHF transmitters')
    .addOption(pendingOption())
    .addOption(formatOption('text', 'json', 'csv'))
    .addHelpText(
      'after',
      `${examples('site shared-site.paging.yaml', 'site shared-site.paging.yaml --format csv --output products.csv')}

A study gives no verdict. The exit status is 1 if it could not be made, or has gaps.`,
    )
    .action(async (file: string, options: SiteOptions) =>
      (await import('../study-site')).printSiteStudy(file, options),
    );
}
