import assert from 'node:assert/strict';
import fc from 'fast-check';
import { DEFAULT_PROPAGATION } from '../../server/src/radio/propagation/figures';
import { fieldDbuVm, freeSpaceDb, fresnelRadiusM } from '../../server/src/radio/propagation/free-space';
import { InterferenceModel } from '../../server/src/radio/propagation/interference';
import { IrregularTerrainModel } from '../../server/src/radio/propagation/itm';
import { linkOf } from '../../server/src/radio/propagation/itm-geometry';
import { irregularityOf } from '../../server/src/radio/propagation/itm-irregularity';
import { diffractionDb } from '../../server/src/radio/propagation/p526';
import { Profile } from '../../server/src/radio/propagation/profile';
import { assertNear } from '../support/terrain';

const HZ = 148_562_500;

/** Made-up paths to a pager at 1.5 m. The losses are from NTIA's ITM 1.4 and the ITU-R's Py1812. */
const PATHS = [
  // km, ridge m, at km, width km, ripple m, antenna m; ITM at 10%, 50% and 99% of time; P.526
  [3, 0, 1, 1, 0, 30, 103.83, 103.85, 103.88, 20.23],
  [10, 0, 1, 1, 0, 30, 124.7, 124.98, 125.3, 31.01],
  [40, 0, 1, 1, 0, 30, 151.66, 155.67, 160.11, 49.37],
  [100, 0, 1, 1, 0, 30, 168.38, 180.06, 195.01, 75.38],
  [250, 0, 1, 1, 0, 100, 183.79, 193.01, 208.85, 133.12],
  [10, 80, 6, 0.7, 0, 30, 120.02, 120.24, 120.5, 26.13],
  [40, 350, 29, 3, 0, 60, 142.47, 144.5, 146.76, 35.42],
  [70, 500, 31, 4, 0, 30, 154.53, 161.34, 168.95, 36.56],
  [100, 800, 47, 6, 0, 30, 156.01, 165.52, 176.52, 40.13],
  [20, 0, 1, 1, 15, 30, 134.1, 135.24, 136.49, 25.48],
  [40, 0, 1, 1, 40, 100, 143.7, 145.97, 148.48, 31.55],
  [60, 300, 17, 2, 25, 30, 152.07, 157.67, 163.88, 32.78],
  [160, 400, 90, 8, 30, 30, 150.94, 162.94, 180.79, 47.69],
  [30, -120, 14, 5, 10, 45, 121.16, 122.74, 124.48, 15.29],
];

function profileOf([km, ridgeM, atKm, widthKm, rippleM]: number[]): Profile {
  const steps = 10 * km + 3;
  const ground = (x) =>
    200 + ridgeM * Math.exp(-(((x - atKm) / widthKm) ** 2)) + rippleM * Math.sin((2 * Math.PI * x) / 3.7);
  return new Profile(
    Float64Array.from({ length: steps + 1 }, (_, step) => ground((km * step) / steps)),
    (1000 * km) / steps,
  );
}

const rugged = fc
  .array(fc.integer({ min: -30, max: 30 }), { minLength: 12, maxLength: 700, size: 'max' })
  .map((rises) => {
    let height = 3000;
    return new Profile(
      Float64Array.from(rises, (rise) => (height += rise)),
      90,
    );
  });

describe('the propagation models', () => {
  for (const path of PATHS) {
    const [km, ridgeM, , , rippleM, fromHeightM, at10, at50, at99, p526] = path;
    it(`agree to 0.1 dB on ${km} km with a ridge of ${ridgeM} m and ripples of ${rippleM} m`, () => {
      const profile = profileOf(path);
      const along = [profile, profile.last, { fromHeightM, toHeightM: 1.5 }] as const;
      for (const [time, expected] of [
        [10, at10],
        [50, at50],
        [99, at99],
      ])
        assertNear(new IrregularTerrainModel(HZ, DEFAULT_PROPAGATION, time).lossDb(...along), expected, 0.1);
      assertNear(diffractionDb(...along, HZ, DEFAULT_PROPAGATION), p526, 0.1);
      const lower = Math.min(at10, 32.45 + 20 * Math.log10(148.5625 * km) + p526);
      assertNear(new InterferenceModel(HZ, DEFAULT_PROPAGATION).lossDb(...along), lower, 0.1);
    });
  }

  it('give the field of an isotropic source in free space, √(30 P) / d', () => {
    assertNear(
      fieldDbuVm(500, HZ, freeSpaceDb(HZ, 10_000)),
      20 * Math.log10((Math.sqrt(30 * 500) / 10_000) * 1e6),
      0.05,
    );
  });

  it('give a first Fresnel zone whose edge adds half a wavelength', () => {
    const radius = fresnelRadiusM(HZ, 3000, 7000);
    assertNear(Math.hypot(3000, radius) + Math.hypot(7000, radius) - 10_000, 299_792_458 / HZ / 2, 0.001);
  });

  it('give a point on a radial the loss of a path that ends there', () => {
    const model = new IrregularTerrainModel(HZ, DEFAULT_PROPAGATION, 99);
    const antennas = { fromHeightM: 30, toHeightM: 1.5 };
    const property = fc.property(rugged, fc.nat(), (profile, pick) => {
      const n = 11 + (pick % (profile.last - 10));
      const cut = new Profile(profile.heightsM.slice(0, n + 1), 90);
      assert.equal(model.lossDb(profile, n, antennas), model.lossDb(cut, n, antennas));
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  it('find the horizons that a plain search finds', () => {
    const property = fc.property(rugged, (profile) => {
      const n = profile.last;
      const { one, two, gammaE } = linkOf(profile, n, { fromHeightM: 30, toHeightM: 1.5 }, 301);
      const horizon = (heights: Float64Array, own: number, far: number) => {
        const angles = [...heights].map(
          (h, i) => (h + (i === n ? far : 0) - heights[0] - own) / (90 * i) - gammaE * 45 * i,
        );
        return 90 * angles.indexOf(Math.max(...angles));
      };
      const expected = [horizon(profile.heightsM, 30, 1.5), horizon(profile.heightsM.toReversed(), 1.5, 30)];
      // On a clear path the model replaces the horizons.
      fc.pre(expected[0] + expected[1] <= 1.5 * 90 * n);
      assert.deepEqual([one.dL, two.dL], expected);
    });
    fc.assert(property, { seed: 2, numRuns: 100 });
  });

  it('find the interdecile range that sorting finds', () => {
    const property = fc.property(rugged, (profile) => {
      const length = profile.last;
      const j = Math.min(25, Math.max(4, Math.floor((length + 8) / 10)));
      const last = 10 * j - 6;
      const points = Array.from({ length: last + 1 }, (_, i) => {
        const place = (i * length) / last;
        const before = Math.min(length - 1, Math.floor(place));
        return profile.at(before) + (profile.at(before + 1) - profile.at(before)) * (place - before);
      });
      const weighted = (term) =>
        points.reduce((sum, h, i) => sum + (i % last === 0 ? 0.5 : 1) * term(h, i - last / 2), 0);
      const slope = weighted((h, x) => h * x) / weighted((_h, x) => x * x);
      const sorted = points.map((h, i) => h - slope * i).sort((a, b) => a - b);
      const expected = (sorted.at(-j) - sorted[j - 1]) / (1 - 0.8 * Math.exp((-90 * length) / 50_000));
      assertNear(irregularityOf(profile, 0, length), expected, 1e-6);
    });
    fc.assert(property, { seed: 3, numRuns: 100 });
  });
});
