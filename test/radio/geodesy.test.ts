import assert from 'node:assert/strict';
import fc from 'fast-check';
import {
  bearingDeg,
  boxAround,
  destination,
  distanceKm,
  isWithinKm,
  leastDistanceKm,
} from '../../server/src/radio/geodesy';

const degrees = (d, m, s) => d + m / 60 + s / 3600;
const position = fc.record({
  latitude: fc.double({ min: -55, max: -9, noNaN: true }),
  longitude: fc.double({ min: 96, max: 168, noNaN: true }),
});
const journey = fc.tuple(position, fc.integer({ min: 0, max: 359 }), fc.double({ min: 0.001, max: 500, noNaN: true }));

describe('geodesy', () => {
  it("agrees with Geoscience Australia's worked example, Flinders Peak to Buninyong", () => {
    const flindersPeak = { latitude: -degrees(37, 57, 3.7203), longitude: degrees(144, 25, 29.5244) };
    const buninyong = { latitude: -degrees(37, 39, 10.1561), longitude: degrees(143, 55, 35.3839) };
    assert.equal((distanceKm(flindersPeak, buninyong) * 1000).toFixed(3), '54972.271');
    // On a plane: 33.1 km north and 43.9 km west, so 360 − atan(43.9 / 33.1) = 307°.
    assert.equal(Math.round(bearingDeg(flindersPeak, buninyong)), 307);
  });

  it('never dismisses a point by its cheap bounds', () => {
    fc.assert(
      fc.property(journey, ([from, bearing, km]) => {
        const to = destination(from, bearing, km);
        const { south, north, west, east } = boxAround(from, km);
        assert.ok(leastDistanceKm(from, to) <= km && leastDistanceKm(from, to) * 1.02 >= km);
        assert.ok(south <= to.latitude && to.latitude <= north && west <= to.longitude && to.longitude <= east);
        assert.ok(isWithinKm(from, to, km * 1.0001) && !isWithinKm(from, to, km * 0.9999));
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
