import type { Command } from 'commander';
import { examples, formatOption, pendingOption, withInputOptions } from '../conventions';
import { withOutput } from '../output/destination';
import type { CoverageOptions, PathOptions } from '../study-terrain';

const actions = (): Promise<typeof import('../study-terrain')> => import('../study-terrain');

export function addCoverageCommand(program: Command): void {
  withOutput(withInputOptions(program.command('coverage')))
    .description('estimate the share of each service area that is served, on real terrain')
    .argument('<file>', 'an application file')
    .option('--transmitter <name>', "only this transmitter's main and supplementaries (default: all)")
    .option('--options', "also show how each main's share changes with its antenna's height and its power")
    .option('--departures', 'also show what the terrain says of each station under the reuse distance')
    .addOption(pendingOption())
    .addOption(formatOption('text', 'json', 'kml', 'geojson'))
    .addHelpText(
      'after',
      `${examples(
        'coverage orange.paging.yaml --options',
        'coverage orange.paging.yaml --terrain srtm --format json',
        'coverage orange.paging.yaml --format kml --output coverage.kml',
      )}

A study gives no verdict. The exit status is 1 if a share was not checked, or a transmitter was left out.`,
    )
    .action(async (file: string, options: CoverageOptions) => (await actions()).printCoverage(file, options));
}

export function addPathCommand(program: Command): void {
  withOutput(withInputOptions(program.command('path')))
    .description('estimate the loss from a transmitter to a place or to the stations of a licence')
    .argument('<file>', 'an application file')
    .allowExcessArguments()
    .requiredOption('--to <where>', "a licence number, a position as LAT,LON, or another transmitter's name")
    .option('--transmitter <name>', 'where the path starts (default: the first)')
    .addOption(formatOption('text', 'json', 'svg'))
    .addHelpText(
      'after',
      `${examples(
        'path orange.paging.yaml --to 9000123/1',
        'path orange.paging.yaml --to -33.42,149.58 --format svg --output profile.svg',
      )}

The exit status is 1 if a path was not checked. With several paths, the SVG is of the shortest.`,
    )
    .action(async (_file: string, options: PathOptions, { args }: Command) =>
      (await actions()).printPaths(args, options),
    );
}
