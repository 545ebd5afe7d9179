// The figure that says how bad a fault is, so that two faults can be compared, or one with what an engineer accepted.
import { toWatts, type Power } from './power';

export interface Measure {
  readonly of: 'distance' | 'height' | 'power' | 'margin' | 'frequency' | 'area' | 'age';
  /** In km, m, W, dB, Hz, km² or days, by that order. A margin is the size of the shortfall. */
  readonly value: number;
  readonly worse: 'higher' | 'lower';
}

export function tooNear(km: number): Measure {
  return { of: 'distance', value: km, worse: 'lower' };
}

export function tooStrong(power: Power): Measure {
  return { of: 'power', value: toWatts(power), worse: 'higher' };
}

export function tooGreat(of: Measure['of'], value: number): Measure {
  return { of, value, worse: 'higher' };
}

/** How far the value lies on the bad side of another. It is negative when it is better. */
export function worseBy({ worse }: Measure, value: number, other: number): number {
  return worse === 'higher' ? value - other : other - value;
}
