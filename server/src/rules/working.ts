// The arithmetic behind an interference result, as data and in words. A negative margin is a breach.
import { decimalBeside, formatFineDistance, formatKhz, formatMhzDigits } from '../radio/format';
import { coefficients, type Order } from '../radio/intermodulation';
import type { Term } from '../radio/third-order';
import type { Station } from '../register/station';
import type { Other } from './environment/party';

export type Working = IntermodulationWorking | HarmonicWorking | SeparationWorking;

export interface IntermodulationWorking {
  readonly kind: 'intermodulation';
  readonly order: Order;
  readonly aHz: number;
  readonly bHz: number;
  /** The whole sum, for a product that is not 2A − B or 3A − 2B. A and B are then its first two frequencies. */
  readonly terms?: readonly Term[];
  /** Whether the transmitter being checked takes the part of A. */
  readonly proposalIsA: boolean;
  readonly productHz: number;
  /** Of two others, the one that decides what the product counts for: one that is pending, or else one that is new. */
  readonly other: Other;
  /** The remaining transmitter of a three-signal product. */
  readonly third?: Other;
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
  return describeSum(termsOf(working), working.productHz);
}

export function termsOf(working: IntermodulationWorking | HarmonicWorking): readonly Term[] {
  if (working.kind === 'harmonic') return [{ times: working.order, frequencyHz: working.fundamentalHz }];
  const [a, b] = coefficients(working.order);
  return (
    working.terms ?? [
      { times: a, frequencyHz: working.aHz },
      { times: -b, frequencyHz: working.bHz },
    ]
  );
}

/** The first term is never subtracted. */
export function describeSum(terms: readonly Term[], productHz: number): string {
  const written = terms.map(({ times, frequencyHz }, index) => {
    const sign = index === 0 ? '' : times < 0 ? ' − ' : ' + ';
    return `${sign}${Math.abs(times) > 1 ? `${Math.abs(times)} × ` : ''}${formatMhzDigits(frequencyHz)}`;
  });
  return `${written.join('')} = ${formatMhzDigits(productHz)} MHz`;
}

/** The one or two transmitters that a product is made with. */
export function mixersOf({ other, third }: IntermodulationWorking): Other[] {
  return third ? [other, third] : [other];
}

/** "fails by 11.5 dB", "clear by 3.2 km", or, for a plain hit, "inside the 37 kHz window". */
export function describeMargin(working: Working): string {
  if (working.kind === 'separation') {
    return `${working.marginKm < 0 ? 'short' : 'clear'} by ${formatFineDistance(Math.abs(working.marginKm))}`;
  }
  if (working.kind === 'harmonic' || !working.levels) return `inside the ${formatKhz(working.windowHz)} window`;
  const { marginDb } = working.levels;
  return `${marginDb <= 0 ? 'fails' : 'passes'} by ${decimalBeside(Math.abs(marginDb), 0, 2)} dB`;
}
