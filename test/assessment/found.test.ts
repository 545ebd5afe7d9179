import assert from 'node:assert/strict';
import { example, north, siteNorth } from '../../server/src/rules/example';
import { afterFix, assessed, expectFindings, messageOf } from '../support/findings';

const at = (...distancesKm) => distancesKm.map((km) => ({ frequencyHz: 148_212_500, position: north(km) }));
const accept = (keys) => `[{ ${keys}, reason: Hills }]`;
const reuse = (found, stations, licence = '9000101/1', keys = {}) =>
  example({ accept: accept(`rule: reuse-distance, licence: ${licence}, found: ${found}`), ...keys }, { stations });

describe('an acceptance with "found"', () => {
  it('holds a distance to the precision typed', () => {
    for (const [found, holdsKm, lapsesKm] of [
      ['97 km', 96.51, 96.49],
      ['97.0 km', 96.96, 96.94],
      ['97000 m', 96.9996, 96.999],
    ]) {
      expectFindings(reuse(found, at(holdsKm)), 'info reuse-distance');
      expectFindings(reuse(found, at(lapsesKm)), 'error reuse-distance');
    }
    expectFindings(reuse('97 km', at(99)), 'info reuse-distance');
  });

  it('says that it has lapsed, and has a fix that renews it', () => {
    const lapsed = expectFindings(reuse('97 km', at(1)), 'error reuse-distance');
    assert.match(messageOf(lapsed, 'reuse-distance'), /lapsed: it was given for 97 km, and this is now 1 km$/);
    assert.match(afterFix(lapsed, 'reuse-distance', /^Accept it again at 1 km/), /found: 1 km, reason: Hills/);
  });

  it('lapses for a nearer station of the same licence, and holds for the one that was seen', () => {
    const stations = at(97, 20).map((station) => ({ ...station, licence: '9000101/1' }));
    expectFindings(reuse('97 km', stations), 'error reuse-distance', 'info reuse-distance');
  });

  it('pairs a list of figures with its licences', () => {
    const both = (found, ...km) => reuse(found, at(...km), '[9000101/1, 9000102/1]');
    expectFindings(both('[60 km, 90 km]', 60, 90), 'info reuse-distance');
    expectFindings(both('[60 km, 90 km]', 60, 70), 'error reuse-distance', 'info reuse-distance');
    expectFindings(both('60 km', 60, 70), 'info reuse-distance');
    const unpaired = expectFindings(both('[60 km, 90 km, 95 km]', 60, 90), 'error reuse-distance');
    assert.match(messageOf(unpaired, 'reuse-distance'), /one for each/);
  });

  it('holds a power in watts or decibels, and a height', () => {
    const power = (eirp, found) => example({ eirp, accept: accept(`rule: excess-power, found: ${found}`) });
    // 57.1 dBm is 512.9 W, and 57.15 dBm is 518.8 W.
    for (const [found, holds, lapses] of [
      ['510 W', '510.4 W', '510.6 W'],
      ['0.51 kW', '514 W', '516 W'],
      ['57.1 dBm', '518 W', '520 W'],
      ['27.1 dBW', '518 W', '520 W'],
    ]) {
      expectFindings(power(holds, found), 'info excess-power');
      expectFindings(power(lapses, found), 'error excess-power');
    }
    const mast = (height) =>
      example({
        type: 'interior',
        eirp: '5 W',
        antenna: `{ location: outdoor, height: ${height} }`,
        accept: accept('rule: antenna-too-high, found: 12 m'),
      });
    expectFindings(mast('12.4 m'), 'info antenna-too-high');
    expectFindings(mast('12.6 m'), 'error antenna-too-high');
  });

  it('holds a supplementary to its distance, where further is worse', () => {
    const keys = { name: 'Valley', type: 'supplementary', main: 'Hilltop', eirp: '50 W' };
    const departure = accept('rule: supplementary-outside-service-area, found: 45 km');
    const away = (km) => example([{}, { ...keys, site: siteNorth(km), accept: departure }]);
    expectFindings(away(42), 'info supplementary-outside-service-area');
    expectFindings(away(46), 'error supplementary-outside-service-area');
  });

  it('holds a margin, which 1 dB more of EIRP worsens by 2 dB', () => {
    const stations = [
      { frequencyHz: 149_287_500, position: north(0.3), receives: true },
      { frequencyHz: 148_687_500, position: north(0.8), eirpW: 250 },
    ];
    const given = example({ frequency: '148.9875 MHz', eirp: '56 dBm' }, { stations });
    const text = afterFix(assessed(given), 'receiver-intermodulation', /^Accept this/).replace(
      'reason:',
      'reason: Agreed',
    );
    const shortfallDb = Number(/found: ([\d.]+) dB/.exec(text)[1]);
    const stronger = assessed({ stations, text: text.replace('56 dBm', '57 dBm') });
    const nowDb = Number(/lapsed: .* now ([\d.]+) dB/.exec(messageOf(stronger, 'receiver-intermodulation'))[1]);
    assert.ok(Math.abs(nowDb - shortfallDb - 2) < 0.011);
  });

  it('can tie a departure to the EIRP as well', () => {
    expectFindings(reuse('[97 km, 250 W]', at(97)), 'info reuse-distance');
    expectFindings(reuse('[97 km, 250 W]', at(97), '9000101', { eirp: '300 W' }), 'error reuse-distance');
  });

  it('covers nothing with a figure that the finding lacks, and needs a unit', () => {
    assert.match(
      messageOf(expectFindings(reuse('3 dB', at(97)), 'error reuse-distance'), 'reuse-distance'),
      /no such figure/,
    );
    assert.match(messageOf(assessed(reuse('97', at(97))), 'invalid-value'), /has no unit/);
  });

  it('is written by the fix, for each licence, and never onto the limit', () => {
    const written = (stations) => afterFix(assessed(example({}, { stations })), 'reuse-distance', /^Accept this/);
    assert.match(written(at(99.96)), /found: 99\.96 km\n/);
    assert.match(written(at(90, 60)), /licence: \[9000102\/1, 9000101\/1\]\s+found: \[60 km, 90 km\]/);
  });

  it('follows a licence to its new suffix only by a fix', () => {
    const stations = [{ ...at(97)[0], licence: '9000101/2' }];
    const assessment = expectFindings(reuse('97 km', stations), 'error reuse-distance', 'warning unused-accept');
    expectFindings({ stations, text: afterFix(assessment, 'unused-accept', /now issued/) }, 'info reuse-distance');
  });
});

