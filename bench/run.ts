// Measures each piece of work against a baseline in the same run. See docs/performance.md.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { Registers } from '../server/src/workspace/registers';
import { applicationAt, busiestSites } from './applications';
import { measureAssign, stateNetwork } from './assign';
import { benchCoverage } from './coverage';
import { measureEditing } from './editing';
import { generateExtract } from './extract';
import { measureImport, measureTenfoldImport } from './import';
import { benchReport } from './report';
import { benchSharedSite } from './shared-site';
import { heading, memory, ratio } from './table';
import { compareCommands } from './timing';

const CLI = path.resolve('dist/cli.js');
const { values, positionals } = parseArgs({ options: { quick: { type: 'boolean' } }, allowPositionals: true });
const folder = mkdtempSync(path.join(tmpdir(), 'paging-licence-bench-'));
process.env.PAGING_LICENCE_DATA = path.join(folder, 'data');
// Node reads these certificates as it starts, which would slow the baseline and flatter the ratio.
delete process.env.NODE_EXTRA_CA_CERTS;
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

const [given] = positionals;
const zip = given === undefined ? path.join(folder, 'generated.zip') : path.resolve(process.env.INIT_CWD ?? '.', given);
console.log(
  `Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model.trim()}, with ${given ?? 'a generated extract'}.\n`,
);
if (given === undefined) await generateExtract(zip);
heading();

const imported = await measureImport(zip, folder);
ratio('Import the zip, against `unzip -p`', { ms: imported.ms, baselineMs: imported.unzipMs }, 2.5);
memory('Memory of the import', imported.peakMb, 400);

const state = await new Registers().open(imported.snapshot);
if (state.status !== 'ready') throw new Error(`The snapshot did not open: ${JSON.stringify(state)}`);
const sites = busiestSites(state.register, 2000);
const fileOf = (count: number): string => {
  const file = path.join(folder, `${count}.paging.yaml`);
  writeFileSync(file, applicationAt(sites.slice(0, count)));
  return file;
};
const command = (name: string, count: number): string[] => [CLI, name, fileOf(count), '--register', imported.snapshot];

ratio(
  'Cold `check` of one transmitter, against `node -e 0`',
  await compareCommands(command('check', 1), ['-e', '0'], 15),
  8,
);
const editing = await measureEditing(CLI, fileOf(200), applicationAt(sites.slice(0, 200)), imported.snapshot);
ratio(
  'One edit to findings, of 200 transmitters, against one `yaml` parse',
  { ms: editing.editMs, baselineMs: editing.parseMs },
  2.5,
);
ratio(
  'The quick fix that ranks 50 channels, against the same parse',
  { ms: editing.quickFixMs, baselineMs: editing.parseMs },
  2,
);
memory('Memory of the language server', editing.peakMb, 250);
ratio(
  'Cold `check` of 2,000 transmitters, against 200',
  await compareCommands(command('check', 2000), command('check', 200), 3),
  12,
);
const stateFile = path.join(folder, 'state.paging.yaml');
writeFileSync(stateFile, applicationAt(stateNetwork(state.register, 200)));
for (const [which, file] of Object.entries({
  'the 200 busiest sites': fileOf(200),
  '200 sites across a state': stateFile,
})) {
  const assigning = await measureAssign(CLI, file, imported.snapshot);
  ratio(`\`assign\` for ${which} (${assigning.assigned} served), against their cold \`check\``, assigning, 10);
}
await benchSharedSite({ cli: CLI, folder, zip, snapshot: imported.snapshot, register: state.register }, editing);
await benchCoverage(CLI, folder, imported.snapshot, stateNetwork(state.register, 200));
await benchReport(CLI, folder, imported.snapshot, state.register);
if (values.quick) {
  console.log('| Import ten times the register | | | not measured | 12 × | |');
} else {
  const { usual, tenfold } = await measureTenfoldImport(folder);
  ratio('Import ten times the register, against the usual size', { ms: tenfold.ms, baselineMs: usual.ms }, 12);
}
