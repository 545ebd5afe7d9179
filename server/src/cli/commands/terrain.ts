import { Option, type Command } from 'commander';
import { DOWNLOAD_TIMEOUT_SECONDS } from '../../files/download-defaults';
import { TERRAIN_ADDRESS } from '../../files/terrain-defaults';
import { examples, formatOption, withInputOptions } from '../conventions';
import type { DownloadFlags, StatusFlags } from '../manage-terrain';
import { withOutput } from '../output/destination';
import { parseSeconds } from './seconds';

export function addTerrainCommand(program: Command): void {
  const actions = (): Promise<typeof import('../manage-terrain')> => import('../manage-terrain');
  const terrain = program
    .command('terrain')
    .description('get the terrain that coverage and paths need, or show what is here')
    .addHelpText(
      'after',
      `${examples('terrain download orange.paging.yaml', 'terrain import S34E149.hgt.zip', 'terrain status')}

Tiles are kept in your data folder, which the editor shares. Set PAGING_LICENCE_DATA to move it.`,
    );

  withOutput(withInputOptions(terrain.command('download')))
    .description('download the tiles that an application lacks (about 14 MB each)')
    .argument('<file>', 'an application file')
    .addOption(
      new Option('--url <address>', 'where to get them: the folder above S36/S36E149.hgt.gz, or an address with {tile}')
        .default(TERRAIN_ADDRESS)
        .env('PAGING_LICENCE_TERRAIN_URL'),
    )
    .option('--tile <names...>', 'get these tiles too, such as those that a path lacks')
    .option('--dry-run', 'only say which tiles, and their size')
    .option('--timeout <seconds>', 'give up after this long with no reply', parseSeconds, DOWNLOAD_TIMEOUT_SECONDS)
    .addHelpText(
      'after',
      `${examples('terrain download orange.paging.yaml --dry-run', 'terrain download orange.paging.yaml --tile S34E151')}

They go into the folder that the file's studies read.
It honours HTTPS_PROXY, HTTP_PROXY, ALL_PROXY and NO_PROXY, and NODE_EXTRA_CA_CERTS for a company's own certificates.`,
    )
    .action(async (file: string, flags: DownloadFlags) => (await actions()).runDownload(file, flags));

  withOutput(terrain.command('import'))
    .description('check SRTM tiles, and keep them')
    .argument('<paths...>', '.hgt tiles, plain, .gz or .zip, or folders of them')
    .addHelpText('after', examples('terrain import S34E149.hgt.zip S34E148.hgt.gz', 'terrain import srtm'))
    .action(async (paths: string[]) => (await actions()).runImport(paths));

  withOutput(withInputOptions(terrain.command('status')))
    .description('list the tiles; the exit status is 1 if there is none, one is refused, or the file lacks one')
    .argument('[file]', 'an application file, to list the tiles that it lacks')
    .addOption(formatOption('text', 'json'))
    .addHelpText('after', examples('terrain status', 'terrain status orange.paging.yaml --format json'))
    .action(async (file: string | undefined, flags: StatusFlags) => (await actions()).runStatus(file, flags));
}
