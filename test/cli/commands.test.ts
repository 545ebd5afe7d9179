import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { example, north, siteNorth } from '../../server/src/rules/example';
import { PROJECT, runCli } from '../support/cli';
import { extractFiles } from '../support/register-files';

describe('channels', () => {
  const everyChannel = Array.from({ length: 50 }, (_, index) => ({
    frequencyHz: 148_012_500 + 25_000 * index,
    position: north(50),
  }));
  const files = {
    'a.paging.yaml': example([{}, { name: 'Far', site: siteNorth(500) }]).text,
    ...extractFiles(everyChannel, { prefix: 'register/' }),
  };
  const channels = (...args) => runCli(['channels', 'a.paging.yaml', ...args], { files });

  it('gives all 50, best first, for the named transmitter', async () => {
    const { status, stdout } = await channels('--register', 'register', '--transmitter', 'Far', '--format', 'json');
    const all = JSON.parse(stdout).channels.map(({ channel, frequencyHz, status, rules }) => ({
      channel,
      frequencyHz,
      status,
      rules,
    }));
    assert.deepEqual([status, all.length], [0, 50]);
    // The file's first transmitter is on channel 9, so the applicant uses it already.
    assert.deepEqual(all[0], { channel: 9, frequencyHz: 148_212_500, status: 'free', rules: [] });
    assert.deepEqual(all[49], {
      channel: 4,
      frequencyHz: 148_087_500,
      status: 'blocked',
      rules: ['weather-channel', 'marine-rescue-licence'],
    });
  });

  it('says what blocks a busy site', async () => {
    const { stdout } = await channels('--register', 'register');
    assert.match(
      stdout,
      /No channel is free here: reuse-distance blocks all 50.* The least blocked:\n.*\n +error \[reuse-distance\]/,
    );
  });

  it('calls none free without a register, and says so', async () => {
    const { status, stdout } = await channels();
    assert.equal(status, 1);
    assert.match(stdout, /49 unknown and 1 blocked[^]*There is no register/);
  });

  it('names the transmitters when the one asked for is not there', async () => {
    const { status, stderr } = await channels('--transmitter', 'Near');
    assert.deepEqual(
      [status, stderr],
      [2, 'paging-licence: a.paging.yaml has no transmitter named "Near". It has "Hilltop" and "Far".\n'],
    );
  });
});

describe('explain', () => {
  it("prints the rule's page", async () => {
    const { status, stdout } = await runCli(['explain', 'reuse-distance']);
    assert.equal(status, 0);
    assert.match(stdout, /^# reuse-distance\n[^]*RALI LM 2 §5\.1[^]*## Our reading/);
    assert.ok(readFileSync(path.join(PROJECT, 'docs/rules/reuse-distance.md'), 'utf8').endsWith(stdout));
  });

  it('lists the rules, and offers the nearest to an unknown one', async () => {
    assert.match((await runCli(['explain'])).stdout, /^ {2}harmonic +A harmonic/m);
    const { status, stderr } = await runCli(['explain', 'reuse']);
    assert.equal(status, 2);
    assert.match(stderr, /There is no rule "reuse"\. The nearest is "reuse-distance"/);
  });
});

describe('the command', () => {
  it('has help with examples, for itself and each of its commands', async () => {
    const { status, stdout } = await runCli(['--help']);
    assert.equal(status, 0);
    const commands = ['check', 'channels', 'explain', 'lsp', 'register'];
    for (const help of [
      stdout,
      ...(await Promise.all(commands.map(async (name) => (await runCli([name, '--help'])).stdout))),
    ]) {
      assert.match(help, /Examples:\n {2}paging-licence /);
    }
  });

  it("gives the package's version", async () => {
    const { version } = JSON.parse(readFileSync(path.join(PROJECT, 'package.json'), 'utf8'));
    assert.equal((await runCli(['--version'])).stdout, `${version}\n`);
  });

  it('exits with 2 when it is used wrongly', async () => {
    for (const args of [[], ['chek'], ['check'], ['check', 'a', '--format', 'xml'], ['check', 'a', '--regster']]) {
      const { status, stderr } = await runCli(args);
      assert.equal(status, 2, args.join(' '));
      assert.doesNotMatch(stderr, /^\s+at /m);
    }
  });
});