describe('relaxed-criteria', () => {
  const criteria = (figures) => `format: 1\nintermodulation: { ${figures} }\n`;
  const RELAXED = 'warning relaxed-criteria';

  it("warns of a radius under the RALI's 5 km, and of no figure that the RALI leaves open", () => {
    const assessment = expectFindings(example({}, { criteria: criteria('receiver-radius: 4.99 km') }), RELAXED);
    assert.match(messageOf(assessment, 'relaxed-criteria'), /test\.criteria\.yaml .* 4\.99 km/);
    expectFindings(example({}, { criteria: criteria('transmitter-radius: 1 km') }), RELAXED);
    expectFindings(example({}, { criteria: criteria('receiver-radius: 5 km, sensitivity: -100 dBm') }));
  });

  it('is accepted at the top of the file, for as long as it is no looser', () => {
    const departure = accept('rule: relaxed-criteria, found: 2 km');
    const text = `accept: ${departure}\n${example({}).text}`;
    expectFindings({ text, criteria: criteria('receiver-radius: 2 km') }, 'info relaxed-criteria');
    expectFindings({ text, criteria: criteria('receiver-radius: 1 km') }, RELAXED);
    expectFindings({ text }, 'warning unused-accept');
    const misplaced = expectFindings(example({ accept: departure }), 'warning unused-accept');
    assert.match(messageOf(misplaced, 'unused-accept'), /top of the file/);
  });
});
