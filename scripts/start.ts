// A first look for a new user: checks a sample, lists its best channels, and says how to install the extension.
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import colours from 'picocolors';

const SAMPLE = 'samples/orange.paging.yaml';
const LINES_OF_BEST_CHANNELS = 8;

// A crash also exits with 1, so the verdict is what shows that the check ran.
const check = run('check', '--format', 'json');
if (verdictIn(check.stdout) !== 'fail')
  stop(`${SAMPLE} did not give its usual result.\n${check.stdout}${check.stderr}`);
const channels = run('channels');
if (channels.status !== 0) stop(`The channels could not be ranked.\n${channels.stderr}`);

console.log('\nThis sample fails on purpose: in the fictional register, another licensee has its channel.');
show('check', run('check').stdout.trimEnd());
show('channels', [...channels.stdout.split('\n').slice(0, LINES_OF_BEST_CHANNELS), '      …'].join('\n'));
console.log(`
To install the extension, and fix the sample with a quick fix:

  code --install-extension paging-licence.vsix
  code ${SAMPLE}

Or, in VS Code, run "Extensions: Install from VSIX..." and choose paging-licence.vsix.`);

function verdictIn(json: string): string | undefined {
  try {
    return (JSON.parse(json) as { files: { verdict: string }[] }).files[0]?.verdict;
  } catch {
    return undefined;
  }
}

function run(command: string, ...flags: string[]): SpawnSyncReturns<string> {
  return spawnSync(process.execPath, ['dist/cli.js', command, SAMPLE, ...flags], { encoding: 'utf8' });
}

function show(command: string, output: string): void {
  console.log(`\n${colours.bold(`$ node dist/cli.js ${command} ${SAMPLE}`)}\n\n${output}`);
}

function stop(reason: string): never {
  console.error(reason);
  process.exit(1);
}
