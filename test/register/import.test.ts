import assert from 'node:assert/strict';
import fc from 'fast-check';
import { exampleRegister } from '../../server/src/register/example-register';
import { isWithinReach } from '../../server/src/register/import/reach';
import { readExtract } from '../../server/src/register/import/read-extract';
import { encodeSnapshot } from '../../server/src/register/snapshot';
import { summarise } from '../../server/src/register/summary';
import { ALL_FREQUENCIES, importFiles } from '../support/register-data';
import { extractFiles, extractRows, filesOfRows, zipOf } from '../support/register-files';
import { temporaryFolder } from '../support/temporary-folder';

const ORANGE = { latitude: -33.2833, longitude: 149.1 };
const PAGER = { frequencyHz: 148_987_500, position: ORANGE };

/** Imports one station whose rows have been altered. */
async function importOne({ device = {}, licence = {}, site = {}, client = {} }, antennas = []) {
  const rows = extractRows([PAGER, { ...PAGER, frequencyHz: 149_000_000, client: '7' }]);
  Object.assign(rows['device_details.csv'][0], device);
  Object.assign(rows['licence.csv'][0], licence);
  Object.assign(rows['site.csv'][0], site);
  Object.assign(rows['client.csv'][0], client);
  const result = await importFiles(filesOfRows({ ...rows, 'antenna.csv': antennas }));
  return { ...result, station: result.stations.find(({ frequencyHz }) => frequencyHz !== 149_000_000) };
}

const NOT_PAGING = { LICENCE_CATEGORY_NAME: 'Point to Point' };

