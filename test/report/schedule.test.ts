import assert from 'node:assert/strict';
import { parse } from 'csv-parse/sync';
import { scheduleCsv } from '../../server/src/exports/schedule-csv';
import { example } from '../../server/src/rules/example';
import { assessed } from '../support/findings';
import { blocksOf, factsOf, registeredNetwork, reportOf, rowsOf } from './fixture';

const recordsOf = (given) => parse(scheduleCsv(assessed(given)), { bom: true, columns: true });
const sectionOf = (given) => blocksOf(reportOf(assessed(given)), 'schedule');
const pick = (record, expected) =>
  assert.deepEqual(Object.fromEntries(Object.keys(expected).map((key) => [key, record[key]])), expected);

const GIVEN = example({
  eirp: undefined,
  power: '50 W',
  'feeder-loss': '1.5 dB',
  emission: '16K0F2D',
  antenna: '{ height: 30 m, gain: 4.5 dBi, azimuth: 120, polarisation: vertical }',
});

/** The register knows a height and a power that the file does not give. */
function withFullerRows(given) {
  return { ...given, stations: given.stations.map((station) => ({ ...station, heightM: 42, powerW: 100 })) };
}

describe('the technical schedule', () => {
  it('gives each field, and marks one that is derived and those that the file lacks', () => {
    const fields = Object.fromEntries(rowsOf(sectionOf(GIVEN)[0]).flatMap((row) => [row.slice(0, 2), row.slice(2)]));
    // 50 W and 3 dB are 99.76 W.
    pick(fields, {
      Power: '50 W',
      EIRP: '99.8 W*',
      Azimuth: '120°',
      Coverage: 'Local',
      Bandwidth: 'Not given',
      Antenna: 'Not given',
    });
  });

  it('exports the same, with numbers as numbers', () => {
    pick(recordsOf(GIVEN)[0], {
      Assignment: 'new',
      'Frequency (MHz)': '148.2125',
      'Bandwidth (kHz)': '',
      Emission: '16K0F2D',
      EIRP: '99.8',
      'EIRP unit': 'W',
      'Latitude (GDA94)': '-33.2833',
      'Feeder loss (dB)': '1.5',
      'Not given': 'Constancy; Bandwidth; Site id; Site name; Antenna',
      Derived: 'EIRP',
      Checked: 'as at 2026-08-20',
    });
  });

  it('fills a continuing assignment in from the register, and says so, but not a varied one', () => {
    const [continuing, varied] = recordsOf(withFullerRows(registeredNetwork(2, { 1: { eirp: '300 W' } })));
    pick(continuing, { Assignment: 'continuing', 'Height (m)': '42', Power: '100', 'Site id': '900001' });
    assert.match(continuing['From the register'], /Power.*Height/);
    pick(varied, { Assignment: 'varied', 'Height (m)': '', Power: '', 'From the register': '' });
  });

  it('gives a leaky feeder its power, no EIRP, and sub-local coverage', () => {
    const [record] = recordsOf(
      example({ type: 'interior', eirp: undefined, power: '20 W', antenna: '{ type: leaky-feeder }' }),
    );
    pick(record, { Power: '20', EIRP: '', Coverage: 'Sub-Local' });
  });

  it('says once what is the same for a whole network, and what none gives', () => {
    const blocks = sectionOf(withFullerRows(registeredNetwork(5, { 2: { emission: '16K0F2D' } })));
    const facts = factsOf(blocks);
    assert.match(facts['The same for all'], /^Frequency 148\.2125 MHz.*height 42 m†/);
    assert.match(facts['Not given for any'], /^Constancy/);
    assert.deepEqual(
      rowsOf(blocks[1]).map((row) => row[2]),
      ['–', '–', '16K0F2D', '–', '–'],
    );
  });

  it('keeps a name that looks like a formula as text', () => {
    assert.equal(recordsOf(example({ name: '"=1+1"' }))[0].Transmitter, "'=1+1");
  });
});
