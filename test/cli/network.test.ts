import assert from 'node:assert/strict';
import { runCli, SAMPLES } from '../support/cli';
import { extractFolder } from '../support/register-files';
import { APPLICATION, CLEAR, CONFLICTING } from '../support/register-story';

const [clear, conflicting] = [extractFolder(CLEAR), extractFolder(CONFLICTING)];
const files = { 'a.paging.yaml': APPLICATION };
const json = async (args: string[], options = {}) =>
  JSON.parse((await runCli([...args, '--format', 'json'], options)).stdout);

describe('check --together', () => {
  const rival = APPLICATION.replace('Example Health Service', 'Example Mine').replace('-33.2833', '-33.5');
  const both = { files: { ...files, 'b.paging.yaml': `\n${rival}` } };

  it('warns on both files, and says where the other transmitter is written', async () => {
    const { status, stdout } = await runCli(['check', '.', '--together', '--register', clear], both);
    assert.equal(status, 0);
    assert.match(
      stdout,
      /^a\.paging\.yaml:6:16: warning \[reuse-distance\][^]*"Orange" is pending at b\.paging\.yaml:7:16/,
    );
    assert.match(
      stdout,
      /^b\.paging\.yaml:7:16: warning \[reuse-distance\][^]*"Orange" is pending at a\.paging\.yaml:6:16/m,
    );
    assert.match((await runCli(['check', '.', '--register', clear], both)).stdout, /2 files: 2 pass/);
  });

  it('finds nothing in the samples that they do not have alone', async () => {
    assert.deepEqual(await json(['check', SAMPLES, '--together']), await json(['check', SAMPLES]));
  });

  it('has its like in channels --pending', async () => {
    const statusOf40 = async (...args: string[]) =>
      (await json(['channels', 'a.paging.yaml', '--register', clear, ...args], both)).channels.find(
        ({ channel }) => channel === 40,
      ).status;
    assert.deepEqual([await statusOf40(), await statusOf40('--pending', '.')], ['free', 'caution']);
  });
});

describe('check --since', () => {
  const since = (old: string, now: string) => ['check', 'a.paging.yaml', '--register', now, '--since', old];

  it('names the licence behind a new conflict, and exits by the verdict', async () => {
    const { status, stdout } = await runCli(since(clear, conflicting), { files });
    assert.equal(status, 1);
    assert.match(
      stdout,
      /a\.paging\.yaml gained 1 conflict, and went from pass to fail\.\n {2}gained error \[reuse-distance\] Orange/,
    );
    assert.match(
      stdout,
      /\(licence 9000101\/1\) transmits on 148\.9875 MHz .* 1\.9 km away\. That licence has been varied\./,
    );
  });

  it('gives the same as JSON', async () => {
    const result = await json(since(conflicting, clear), { files });
    const { verdictBefore, gained, lost } = result.files[0].changes;
    assert.notEqual(result.since.hash, result.files[0].register.hash);
    assert.deepEqual([verdictBefore, gained], ['fail', []]);
    assert.deepEqual(
      lost.map(({ rule, transmitter, licence }) => [rule, transmitter, licence]),
      [['reuse-distance', 'Orange', '9000101/1']],
    );
  });

  it('says when nothing changed, and never says so when it could not compare', async () => {
    assert.match(
      (await runCli(since(clear, clear), { files })).stdout,
      /No conflict was gained or lost in 1 application/,
    );
    const noOld = await runCli(since('missing.zip', clear), { files });
    assert.deepEqual([noOld.status, noOld.stdout], [2, '']);
    assert.match(noOld.stderr, /missing\.zip/);
    const noNew = await runCli(since(clear, 'missing.zip'), { files });
    assert.match(noNew.stdout, /a\.paging\.yaml was not compared/);
    assert.doesNotMatch(noNew.stdout, /No conflict/);
  });
});

