import assert from 'node:assert/strict';
import { DEFAULT_CRITERIA } from '../../server/src/radio/criteria';
import { arrivingDbm, hitWindowHz, productDbm, productHz, selectivityDb } from '../../server/src/radio/intermodulation';
import { formulaSeparationKm } from '../../server/src/radio/separation';

const criteria = DEFAULT_CRITERIA.intermodulation;

describe('intermodulation arithmetic', () => {
  it('gives the levels of the worked example', () => {
    const receiverHz = 149_287_500;
    const a = (distanceKm) =>
      arrivingDbm({ frequencyHz: 148_987_500, eirpDbm: 56.9897, distanceKm }, receiverHz, criteria);
    const b = arrivingDbm({ frequencyHz: 148_687_500, eirpDbm: 53.9794, distanceKm: 0.5 }, receiverHz, criteria);
    assert.equal(productHz(3, 148_987_500, 148_687_500), receiverHz);
    assert.deepEqual([a(0.3).toFixed(2), b.toFixed(2)], ['-29.23', '-43.07']);
    assert.equal(productDbm(3, a(0.3), b, criteria).toFixed(2), '-100.54');
    assert.equal(productDbm(3, a(1), b, criteria).toFixed(2), '-121.46');
  });

  it('weighs a fifth-order product three to two', () => {
    assert.equal(productHz(5, 148_500_000, 148_400_000), 148_700_000);
    assert.equal(productDbm(5, -20, -30, criteria), 10 - 60 - 60 - 28);
  });

  it('takes no distance as less than 10 m', () => {
    const at = (distanceKm) => arrivingDbm({ frequencyHz: 148e6, eirpDbm: 50, distanceKm }, 148e6, criteria);
    assert.equal(at(0), at(0.01));
    assert.equal((at(0.01) - at(0.1)).toFixed(6), '20.000000');
  });

  it('has the three parts of the selectivity curve', () => {
    assert.equal(selectivityDb(100_000, criteria), 5);
    // At 0.85 MHz the inner term is 1, so RF = 5 + 60 log 2.
    assert.equal(selectivityDb(850_000, criteria).toFixed(2), '23.06');
    assert.ok(selectivityDb(100_001, criteria) > 5 && selectivityDb(15_000_000, criteria) !== 70);
    assert.equal(selectivityDb(15_000_001, criteria), 70);
  });

  for (const [transmitterKhz, receiverKhz, third, fifth] of [
    [25, 6.25, 28, 40],
    [25, 6.251, 30.5, 43],
    [25, 12.5, 30.5, 43],
    [25, 25, 37, 49],
    [25, undefined, 37, 49],
    [25, 50, 49, 60],
    [25, 150, 99, 110],
    [25.001, 6.25, 53, 75],
    [50, 12.5, 56, 80],
    [50, 25, 62, 90],
    [50, 50, 74, 95],
  ]) {
    it(`hits a ${receiverKhz} kHz receiver within ${third} / ${fifth} kHz, from a ${transmitterKhz} kHz transmitter`, () => {
      const window = (order) =>
        hitWindowHz(order, transmitterKhz * 1000, receiverKhz && receiverKhz * 1000, criteria) / 1000;
      assert.deepEqual([window(3), window(5)], [third, fifth]);
    });
  }
});

describe('the separation of §5.2.1', () => {
  for (const [offsetHz, km] of [
    [0, 160],
    [6_249, 160],
    [6_250, 159.5],
    [25_000, 39.5],
    [100_000, 9.5],
    [1e6, 0.5],
    [2e6, 0],
    [2_000_001, 0],
  ]) {
    it(`is ${km} km at ${offsetHz} Hz`, () => assert.equal(formulaSeparationKm(offsetHz), km));
  }
});
