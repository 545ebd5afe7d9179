import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { example, north } from '../../server/src/rules/example';
import { runCli, SAMPLES, startCli } from '../support/cli';
import { extractFiles } from '../support/register-files';

const ESCAPE = '\u001b';
const rival = (more = {}) => [{ frequencyHz: 148_212_500, position: north(0.542), ...more }];
const files = (stations = rival()) => ({
  'a.paging.yaml': example({}).text,
  ...extractFiles(stations, { prefix: 'register/' }),
});
const check = (args, options = {}) => runCli(['check', ...args], { files: files(), ...options });
const A = ['a.paging.yaml', '--register', 'register'];

describe('check', () => {
  it('shows the source line, with the value marked', async () => {
    const { status, stdout } = await check(A);
    assert.equal(status, 1);
    assert.match(
      stdout,
      /^a\.paging\.yaml:6:16: error \[reuse-distance\] Hilltop\n {2}148\.2125 MHz is used 0\.5 km away/,
    );
    assert.ok(stdout.includes('  6 |     frequency: 148.2125 MHz\n    |                ^^^^^^^^^^^^\n'), stdout);
    assert.match(
      stdout,
      /a\.paging\.yaml: fail \(1 error\)\nRegister: register, .*Based on Australian Communications and Media Authority information/,
    );
  });

  it('gives the JSON of the contract', async () => {
    const [file] = JSON.parse((await check([...A, '--format', 'json'])).stdout).files;
    const [{ rule, severity, transmitter, line, column, clause, stations }] = file.findings;
    assert.deepEqual(
      [file.path, file.verdict, rule, severity, transmitter, line, column, clause],
      ['a.paging.yaml', 'fail', 'reuse-distance', 'error', 'Hilltop', 6, 16, '5.1'],
    );
    assert.deepEqual(
      stations.map(({ licence, frequencyHz, distanceKm }) => [licence, frequencyHz, distanceKm]),
      [['9000101/1', 148_212_500, 0.542]],
    );
  });

  it('gives each sample the verdict that its first line promises, even together', async () => {
    const { stdout, status } = await runCli(['check', SAMPLES, '--together', '--format', 'json']);
    const checked = JSON.parse(stdout).files;
    assert.equal(checked.length, readdirSync(SAMPLES).filter((name) => name.endsWith('.paging.yaml')).length);
    const verdicts = Object.fromEntries(
      checked.map((file) => [path.basename(file.path, '.paging.yaml'), file.verdict]),
    );
    const expected = {
      orange: 'fail',
      network: 'fail',
      intermodulation: 'fail',
      departure: 'review',
      coverage: 'review',
      'shared-site': 'review',
      'no-channel': 'fail',
      regional: 'pass',
      interior: 'pass',
      nationwide: 'pass',
      weather: 'pass',
      existing: 'pass',
    };
    for (const [name, verdict] of Object.entries(expected)) assert.equal(verdicts[name], verdict, name);
    assert.ok(checked.every(({ register }) => register.fictional));
    assert.equal(status, 1);
  });

  it('exits with 0 for pass and review', async () => {
    for (const name of ['regional', 'departure']) {
      const { status, stdout } = await runCli(['check', path.join(SAMPLES, `${name}.paging.yaml`)]);
      assert.equal(status, 0);
      assert.match(stdout, /FICTIONAL/);
    }
  });

  it("takes the register from the flag, then the file's key, then the last import", async () => {
    const clear = extractFiles(rival({ position: north(200) }), { prefix: 'clear/' });
    const keyed = {
      'sub/b.paging.yaml': `register: ..\\clear\n${example({}).text}`,
      'sub/c.paging.yaml': `register: [x]\n${example({}).text}`,
    };
    const { folder, data } = await runCli(['register', 'import', 'register'], {
      files: { ...files(), ...clear, ...keyed },
    });
    const rules = async (...args) =>
      JSON.parse((await runCli(['check', ...args, '--format', 'json'], { folder, data })).stdout)
        .files[0].findings.map(({ rule }) => rule)
        .sort();
    assert.deepEqual(await rules('a.paging.yaml'), ['reuse-distance']);
    assert.deepEqual(await rules('sub/b.paging.yaml'), []);
    assert.deepEqual(await rules('sub/b.paging.yaml', '--register', 'register'), ['reuse-distance']);
    assert.deepEqual(await rules('sub/c.paging.yaml'), ['invalid-value', 'no-register']);
  });

  for (const [args, cause] of [
    [[], /There is no register/],
    [['--register', 'gone.zip'], /gone\.zip cannot be read: it does not exist/],
    [['--register', 'a.paging.yaml'], /register .*a\.paging\.yaml/],
    [['--register', 'register', '--criteria', 'gone.yaml'], /gone\.yaml cannot be read/],
    [
      ['--register', 'register', '--criteria', 'a.paging.yaml'],
      /criteria file a\.paging\.yaml has \d faults\. Line 1:/,
    ],
  ]) {
    it(`is incomplete, and says why, with [${args.join(' ')}]`, async () => {
      const { status, stdout, stderr } = await check(['a.paging.yaml', ...args], {
        files: files(rival({ position: north(200) })),
      });
      assert.deepEqual([status, stderr], [1, '']);
      assert.match(stdout, cause);
      assert.match(stdout, /a\.paging\.yaml: incomplete/);
    });
  }

  it('names a path that it cannot read, checks the rest, and exits with 2', async () => {
    const { status, stdout, stderr } = await check(['gone.paging.yaml', 'register', ...A]);
    assert.equal(status, 2);
    assert.equal(
      stderr,
      'paging-licence: The file gone.paging.yaml cannot be read: it does not exist.\npaging-licence: The folder register holds no *.paging.yaml file.\n',
    );
    assert.match(stdout, /a\.paging\.yaml: fail/);
  });

  it('searches folders, and checks each file once', async () => {
    const more = {
      'deep/er/b.paging.yml': 'x',
      'node_modules/c.paging.yaml': 'x',
      '.git/d.paging.yaml': 'x',
      'e.yaml': 'x',
    };
    const { stdout } = await check(['.', ...A, '--format', 'json'], { files: { ...files(), ...more } });
    assert.deepEqual(
      JSON.parse(stdout).files.map((file) => file.path),
      ['a.paging.yaml', path.join('deep', 'er', 'b.paging.yml')],
    );
  });

  it('reads a file however it was saved', async () => {
    const saved = Buffer.from(`\ufeff${example({}).text.replaceAll('\n', '\r')}`, 'utf16le');
    const { stdout } = await check(A, { files: { ...files(), 'a.paging.yaml': saved } });
    assert.match(stdout, /^a\.paging\.yaml:6:16: error \[reuse-distance\]/);
  });

  it('colours only when asked, and lets no control sequence through from a name', async () => {
    const hostile = {
      ...files(rival({ licensee: `Evil${ESCAPE}[2J\u009b` })),
      'a.paging.yaml': example({ name: '"Hill\\e]0;x\\a"' }).text,
    };
    for (const args of [A, [...A, '--format', 'json']]) {
      const { stdout } = await check(args, { files: hostile, env: { CI: 'true' } });
      assert.ok(stdout.includes('Evil') && !stdout.includes(ESCAPE) && !stdout.includes('\u009b'), stdout);
    }
    assert.ok((await check(A, { env: { FORCE_COLOR: '1', NO_COLOR: undefined } })).stdout.includes(`${ESCAPE}[31m`));
    assert.ok(!(await check(A, { env: { FORCE_COLOR: '1', NO_COLOR: '1' } })).stdout.includes(ESCAPE));
  });

  it('keeps its exit status when the pipe closes', async () => {
    const many = example(Array.from({ length: 600 }, (_, index) => ({ name: `Site ${index}` }))).text;
    const { child } = startCli(['check', ...A], { files: { ...files(), 'a.paging.yaml': many } });
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
    assert.deepEqual([stderr, status], ['', 1]);
  });
});

describe('the link from a finding to the site study', () => {
  const sample = readFileSync(path.join(SAMPLES, 'shared-site.paging.yaml'), 'utf8');
  const linkFor = async (name) => {
    const named = sample.replace(/^ {2}- name: .*/m, () => `  - name: ${name}`).replace(/^register: .*\n/m, '');
    const args = ['check', 'a.paging.yaml', '--register', path.join(SAMPLES, 'register')];
    return /Site study: (.*)/.exec((await runCli(args, { files: { 'a.paging.yaml': named } })).stdout)?.[1];
  };

  it('can be pasted, whatever the transmitter is called', async () => {
    assert.deepEqual(await Promise.all([linkFor("Ngāti's Hill (2)"), linkFor('Hill $(date) top')]), [
      `paging-licence site "a.paging.yaml" --transmitter "Ngāti's Hill (2)"`,
      'paging-licence site "a.paging.yaml" --transmitter NAME',
    ]);
  });
});
