import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { dataFolder } from '../../server/src/files/data-folder';
import { readExtract } from '../../server/src/register/import/read-extract';
import { encodeSnapshot } from '../../server/src/register/snapshot';
import { lastImportedPath } from '../../server/src/register/store/last-imported';
import { Registers } from '../../server/src/workspace/registers';
import { eventually } from '../support/eventually';
import { ALL_FREQUENCIES, useNewDataFolder } from '../support/register-data';
import { extractFiles, extractFolder, extractZip } from '../support/register-files';
import { temporaryFolder, writeFiles } from '../support/temporary-folder';

const on = (frequencyHz) => [{ frequencyHz, position: { latitude: -33.2833, longitude: 149.1 } }];
const [OLD, NEW] = [148_987_500, 148_212_500];
const frequencyIn = (state) => state.register?.stationsIn(ALL_FREQUENCIES)[0].frequencyHz ?? state;
const snapshotOn = async (hz, options?) => encodeSnapshot(await readExtract(extractFolder(on(hz), options), 'test'));
const cached = () =>
  readdirSync(path.join(dataFolder(), 'cache')).map((name) => path.join(dataFolder(), 'cache', name));

describe('the registers in use', () => {
  let registers: Registers;
  useNewDataFolder();
  beforeEach(() => (registers = new Registers()));
  afterEach(() => registers.dispose());

  /** Opens it as another process would, and tells whether that took an import. */
  async function openAfresh(source) {
    let wasImported = false;
    const state = await new Registers().open(source, { onProgress: () => (wasImported = true) });
    return [frequencyIn(state), wasImported];
  }

  it('has none until one is imported, and never falls back on a fictional one', async () => {
    assert.deepEqual(await registers.open(undefined), { status: 'none' });
    writeFileSync(lastImportedPath(), await snapshotOn(OLD));
    assert.equal(frequencyIn(await registers.open(undefined)), OLD);
    writeFileSync(lastImportedPath(), await snapshotOn(OLD, { fictional: true }));
    assert.match((await registers.open(undefined)).problem, /fictional/);
  });

  it('names a register that is missing, is not one, or is damaged', async () => {
    const damaged = (await snapshotOn(OLD)).fill(0, 500, 510);
    const folder = temporaryFolder({ 'a.zip': '', 'b.zip': 'words', 'site.csv': 'A,B', 'c.bin': damaged });
    writeFileSync(lastImportedPath(), damaged.subarray(4));
    for (const [name, cause] of [
      ['missing', 'does not exist'],
      ['a.zip', 'is empty'],
      ['b.zip', 'not an ACMA zip'],
      ['site.csv', 'single table'],
      ['c.bin', 'snapshot is damaged'],
      [undefined, 'snapshot is damaged'],
    ]) {
      const file = name && path.join(folder, name);
      const { status, problem } = await registers.open(file);
      assert.equal(status, 'unreadable');
      assert.ok(problem.includes(file ?? lastImportedPath()) && problem.includes(cause), problem);
    }
  });

  it('imports a zip once, for callers at the same time and for later processes', async () => {
    const zip = await extractZip(on(OLD));
    const [first, second] = await Promise.all([registers.open(zip), registers.open(zip)]);
    assert.equal(first, second);
    assert.equal(await registers.open(zip), first);
    assert.deepEqual(await openAfresh(zip), [OLD, false]);
    assert.deepEqual(await registers.open(undefined), { status: 'none' });
  });

  it('imports a folder again when a table changes, even to the same size and date, and drops the old cache', async () => {
    const folder = extractFolder(on(OLD));
    const devices = path.join(folder, 'device_details.csv');
    utimesSync(devices, 1e9, 1e9);
    const first = await registers.open(folder);
    writeFiles(folder, { 'notes.txt': 'not part of the register' });
    assert.equal(await registers.open(folder), first);

    writeFileSync(devices, readFileSync(devices, 'utf8').replace(`${OLD}`, `${NEW}`));
    utimesSync(devices, 1e9, 1e9);
    assert.equal(frequencyIn(await registers.open(folder)), NEW);
    assert.equal(cached().length, 1);
  });

  it('replaces a damaged cache, and keeps only the eight most recently used', async () => {
    const folder = extractFolder(on(OLD));
    await registers.open(folder);
    const [file] = cached();
    writeFileSync(file, 'damaged');
    for (let age = 1; age <= 9; age++) {
      writeFileSync(`${path.dirname(file)}/other-${age}.snapshot`, '');
      utimesSync(`${path.dirname(file)}/other-${age}.snapshot`, 1e9 - age, 1e9 - age);
    }
    assert.deepEqual(await openAfresh(folder), [OLD, true]);
    assert.ok(statSync(file).size > 1000);
    const others = cached().filter((each) => each !== file);
    assert.deepEqual(others.map((each) => path.basename(each)[6]).sort(), [...'1234567']);
  });

  it('works when the data folder cannot be written', async () => {
    process.env.PAGING_LICENCE_DATA = path.join(temporaryFolder({ file: '' }), 'file', 'data');
    assert.equal(frequencyIn(await registers.open(extractFolder(on(OLD)))), OLD);
  });

  it('lets one caller stop waiting while another goes on', async () => {
    const folder = extractFolder(on(OLD));
    const cancel = new AbortController();
    const impatient = registers.open(folder, { signal: cancel.signal, onProgress: () => cancel.abort() });
    const patient = registers.open(folder);
    await assert.rejects(impatient, { name: 'AbortError' });
    assert.equal(frequencyIn(await patient), OLD);
  });

  it('gives the new register to a caller who was waiting for the old', async () => {
    const folder = extractFolder(on(OLD));
    let isReplaced = false;
    const onProgress = ({ step }) => {
      if (step !== 'Indexing' || isReplaced) return;
      isReplaced = true;
      writeFiles(folder, extractFiles(on(NEW)));
    };
    assert.equal(frequencyIn(await registers.open(folder, { onProgress })), NEW);
  });

  it('tells listeners once of each change on disk, and of nothing else', async () => {
    const named = path.join(temporaryFolder(), 'register.snapshot');
    const changes = [];
    registers.onDidChange((changed) => changes.push(changed));
    await registers.open(named, { user: 'a file' });
    await registers.open(undefined);

    writeFileSync(lastImportedPath(), await snapshotOn(OLD));
    await eventually(() => assert.deepEqual(changes, [undefined]));
    cpSync(lastImportedPath(), named);
    await eventually(() => assert.deepEqual(changes, [undefined, named]));
    assert.equal(frequencyIn(await registers.open(named)), OLD);

    rmSync(named);
    assert.equal((await registers.open(named)).status, 'unreadable');
    await delay(1200);
    assert.deepEqual(changes, [undefined, named, named]);
  });
});
