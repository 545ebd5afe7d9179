// What a study asks of the front that runs it, which has the files and the threads.
import type { CoverageSettings } from '../../application/coverage-schema';
import type { Terrain } from '../../geography/terrain';
import { tilesAround } from '../../geography/tiles';
import { bearingDeg, destination, distanceKm, type Position } from '../../radio/geodesy';
import type { Emitter } from '../../rules/environment/emitter';
import { POINT_KM, RADIALS, type Losses, type Sweep } from './sweep';

/** Once its task is cancelled, each promise rejects. */
export interface Survey {
  /** The terrain is made up. */
  readonly fictional: boolean;
  sweep(sweep: Sweep): Promise<Losses>;
  /** The terrain is lent only until `use` returns. */
  withTerrain<Result>(tiles: readonly string[], use: (terrain: Terrain) => Result): Promise<Result>;
  /** Sentences on why these tiles left ground unknown. */
  explain(tiles: readonly string[]): string[];
  /** Lets other work in, during long work on the front's own thread. */
  pause(): Promise<void>;
}

/** The settings that bear on a result. */
export type Assumptions = Omit<CoverageSettings, 'terrain' | 'unreadable'>;

export function serviceSweep(emitter: Emitter, toKm: number, { pagerHeightM, propagation }: Assumptions): Sweep {
  const { position, frequencyHz, heightM } = emitter;
  const whole = { fromKm: 0, toKm, firstRadial: 0, radials: RADIALS };
  return { purpose: 'service', position, frequencyHz, heightM, pagerHeightM, propagation, ...whole };
}

/** Only the part that covers a circle. */
export function towards(sweep: Sweep, centre: Position, radiusKm: number): Sweep {
  const apartKm = distanceKm(sweep.position, centre);
  const wideKm = radiusKm + 2 * POINT_KM;
  const range = { fromKm: Math.max(0, apartKm - wideKm), toKm: apartKm + wideKm };
  if (apartKm <= wideKm) return { ...sweep, ...range };
  const half = Math.ceil((Math.asin(wideKm / apartKm) * 180) / Math.PI) + 1;
  const firstRadial = (Math.round(bearingDeg(sweep.position, centre)) - half + RADIALS) % RADIALS;
  return { ...sweep, ...range, firstRadial, radials: 2 * half + 1 };
}

/** Every tile that a sweep can cross, and seldom one more. */
export function tilesOfSweep({ position, toKm, firstRadial, radials }: Sweep): string[] {
  const reachKm = toKm + POINT_KM;
  if (radials === RADIALS) return tilesAround(position, reachKm);
  const bearings = Array.from({ length: Math.ceil(radials / 4) + 1 }, (_, index) => firstRadial + 4 * index - 1);
  // At the far end, a radial is at most two degrees from one of these.
  const marginKm = (reachKm * 2 * Math.PI) / 180;
  return [...new Set(bearings.flatMap((bearing) => tilesAlong(position, bearing, reachKm, marginKm)))];
}

const STRIDE_KM = 5;

export function tilesAlong(from: Position, bearing: number, lengthKm: number, marginKm = 0): string[] {
  const strides = Math.max(1, Math.ceil(lengthKm / STRIDE_KM));
  const radiusKm = Math.hypot(marginKm, lengthKm / strides / 2);
  const places = Array.from({ length: strides + 1 }, (_, n) => destination(from, bearing, (lengthKm * n) / strides));
  return [...new Set(places.flatMap((place) => tilesAround(place, radiusKm)))];
}
