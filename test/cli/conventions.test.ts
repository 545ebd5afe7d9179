import assert from 'node:assert/strict';
import { example, north } from '../../server/src/rules/example';
import { runCli } from '../support/cli';
import { extractFiles } from '../support/register-files';

const NAME = 'Ngāti 日本';
const files = {
  'a.paging.yaml': example({ name: NAME }).text,
  ...extractFiles([{ frequencyHz: 148_212_500, position: north(0.5) }], { prefix: 'register/' }),
};
const check = (...args) => runCli(['check', 'a.paging.yaml', '--register', 'register', ...args], { files });

/** The help of each command that does something, by its full name. */
async function helpPages(command = []) {
  const { stdout } = await runCli([...command, '--help']);
  const listed = /^Commands:\n((?: .*\n)+)/m.exec(stdout)?.[1] ?? '';
  const names = [...listed.matchAll(/^ {2}([a-z-]+)/gm)].map(([, name]) => name).filter((name) => name !== 'help');
  if (names.length === 0) return [[command.join(' '), stdout]];
  return (await Promise.all(names.map((name) => helpPages([...command, name])))).flat();
}

describe('every command', () => {
  let pages;
  before(async () => (pages = await helpPages()));
  const lacking = (flag) => pages.filter(([, help]) => !help.includes(`  ${flag} `)).map(([name]) => name);

  it('writes its own file, since PowerShell recodes a pipe', () => {
    assert.deepEqual(lacking('--output'), ['lsp']);
    for (const [name, help] of pages) assert.doesNotMatch(help, /^ {2}paging-licence .* > /m, name);
  });

  it('takes the day of the check if it takes criteria', () => {
    assert.ok(!lacking('--criteria').includes('check'));
    assert.deepEqual(lacking('--as-at'), lacking('--criteria'));
  });
});

describe('--output', () => {
  it('holds what would have been printed, with no colour, and keeps the exit status', async () => {
    const printed = await check();
    const written = await runCli(['check', 'a.paging.yaml', '--register', 'register', '--output', 'out.txt'], {
      folder: printed.folder,
      env: { FORCE_COLOR: '1' },
    });
    assert.deepEqual([written.status, written.stdout], [1, '']);
    assert.ok(printed.stdout.includes(NAME));
    assert.equal(written.read('out.txt'), printed.stdout);
  });

  it('does not replace the application', async () => {
    const { status, read } = await check('--output', 'a.paging.yaml');
    assert.equal(status, 2);
    assert.equal(read('a.paging.yaml'), files['a.paging.yaml']);
  });
});

describe('--as-at', () => {
  it('sets the day that the result states', async () => {
    const { stdout } = await check('--as-at', '2024-02-29', '--format', 'json');
    assert.equal(JSON.parse(stdout).files[0].checkedOn, '2024-02-29');
  });

  it('refuses a day that the calendar lacks', async () => {
    const { status, stderr } = await check('--as-at', '2025-02-29');
    assert.equal(status, 2);
    assert.match(stderr, /YYYY-MM-DD/);
  });
});

describe('each site in words', () => {
  // The centre of Orange is at 33.284° S, 149.100° E, and a degree of latitude is 111 km.
  const south = { 'b.paging.yaml': example({ name: 'Hill', site: '{ latitude: -33.311, longitude: 149.100 }' }).text };

  it('is in the text and the JSON of check', async () => {
    const text = await runCli(['check', 'b.paging.yaml'], { files: south });
    assert.match(text.stdout, /^Hill: 3 km S of Orange, NSW\nb\.paging\.yaml: /m);
    const json = await runCli(['check', 'b.paging.yaml', '--format', 'json'], { files: south });
    assert.equal(JSON.parse(json.stdout).files[0].transmitters[0].locality, '3 km S of Orange, NSW');
  });
});
