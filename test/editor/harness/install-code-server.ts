import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import envPaths from 'env-paths';
import { findProgram } from '../../support/programs';
import { VERSIONS, type VersionName } from './versions';

export interface CodeServer {
  /** The Node that its native modules were built for. */
  node: string;
  /** The folder of the `code-server` package. */
  home: string;
}

/** Installs code-server from the npm registry alone, once, into the user's cache folder. Linux only. */
export function installCodeServer(name: VersionName): CodeServer {
  const version = VERSIONS[name];
  const folder = path.dirname(receiptFor(name));
  const nodePackage = `node-linux-${process.arch}`;
  const nodeHome = path.join(folder, 'node_modules', nodePackage);
  const installed = { node: path.join(nodeHome, 'bin/node'), home: path.join(folder, 'node_modules/code-server') };
  if (isCodeServerInstalled(name)) return installed;

  const ripgrep = findProgram('rg', 'ripgrep');
  console.log(`Installing code-server ${version.codeServer} in ${folder}. This happens once, and takes a few minutes.`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, 'package.json'), '{ "private": true }\n');
  // The packages' own install scripts download binaries, so they are skipped and the few native modules are compiled.
  const install = ['install', '--omit=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
  npm(folder, [...install, '--save-exact', `code-server@${version.codeServer}`, `${nodePackage}@${version.node}`]);

  const compiling = {
    PATH: `${path.dirname(installed.node)}${path.delimiter}${process.env.PATH}`,
    npm_config_nodedir: nodeHome,
    JOBS: 'max',
  };
  if (spawnSync(installed.node, ['-e', 'require("argon2")'], { cwd: installed.home }).status !== 0) {
    npm(folder, ['rebuild', 'argon2'], { ...compiling, npm_config_build_from_source: 'true' });
  }
  const vscode = path.join(installed.home, 'lib/vscode');
  npm(vscode, install, compiling);
  npm(vscode, ['rebuild', '@vscode/spdlog', 'native-watchdog', '@vscode/native-watchdog'], compiling);
  npm(path.join(vscode, 'extensions'), install, compiling);
  lendRipgrep(vscode, ripgrep);
  writeFileSync(receiptFor(name), '');
  return installed;
}

export function isCodeServerInstalled(name: VersionName): boolean {
  return existsSync(receiptFor(name));
}

/** Written last, so that an interrupted installation is done again. */
function receiptFor(name: VersionName): string {
  const { cache } = envPaths('paging-licence-tests', { suffix: '' });
  return path.join(cache, `code-server-${VERSIONS[name].codeServer}`, `installed-with-node-${VERSIONS[name].node}`);
}

/** Older releases download the program behind file search, and look for it under `node_modules.asar`. */
function lendRipgrep(vscode: string, ripgrep: string): void {
  const ripgrepPackage = path.join(vscode, 'node_modules/@vscode/ripgrep');
  if (!existsSync(ripgrepPackage)) return;
  mkdirSync(path.join(ripgrepPackage, 'bin'), { recursive: true });
  symlinkSync(ripgrep, path.join(ripgrepPackage, 'bin/rg'));
  const archive = path.join(vscode, 'node_modules.asar');
  if (!existsSync(archive)) symlinkSync('node_modules', archive);
}

function npm(cwd: string, args: string[], variables = {}): void {
  execFileSync('npm', args, { cwd, stdio: ['ignore', 'inherit', 'inherit'], env: { ...process.env, ...variables } });
}
