// A fictional snapshot as format 2 stores it. Every later release must open it whole, so never make it again.
import assert from 'node:assert/strict';
import path from 'node:path';
import { readApplication } from '../../server/src/application/document';
import { assess } from '../../server/src/assessment/assess';
import { loadRegister } from '../../server/src/register/store/load';
import { IndexedRegister } from '../../server/src/register/tables/indexed-register';
import { example } from '../../server/src/rules/example';
import { sourcesOf } from '../support/findings';
import { ALL_FREQUENCIES } from '../support/register-data';

const MAST = { latitude: -33.2833, longitude: 149.1003 };

describe('what was stored in format 2', () => {
  let register: IndexedRegister;
  before(async () => {
    const { about, tables } = await loadRegister(path.join(import.meta.dirname, 'format-2/register.snapshot'));
    register = new IndexedRegister(about, tables);
  });

  it('keeps every station, from 30 to 520 MHz, and who else is at a site', () => {
    const frequencies = register.stationsIn(ALL_FREQUENCIES).map(({ frequencyHz }) => frequencyHz / 1e6);
    assert.deepEqual(frequencies, [35, 148.2375, 148.3375, 149.2875, 519.5]);
    assert.deepEqual([...register.clientsNear(MAST, 0.2)], ['9000001', '9000002', '9000005']);
    const { fictional, extractDate } = register.about;
    assert.deepEqual([fictional, extractDate, register.census.format, register.census.devices], [true, '2026-08-15', 2, 7]);
  });

  it("keeps a paging station's power and antenna, and a licence's standing", () => {
    const [{ power, heightM, antenna, eirp }] = register.stationsOf('9000101/1');
    assert.deepEqual([power, heightM], [{ amount: 20, unit: 'W' }, 6]);
    assert.deepEqual(antenna, { leakyFeeder: true, type: 'Radiax', gainDbi: -3, feederLossDb: 1.5 });
    // 20 W is 43.01 dBm, less 3 dB and 1.5 dB.
    assert.equal(eirp.amount.toFixed(2), '38.51');
    const { provisional, licensee } = register.licence('9000103/1');
    assert.deepEqual([provisional, licensee.name], [true, 'Individual licensee']);
  });

  it('has its lapsed and wide stations found by a check', () => {
    const sources = { ...sourcesOf({}), register: { status: 'ready' as const, register, path: 'stored' } };
    const { findings } = assess(readApplication(example({ site: '-33.2900, 149.2000' }).text), sources);
    const found = findings.map(({ rule, parties }) => `${rule} ${parties.map(({ station }) => station.licence)}`);
    assert.deepEqual(found.sort(), ['lapsed-licence 9000102/1', 'overlapping-station 9000103/1']);
  });
});
