import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readApplication } from '../../server/src/application/document';
import { assess } from '../../server/src/assessment/assess';
import { registerNotice } from '../../server/src/register/losses';
import { RegisterProblem } from '../../server/src/register/problem';
import { example, north } from '../../server/src/rules/example';
import { expectFindings, messageOf, sourcesOf } from '../support/findings';
import { keysOf, stationsOf, transmitter } from '../support/generated-cases';
import { importFiles } from '../support/register-data';
import { extractRows, filesOfRows } from '../support/register-files';

async function assessedOn(files, text = example({}).text) {
  const { register } = await importFiles(files);
  return assess(readApplication(text), { ...sourcesOf({}), register: { status: 'ready', register, path: 'test' } });
}
const fictional = (rows) => filesOfRows(rows, { fictional: true });
const labels = ({ findings }) => findings.map(({ severity, rule }) => `${severity} ${rule}`);

describe('partial-register', () => {
  const far = (count, more = {}) =>
    extractRows(Array(count).fill({ frequencyHz: 148_987_500, position: north(500), ...more }));
  const lacking = (rows, file, count) => assessedOn(fictional({ ...rows, [file]: rows[file].slice(count) }));

  it('warns of an unmarked extract with under 100,000 devices', () => {
    const ofSize = (devices) => ({ ...example({}), extract: { date: '2026-08-15', devices } });
    expectFindings(ofSize(100_000));
    const assessment = expectFindings(ofSize(99_999), 'warning partial-register');
    assert.match(
      messageOf(assessment, 'partial-register'),
      /only 99,999 devices.*download or import the whole extract/,
    );
    assert.match(
      registerNotice(assessment.environment.register, '2026-08-15'),
      /only 99,999 devices.*may be missed\.$/,
    );
  });

  it('warns when over 5% of the paging licences have no device, and notes fewer', async () => {
    assert.deepEqual(labels(await lacking(far(20), 'device_details.csv', 0)), []);
    assert.deepEqual(labels(await lacking(far(20), 'device_details.csv', 1)), ['info partial-register']);
    const assessment = await lacking(far(19), 'device_details.csv', 1);
    assert.deepEqual([labels(assessment), assessment.verdict], [['warning partial-register'], 'review']);
    assert.match(
      messageOf(assessment, 'partial-register'),
      /no device for 1 of its 19 paging licences in force \(5\.3%\)/,
    );
  });

  it('notes the loss of over 5% of land mobile devices, even on frequencies that are not kept', async () => {
    const landMobile = (count) => far(count, { service: 'land-mobile', frequencyHz: 900_000_000 });
    assert.deepEqual(labels(await lacking(landMobile(20), 'device_details.csv', 1)), []);
    assert.deepEqual(labels(await lacking(landMobile(19), 'device_details.csv', 1)), ['info partial-register']);
  });

  for (const file of ['site.csv', 'licence.csv', 'antenna.csv']) {
    it(`warns when ${file} has lost the rows of over ten stations and 5%, and notes fewer`, async () => {
      const rows = (count) => far(count, { eirpBasis: 'derived', powerW: 50, antennaType: 'Dipole' });
      assert.deepEqual(labels(await lacking(rows(20), file, 10)), ['info partial-register']);
      assert.deepEqual(labels(await lacking(rows(220), file, 11)), ['info partial-register']);
      assert.deepEqual(labels(await lacking(rows(219), file, 11)), ['warning partial-register']);
    });
  }

  it('warns when the column of sites has been blanked', async () => {
    const rows = far(11);
    for (const device of rows['device_details.csv']) device.SITE_ID = '';
    assert.deepEqual(labels(await assessedOn(fictional(rows))), ['warning partial-register']);
  });

  it('sees no loss in a device that has an area, or that never had a site', async () => {
    const rows = far(2, { position: undefined, area: 'Tasmania' });
    rows['device_details.csv'][0].AREA_AREA_ID = '';
    rows['site.csv'].push({ SITE_ID: 1, LATITUDE: -30, LONGITUDE: 140 });
    assert.deepEqual(labels(await assessedOn(fictional(rows))), []);
  });
});

describe('removing rows or files from a register', () => {
  const FILES = ['device_details.csv', 'licence.csv', 'site.csv', 'client.csv', 'antenna.csv', 'access_area.csv'];
  const removal = fc.record({
    file: fc.constantFrom(...FILES),
    how: fc.constantFrom('the conflicts', 'the conflicts', 'the end', 'the file'),
    share: fc.double({ min: 0, max: 0.9, noNaN: true }),
  });

  it('never turns a fail into a pass in silence', async () => {
    let cleared = 0;
    const property = fc.asyncProperty(
      stationsOf(8, 14),
      transmitter,
      removal,
      async (stations, main, { file, how, share }) => {
        // Each EIRP is derived, from a gain of 10 dBi, so that antennas matter too.
        const rows = extractRows(
          stations.map((each) => ({ ...each, eirpBasis: 'derived', powerW: 50, antennaType: 'Array' })),
        );
        for (const antenna of rows['antenna.csv']) antenna.GAIN = 10;
        const { text } = example(
          keysOf([
            {
              ...main,
              frequencyHz: stations.find(({ service }) => service === 'exterior')?.frequencyHz ?? main.frequencyHz,
            },
          ]),
        );
        const before = await assessedOn(fictional(rows), text);
        fc.pre(before.verdict === 'fail');

        const inFindings = new Set(
          before.findings.flatMap(({ parties }) => parties.map(({ station }) => station.licence)),
        );
        const isKept = (_row, index) =>
          how === 'the end'
            ? index < share * rows[file].length
            : !inFindings.has(rows['device_details.csv'][index].LICENCE_NO);
        const files = fictional({ ...rows, [file]: rows[file].filter(isKept) });
        if (how === 'the file') delete files[file];
        const after = await assessedOn(files, text).catch((error) =>
          assert.ok(error instanceof RegisterProblem, error),
        );
        if (!after || after.verdict === 'fail') return;
        cleared++;
        assert.ok(
          labels(after).some((label) => label.endsWith('partial-register')),
          labels(after).join(),
        );
      },
    );
    await fc.assert(property, { seed: 12, numRuns: 80 });
    assert.ok(cleared >= 10, `Only ${cleared} losses hid a conflict`);
  });
});
