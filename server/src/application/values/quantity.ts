// One reader for every number with a unit, so that each form that people type is mended once.
import { problem, quoted, type Parsed } from '../../dialect/parsed';
import { decimal } from '../../radio/format';
import { listed } from '../../text/phrases';
import { scaled, splitMeasure, type Measure } from './number';

export interface Unit<T> {
  readonly symbol: string;
  /** Other ways to write it, in lower case with no spaces. The empty one makes it the unit of a bare number. */
  readonly spellings?: readonly string[];
  readonly convert: (reading: string) => T;
}

export interface Quantity<T> {
  /** With its article: "a frequency". */
  readonly noun: string;
  readonly example: string;
  readonly units: readonly Unit<T>[];
  /** Units that are not accepted, each with its size in the first unit, so that a fix can convert it. */
  readonly foreignUnits?: ReadonlyMap<string, number>;
  /** Why the value cannot be, in words that follow "it": "must be above zero". */
  readonly objection: (value: T) => string | undefined;
  /** Whether an engineer might mean this. It decides what a comma marks, and which units a fix offers. */
  readonly plausible: (value: T) => boolean;
}

export function parseQuantity<T>(text: string, quantity: Quantity<T>): Parsed<T> {
  const measure = splitMeasure(text);
  if (!measure) {
    return problem(`${quoted(text)} is not ${quantity.noun}; write a number such as ${quantity.example}`);
  }
  const unit = unitOf(measure, quantity);
  if (!unit) return wrongUnit(text, measure, quantity);
  const reading = chooseReading(measure, (each) => isLikely(each, unit, quantity));
  if (reading === undefined) {
    const both = measure.readings.map((each) => written(each, unit));
    const possible = measure.readings.filter((each) => isPossible(each, unit, quantity));
    return problem(
      `${quoted(text)} could mean ${listed(both, 'or')}; write it without the comma`,
      possible.map((each) => written(each, unit)),
    );
  }
  if (!isFinite(reading)) return problem(`${quoted(text)} is too large to be ${quantity.noun}`);
  const value = unit.convert(reading);
  const objection = quantity.objection(value);
  if (objection === undefined) return { value };
  const suggestions = reading.startsWith('-')
    ? likelyTexts([reading.slice(1)], [unit], quantity)
    : likelyTexts([reading], quantity.units, quantity);
  return problem(`${quoted(text)} cannot be ${quantity.noun}: it ${objection}`, suggestions);
}

export function unitOf<T>({ unit }: Measure, { units }: Quantity<T>): Unit<T> | undefined {
  const typed = unit.toLowerCase().replace(/[ .()]/g, '');
  return units.find(({ symbol, spellings }) => symbol.toLowerCase() === typed || spellings?.includes(typed));
}

/** A unit that is a power of ten of the model's own. */
export function decimalUnit(symbol: string, powerOfTen: number, ...spellings: string[]): Unit<number> {
  return { symbol, spellings, convert: (reading) => scaled(reading, powerOfTen) };
}

/** The objection and the plausibility of a number that must lie in a range, ends included. */
export function within(least: number, most: number, unit = ''): Pick<Quantity<number>, 'objection' | 'plausible'> {
  const plausible = (value: number): boolean => value >= least && value <= most;
  const objection = `must be from ${least} to ${most} ${unit}`.trim();
  return { plausible, objection: (value) => (plausible(value) ? undefined : objection) };
}

function chooseReading({ readings, digits }: Measure, likely: (reading: string) => boolean): string | undefined {
  if (readings.length === 1) return readings[0];
  const candidates = readings.filter(likely);
  // No one writes 1 W as "1,000 W".
  return candidates.length === 1 || digits.endsWith(',000') ? candidates[0] : undefined;
}

function wrongUnit<T>(text: string, measure: Measure, quantity: Quantity<T>): Parsed<T> {
  const symbols = quantity.units.map(({ symbol }) => symbol).filter((symbol) => symbol !== '');
  const wanted = symbols.length === 0 ? 'is a plain number' : `is in ${listed(symbols, 'or')}`;
  const found = measure.unit === '' ? 'has no unit' : 'has the wrong unit';
  return problem(`${quoted(text)} ${found}: ${quantity.noun} ${wanted}`, inOtherUnits(measure, quantity));
}

function inOtherUnits<T>({ readings, unit }: Measure, quantity: Quantity<T>): string[] {
  const typed = unit.toLowerCase();
  const size = quantity.foreignUnits?.get(typed);
  if (size !== undefined) {
    const converted = readings.map((reading) => decimal(Number(reading) * size, 4));
    return likelyTexts(converted, quantity.units.slice(0, 1), quantity);
  }
  const alike = quantity.units.filter(({ symbol }) => symbol.toLowerCase().startsWith(typed.slice(0, 2)));
  const texts = likelyTexts(readings, alike, quantity);
  return texts.length > 0 ? texts : likelyTexts(readings, quantity.units, quantity);
}

function likelyTexts<T>(readings: readonly string[], units: readonly Unit<T>[], quantity: Quantity<T>): string[] {
  return units
    .flatMap((unit) => readings.filter((each) => isLikely(each, unit, quantity)).map((each) => written(each, unit)))
    .slice(0, 3);
}

function isLikely<T>(reading: string, unit: Unit<T>, quantity: Quantity<T>): boolean {
  return isPossible(reading, unit, quantity) && quantity.plausible(unit.convert(reading));
}

function isPossible<T>(reading: string, unit: Unit<T>, { objection }: Quantity<T>): boolean {
  return isFinite(reading) && objection(unit.convert(reading)) === undefined;
}

/** Small enough to stay finite in any unit. */
function isFinite(reading: string): boolean {
  return Math.abs(Number(reading)) < 1e30 && !/e[+-]?\d{4}/.test(reading);
}

function written<T>(reading: string, { symbol }: Unit<T>): string {
  return `${Number(reading)} ${symbol}`.trim();
}
