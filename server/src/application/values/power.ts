import type { Value } from '../../dialect/change';
import { mapParsed, problem, quoted, type Parsed } from '../../dialect/parsed';
import { DIPOLE_GAIN_DBI } from '../../radio/figures';
import { decimal } from '../../radio/format';
import { inDecibels, tidy, toDbm, toWatts, type Power, type PowerUnit } from '../../radio/power';
import { scaled, splitMeasure } from './number';
import { parseQuantity, unitOf, type Quantity, type Unit } from './quantity';

/** A bare number is W, and `mW` is milliwatts in any letter case. */
export function parsePower(text: string): Parsed<Power> {
  // Offering the same figure in watts would understate the EIRP.
  if (ERP.test(text)) {
    const eirp = eirpOfErp(text);
    const message = `${quoted(text)} is an ERP; add ${DIPOLE_GAIN_DBI} dB to give the EIRP`;
    return eirp ? problem(`${message}, which is ${eirp}`, [eirp]) : problem(message);
  }
  const [, first, second] = /^([^(]{1,40})\(([^)]*\d[^)]*)\)$/.exec(text) ?? [];
  return first && second ? parseStatedTwice(text, first.trim(), second) : parseQuantity(text.replace(EIRP, ''), POWER);
}

/** A transmitter's own output. A radiated power in its place would have the antenna's gain added twice. */
export function parseOutputPower(text: string): Parsed<Power> {
  if (!ERP.test(text) && !EIRP.test(text)) return parsePower(text);
  return problem(`${quoted(text)} is a radiated power, and not the transmitter's output; give it as "eirp"`);
}

/** The EIRP in the same unit. Watts are rounded up to four figures, so that it is never understated. */
export function eirpOfErp(text: string): string | undefined {
  const bare = text.replace(ERP, '').trim();
  const erp = parseQuantity(bare, POWER);
  if (!('value' in erp)) return undefined;
  const { amount, unit } = erp.value;
  if (inDecibels(erp.value)) return writePower({ amount: tidy(amount + DIPOLE_GAIN_DBI), unit }, bare);
  const exact = amount * 10 ** (DIPOLE_GAIN_DBI / 10);
  const step = 10 ** (Math.floor(Math.log10(exact)) - 3);
  return writePower({ amount: tidy(Math.ceil(exact / step) * step), unit });
}

/** An unwanted emission or a sensitivity, in dBm. A bare number is dBm. */
export function parseLevel(text: string): Parsed<number> {
  if (/dbc/i.test(text)) return problem(`${quoted(text)} is relative to the carrier; give the level itself, in dBm`);
  return mapParsed(parseQuantity(text, LEVEL), toDbm);
}

/** For a change that sets a power. */
export function powerValue(power: Power): Value {
  return { write: (replacing) => writePower(power, replacing) };
}

/** The power in its own unit, spelt and spaced as in the text that it replaces. */
export function writePower({ amount, unit }: Power, replacing = ''): string {
  const digits = decimal(amount, 12);
  const measure = splitMeasure(replacing);
  if (measure && unitOf(measure, POWER)?.symbol === unit) return `${digits}${measure.gap}${measure.unit}`;
  return `${digits}${measure?.unit ? measure.gap : ' '}${unit}`;
}

/** "250 W (54 dBm)", as reports print it. The first figure counts, if the two agree. */
function parseStatedTwice(text: string, first: string, second: string): Parsed<Power> {
  const [power, check] = [parseQuantity(first, POWER), parseQuantity(second, POWER)];
  if (!('value' in power && 'value' in check)) return parseQuantity(text, POWER);
  if (Math.abs(toDbm(power.value) - toDbm(check.value)) <= 0.1) return power;
  return problem(`${quoted(text)} gives two different powers`, [first, second]);
}

const EIRP = / ?\(?e\.?i\.?r\.?p\.?\)?$/i;
const ERP = /\(?(?:(?<![a-z])|(?<=\d ?[km]?w))e\.?r\.?p\b\.?\)?/i;

function powerUnit(unit: PowerUnit, ...spellings: string[]): Unit<Power> {
  return { symbol: unit, spellings, convert: (reading) => ({ amount: scaled(reading, 0), unit }) };
}

function objection(power: Power): string | undefined {
  if (!inDecibels(power) && power.amount <= 0) return 'must be above zero';
  return Math.abs(toDbm(power)) <= 200 ? undefined : 'must be from -200 to 200 dBm';
}

const POWER: Quantity<Power> = {
  noun: 'a power',
  example: '250 W',
  units: [
    powerUnit('W', '', 'watt', 'watts'),
    powerUnit('dBm', 'dbmw'),
    powerUnit('dBW'),
    powerUnit('mW', 'milliwatt', 'milliwatts'),
    powerUnit('kW', 'kilowatt', 'kilowatts'),
  ],
  objection,
  plausible: (power) => toWatts(power) >= 0.001 && toWatts(power) <= 10_000,
};

const LEVEL: Quantity<Power> = {
  noun: 'a level',
  example: '-36 dBm',
  units: [powerUnit('dBm', '', 'dbmw'), powerUnit('dBW'), powerUnit('mW'), powerUnit('W')],
  objection,
  plausible: (power) => toDbm(power) <= 30,
};
