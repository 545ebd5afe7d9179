import assert from 'node:assert/strict';
import { chmodSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { readAll } from '../../server/src/cli/find-files';
import { causeOf, causeOfWriting } from '../../server/src/files/system-error';
import { example } from '../../server/src/rules/example';
import { applicationFilesIn } from '../../server/src/workspace/files';
import { writeOutput } from '../../server/src/workspace/output-file';
import { pathFromFile } from '../../server/src/workspace/paths';
import { temporaryFolder } from '../support/temporary-folder';

const { text } = example({});
const within = (folder, files) => files.map((file) => path.relative(folder, file).replaceAll(path.sep, '/'));
const linkFolder = (target, folder, name) => symlinkSync(target, path.join(folder, name), 'junction');

describe('finding applications', () => {
  it('follows a linked folder, and meets each file once, even round a circle', async () => {
    const synced = temporaryFolder({ 'b.paging.yaml': text });
    const folder = temporaryFolder({ 'real/a.paging.yaml': text });
    linkFolder(synced, folder, 'synced');
    linkFolder(path.join(folder, 'real'), folder, 'alias');
    linkFolder(folder, synced, 'back');
    assert.deepEqual(within(folder, await applicationFilesIn(folder)), ['real/a.paging.yaml', 'synced/b.paging.yaml']);
  });

  it('names a broken link that may have held applications, and reads the rest', async () => {
    const folder = temporaryFolder({ 'a.paging.yaml': text });
    linkFolder(path.join(folder, 'gone'), folder, 'jobs');
    linkFolder(path.join(folder, 'gone'), folder, 'photo.jpg');
    const { files, problems } = await readAll([folder]);
    assert.equal(files.length, 1);
    assert.deepEqual(problems, [`The link ${path.join(folder, 'jobs')} cannot be read: it does not exist.`]);
  });

  it("skips macOS's companion files and other YAML, and finds a misnamed application", async () => {
    const folder = temporaryFolder({
      'a.paging.yaml': text,
      '._a.paging.yaml': '\0\u0005\u0016',
      'b.paging.yaml.txt': text,
      'c.yaml': 'transmitters: 3\n',
    });
    const { files } = await readAll([folder]);
    assert.deepEqual(
      files.map(({ label }) => label),
      ['a.paging.yaml', 'b.paging.yaml.txt'],
    );
  });

  it('expands a pattern that the shell has left, with brackets as text', async () => {
    const folder = temporaryFolder({
      'Job [1]/a (old).paging.yaml': text,
      'Job [1]/B.PAGING.YAML': text,
      'Job [1]/c.csv': '',
    });
    const names = async (pattern) => (await readAll([path.join(folder, pattern)])).files.map(({ label }) => label);
    assert.deepEqual(await names('Job [1]/*.paging.yaml'), ['B.PAGING.YAML', 'a (old).paging.yaml']);
    assert.deepEqual(await names('*[1]/? (old).*'), ['a (old).paging.yaml']);
    assert.match((await readAll([path.join(folder, '*.yml')])).problems[0], /^No file matches/);
  });
});

describe('a path in a file that was received', () => {
  afterEach(() => delete process.env.PAGING_LICENCE_NETWORK_HOSTS);

  for (const typed of ['\\\\Stranger\\share\\register', ' \\\\?\\UNC\\stranger\\share']) {
    it(`is refused as ${typed}, until that host is allowed`, () => {
      process.env.PAGING_LICENCE_NETWORK_HOSTS = 'office';
      assert.match(
        pathFromFile(typed, path.resolve('jobs')).refusal,
        /network host "stranger", which was not contacted/,
      );
      process.env.PAGING_LICENCE_NETWORK_HOSTS = 'office, STRANGER';
      assert.ok(pathFromFile(typed, path.resolve('jobs')).path);
    });
  }

  it('may be local, or on the host that the file is on', () => {
    assert.equal(pathFromFile('..\\register', path.resolve('a/b')).path, path.resolve('a/register'));
    assert.ok(pathFromFile('\\\\office\\registers\\today', '\\\\Office\\jobs').path);
  });
});

describe('writing a result', () => {
  const write = (file, more = {}) => writeOutput({ file, inputs: [], ...more }, () => 'new');

  it('follows a link only at a name that the user gave', async () => {
    const outside = path.join(temporaryFolder({ 'private.txt': 'old' }), 'private.txt');
    const link = path.join(temporaryFolder(), 'orange.report.html');
    symlinkSync(outside, link);
    await assert.rejects(write(link), /is a link to another file/);
    assert.equal(readFileSync(outside, 'utf8'), 'old');
    await write(link, { isNamedByUser: true });
    assert.equal(readFileSync(outside, 'utf8'), 'new');
  });

  it('leaves a read-only report as it was signed', async () => {
    const file = path.join(temporaryFolder({ 'signed.pdf': 'old' }), 'signed.pdf');
    chmodSync(file, 0o444);
    await assert.rejects(write(file), /it is read-only\. It is unchanged/);
    assert.equal(readFileSync(file, 'utf8'), 'old');
  });

  it("words Windows' refusals by their likely cause", () => {
    const failure = (code, syscall) => Object.assign(new Error(code), { code, syscall });
    assert.match(causeOfWriting(failure('EPERM', 'rename')), /another program may have it open/);
    assert.equal(causeOfWriting(failure('EPERM', 'open')), 'permission is denied');
    assert.match(causeOf(failure('ERR_UNC_HOST_NOT_ALLOWED')), /security\.allowedUNCHosts/);
  });
});
