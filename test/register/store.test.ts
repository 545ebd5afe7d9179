import assert from 'node:assert/strict';
import fs, { existsSync, readdirSync, readFileSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import path from 'node:path';
import { readExtract } from '../../server/src/register/import/read-extract';
import { encodeSnapshot } from '../../server/src/register/snapshot';
import { importRegister } from '../../server/src/register/store/install';
import { lastImportedPath } from '../../server/src/register/store/last-imported';
import { loadRegister } from '../../server/src/register/store/load';
import { describePrevious, previousPath } from '../../server/src/register/store/previous';
import { useNewDataFolder } from '../support/register-data';
import { extractFolder } from '../support/register-files';
import { CLEAR } from '../support/register-story';
import { temporaryFolder } from '../support/temporary-folder';

async function snapshotOf(stationCount: number): Promise<string> {
  const folder = extractFolder(Array(stationCount).fill(CLEAR[0]), { partial: true });
  const file = path.join(temporaryFolder(), 'a.snapshot');
  writeFileSync(file, encodeSnapshot(await readExtract(folder, `of ${stationCount}`)));
  return file;
}

describe('the register that an import replaces', () => {
  useNewDataFolder();
  let one, two, three;
  before(async () => ([one, two, three] = await Promise.all([1, 2, 3].map(snapshotOf))));
  const importAll = async (...sources) => {
    for (const source of sources) await importRegister(source);
    return (await describePrevious())?.name;
  };

  it('is kept whole, and only the one', async () => {
    assert.equal(await importAll(one), undefined);
    assert.equal(await importAll(two, three), 'of 2');
    assert.deepEqual(readFileSync(previousPath()), readFileSync(two));
    assert.deepEqual(readdirSync(path.dirname(previousPath())), ['previous.snapshot', 'register.snapshot']);
  });

  it('outlasts the same extract again, a failed import, and one that is saved elsewhere', async () => {
    assert.equal(await importAll(one, two, two), 'of 1');
    await assert.rejects(importRegister(path.join(temporaryFolder({ 'a.zip': '<html>' }), 'a.zip')));
    await importRegister(three, { to: temporaryFolder() });
    assert.equal(await importAll(), 'of 1');
  });

  it('is not kept when it is damaged', async () => {
    await importAll(one, two);
    truncateSync(lastImportedPath(), 1000);
    assert.equal(await importAll(three), 'of 1');
  });

  it('can be imported again, to go back', async () => {
    await importAll(one, two);
    assert.equal(await importAll(previousPath()), 'of 2');
    assert.deepEqual(readFileSync(lastImportedPath()), readFileSync(one));
  });
});

describe('saving a snapshot', () => {
  it("makes no folder that is there already, which Windows refuses for a drive's root", async () => {
    const [source, to] = [await snapshotOf(1), path.join(temporaryFolder(), 'august.snapshot')];
    const { mkdir } = fs.promises;
    fs.promises.mkdir = () => Promise.reject(Object.assign(new Error('mkdir'), { code: 'EPERM' }));
    syncBuiltinESMExports();
    try {
      await importRegister(source, { to });
      await assert.rejects(importRegister(source, { to: path.join(temporaryFolder(), 'new', 'a.snapshot') }));
    } finally {
      fs.promises.mkdir = mkdir;
      syncBuiltinESMExports();
    }
    assert.ok(existsSync(to));
  });
});

describe('a folder whose extract is in a linked subfolder', () => {
  it('is read, once however many links lead to it', async () => {
    const [folder, extract] = [temporaryFolder(), extractFolder(CLEAR, { fictional: true })];
    const targets = { latest: extract, august: extract, loop: folder, broken: path.join(folder, 'gone') };
    for (const [name, target] of Object.entries(targets)) symlinkSync(target, path.join(folder, name), 'junction');
    const { about, counts } = await readExtract(folder, 'test');
    assert.deepEqual([about.fictional, counts.stations], [true, 1]);
  });
});

describe('a cached snapshot of format 1', () => {
  useNewDataFolder();

  it('is made again from its source', async () => {
    const source = extractFolder(CLEAR, { fictional: true });
    await loadRegister(source);
    const cache = path.join(process.env.PAGING_LICENCE_DATA, 'cache');
    const [name] = readdirSync(cache);
    writeFileSync(
      path.join(cache, name),
      readFileSync(path.join(import.meta.dirname, '../stored/format-1/register.snapshot')),
    );
    const { tables, counts } = await loadRegister(source);
    assert.deepEqual([tables.census.format, counts.stations, readdirSync(cache)], [2, 1, [name]]);
  });
});
