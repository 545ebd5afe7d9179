// The plain quantities of a transmitter and its antenna.
import type { Parsed } from '../../dialect/parsed';
import { DIPOLE_GAIN_DBI } from '../../radio/figures';
import { tidy } from '../../radio/power';
import { decimalUnit, parseQuantity, within, type Quantity } from './quantity';

/** Metres above ground. */
export function parseHeight(text: string): Parsed<number> {
  return parseQuantity(text, HEIGHT);
}

/** In dBi. A bare number is dBi too; plain "dB" is refused, since data sheets use it for dBd. */
export function parseGain(text: string): Parsed<number> {
  return parseQuantity(text, GAIN);
}

/** In dB. */
export function parseLoss(text: string): Parsed<number> {
  return parseQuantity(text, LOSS);
}

export function parseBaud(text: string): Parsed<number> {
  return parseQuantity(text, BAUD);
}

export const METRES = decimalUnit('m', 0, '', 'metre', 'metres', 'meter', 'meters');

const HEIGHT: Quantity<number> = {
  noun: 'a height',
  example: '30 m',
  units: [{ ...METRES, spellings: [...(METRES.spellings ?? []), 'magl'] }],
  foreignUnits: new Map(Object.entries({ ft: 0.3048, feet: 0.3048, foot: 0.3048, km: 1000, cm: 0.01, mm: 0.001 })),
  // A basement or a mine is below ground.
  objection: within(-2000, 2000, 'm').objection,
  plausible: (metres) => Math.abs(metres) <= 2000,
};

const GAIN: Quantity<number> = {
  noun: 'a gain',
  example: '2.15 dBi',
  units: [decimalUnit('dBi', 0, ''), { symbol: 'dBd', convert: (reading) => tidy(Number(reading) + DIPOLE_GAIN_DBI) }],
  ...within(-100, 60, 'dBi'),
};

const LOSS: Quantity<number> = {
  noun: 'a loss',
  example: '1.5 dB',
  units: [decimalUnit('dB', 0, '', 'decibel', 'decibels')],
  ...within(0, 100, 'dB'),
};

const BAUD: Quantity<number> = {
  noun: 'a signalling rate',
  example: '1200',
  units: [decimalUnit('', 0, 'baud', 'bd', 'bps', 'bit/s', 'bits/s', 'b/s')],
  foreignUnits: new Map(['k', 'kbd', 'kbaud', 'kbps', 'kbit/s'].map((unit) => [unit, 1000])),
  objection: (baud) =>
    Number.isInteger(baud) && baud >= 10 && baud <= 1e6 ? undefined : 'must be a whole number from 10 to 1000000',
  plausible: () => true,
};
