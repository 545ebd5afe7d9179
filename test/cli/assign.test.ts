import assert from 'node:assert/strict';
import { once } from 'node:events';
import { chmodSync, linkSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { readApplicationFile } from '../../server/src/cli/inputs';
import { writeBack } from '../../server/src/cli/write-back';
import { north } from '../../server/src/rules/example';
import { runCli, SAMPLES, startCli } from '../support/cli';
import { allBut, hzOf } from '../support/plans';
import { extractFolder } from '../support/register-files';
import { temporaryFolder, writeFiles } from '../support/temporary-folder';

const site = (km: number) => `{ latitude: ${north(km).latitude}, longitude: ${north(km).longitude} }`;
const NETWORK = `# Café line – draft
applicant: { name: Example Rail }
transmitters:
  - name: South
    type: main
    frequency: 148987.5 kHz # to be chosen
    eirp: 250 W
    site: ${site(0)}
  - name: North
    type: main
    eirp: 250 W
    site: ${site(50)}
`;
/** Channel 14 is an interior-primary channel. */
const ASSIGNED = NETWORK.replace('148987.5', '148337.5')
  .replace('main\n    eirp', 'main\n    frequency: 148.3375 MHz\n    eirp')
  .replace(/site: .*\n/g, '$&    conditions: [secondary]\n');

const register = extractFolder(allBut([14], north(25)));
const assign = (content: string | Buffer, ...args: string[]) =>
  runCli(['assign', 'n.paging.yaml', '--register', register, ...args], { files: { 'n.paging.yaml': content } });

describe('assign', () => {
  it('shows the plan and its proof, and leaves the file alone without --write', async () => {
    const { status, stdout, read } = await assign(NETWORK);
    assert.equal(status, 0);
    assert.match(stdout, /^148\.3375 MHz, channel 14\n {2}South: moved from 148\.9875 MHz, with the "secondary"/);
    assert.match(stdout, /serves all 2 transmitters\.\nThe plan is proven minimal/);
    assert.equal(read('n.paging.yaml'), NETWORK);
  });

  const crlf = (text: string) => text.replaceAll('\n', '\r\n');
  const savedAs: Record<string, (text: string) => Buffer> = {
    'UTF-8': (text) => Buffer.from(text),
    'UTF-8 with a byte-order mark and CRLF': (text) => Buffer.from(`\ufeff${crlf(text)}`),
    'UTF-16 LE with CRLF': (text) => Buffer.from(`\ufeff${crlf(text)}`, 'utf16le'),
    'UTF-16 BE with no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
    'Windows-1252 with lone CRs and no final one': (text) =>
      Buffer.from(text.trim().replace('–', '\x96').replaceAll('\n', '\r'), 'latin1'),
  };
  for (const [form, save] of Object.entries(savedAs)) {
    it(`changes only frequencies and conditions in ${form}`, async () => {
      const { status, folder } = await assign(save(NETWORK), '--write');
      assert.equal(status, 0);
      assert.deepEqual(readFileSync(path.join(folder, 'n.paging.yaml')), save(ASSIGNED));
    });
  }

  it('replaces the file in one step, keeping its permissions and leaving nothing beside it', async () => {
    const folder = temporaryFolder({ 'n.paging.yaml': NETWORK });
    const file = path.join(folder, 'n.paging.yaml');
    chmodSync(file, 0o640);
    const { mode } = statSync(file);
    // A second name for the old content would show any write that was made in place.
    linkSync(file, path.join(folder, 'old'));
    const { read } = await runCli(['assign', file, '--register', register, '--write'], { folder });
    assert.deepEqual([read('n.paging.yaml'), read('old'), statSync(file).mode], [ASSIGNED, NETWORK, mode]);
    assert.deepEqual(readdirSync(folder).sort(), ['n.paging.yaml', 'old']);
  });

  it('does not write over an edit that was made meanwhile', async () => {
    const folder = temporaryFolder({ 'n.paging.yaml': NETWORK });
    const file = await readApplicationFile(path.join(folder, 'n.paging.yaml'));
    writeFiles(folder, { 'n.paging.yaml': 'edited' });
    await assert.rejects(writeBack(file, ASSIGNED), /has changed since it was read/);
    assert.equal(readFileSync(file.source, 'utf8'), 'edited');
  });

  it('names a site that no channel serves, assigns the rest, and exits with 1', async () => {
    const crowded = extractFolder(allBut([], north(-60)));
    const { status, stdout } = await assign(NETWORK, '--register', crowded, '--format', 'json');
    const [south, northern] = JSON.parse(stdout).transmitters;
    assert.deepEqual([status, south.status, northern.status], [1, 'unassigned', 'assigned']);
    assert.match(south.obstacle, /reuse-distance blocks all 50/);
  });

  it('avoids the channel of a pending application', async () => {
    const two = extractFolder(allBut([9, 10], north(25)));
    for (const [sought, left] of [
      [9, 10],
      [10, 9],
    ]) {
      const other = ASSIGNED.replace('Rail', 'Mine').replace(/frequency: .*/g, `frequency: ${hzOf(sought)} Hz`);
      const pending = temporaryFolder({ 'other.paging.yaml': other });
      const { stdout } = await assign(NETWORK, '--register', two, '--pending', pending, '--format', 'json');
      assert.deepEqual(JSON.parse(stdout).frequenciesHz, [hzOf(left)]);
    }
  });

  it('assigns nothing without a register', async () => {
    const files = { 'n.paging.yaml': NETWORK };
    const { status, stderr, read } = await runCli(['assign', 'n.paging.yaml', '--write'], { files });
    assert.deepEqual([status, read('n.paging.yaml')], [1, NETWORK]);
    assert.match(stderr, /There is no register/);
  });

  it('can be cancelled, and the file is then as it was', async function () {
    if (process.platform === 'win32') this.skip();
    const rows = Array.from(
      { length: 3000 },
      (_, n) => `  - { name: S${n}, type: main, eirp: 250, site: ${site(n / 3)} }\n`,
    );
    const files = { 'n.paging.yaml': NETWORK + rows.join('') };
    // As a terminal, so that it shows when the work has begun.
    const nodeOptions = ['--import', 'data:text/javascript,process.stderr.isTTY=true'];
    const { child, folder } = startCli(['assign', 'n.paging.yaml', '--register', register, '--write'], {
      files,
      nodeOptions,
    });
    let stderr = '';
    child.stderr.on('data', (chunk) => /Judging.*%/.test((stderr += chunk)) && !child.killed && child.kill('SIGINT'));
    assert.deepEqual(await once(child, 'close'), [130, null]);
    assert.match(stderr, /Cancelled\. n\.paging\.yaml is as it was/);
    assert.equal(readFileSync(path.join(folder, 'n.paging.yaml'), 'utf8'), files['n.paging.yaml']);
  });

  it('takes the sample and its site list to a pass on one channel', async () => {
    const files = { 'n.paging.yaml': readFileSync(path.join(SAMPLES, 'network.paging.yaml')) };
    const fictional = ['--register', path.join(SAMPLES, 'register')];
    const list = path.join(SAMPLES, 'network-sites.csv');
    const { folder, status } = await runCli(['import-sites', list, '--into', 'n.paging.yaml'], { files });
    const { stdout } = await runCli(['assign', 'n.paging.yaml', '--write', ...fictional], { folder });
    assert.equal(status, 0);
    assert.match(stdout, /1 channel .* serves all 12 transmitters/);
    assert.match((await runCli(['check', 'n.paging.yaml', ...fictional], { folder })).stdout, /pass \(no findings\)/);
  });
});
