import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as format from '../../server/src/radio/format';
import { dbm, watts } from '../../server/src/radio/power';

describe('a printed figure', () => {
  it('is as short as a reader wants, away from any limit', () => {
    assert.deepEqual(
      [0.0404, 0.52, 38.64, 138.6].map((km) => format.formatDistance(km)),
      ['40 m', '0.5 km', '38.6 km', '139 km'],
    );
    assert.deepEqual(
      [818.3517, 1234.56, 83.25, 8.3, 0.25, 0.0123456].map((amount) => format.formatWatts(watts(amount))),
      ['818 W', '1235 W', '83.25 W', '8.3 W', '250 mW', '12.3 mW'],
    );
    assert.equal(format.formatPower(dbm(54)), '251 W (54 dBm)');
  });

  it('stays off the fixed limits of the RALI without being told of them', () => {
    assert.deepEqual(
      [99.96, 100, 100.04, 39.97, 5.004, 0.2003].map((km) => format.formatDistance(km)),
      ['99.96 km', '100 km', '100.04 km', '39.97 km', '5.004 km', '200.3 m'],
    );
    assert.equal(format.formatWatts(watts(500.04)), '500.04 W');
    assert.equal(format.formatWatts(watts(82.9996)), '82.9996 W');
    assert.equal(format.roundedKm(99.99996), 99.99996);
    assert.equal(format.roundedKm(12.34567), 12.346);
  });

  it('does not cross a limit that has more places than it', () => {
    assert.equal(format.formatDistance(120.6, 120.8), '120.6 km');
    assert.equal(format.formatFineDistance(2.834, 2.832), '2.834 km');
  });

  it('keeps to its side of any limit', () => {
    const thousandths = fc.integer({ min: -200_000, max: 200_000 });
    fc.assert(
      fc.property(thousandths, fc.integer({ min: -2000, max: 2000 }), (limit, gap) => {
        const printed = Number(format.decimalBeside((limit * 100 + gap) / 1e5, limit / 1000, 1));
        assert.equal(Math.sign(printed - limit / 1000), Math.sign(gap));
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('gives a margin that adds up', () => {
    assert.deepEqual(
      [138.6, 99.96, 61.27, 100].map((km) => format.formatDistanceMargin(km, 100)),
      ['39 km', '40 m', '38.7 km', '0 m'],
    );
    assert.equal(format.formatDistanceMargin(0.15, 0.2), '50 m');
  });

  it('is in decibels where a power meets its limit only to 0.1 dB', () => {
    const limit = watts(500);
    assert.deepEqual(format.formatPowerAndLimit(dbm(57.04), limit), { power: '57 dBm', limit: '57 dBm (500 W)' });
    assert.deepEqual(format.formatPowerAndLimit(dbm(57.06), limit), { power: '508 W (57.1 dBm)', limit: '500 W' });
    assert.deepEqual(format.formatPowerAndLimit(watts(501), limit), { power: '501 W (57 dBm)', limit: '500 W' });
    assert.deepEqual([dbm(57.04), dbm(57.06), dbm(54)].map(format.formatEirp), ['57 dBm', '508 W', '251 W']);
  });

  it('tells two close figures apart', () => {
    assert.deepEqual(format.decimalsApart(-116.996, -117.001, 1), ['-116.996', '-117.001']);
    assert.deepEqual(format.decimalsApart(-117, -117, 1), ['-117', '-117']);
  });
});

describe('a power for JSON', () => {
  it('has four figures, or more where those would reach a limit', () => {
    assert.deepEqual(
      [818.3517, 500.04, 499.996, 500].map((value) => format.roundedWatts(watts(value))),
      [818.4, 500.04, 499.996, 500],
    );
  });
});
