import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { temporaryFolder, writeFiles, type Files } from './temporary-folder';

export const PROJECT = path.resolve(import.meta.dirname, '../..');
export const SAMPLES = path.join(PROJECT, 'samples');

const NOT_INHERITED = {
  FORCE_COLOR: undefined,
  NODE_OPTIONS: undefined,
  GITHUB_WORKSPACE: undefined,
  GITHUB_STEP_SUMMARY: undefined,
};

export interface CliOptions {
  /** Written to the folder before the command starts. */
  files?: Files;
  /** Where the command runs; by default a new temporary folder. */
  folder?: string;
  /** The product's data folder; by default a new empty one, so that no register has been imported. */
  data?: string;
  env?: Record<string, string | undefined>;
  /** Options for Node itself, such as a cap on memory. */
  nodeOptions?: string[];
  /** What runs the script in place of this Node, such as Wine and Node for Windows. */
  node?: string[];
  /** The script to run in place of this checkout's `dist/cli.js`. */
  script?: string;
}

/** Runs the built command line to its end. Pass on the result's `folder` and `data` to run a second command there. */
export async function runCli(args: string[], options: CliOptions = {}) {
  const { child, folder, data } = startCli(args, options);
  child.stdin.end();
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  const read = (name: string) => readFileSync(path.resolve(folder, name), 'utf8');
  return { status: status as number | null, stdout, stderr, folder, data, read };
}

/** Runs one of the project's own scripts/ in the same way. */
export function runScript(name: string, options: CliOptions) {
  const tsx = pathToFileURL(path.join(PROJECT, 'node_modules/tsx/dist/loader.mjs')).href;
  return runCli([], { ...options, script: path.join(PROJECT, 'scripts', name), nodeOptions: ['--import', tsx] });
}

/** Starts the built command line, for a test that talks to it or interrupts it. */
export function startCli(args: string[], options: CliOptions = {}) {
  const { folder = temporaryFolder(), data = temporaryFolder(), script = path.join(PROJECT, 'dist/cli.js') } = options;
  writeFiles(folder, options.files ?? {});
  const [node, ...nodeArgs] = options.node ?? [process.execPath];
  const child = spawn(node, [...nodeArgs, ...(options.nodeOptions ?? []), script, ...args], {
    cwd: folder,
    env: { ...process.env, ...NOT_INHERITED, PAGING_LICENCE_DATA: data, ...options.env },
  });
  return { child, folder, data };
}
