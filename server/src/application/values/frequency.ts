import type { Value } from '../../dialect/change';
import { plainCharacters, problem, quoted, type Parsed } from '../../dialect/parsed';
import { CHANNELS_HZ } from '../../radio/channel-plan';
import { decimal, formatFrequency } from '../../radio/format';
import { scaled, splitMeasure } from './number';
import { parseQuantity, unitOf, type Quantity, type Unit } from './quantity';

/** Whole hertz. A bare number is MHz. Whether paging may use the frequency is for the rules to say. */
export function parseFrequency(text: string): Parsed<number> {
  if (!/^\s*ch/i.test(text) || !CHANNEL.test(plainCharacters(text))) return parseQuantity(text, FREQUENCY);
  const frequency = frequencyOfChannel(text);
  if (frequency) return problem(`${quoted(text)} is a channel; give its frequency, which is ${frequency}`, [frequency]);
  return problem(`${quoted(text)} is not one of the paging channels, which are numbered 1 to ${CHANNELS_HZ.length}`);
}

/** For "9" or "ch 9", by §4 Table 1; or for a frequency that is written as the channel. */
export function frequencyOfChannel(text: string): string | undefined {
  const number = CHANNEL.exec(plainCharacters(text))?.[1];
  if (number === undefined) return 'value' in parseQuantity(text, FREQUENCY) ? text : undefined;
  const hz = CHANNELS_HZ[Number(number) - 1];
  return hz === undefined ? undefined : formatFrequency(hz);
}

const CHANNEL = /^(?:ch(?:an(?:nel)?)?\.? ?(?:no\.? ?|[#-] ?)?)?(\d{1,3})$/i;

/** Whole hertz. A bare number is kHz. */
export function parseBandwidth(text: string): Parsed<number> {
  return parseQuantity(text, BANDWIDTH);
}

/** For a change that sets a frequency. */
export function frequencyValue(hz: number): Value {
  return { write: (replacing) => writeFrequency(hz, replacing) };
}

/** The frequency in the unit and style of the text that it replaces, unless that unit was the mistake. */
export function writeFrequency(hz: number, replacing = ''): string {
  const measure = splitMeasure(replacing);
  const unit = measure && unitOf(measure, FREQUENCY);
  const old = parseFrequency(replacing);
  if (!unit || !('value' in old) || Math.abs(Math.log10(old.value / hz)) > 2) return formatFrequency(hz);
  const digits = decimal(hz / unit.convert('1'), 6);
  const usesComma = /^\d+,\d+$/.test(measure.digits) && unit.symbol === 'MHz';
  return `${usesComma ? digits.replace('.', ',') : digits}${measure.gap}${measure.unit}`;
}

/** MHz, kHz and Hz, starting with the unit of a bare number if one is allowed. */
export function hertzUnits(bare?: 'MHz' | 'kHz'): Unit<number>[] {
  const unit = (symbol: string, powerOfTen: number, name: string): Unit<number> => ({
    symbol,
    spellings: symbol === bare ? [name, ''] : [name],
    convert: (reading) => withoutFloatNoise(scaled(reading, powerOfTen)),
  });
  const multiples = [unit('MHz', 6, 'megahertz'), unit('kHz', 3, 'kilohertz')];
  return [...(bare === 'MHz' ? multiples : multiples.reverse()), unit('Hz', 0, 'hertz')];
}

export function wholeHertzObjection(hz: number): string | undefined {
  if (hz > Number.MAX_SAFE_INTEGER) return 'is too large';
  return Number.isInteger(hz) ? undefined : 'must be a whole number of hertz';
}

const FREQUENCY: Quantity<number> = {
  noun: 'a frequency',
  example: '148.2125 MHz',
  units: hertzUnits('MHz'),
  foreignUnits: new Map([['ghz', 1000]]),
  objection: (hz) => (hz > 0 ? wholeHertzObjection(hz) : 'must be above zero'),
  // Inductive loops, then everything from 27 MHz paging to UHF.
  plausible: (hz) => (hz >= 10e3 && hz <= 100e3) || (hz >= 20e6 && hz <= 1e9),
};

const BANDWIDTH: Quantity<number> = {
  noun: 'a bandwidth',
  example: '25 kHz',
  units: hertzUnits('kHz'),
  objection: (hz) => (hz >= 50 && hz <= 5e6 ? wholeHertzObjection(hz) : 'must be from 50 Hz to 5 MHz'),
  plausible: (hz) => hz >= 1e3 && hz <= 500e3,
};

/** Spreadsheets save 148.2125 as 148.21250000000001. */
function withoutFloatNoise(hz: number): number {
  return Math.abs(hz - Math.round(hz)) < 1e-4 ? Math.round(hz) : hz;
}
