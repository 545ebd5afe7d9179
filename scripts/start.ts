// A first look for a new user: checks a sample, lists its best channels, and says how to install the extension.
import { spawnSync } from 'node:child_process';
import colours from 'picocolors';

const SAMPLE = 'samples/orange.paging.yaml';

// A crash also exits with 1, so the verdict is what shows that the check ran.
const { stdout, stderr } = spawnSync(process.execPath, ['dist/cli.js', 'check', SAMPLE, '--format', 'json'], {
  encoding: 'utf8',
});
if (verdictIn(stdout) !== 'fail') stop(`The check of ${SAMPLE} did not give its usual result.\n${stdout}${stderr}`);

console.log('\nThis sample fails on purpose: in the fictional register, another licensee has its channel.');
show('check');
if (show('channels') !== 0) stop('The channels could not be ranked.');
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

function show(command: string): number | null {
  console.log(colours.bold(`\n$ npx paging-licence ${command} ${SAMPLE}\n`));
  return spawnSync(process.execPath, ['dist/cli.js', command, SAMPLE], { stdio: 'inherit' }).status;
}

function stop(reason: string): never {
  console.error(reason);
  process.exit(1);
}
