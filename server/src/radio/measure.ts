// The figure that says how bad a fault is, so that two faults can be compared, or one with what an engineer accepted.
import { decimalBeside, formatDbm, formatDistance, formatKhz, formatWatts } from './format';
import { tidy, toDbm, toWatts, watts, type Power } from './power';

export interface Measure {
  readonly of: 'distance' | 'height' | 'power' | 'margin' | 'frequency' | 'area' | 'age';
  /** In km, m, W, dB, Hz, km² or days, by that order. A margin is the size of the shortfall. */
  readonly value: number;
  readonly worse: 'higher' | 'lower';
}

/** A figure as an engineer typed it. */
export interface Seen {
  readonly of: 'length' | 'power' | 'level' | 'margin' | 'frequency' | 'area' | 'age';
  /** In m, W, dBm, dB, Hz, km² or days, by that order. */
  readonly value: number;
  /** What its last digit is worth, in the same unit. */
  readonly step: number;
  readonly text: string;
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

/** Figures of one kind can be compared. */
export function kindOf({ of }: Measure | Seen): Seen['of'] {
  if (of === 'distance' || of === 'height') return 'length';
  return of === 'level' ? 'power' : of;
}

/** Whether the measure, rounded as the other was typed, is on its bad side. They must be of one kind. */
export function isWorseThan(measure: Measure, seen: Seen): boolean {
  const inMetres = measure.of === 'distance' ? measure.value * 1000 : measure.value;
  const value = seen.of === 'level' ? toDbm(watts(measure.value)) : inMetres;
  // A shortfall is written with either sign.
  const accepted = seen.of === 'margin' ? Math.abs(seen.value) : seen.value;
  return tidy(worseBy(measure, value, accepted) / seen.step) > 0.5 + 1e-6;
}

/** As a finding gives it, and as `found` reads it. */
export function formatMeasure({ of, value }: Measure): string {
  switch (of) {
    case 'distance':
      return formatDistance(value);
    case 'height':
      return `${decimalBeside(value, [], 3)} m`;
    case 'power':
      return value < 0.001 ? formatDbm(watts(value)) : formatWatts(watts(value));
    case 'margin':
      return `${decimalBeside(value, 0, 2)} dB`;
    case 'frequency':
      return formatKhz(value);
    case 'area':
      return `${Math.round(value)} sq km`;
    case 'age':
      return `${value} days`;
  }
}