describe('channels --at', () => {
  const at = (...args: string[]) => json(['channels', '--register', conflicting, ...args]);
  const statusOf40 = async (...args: string[]) =>
    (await at(...args)).channels.find(({ channel }) => channel === 40).status;

  it('ranks as it would for a file with a transmitter there', async () => {
    const ofFile = await json(['channels', 'a.paging.yaml', '--register', conflicting], { files });
    assert.equal(ofFile.channels.length, 50);
    assert.deepEqual((await at('--at', '-33.2833,149.1', '--eirp', '250W')).channels, ofFile.channels);
  });

  it('takes a place as people type it', async () => {
    const forms = [
      ['--at=-33.2833,149.1'],
      ['--at', '-33.2833,', '149.1'],
      ['--at', `33°17'S 149°06'E`],
      ['--at', '55 695500 6315200'],
    ];
    for (const args of forms) assert.equal(await statusOf40(...args), 'blocked', args.join(' '));
  });

  it('judges for the holder of the channel, and for an interior transmitter', async () => {
    assert.equal(await statusOf40('--at', '-33.2833,149.1', '--client', '9000002'), 'free');
    assert.equal(await statusOf40('--at', '-33.2833,149.1', '--type', 'interior'), 'caution');
  });

  it('calls no channel free without a register', async () => {
    const { status, stdout } = await runCli(['channels', '--at', '-33.2833,149.1']);
    assert.equal(status, 1);
    assert.doesNotMatch(stdout, /\bfree\b/);
  });

  it('names what is wrong with the request', async () => {
    for (const [args, cause] of [
      [['--at', '33.2833,149.1'], /is negative\. Did you mean -33\.2833, 149\.1\?/],
      [['--at', '-33.2833,149.1', '--eirp', 'lots'], /"lots" is not a power/],
      [['--at', '-33.2833,149.1', '--client', '7'], /no client numbered 7/],
      [['--at', '-33.2833,149.1', 'a.paging.yaml'], /a file or --at, but not both/],
      [[], /Give an application file, or a place/],
    ] as const) {
      const { status, stderr } = await runCli(['channels', '--register', clear, ...args], { files });
      assert.equal(status, 2);
      assert.match(stderr, cause);
    }
  });
});

describe('import-sites', () => {
  const list = { ...files, 'sites.csv': 'Name,Lat,Lon\nHill,-33.2833,149.1\nLost,,\n' };

  it('prints the rows that it can read, names the others, and exits with 1', async () => {
    const args = ['import-sites', 'sites.csv', '--applicant', 'Example Rail', '--eirp', '250w'];
    const { status, stdout, stderr } = await runCli(args, { files: list });
    assert.equal(status, 1);
    assert.match(stdout, /name: Example Rail\ntransmitters:\n {2}- name: Hill\n {4}type: main\n {4}eirp: 250 W\n/);
    assert.match(
      stderr,
      /Row 3, "Lost": It has no position\.\nAdded 1 transmitter from sites\.csv; 1 row was left out/,
    );
  });

  it('refuses an endless cell and a huge list under a cap on memory', async () => {
    for (const [rest, limit] of [
      [`"${'x'.repeat(4_000_000)}`, /row 2 has more than the limit of 50,000 characters/],
      ['x,'.repeat(30_000_000), /limit of 5,000,000 characters/],
    ] as const) {
      const options = { files: { 'big.csv': `Name,Lat,Lon\n${rest}` }, nodeOptions: ['--max-old-space-size=128'] };
      const { status, stderr } = await runCli(['import-sites', 'big.csv'], options);
      assert.equal(status, 2);
      assert.match(stderr, limit);
    }
  });

  it('never writes over a file, and names a list that it cannot read', async () => {
    const taken = await runCli(['import-sites', 'sites.csv', '--output', 'a.paging.yaml'], { files: list });
    assert.deepEqual([taken.status, taken.read('a.paging.yaml')], [2, APPLICATION]);
    assert.match(taken.stderr, /exists already/);
    assert.match(
      (await runCli(['import-sites', 'none.csv'])).stderr,
      /site list none\.csv cannot be read: it does not exist/,
    );
  });
});

describe('from-register', () => {
  it('writes a file that passes against the same register', async () => {
    const args = ['from-register', 'client', '9000002', '--register', conflicting, '--output', 'b.paging.yaml'];
    const { status, folder, read } = await runCli(args);
    assert.equal(status, 0);
    assert.match(
      read('b.paging.yaml'),
      /^# From the register: .*Based on Australian Communications and Media Authority/,
    );
    assert.equal((await json(['check', '.', '--register', conflicting], { folder })).files[0].verdict, 'pass');
  });

  it('cannot run without a register, or for an unknown number', async () => {
    const [none, unknown] = [
      await runCli(['from-register', '1']),
      await runCli(['from-register', '1', '--register', clear]),
    ];
    assert.deepEqual([none.status, unknown.status], [2, 2]);
    assert.match(none.stderr + unknown.stderr, /There is no register[^]*no licence or client numbered 1/);
  });
});
