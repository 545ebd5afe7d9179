// Runs the suites under api/ inside a real VS Code, and drives the installed .vsix with those under ui/.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { formatTotals, sumOf } from '../support/reporter';
import { runApiSuites } from './harness/api-suites';
import { chooseHost, HOSTS } from './harness/choose-host';
import { rerunOnLoopback } from './harness/loopback';
import { runUiSuites } from './harness/ui-suites';
import { VERSIONS } from './harness/versions';

const USAGE = 'npm run test:editor -- [--vscode oldest|newest] [--host desktop|code-server] [--grep TEXT] [FILE...]';

for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(130));
try {
  process.exit(await run());
} catch (error) {
  console.error(`The editor tests could not run. ${error.message}`);
  process.exit(2);
}

async function run(): Promise<number> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { vscode: { type: 'string', default: 'newest' }, host: { type: 'string' }, grep: { type: 'string' } },
  });
  if (!(values.vscode in VERSIONS) || (values.host && !HOSTS.includes(values.host))) throw new Error(`Usage: ${USAGE}`);

  const host = await chooseHost(values.vscode, values.host);
  const status = host.usesChromium ? await rerunOnLoopback(['--host', 'code-server']) : undefined;
  if (status !== undefined) return status;

  console.log(`Testing in ${host.name}`);
  const apiFolder = path.join(import.meta.dirname, 'api');
  const files = positionals.length > 0 ? positionals.map((file) => path.resolve(file)) : allSuites();
  const api = files.filter((file) => path.dirname(file) === apiFolder);
  const ui = files.filter((file) => !api.includes(file));
  const totals = sumOf([
    ...(api.length > 0 ? [await runApiSuites(host, api, values.grep)] : []),
    ...(ui.length > 0 ? [await runUiSuites(host, ui, values.grep)] : []),
  ]);
  if (totals.passes + totals.failures === 0) console.error('No test ran.');
  console.log(formatTotals(totals));
  return totals.passes > 0 && totals.failures === 0 ? 0 : 1;
}

function allSuites(): string[] {
  const folders = ['api', 'ui'].map((name) => path.join(import.meta.dirname, name));
  return folders.flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith('.test.ts'))
      .map((name) => path.join(folder, name)),
  );
}
