import assert from 'node:assert/strict';
import { readExtract } from '../../server/src/register/import/read-extract';
import { RegisterProblem } from '../../server/src/register/problem';
import { decodeSnapshot, encodeSnapshot, SNAPSHOT_VERSION } from '../../server/src/register/snapshot';
import { IndexedRegister } from '../../server/src/register/tables/indexed-register';
import { extractFolder } from '../support/register-files';

const ORANGE = { latitude: -33.2833, longitude: 149.1 };

describe('a snapshot', () => {
  let bytes;
  before(async () => {
    const folder = extractFolder([{ frequencyHz: 148_987_500, position: ORANGE }]);
    bytes = encodeSnapshot(await readExtract(folder, 'two\nlines'));
  });

  const withVersion = (version) => {
    const copy = Buffer.from(bytes);
    copy.writeUInt32LE(version, 8);
    return copy;
  };

  it('opens wherever its bytes lie in memory', () => {
    const { about, tables } = decodeSnapshot(Buffer.concat([Buffer.of(0), bytes]).subarray(1));
    assert.equal(about.name, 'two\nlines');
    assert.deepEqual(new IndexedRegister(about, tables).stationsNear(ORANGE, 0)[0].station.site.position, ORANGE);
  });

  it('is refused when any one byte changes', () => {
    for (let at = 0; at < bytes.length; at++) {
      const damaged = Buffer.from(bytes);
      damaged[at] ^= 0x10;
      assert.throws(() => decodeSnapshot(damaged), RegisterProblem, `byte ${at}`);
    }
  });

  it('is called damaged when it is cut short anywhere, or has bytes added', () => {
    for (let length = 0; length < bytes.length; length++) {
      assert.throws(() => decodeSnapshot(bytes.subarray(0, length)), /damaged \(it is cut short/);
    }
    assert.throws(() => decodeSnapshot(Buffer.concat([bytes, Buffer.of(0)])), /damaged/);
  });

  it('asks for an update when it is of a later version, and for an import when of none', () => {
    assert.throws(() => decodeSnapshot(withVersion(SNAPSHOT_VERSION + 1)), /update paging-licence/);
    assert.throws(() => decodeSnapshot(withVersion(0)), /; import the extract again/);
  });
});
