import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { kml } from '@tmcw/togeojson';
import { DOMParser } from '@xmldom/xmldom';
import { geoArea, geoContains } from 'd3-geo';
import { decode } from 'fast-png';
import { coverageGeoJson, coverageKml } from '../../server/src/exports/coverage-maps';
import { destination, distanceKm } from '../../server/src/radio/geodesy';
import { APPLICANTS, EXAMPLE_SITE, north, siteNorth } from '../../server/src/rules/example';
import { signalsOf, studyCoverage } from '../../server/src/studies/terrain/coverage';
import { mapCoverage } from '../../server/src/studies/terrain/map';
import { outlinesOf } from '../../server/src/studies/terrain/outlines';
import { planCoverage } from '../../server/src/studies/terrain/plan';
import { formatShare } from '../../server/src/studies/terrain/wording';
import { coverageOf } from '../../server/src/workspace/terrain/studies';
import { assessed } from '../support/findings';
import {
  assertNear,
  assessedOn,
  lensKm2,
  levelFolder,
  levelTile,
  SMOOTH,
  TEN_KM,
  withCoverage,
} from '../support/terrain';

const [DISC_KM2, SERVICE_KM2] = [Math.PI * 100, Math.PI * 1600];
const infill = (km: number, keys = {}) => ({
  name: 'Valley',
  type: 'supplementary',
  main: 'Hilltop',
  site: siteNorth(km),
  ...keys,
});

async function onSmoothEarth(transmitters, { coverage = TEN_KM.coverage, index = undefined, options = false } = {}) {
  const plan = planCoverage(assessed(withCoverage(transmitters, coverage)), index);
  const served = await signalsOf(plan, SMOOTH);
  return { plan, served, study: await studyCoverage(plan, served, SMOOTH, { options }) };
}

