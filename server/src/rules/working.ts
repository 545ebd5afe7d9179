// The arithmetic behind an interference result, as data and in words. A negative margin is a breach.
import { decimal, formatFineDistance, formatFrequency, formatKhz, formatMhzDigits } from '../radio/format';
import { coefficients, type Order } from '../radio/intermodulation';
import type { Station } from '../register/station';
import type { Other } from './environment/party';

export type Working = IntermodulationWorking | HarmonicWorking | SeparationWorking;

export interface IntermodulationWorking {
  readonly kind: 'intermodulation';
  readonly order: Order;
  readonly aHz: number;
  readonly bHz: number;
  /** Whether the transmitter being checked takes the part of A. */
  readonly proposalIsA: boolean;
  readonly productHz: number;
  readonly other: Other;
  /** From the transmitter being checked, as is `distanceKm`. */
  readonly otherDistanceKm: number;
  readonly receiver: Station;
  readonly distanceKm: number;
  readonly offsetHz: number;
  readonly windowHz: number;
  /** Receiver intermodulation alone: in transmitter intermodulation, any hit is a breach. */
  readonly levels?: {
    readonly aDbm: number;
    readonly bDbm: number;
    readonly productDbm: number;
    readonly sensitivityDbm: number;
    readonly marginDb: number;
  };
}

export interface HarmonicWorking {
  readonly kind: 'harmonic';
  readonly order: number;
  readonly fundamentalHz: number;
  readonly productHz: number;
  readonly receiver: Station;
  readonly distanceKm: number;
  readonly offsetHz: number;
  readonly windowHz: number;
}

export interface SeparationWorking {
  readonly kind: 'separation';
  readonly station: Station;
  readonly distanceKm: number;
  readonly offsetHz: number;
  readonly requiredKm: number;
  readonly marginKm: number;
  /** `screening` is the §5.2.1 formula at 83 W or less, where the LM 8 tables should decide. */
  readonly basis: 'formula' | 'screening' | 'table';
}

/** "2 × 148.9875 − 148.6875 = 149.2875 MHz" or "3 × 148.2125 = 444.6375 MHz". */
export function describeProduct(working: IntermodulationWorking | HarmonicWorking): string {
  const result = formatFrequency(working.productHz);
  if (working.kind === 'harmonic') return `${working.order} × ${formatMhzDigits(working.fundamentalHz)} = ${result}`;
  const [a, b] = coefficients(working.order);
  return `${a} × ${formatMhzDigits(working.aHz)} − ${b > 1 ? `${b} × ` : ''}${formatMhzDigits(working.bHz)} = ${result}`;
}

/** "fails by 11.5 dB", "clear by 3.2 km", or, for a plain hit, "inside the 37 kHz window". */
export function describeMargin(working: Working): string {
  if (working.kind === 'separation') {
    return `${working.marginKm < 0 ? 'short' : 'clear'} by ${formatFineDistance(Math.abs(working.marginKm))}`;
  }
  if (working.kind === 'harmonic' || !working.levels) return `inside the ${formatKhz(working.windowHz)} window`;
  const { marginDb } = working.levels;
  return `${marginDb <= 0 ? 'fails' : 'passes'} by ${decimal(Math.abs(marginDb), 2)} dB`;
}
