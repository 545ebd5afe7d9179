// Node for Windows, under Wine. Wine is close to Windows, and is not Windows.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { PROJECT, type CliOptions } from '../support/cli';
import { findProgram } from '../support/programs';
import { temporaryFolder } from '../support/temporary-folder';

const NODE = process.env.WINDOWS_NODE ?? path.join(homedir(), '.cache/paging-licence-tests/node-win-64/node.exe');

export interface Windows {
  /** The folder that is the root of drive P. */
  readonly drive: string;
  /** For `runCli` and `startServer`. */
  readonly options: CliOptions;
  stop(): void;
}

/** A new Windows, with the command installed in a folder whose name has a space. */
export function startWindows(): Windows {
  if (!existsSync(NODE)) throw new Error(`${NODE} does not exist. .ci/run installs it, or WINDOWS_NODE can name it.`);
  const wine = findProgram('wine', 'wine wine64');
  const [prefix, drive] = [temporaryFolder(), temporaryFolder()];
  const env = {
    WINEPREFIX: prefix,
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: 'mscoree=;mshtml=',
    LC_ALL: 'C.UTF-8',
    NODE_EXTRA_CA_CERTS: undefined,
  };
  const run = (program, ...args) => execFileSync(program, args, { env: { ...process.env, ...env }, stdio: 'ignore' });
  // Started apart, Wine's own processes hold no test's pipes open.
  run('wineserver', '--persistent=120');
  run(wine, 'winecfg', '-v', 'win10');
  symlinkSync(drive, path.join(prefix, 'dosdevices/p:'));

  const installed = path.join(prefix, 'drive_c/Program Files/paging-licence');
  mkdirSync(installed, { recursive: true });
  for (const name of ['dist', 'package.json', 'test/windows/relay.mjs'])
    cpSync(path.join(PROJECT, name), path.join(installed, path.basename(name)), { recursive: true });
  const home = 'C:\\Program Files\\paging-licence';
  return {
    drive,
    options: {
      node: [wine, NODE, `${home}\\relay.mjs`],
      script: `${home}\\dist\\cli.js`,
      data: 'P:\\Données de Zoë',
      env,
    },
    stop: () => run('wineserver', '--kill'),
  };
}