describe('coverage', () => {
  it('is the served share of the 40 km circle, outdoors and in', async () => {
    const [main] = (await onSmoothEarth([{}])).study.transmitters;
    assertNear(main.outdoorPercent, 100 * (10 / 40) ** 2, 0.2);
    assertNear(main.indoorPercent, 100 * (3 / 40) ** 2, 0.06);
    assert.equal(main.beyondKm2, 0);
    assert.match(main.summary, /^6% outdoors, under the 90% target; 1% indoors$/);
  });

  it('serves the first kilometre whatever the threshold', async () => {
    const [main] = (await onSmoothEarth([{ eirp: '1 mW' }], { coverage: 'threshold: 100, indoor-loss: 60' })).study
      .transmitters;
    for (const percent of [main.outdoorPercent, main.indoorPercent]) assertNear(percent, 100 / 1600, 0.01);
  });

  it('needs 3 dB more above 1200 baud, of a supplementary too', async () => {
    const thresholds = async (baud) =>
      (await onSmoothEarth([{ baud }, infill(20)], { coverage: '' })).study.transmitters.map(
        (each) => each.thresholdDbuVm,
      );
    assert.deepEqual(
      [await thresholds('1200'), await thresholds('2400')],
      [
        [20, 20],
        [23, 23],
      ],
    );
  });

  it('counts a main with its supplementaries, and each place once', async () => {
    const [main, valley] = (await onSmoothEarth([{}, infill(12)])).study.transmitters;
    assertNear(main.outdoorPercent, (100 * (2 * DISC_KM2 - lensKm2(10, 10, 12))) / SERVICE_KM2, 0.3);
    for (const percent of [main.alone.outdoorPercent, valley.outdoorPercent]) assertNear(percent, 6.25, 0.2);
  });

  it("measures what a supplementary adds beyond the service area, less the main's own service there", async () => {
    const beyondKm2 = DISC_KM2 - lensKm2(10, 40, 38);
    const [main, valley] = (await onSmoothEarth([{}, infill(38)])).study.transmitters;
    for (const km2 of [main.beyondKm2, valley.beyondKm2, valley.extendsKm2]) assertNear(km2, beyondKm2, 6);
    const [, within] = (await onSmoothEarth([{ eirp: '100 kW', antenna: '{ height: 600 m }' }, infill(38)])).study
      .transmitters;
    assertNear(within.beyondKm2, beyondKm2, 6);
    assert.equal(within.extendsKm2, 0);
  });

  it('follows the main beyond 80 km where its supplementary serves that far', async () => {
    const high = { antenna: '{ height: 2000 m }' };
    const [, valley] = (await onSmoothEarth([high, infill(10, high)], { coverage: 'threshold: 10' })).study
      .transmitters;
    assertNear(valley.beyondKm2, Math.PI * (80 ** 2 - 40 ** 2), 60);
    assert.equal(valley.extendsKm2, 0);
  });

  it('shows how the share changes with height and power, up to the limit', async () => {
    const [{ options, outdoorPercent }] = (await onSmoothEarth([{}], { options: true })).study.transmitters;
    assert.deepEqual(
      [options.heightsM, options.eirpsW],
      [
        [15, 30, 45, 60],
        [25, 50, 100, 200, 500],
      ],
    );
    const share = (height, power) => options.shares[height][power].outdoorPercent;
    assert.equal(share(1, 2), outdoorPercent);
    // Over plane earth the range goes as the fourth root of the power, and as the square root of the height.
    assertNear(share(1, 2) / share(1, 0), 2, 0.2);
    assertNear(share(3, 2) / share(1, 2), 2, 0.3);
  });

  it("gives a network's share, best servers and gaps, however far apart its parts are", async () => {
    const far = '{ latitude: -31.9001, longitude: 116.9001 }';
    const { network } = (await onSmoothEarth([{}, { name: 'Near', site: siteNorth(12) }, { name: 'Far', site: far }]))
      .study;
    const [pairKm2, servedKm2] = [2 * SERVICE_KM2 - lensKm2(40, 40, 12), 2 * DISC_KM2 - lensKm2(10, 10, 12)];
    assertNear(network.areaKm2, pairKm2 + SERVICE_KM2, 20);
    assertNear(network.gapKm2, pairKm2 + SERVICE_KM2 - servedKm2 - DISC_KM2, 40);
    [servedKm2 / 2, servedKm2 / 2, DISC_KM2].forEach((km2, place) =>
      assertNear(network.bestServers[place].areaKm2, km2, 12),
    );
    assert.equal(network.gaps.length, 2);
    assertNear(network.gaps[0].areaKm2, pairKm2 - servedKm2, 30);
    // The gap is a ring, whose middle is served.
    assert.ok(distanceKm(network.gaps[0].position, north(6)) > 7.5);
    assert.match(network.gaps[1].where, /, WA$/);
  });

  it('assumes a missing height aloud, and never in place of one that is unreadable', async () => {
    const { study } = await onSmoothEarth([{ antenna: undefined }, { name: 'Slip', antenna: '{ height: tall }' }]);
    assert.deepEqual(
      study.transmitters.map(({ name, heightM, heightAssumed }) => [name, heightM, heightAssumed]),
      [['Hilltop', 30, true]],
    );
    assert.deepEqual(study.notes, [
      'Slip is left out: its "antenna.height" cannot be read.',
      'No antenna height is given for Hilltop, so 30 m is assumed.',
    ]);
  });

  it('takes the registered height for an unchanged assignment, and studies a supplementary of a licensed main', async () => {
    const station = { ...APPLICANTS, frequencyHz: 148_562_500, position: north(0), heightM: 45 };
    const options = { stations: [station], applicant: { client: APPLICANTS.client } };
    const mainOf = (keys) => planCoverage(assessed(withCoverage([keys], '', options))).systems[0].main;
    for (const [keys, index] of [
      [{ licence: '9000101/1', antenna: undefined }, 0],
      [infill(20, { main: '9000101/1' }), null],
    ]) {
      const main = mainOf(keys);
      assert.deepEqual([main.index, main.heightM, main.heightAssumed], [index, 45, false]);
    }
  });

  it('takes one system when a transmitter of it is named', async () => {
    const { study } = await onSmoothEarth([{}, { name: 'Other', site: siteNorth(200) }, infill(12)], { index: 2 });
    assert.deepEqual([study.transmitters.map(({ name }) => name), study.network], [['Hilltop', 'Valley'], null]);
  });

  it('never rounds a share onto the target, none or all', () => {
    assert.deepEqual([89.96, 89.6, 90, 76.4, 99.7, 0.2].map(formatShare), [
      '89.96%',
      '89.6%',
      '90%',
      '76%',
      '99.7%',
      '0.2%',
    ]);
  });

  it('is mapped with north up', async () => {
    const { served } = await onSmoothEarth([{}, infill(30)]);
    const map = await mapCoverage(served, 21.42, SMOOTH, 40_000);
    const { width, height, data, palette } = decode(Buffer.from(map.served.split(',')[1], 'base64'));
    // The map's centre is 15 km north of the main.
    const inkAt = (km) =>
      palette[data[Math.floor(height / 2 - ((km - 15) * height) / map.heightKm) * width + (width >> 1)]];
    const [indoors, outdoors, gap] = ['0,121,107', '111,207,127', '240,127,19'];
    assert.deepEqual(
      [0, 7, 30, -30].map((km) => inkAt(km).slice(0, 3).join()),
      [indoors, outdoors, indoors, gap],
    );
    assert.equal(inkAt(-50)[3], 0);
  });

  it('is exported as GeoJSON and KML with the same areas, and a name stays text', async () => {
    const name = '<b>A & $[x]</b>';
    const { plan, served, study } = await onSmoothEarth([{ name: `"${name}"` }, infill(25, { main: `"${name}"` })]);
    const source = () => ({ title: name, plan, study, outlines: outlinesOf(served, 21.42, SMOOTH) });
    const fromKml = kml(new DOMParser().parseFromString(await coverageKml(source()), 'text/xml'));
    for (const { features } of [JSON.parse(await coverageGeoJson(source())), fromKml]) {
      // RFC 7946 winds its rings the other way from d3, so a wrong winding would cover the rest of the earth.
      const shapeOf = (kind) => {
        const { geometry } = features.find(({ properties }) => properties.kind === kind);
        const polygons = geometry.geometries?.map((each) => each.coordinates) ?? geometry.coordinates;
        const all = geometry.type === 'Polygon' ? [polygons] : polygons;
        return { type: 'MultiPolygon', coordinates: all.map((rings) => rings.map((ring) => ring.toReversed())) };
      };
      const expected = {
        outdoors: 2 * DISC_KM2,
        gap: SERVICE_KM2 - 2 * DISC_KM2,
        'service-area': SERVICE_KM2,
        'best-server': DISC_KM2,
      };
      for (const [kind, km2] of Object.entries(expected)) assertNear(geoArea(shapeOf(kind)) * 6371 ** 2, km2, km2 / 30);
      const isServed = (bearing) => {
        const { latitude, longitude } = destination(EXAMPLE_SITE, bearing, 25);
        return geoContains(shapeOf('outdoors'), [longitude, latitude]);
      };
      assert.deepEqual([isServed(0), isServed(180)], [true, false]);
      assert.equal(features[0].properties.name, name);
    }
  });
});

