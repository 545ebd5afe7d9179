// Made-up terrain for tests.
import assert from 'node:assert/strict';
import { Terrain } from '../../server/src/geography/terrain';
import { runSmoothSweep } from '../../server/src/studies/terrain/sweep';
import type { Survey } from '../../server/src/studies/terrain/survey';
import { example, type ExampleOptions, type Keys } from '../../server/src/rules/example';
import { assessed } from './findings';
import { temporaryFolder, type Files } from './temporary-folder';

export const SIDE = 1201;

/** The bytes of a tile of level ground. */
export function levelTile(heightM = 200, side = SIDE): Buffer {
  return Buffer.alloc(2 * side * side, Buffer.from(new Int16Array([heightM]).buffer).swap16());
}

export function levelFolder(tiles: string[], more: Files = {}): string {
  return temporaryFolder({ ...Object.fromEntries(tiles.map((tile) => [`${tile}.hgt`, levelTile()])), ...more });
}

/** The whole earth as a smooth sphere, on which a sweep takes a few milliseconds and every served area is a circle. */
export const SMOOTH: Survey = {
  fictional: true,
  sweep: (sweep) => Promise.resolve(runSmoothSweep(sweep)),
  withTerrain: (tiles, use) => Promise.resolve(use(new Terrain(new Map(tiles.map((tile) => [tile, 'sea']))))),
  explain: () => [],
  pause: () => Promise.resolve(),
};

/**
 * 100 W at 30 m on 148.5625 MHz. NTIA's program gives a loss of 125.30 dB at 10 km and 103.88 dB at 3 km over level
 * ground at 99% of time, so these settings serve to 10 km outdoors and 3 km indoors.
 */
export const TEN_KM = {
  transmitter: { frequency: '148.5625 MHz', eirp: '100 W', antenna: '{ height: 30 m }' },
  coverage: `threshold: ${(20 + 107.2 + 20 * Math.log10(148.5625) - 125.3).toFixed(2)}, indoor-loss: 21.42`,
};

export function withCoverage(transmitters: Keys[], coverage = TEN_KM.coverage, options: ExampleOptions = {}) {
  const given = example(
    transmitters.map((keys) => ({ ...TEN_KM.transmitter, ...keys })),
    options,
  );
  return { ...given, text: `coverage: { ${coverage} }\n${given.text}` };
}

export function assessedOn(folder: string, given: ReturnType<typeof withCoverage>) {
  const assessment = assessed(given);
  return {
    ...assessment,
    sources: { ...assessment.sources, terrain: { place: { folder }, extension: () => undefined } },
  };
}

/** The area that two circles share. */
export function lensKm2(a: number, b: number, apart: number): number {
  const segment = (r, other) => {
    const angle = Math.acos((apart ** 2 + r ** 2 - other ** 2) / (2 * apart * r));
    return r * r * (angle - Math.sin(2 * angle) / 2);
  };
  return segment(a, b) + segment(b, a);
}

export function assertNear(actual, expected: number, within: number): void {
  assert.ok(
    actual !== null && Math.abs(actual - expected) <= within,
    `${actual} is not within ${within} of ${expected}`,
  );
}
