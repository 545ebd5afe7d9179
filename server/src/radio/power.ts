export type PowerUnit = 'mW' | 'W' | 'kW' | 'dBm' | 'dBW';

/** A power in the unit that it was typed in, since the unit decides how it is compared with a limit. */
export interface Power {
  readonly amount: number;
  readonly unit: PowerUnit;
}

export const watts = (amount: number): Power => ({ amount, unit: 'W' });
export const dbm = (amount: number): Power => ({ amount, unit: 'dBm' });

export function inDecibels({ unit }: Power): boolean {
  return unit === 'dBm' || unit === 'dBW';
}

export function toWatts({ amount, unit }: Power): number {
  switch (unit) {
    case 'mW':
      return tidy(amount / 1000);
    case 'W':
      return amount;
    case 'kW':
      return tidy(amount * 1000);
    case 'dBm':
      return 10 ** ((amount - 30) / 10);
    case 'dBW':
      return 10 ** (amount / 10);
  }
}

export function toDbm(power: Power): number {
  if (power.unit === 'dBm') return power.amount;
  if (power.unit === 'dBW') return tidy(power.amount + 30);
  return 10 * Math.log10(toWatts(power)) + 30;
}

/** Watts are compared exactly. Decibels are compared to the nearest 0.1 dB, so that 57 dBm meets 500 W. */
export function exceeds(power: Power, limit: Power): boolean {
  if (inDecibels(power) || inDecibels(limit)) return tenthsOfDbm(power) > tenthsOfDbm(limit);
  return toWatts(power) > toWatts(limit);
}

/** The same power in another unit, rounded down to 0.1 dB or to three figures. */
export function roundedDown(power: Power, unit: PowerUnit): Power {
  if (unit === 'dBm' || unit === 'dBW') {
    return { amount: Math.floor(tidy((toDbm(power) - (unit === 'dBW' ? 30 : 0)) * 10)) / 10, unit };
  }
  const amount = toWatts(power) * { mW: 1000, W: 1, kW: 0.001 }[unit];
  const step = 10 ** (Math.floor(Math.log10(amount)) - 2);
  return { amount: tidy(Math.floor(tidy(amount / step)) * step), unit };
}

function tenthsOfDbm(power: Power): number {
  return Math.round(tidy(toDbm(power) * 10));
}

/** Drops binary rounding error, so that 0.083 kW is exactly 83 W. */
export function tidy(value: number): number {
  return Number(value.toPrecision(14));
}
