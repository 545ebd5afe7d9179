import assert from 'node:assert/strict';
import { madeUpTile } from '../../scripts/made-up-terrain';
import { destination } from '../../server/src/radio/geodesy';
import { north, siteNorth } from '../../server/src/rules/example';
import { departuresOf, evidenceFor } from '../../server/src/studies/terrain/departure';
import { settingsOf } from '../../server/src/studies/terrain/plan';
import { departureEvidenceOf, pathsOf } from '../../server/src/workspace/terrain/studies';
import { assessed } from '../support/findings';
import { assertNear, assessedOn, levelFolder, SMOOTH, withCoverage } from '../support/terrain';

const START = { latitude: -29.9, longitude: 145.5 };
const from = { site: '{ latitude: -29.9000, longitude: 145.5000 }' };
const along = (km: number) => destination(START, 0, km);

describe('a path', function () {
  this.timeout(60_000);
  let level: string;
  before(() => (level = levelFolder(['S30E145'])));
  const pathsTo = async (to, { folder = level, stations = [], keys = {} } = {}) =>
    (await pathsOf(assessedOn(folder, withCoverage([{ ...from, ...keys }], '', { stations })), 0, to, {})).paths;

  it('has the losses of both models over a ridge', async () => {
    // The formula path of 40 km, from 60 m. A degree of latitude is 110.85 km there.
    const ridge = (latitude) => 200 + 350 * Math.exp(-((((latitude + 29.9) * 110.85 - 29) / 3) ** 2));
    const folder = levelFolder([], { 'S30E145.hgt': madeUpTile('S30E145', ridge) });
    const [path] = await pathsTo({ place: along(40) }, { folder, keys: { antenna: '{ height: 60 m }' } });
    const freeSpace = 32.45 + 20 * Math.log10(148.5625 * 40);
    const expected = {
      freeSpaceDb: freeSpace,
      itmDb: 142.47,
      diffractionDb: 35.42,
      lossDb: 142.47,
      coverageLossDb: 146.76,
    };
    for (const [figure, db] of Object.entries(expected)) assertNear(path[figure], db, 0.5);
    assert.equal(Math.max(...path.groundM), 550);
    assert.match(
      Object.fromEntries(path.facts).Clearance,
      /^Blocked: the ground is 35\d m above the line of sight, 29\.\d km/,
    );
  });

  it('goes to each site of a licence, nearest first, and assumes an unknown height aloud', async () => {
    const station = (km, heightM) => ({ frequencyHz: 148_212_500, position: along(km), licence: '9000101/1', heightM });
    const paths = await pathsTo({ licence: '9000101' }, { stations: [station(50, 12), station(20, undefined)] });
    assert.deepEqual(
      paths.map(({ distanceKm, to }) => [Math.round(distanceKm), to.heightM]),
      [
        [20, 30],
        [50, 12],
      ],
    );
    assert.deepEqual(
      paths.map(({ notes }) => /30 m is assumed/.test(notes.join())),
      [true, false],
    );
    assert.equal(
      Object.fromEntries(paths[1].facts)['Unwanted signal'],
      `${Math.round(20 + 107.2 + 43.44 - paths[1].lossDb)} dBµV/m`,
    );
    await assert.rejects(pathsTo({ licence: '9000999/1' }), /no licence 9000999\/1/);
  });

  it('is not checked across a missing tile, which it names', async () => {
    const [path] = await pathsTo({ place: along(120) });
    assert.deepEqual(
      [path.itmDb, path.diffractionDb, path.lossDb, path.groundM, path.missingTiles],
      [null, null, null, [], ['S29E145']],
    );
    assertNear(path.freeSpaceDb, 117.5, 0.1);
  });

  it('leaves out the Irregular Terrain Model under 1 km, down to no distance at all', async () => {
    for (const km of [0.99, 0]) {
      const [path] = await pathsTo({ place: along(km) });
      assert.deepEqual([path.itmDb, Number.isFinite(path.lossDb)], [null, true]);
    }
    assert.ok((await pathsTo({ place: along(1.01) }))[0].itmDb > 0);
  });
});

describe('the evidence for a departure', function () {
  this.timeout(60_000);
  const own = { frequency: '148.2125 MHz', eirp: '500 W' };
  const given = (km, station = {}, keys = {}) =>
    withCoverage([{ ...own, ...keys }], '', {
      stations: [{ frequencyHz: 148_212_500, position: north(km), eirpW: 500, ...station }],
    });

  async function onSmoothEarth(example, change = (departure) => departure) {
    const assessment = assessed(example);
    const [departure] = departuresOf(assessment.transmitters[0], settingsOf(assessment));
    return evidenceFor(change(departure), settingsOf(assessment), SMOOTH);
  }

  it('equals its reference at the reuse distance over smooth earth, and grows as the stations near', async () => {
    const [far, near] = [await onSmoothEarth(given(99.9)), await onSmoothEarth(given(50))];
    for (const { harmedPercent, referencePercent } of far.ways) {
      assert.ok(referencePercent > 0);
      assertNear(harmedPercent, referencePercent, 0.2);
    }
    // Equal stations 50 km apart are equal on the line between them, which cuts 10% from a circle of 37 km.
    for (const { harmedPercent } of near.ways)
      assert.ok(harmedPercent > 10 && harmedPercent < 40, String(harmedPercent));
    assert.match(near.summary, /more than the [\d.]+% at 100 km over smooth earth.*does not clear/);
  });

  it('takes 6 dB as the protection ratio', async () => {
    // Within 8 km of one mast the wanted signal at 99% of time is 0.4 dB under the unwanted at 10%, or P.526's is lower still.
    const harmed = async (db) => {
      const example = given(0.001, { eirpW: 0.1 * 10 ** (-db / 10) }, { eirp: '0.1 W' });
      return (await onSmoothEarth(example)).ways[1].harmedPercent;
    };
    assert.ok((await harmed(5.5)) > 95);
    assert.ok((await harmed(8)) < 5);
  });

  it('is worked out each way, and gives an adjacent channel 50 dB', async () => {
    const weak = await onSmoothEarth(given(50, { eirpW: 50 }));
    assert.match(weak.ways[0].victim, /licence 9000101\/1/);
    assert.ok(weak.ways[0].harmedPercent > 2 * weak.ways[1].harmedPercent);
    const movedBy = (hz) => (departure) => ({
      ...departure,
      other: { ...departure.other, frequencyHz: 148_212_500 + hz },
    });
    assert.equal((await onSmoothEarth(given(50), movedBy(25_000))).ways[0].harmedPercent, 0);
    assert.ok((await onSmoothEarth(given(50), movedBy(24_999))).ways[0].harmedPercent > 10);
  });

  it('is not checked without terrain, and leaves the error standing', async () => {
    const assessment = assessedOn(levelFolder([]), given(60, {}, { site: siteNorth(0) }));
    const [{ ways, summary, missingTiles }] = await departureEvidenceOf(assessment, [0], {});
    assert.deepEqual(
      ways.map(({ harmedPercent }) => harmedPercent),
      [null, null],
    );
    assert.match(summary, /not checked/);
    assert.ok(missingTiles.includes('S34E149'));
    assert.equal(assessment.verdict, 'fail');
  });
});
