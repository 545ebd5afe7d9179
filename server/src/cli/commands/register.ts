import { Option, type Command } from 'commander';
import { DOWNLOAD_ADDRESS, DOWNLOAD_TIMEOUT_SECONDS } from '../../files/download-defaults';
import { examples, formatOption } from '../conventions';
import type { DownloadFlags, ImportFlags, StatusFlags } from '../manage-register';
import { withOutput } from '../output/destination';
import { parseSeconds } from './seconds';

export function addRegisterCommand(program: Command): void {
  const actions = (): Promise<typeof import('../manage-register')> => import('../manage-register');
  const register = program
    .command('register')
    .description("get the ACMA's register of licences, or show the one in use")
    .addHelpText(
      'after',
      `${examples('register download', 'register import spectra_rrl.zip', 'register status')}

The register is kept in your data folder, which the editor shares. Set PAGING_LICENCE_DATA to move it.`,
    );

  withOutput(register.command('import'))
    .description('import an extract, and use it from now on')
    .argument('<source>', 'an ACMA zip, its unzipped folder, or a snapshot')
    .option('--to <path>', 'write the snapshot here instead, to name later with --register')
    .addHelpText(
      'after',
      examples('register import spectra_rrl.zip', 'register import spectra_rrl --to august.snapshot'),
    )
    .action(async (source: string, flags: ImportFlags) => (await actions()).runImport(source, flags));

  withOutput(register.command('download'))
    .description('download and import the latest extract (about 70 MB)')
    .addOption(
      new Option('--url <address>', 'where to get it').default(DOWNLOAD_ADDRESS).env('PAGING_LICENCE_DOWNLOAD_URL'),
    )
    .option('--timeout <seconds>', 'give up after this long with no reply', parseSeconds, DOWNLOAD_TIMEOUT_SECONDS)
    .addHelpText(
      'after',
      `${examples('register download', 'register download --url https://mirror.example/spectra_rrl.zip')}

It honours HTTPS_PROXY, HTTP_PROXY, ALL_PROXY and NO_PROXY, and NODE_EXTRA_CA_CERTS for a company's own certificates.`,
    )
    .action(async (flags: DownloadFlags) => (await actions()).runDownload(flags));

  withOutput(register.command('status'))
    .description("show the register's date and contents; the exit status is 1 if there is none")
    .option('--register <path>', 'an ACMA zip, its folder or a snapshot (default: the last imported)')
    .addOption(formatOption('text', 'json'))
    .addHelpText('after', examples('register status', 'register status --register august.snapshot --format json'))
    .action(async (flags: StatusFlags) => (await actions()).runStatus(flags));
}