describe('importing an extract', () => {
  it('gives the stations that the rows describe, from a folder and from a zip alike', async () => {
    const examples = [
      { ...PAGER, licensee: 'Fire, "Rescue" and Ōtaki', abn: '11222333444', density: 'high', state: 'ACT' },
      { ...PAGER, supplementary: true, licence: '9000101/1', eirpW: 41.489673 },
      { frequencyHz: 148_337_500, service: 'interior', area: 'Victoria', client: '0042', licence: '77' },
      { frequencyHz: 156_800_000, service: 'marine-rescue' },
      { ...PAGER, expired: true },
    ] as const;
    const folder = await importFiles(extractFiles(examples));
    assert.deepEqual(folder.stations, exampleRegister(examples).stationsIn(ALL_FREQUENCIES));
    assert.equal(folder.register.licence('9000104/1').isMarineRescue, true);

    const zip = await importFiles({ 'a.zip': await zipOf(extractFiles(examples)) });
    assert.equal(zip.about.hash, folder.about.hash);
    assert.notEqual((await importFiles(extractFiles(examples.slice(1)))).about.hash, folder.about.hash);
  });

  it("dates an extract by its zip's members, and marks a fictional one", async () => {
    const date = new Date(2026, 7, 15, 23, 30);
    const { about } = await importFiles({ 'a.zip': await zipOf(extractFiles([PAGER]), date) });
    assert.deepEqual([about.extractDate, about.fictional], ['2026-08-15', false]);
    assert.equal((await importFiles(extractFiles([PAGER], { fictional: true }))).about.fictional, true);
    const nested = await zipOf(extractFiles([PAGER], { fictional: true, prefix: 'rrl/' }));
    assert.equal((await importFiles({ 'a.zip': nested })).about.fictional, true);
  });

  it("keeps nothing of a person but the client number, and no one's address", async () => {
    const rows = extractRows([PAGER, { ...PAGER, client: '8' }]);
    const person = { LICENCEE: 'Private Name', TRADING_NAME: 'Private Trade', ABN: '98765432109', CLIENT_TYPE_ID: 7 };
    Object.assign(rows['client.csv'][0], person, { POSTAL_STREET: 'Private Street' });
    Object.assign(rows['client.csv'][1], { POSTAL_STREET: 'Private Road' });
    const bytes = encodeSnapshot(await readExtract(temporaryFolder(filesOfRows(rows)), 'test'));
    assert.doesNotMatch(bytes.toString('latin1'), /Private|98765432109/);
    const { licensee } = (await importFiles(filesOfRows(rows))).stations[0];
    assert.deepEqual([licensee.name, licensee.client], ['Individual licensee', '9000002']);
  });

  for (const STATUS of [10, 0, -1, -3, -6, -8]) {
    it(`drops the devices of a licence with status ${STATUS}`, async () => {
      const { station, counts, register } = await importOne({ licence: { STATUS } });
      assert.deepEqual([station, counts.ofEndedLicences + counts.lapsed], [undefined, 1]);
      assert.equal(register.lapsedStations().length, STATUS === 10 ? 1 : 0);
      assert.deepEqual(register.clientsNear(ORANGE, 1), new Set(['7']));
    });
  }

  for (const [STATUS, shown] of [
    [1, undefined],
    [14, 'Suspended'],
    [99, 'Unknown status 99'],
    ['', 'Unknown status'],
  ]) {
    it(`counts status "${STATUS}" as granted`, async () => {
      assert.equal((await importOne({ licence: { STATUS } })).station.unusualStatus, shown);
    });
  }

  it('keeps the devices of a licence that is listed as both expired and granted', async () => {
    for (const statuses of [
      [10, 1],
      [1, 10],
    ]) {
      const rows = extractRows([PAGER]);
      rows['licence.csv'] = statuses.map((STATUS) => ({ ...rows['licence.csv'][0], STATUS }));
      const { stations, counts } = await importFiles(filesOfRows(rows));
      assert.deepEqual([stations.length, counts.repeatedRows], [1, 1]);
    }
  });

  it('keeps and counts a device whose licence, client or site is missing', async () => {
    const noLicence = await importOne({ device: { LICENCE_NO: '5/1' } });
    assert.deepEqual([noLicence.station.licence, noLicence.station.licensee], ['5/1', undefined]);
    assert.equal(noLicence.counts.unknownLicensee, 1);
    assert.equal(noLicence.register.licence('5/1'), undefined);
    assert.deepEqual(noLicence.register.clientsNear(ORANGE, 0), new Set([undefined, '7']));

    const noClient = await importOne({ licence: { CLIENT_NO: '005' } });
    assert.deepEqual([noClient.station.licensee, noClient.counts.unknownLicensee], [undefined, 1]);
    assert.equal(noClient.register.licence('9000101/1').client, '5');

    for (const site of [{ SITE_ID: 1 }, { LATITUDE: '' }, { LATITUDE: 0, LONGITUDE: 0 }, { LATITUDE: 33.2833 }]) {
      const { station, counts } = await importOne({ site });
      assert.deepEqual([station.site, counts.unplaced], [undefined, 1]);
    }
  });

  it('says when paging licences have lost their devices, as in a table that was cut between rows', async () => {
    const rows = extractRows([PAGER, PAGER, { ...PAGER, expired: true }]);
    const { counts } = await importFiles(
      filesOfRows({ ...rows, 'device_details.csv': rows['device_details.csv'].slice(0, 1) }),
    );
    assert.deepEqual(summarise(counts).at(-1).items, [
      '1 paging licence in force with no station, so the extract may be incomplete',
    ]);
  });

  it("reads a state's abbreviation however it is typed, and takes nothing else for a state", async () => {
    assert.equal((await importOne({ site: { STATE: 'n.s.w.' } })).station.site.state, 'NSW');
    assert.equal((await importOne({ site: { STATE: 'Unknown' } })).station.site.state, undefined);
  });

  it('tells apart identifiers that differ only after the slash or beyond 32 bits', async () => {
    const numbers = ['12', '12/0', '12/1', '12/63', '12/64', '13', '33554444', '4294967308', '4294967308/1', 'A12'];
    const examples = numbers.map((licence, index) => ({ ...PAGER, licence, siteId: licence, client: `${index}` }));
    const { stations } = await importFiles(extractFiles(examples));
    assert.deepEqual(
      stations.map(({ licence, site, licensee }) => [licence, site.id, licensee.client]),
      numbers.map((number, index) => [number, number, `${index}`]),
    );
  });

  it('joins thousands of devices each to its own licence and site', async () => {
    const examples = Array.from({ length: 1500 }, (_, index) => ({ ...PAGER, licence: `${index % 1200}/1` }));
    const { stations } = await importFiles(extractFiles(examples));
    assert.deepEqual(
      stations.map(({ licence, site }) => `${licence} ${site.id}`),
      examples.map(({ licence }, index) => `${licence} ${900_001 + index}`),
    );
  });

  it('names an area by its AREA_ID, even with no access_area.csv', async () => {
    const rows = extractRows([PAGER]);
    Object.assign(rows['device_details.csv'][0], { SITE_ID: '', AREA_AREA_ID: 17739 });
    const files = filesOfRows(rows);
    delete files['access_area.csv'];
    const { stations, counts } = await importFiles(files);
    assert.deepEqual([stations[0].area, counts.areaWide, counts.unplaced], ['Australia-wide', 1, 0]);
  });

  it("takes a device with no type as both, and one with no service as its licence's", async () => {
    const { station } = await importOne({ device: { DEVICE_TYPE: '', SS_ID: '', EMISSION: '16K0F2D  ' } });
    const { transmits, receives, service, emission } = station;
    assert.deepEqual([transmits, receives, service, emission], [true, true, 'exterior', '16K0F2D']);
  });

  it('reads the supplementary flag on paging transmitters alone', async () => {
    assert.equal((await importOne({ device: { SUPPLIMENTAL_FLAG: 'S' } })).station.supplementary, true);
    assert.equal(
      (await importOne({ device: { SUPPLIMENTAL_FLAG: 'S', SS_ID: 200 }, licence: NOT_PAGING })).station.supplementary,
      false,
    );
  });

  describe('EIRP', () => {
    const antennas = [
      { ANTENNA_ID: 1, GAIN: 0 },
      { ANTENNA_ID: 2, GAIN: 5.15 },
    ];
    const eirpOf = async (device) => {
      const { eirp, eirpBasis } = (await importOne({ device }, antennas)).station;
      return `${Number(eirp.amount.toFixed(6))} ${eirp.unit} ${eirpBasis}`;
    };

    it('is as registered, in any unit', async () => {
      assert.equal(await eirpOf({ EIRP: 0.25, EIRP_UNIT: 'kW' }), '0.25 kW registered');
      assert.equal(await eirpOf({ EIRP: -3, EIRP_UNIT: 'DBW' }), '-3 dBW registered');
      assert.equal(await eirpOf({ EIRP: 500, EIRP_UNIT: 'mW' }), '500 mW registered');
    });

    it('is power + gain − loss when it is 0, with a dipole for a gain that is 0 or missing', async () => {
      const device = { EIRP: 0, TRANSMITTER_POWER: 100, TRANSMITTER_POWER_UNIT: 'W', FEEDER_LOSS: 3 };
      assert.equal(await eirpOf({ ...device, ANTENNA_ID: 2 }), '52.15 dBm derived');
      assert.equal(await eirpOf({ ...device, ANTENNA_ID: 1 }), '49.15 dBm derived');
      assert.equal(await eirpOf({ ...device, ANTENNA_ID: 3 }), '49.15 dBm derived');
    });

    it('is assumed to be 83 W with no power either, or in a unit that is not known', async () => {
      assert.equal(await eirpOf({ EIRP: 0 }), '83 W assumed');
      assert.equal(await eirpOf({ EIRP_UNIT: 'hp' }), '83 W assumed');
    });
  });

  describe('what is kept', () => {
    const isKept = async (device) =>
      (await importOne({ device: { SS_ID: 304, ...device }, licence: NOT_PAGING })).station !== undefined;

    it('keeps paging and marine rescue devices on any frequency, and others on the paging frequencies', async () => {
      for (const SS_ID of [307, 308, 502]) assert.ok(await isKept({ SS_ID, FREQUENCY: 30_000_000_000 }));
      for (const FREQUENCY of [30_000, 27_640_000, 40_750_000, 450_375_000]) assert.ok(await isKept({ FREQUENCY }));
    });

    it('keeps a wide receiver that a harmonic only just reaches, and no transmitter there', async () => {
      // The fifth harmonic of 148 MHz, less five times the greatest spread, is 739.5 MHz.
      const receiver = { DEVICE_TYPE: 'R', FREQUENCY: 729_500_000, BANDWIDTH: 20_000_000 };
      assert.ok(await isKept(receiver));
      assert.ok(!(await isKept({ ...receiver, FREQUENCY: 729_499_999 })));
      assert.ok(!(await isKept({ ...receiver, DEVICE_TYPE: 'T', FREQUENCY: 745_000_000 })));
    });

    it('reaches every product and harmonic that the widest criteria allow', () => {
      const proposal = fc.integer({ min: 148e6, max: 150e6 });
      const within = (hz) => fc.integer({ min: -hz, max: hz });
      const order = fc.integer({ min: 2, max: 15 });
      fc.assert(
        fc.property(proposal, within(15e6), within(1e6), within(40e6), order, (a, spacing, miss, span, n) => {
          const b = a + spacing;
          const products = [2 * a - b, 2 * b - a, 3 * a - 2 * b, 3 * b - 2 * a].map((hz) => hz + miss);
          const receivers = [...products, a + span, n * (a + miss / 10)];
          return isWithinReach(a + span, 1, false) && receivers.every((hz) => isWithinReach(hz, 1, true));
        }),
        { seed: 1, numRuns: 2000 },
      );
    });

    it('remembers who is at a site even when their device is skipped, and says what was skipped', async () => {
      for (const [FREQUENCY, reason] of [
        [2_100_000_000, '1 device on frequencies that no paging rule can reach'],
        ['', '1 device with no frequency'],
      ]) {
        const { station, register, counts } = await importOne({
          device: { SS_ID: 854, FREQUENCY },
          licence: { LICENCE_CATEGORY_NAME: 'Spectrum' },
        });
        assert.equal(station, undefined);
        assert.deepEqual(register.clientsNear(ORANGE, 0.2), new Set(['9000002', '7']));
        assert.deepEqual(summarise(counts), [
          {
            heading: 'Kept',
            items: [
              '1 station out of 2 devices',
              '1 paging transmitter among them',
              '2 sites',
              '2 licences',
              '2 clients',
            ],
          },
          { heading: 'Skipped', items: [reason] },
        ]);
      }
    });
  });
});
