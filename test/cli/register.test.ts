import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, truncateSync } from 'node:fs';
import path from 'node:path';
import { PROJECT, runCli, startCli } from '../support/cli';
import { extractFiles, extractFolder, extractZip, zipOf } from '../support/register-files';
import { NO_PROXIES, stalling, startWebServer, stopWebServers } from '../support/register-server';
import { APPLICATION, CLEAR, CONFLICTING, slowToImport } from '../support/register-story';
import { temporaryFolder } from '../support/temporary-folder';

const SNAPSHOT = 'register.snapshot';

async function verdict(data: string, ...flags: string[]) {
  const files = { 'a.paging.yaml': APPLICATION };
  const { stdout } = await runCli(['check', 'a.paging.yaml', '--format', 'json', ...flags], { files, data });
  return JSON.parse(stdout).files[0].verdict;
}

describe('paging-licence register', () => {
  afterEach(stopWebServers);

  it('imports a zip, sums it up, and checks against it from then on', async () => {
    const stations = [...CONFLICTING, { ...CONFLICTING[0], expired: true }];
    const zip = await extractZip(stations, { date: new Date(2020, 7, 15), partial: true });
    const { status, stdout, stderr, data } = await runCli(['register', 'import', zip]);
    assert.equal(status, 0);
    assert.match(
      stdout,
      /^Imported spectra_rrl\.zip, extract of 15 August 2020\nThe register extract is [\d,]+ days old.* has only 2 devices/,
    );
    assert.match(stdout, /Kept:\n {2}1 station out of 2 devices\n.*\n {2}1 paging station whose licence has expired/s);
    assert.match(stdout, /Based on Australian Communications and Media Authority information/);
    assert.match(stderr, /^Reading .* \d+%$/m);
    assert.equal(await verdict(data), 'fail');

    assert.equal((await runCli(['register', 'status'], { data })).stdout, stdout.replace('Imported', 'Register:'));
    const { register } = JSON.parse((await runCli(['register', 'status', '--format', 'json'], { data })).stdout);
    assert.deepEqual([register.extractDate, register.counts.stations], ['2020-08-15', 1]);
  });

  it('says how to get a register when there is none', async () => {
    const { status, stdout } = await runCli(['register', 'status']);
    assert.equal(status, 1);
    assert.match(stdout, /No register .* "paging-licence register download"/);
  });

  it('writes a snapshot with --to that can be named or imported, and leaves the last imported alone', async () => {
    const { data, folder } = await runCli(['register', 'import', extractFolder(CLEAR), '--to', 'new/august.bin']);
    const snapshot = path.join(folder, 'new/august.bin');
    assert.equal(await verdict(data), 'incomplete');
    assert.equal(await verdict(data, '--register', snapshot), 'pass');
    await runCli(['register', 'import', snapshot], { data });
    assert.equal(await verdict(data), 'pass');

    await runCli(['register', 'import', snapshot, '--to', folder], { data });
    assert.equal(await verdict(data, '--register', folder), 'pass');
  });

  it('never writes the snapshot over the extract', async () => {
    const zip = await extractZip(CLEAR);
    const before = readFileSync(zip);
    assert.match((await runCli(['register', 'import', zip, '--to', zip])).stderr, /would overwrite the extract/);
    assert.deepEqual(readFileSync(zip), before);
  });

  it('downloads from the address in --url', async () => {
    const zip = await zipOf(extractFiles(CONFLICTING));
    const { url } = await startWebServer((_request, response) => response.end(zip));
    const { status, stdout, data } = await runCli(['register', 'download', '--url', url], { env: NO_PROXIES });
    assert.equal(status, 0);
    assert.match(stdout, /^Downloaded spectra_rrl\.zip, extract of .*\n\nKept:/);
    assert.equal(await verdict(data), 'fail');
  });

  describe('loses nothing', () => {
    let previous: Buffer;
    let slowFolder: string;
    let data: string;
    before(async () => {
      const imported = await runCli(['register', 'import', extractFolder(CONFLICTING)]);
      previous = readFileSync(path.join(imported.data, SNAPSHOT));
      slowFolder = temporaryFolder(slowToImport(extractFiles(CLEAR)));
    });
    beforeEach(() => (data = temporaryFolder({ [SNAPSHOT]: previous })));

    async function assertPreviousInUse() {
      assert.deepEqual(readdirSync(data), [SNAPSHOT]);
      assert.deepEqual(readFileSync(path.join(data, SNAPSHOT)), previous);
      assert.equal(await verdict(data), 'fail');
    }

    async function assertRefused(args: string[], cause: RegExp, files = {}) {
      const { status, stderr } = await runCli(['register', ...args], { data, files, env: NO_PROXIES });
      assert.equal(status, 2);
      assert.match(stderr, cause);
      assert.doesNotMatch(stderr, /^\s+at /m);
      await assertPreviousInUse();
    }

    /** Sends the signal once the command reports progress. */
    async function interrupt(args: string[], signal: NodeJS.Signals) {
      const { child } = startCli(['register', ...args], { data, env: NO_PROXIES });
      let stderr = '';
      child.stderr.on('data', (chunk) => (stderr += chunk)).once('data', () => child.kill(signal));
      const [status] = await once(child, 'close');
      return { status, stderr };
    }

    it('when an import is killed', async () => {
      assert.notEqual((await interrupt(['import', slowFolder], 'SIGKILL')).status, 0);
      await assertPreviousInUse();
    });

    it('when an import or a download is cancelled', async function () {
      if (process.platform === 'win32') this.skip();
      const { url } = await startWebServer(stalling(await zipOf(extractFiles(CLEAR))));
      for (const args of [
        ['import', slowFolder],
        ['download', '--url', url],
      ]) {
        const { status, stderr } = await interrupt(args, 'SIGINT');
        assert.equal(status, 130);
        assert.match(stderr, /Cancelled\. The register is as it was\./);
        await assertPreviousInUse();
      }
    });

    it('when the disk fills part of the way through the snapshot', async function () {
      if (process.platform === 'win32') this.skip();
      // A limit on the size of files cuts a write short just as a full disk does.
      const command = [process.execPath, path.join(PROJECT, 'dist/cli.js'), 'register', 'import', extractFolder(CLEAR)];
      const { status, stderr } = spawnSync('sh', ['-c', 'ulimit -f 1 && exec "$@"', 'sh', ...command], {
        env: { ...process.env, PAGING_LICENCE_DATA: data },
        encoding: 'utf8',
      });
      assert.equal(status, 2);
      assert.match(stderr, /cannot be saved as .*register\.snapshot: the disk has no room/);
      await assertPreviousInUse();
    });

    it('when a download is truncated, stalls, or is an HTML error page', async () => {
      const zip = await zipOf(extractFiles(CLEAR));
      for (const [listener, cause] of [
        [(_request, response) => response.end(zip.subarray(0, -30)), /the zip is truncated/],
        [stalling(zip), /timed out/],
        [(_request, response) => response.end('<html><body>Sorry</body></html>'), /web page \(HTML\)/],
      ] as const) {
        await assertRefused(['download', '--url', (await startWebServer(listener)).url, '--timeout', '2'], cause);
      }
    });

    it('to a daily change zip', async () => {
      const files = { 'changes.zip': await zipOf({ 'device_detail.csv': 'SDD_ID,CHANGE\r\n1,Added' }) };
      await assertRefused(['import', 'changes.zip'], /changes\.zip cannot be read: .*daily change files/, files);
    });

    it('to a fictional register, or one that is missing', async () => {
      await assertRefused(['import', extractFolder(CLEAR, { fictional: true })], /fictional register is used only/);
      await assertRefused(['import', 'missing.zip'], /missing\.zip cannot be read: it does not exist/);
    });

    it('when imports run at once: one of them stands, whole', async () => {
      const sources = [CLEAR, [...CLEAR, ...CLEAR], [...CLEAR, ...CLEAR, ...CLEAR]].map((each) => extractFolder(each));
      const runs = await Promise.all(sources.map((source) => runCli(['register', 'import', source], { data })));
      const hashOf = ({ stdout }) => /[\da-f]{64}/.exec(stdout)[0];
      assert.ok(runs.map(hashOf).includes(hashOf(await runCli(['register', 'status'], { data }))));
      assert.deepEqual(readdirSync(data), ['previous.snapshot', SNAPSHOT]);
    });

    it('but names a damaged snapshot, which is never a pass and can be replaced', async () => {
      truncateSync(path.join(data, SNAPSHOT), previous.length - 1);
      const { status, stderr } = await runCli(['register', 'status'], { data });
      assert.equal(status, 2);
      assert.match(stderr, /register\.snapshot cannot be read: the snapshot is damaged/);
      assert.equal(await verdict(data), 'incomplete');
      await runCli(['register', 'import', extractFolder(CLEAR)], { data });
      assert.equal(await verdict(data), 'pass');
      assert.ok(!existsSync(path.join(data, 'cache')));
    });
  });
});
