import assert from 'node:assert/strict';
import { readApplication } from '../../server/src/application/document';
import { assess } from '../../server/src/assessment/assess';
import { readExtract } from '../../server/src/register/import/read-extract';
import { decodeSnapshot, encodeSnapshot } from '../../server/src/register/snapshot';
import { IndexedRegister } from '../../server/src/register/tables/indexed-register';
import { APPLICANT_CLIENT, APPLICANTS, example, north } from '../../server/src/rules/example';
import { messageOf, sourcesOf } from '../support/findings';
import { extractFolder } from '../support/register-files';

/** Opened as format 1, a snapshot loses all that format 2 added to its rows. */
async function warningOf(stations, keys = {}) {
  const { about, ...rest } = await readExtract(extractFolder(stations, { fictional: true }), 'old');
  const bytes = encodeSnapshot({ ...rest, about: { ...about, extractDate: '2026-08-15' } });
  bytes.writeUInt32LE(1, 8);
  const old = decodeSnapshot(bytes);
  const register = { status: 'ready' as const, register: new IndexedRegister(old.about, old.tables), path: 'old' };
  const { text } = example(keys, { applicant: { client: APPLICANT_CLIENT } });
  return messageOf(assess(readApplication(text), { ...sourcesOf({}), register }), 'partial-register');
}

describe('a snapshot of format 1', () => {
  const far = { frequencyHz: 148_987_500, position: north(500) };

  it('asks for a new import at a site that is in use, and not at one that is empty', async () => {
    const occupant = (km) => [{ frequencyHz: 900_000_000, service: 'land-mobile', position: north(km) }, far];
    assert.match(await warningOf(occupant(0.19)), /receivers outside 102 to 196 MHz at "Hilltop"; import or download/);
    assert.equal(await warningOf(occupant(0.21)), '');
  });

  it('asks for one when a paging licence expired lately, since it cannot say where', async () => {
    const expiring = (expires) => [far, { ...far, expired: true, expires }];
    assert.match(await warningOf(expiring('2026-08-01')), /1 recently expired paging licence/);
    assert.equal(await warningOf(expiring('2026-01-01')), '');
  });

  it('asks for one when an interior transmitter in another band has a neighbour within 5 km', async () => {
    const entry = { type: 'interior', frequency: '450.325 MHz', eirp: '5 W' };
    assert.match(await warningOf([{ ...far, position: north(4.9) }], entry), /wide transmitters that overlap/);
    assert.equal(await warningOf([{ ...far, position: north(5.1) }], entry), '');
  });

  it('asks for one when a power cannot be compared with its row', async () => {
    const row = {
      frequencyHz: 148_337_500,
      service: 'interior',
      position: north(0),
      eirpW: 8,
      powerW: 1,
      ...APPLICANTS,
    };
    const entry = { type: 'interior', frequency: '148.3375 MHz', licence: '9000101/1', eirp: '8 W' };
    assert.match(await warningOf([row], { ...entry, power: '4 W' }), /the registered power of "Hilltop"/);
    assert.equal(await warningOf([row], entry), '');
  });
});