describe('coverage from a folder of tiles', function () {
  this.timeout(60_000);
  const at = (latitude, longitude) => withCoverage([{ site: `{ latitude: ${latitude}, longitude: ${longitude} }` }]);
  const studied = async (folder, given, task = {}) => (await coverageOf(assessedOn(folder, given), {}, task)).study;

  it('loses only the results that need a missing tile, and is remembered until the tiles change', async () => {
    const [folder, given] = [levelFolder(['S30E145']), at('-29.5001', '145.5001')];
    const study = await studied(folder, given);
    assertNear(study.transmitters[0].outdoorPercent, 6.25, 0.2);
    assert.equal(study.transmitters[0].beyondKm2, null);
    assert.equal(study.missingTiles.length, 8);

    const steps = [];
    const stronger = { ...given, text: given.text.replace('100 W', '400 W') };
    const again = await studied(folder, stronger, { onProgress: (step) => steps.push(step) });
    assert.deepEqual([steps, again.transmitters[0].outdoorPercent > 10], [[], true]);

    writeFileSync(path.join(folder, 'S30E145.hgt'), levelTile().subarray(0, 1000));
    const spoilt = await studied(folder, given);
    assert.equal(spoilt.transmitters[0].outdoorPercent, null);
    assert.match(spoilt.notes.join(' '), /S30E145\.hgt is refused: it is truncated/);
  });

  it('never takes a missing land tile for sea, and needs none for the open sea', async () => {
    const inland = await studied(levelFolder([]), at('-29.5001', '145.5001'));
    assert.deepEqual([inland.transmitters[0].outdoorPercent, inland.transmitters[0].indoorPercent], [null, null]);
    assert.match(inland.notes[0], /S30E145.*missing/);
    // Lord Howe Island.
    const island = await studied(levelFolder([]), at('-31.5301', '159.0701'));
    assert.deepEqual(island.missingTiles, ['S32E159']);
  });

  it('gives a network no gaps or best servers where terrain is missing', async () => {
    const { network } = await studied(levelFolder([]), withCoverage([{}, { name: 'Other', site: siteNorth(30) }]));
    assert.deepEqual([network.outdoorPercent, network.gapKm2, network.gaps, network.bestServers], [null, null, [], []]);
  });

  it('can be cancelled', async () => {
    const stop = new AbortController();
    let pieces = 0;
    const onProgress = () => ++pieces && stop.abort(new Error('Enough'));
    await assert.rejects(
      studied(levelFolder(['S30E145']), at('-29.4001', '145.5001'), { signal: stop.signal, onProgress }),
      /Enough/,
    );
    assert.ok(pieces <= 2);
  });
});
