// The kinds of figure in a criteria file. Each field states its range and its default from the same numbers that it reads by.
import { valueField, type ValueField } from '../../dialect/field';
import { formatFrequency } from '../../radio/format';
import { hertzUnits, wholeHertzObjection } from '../values/frequency';
import { decimalUnit, parseQuantity, within, type Quantity } from '../values/quantity';

export type Range = readonly [least: number, most: number];

/** The unit must be written, since these figures run from kilohertz to megahertz. */
export function hertzFigure(meaning: string, [least, most]: Range, usual?: number): ValueField<number> {
  const limit = `${formatFrequency(least)} to ${formatFrequency(most)}`;
  const { plausible } = within(least, most);
  const quantity: Quantity<number> = {
    noun: 'this figure',
    example: formatFrequency(usual ?? 25_000),
    units: hertzUnits(),
    objection: (hz) => (plausible(hz) ? wholeHertzObjection(hz) : `must be from ${limit}`),
    plausible: (hz) => hz === 0 || hz >= 1000,
  };
  const field = figure(meaning, quantity, { unit: 'Hz, kHz or MHz', limit }, usual !== undefined);
  return { ...field, parse: (text) => field.parse(text === '0' ? '0 kHz' : text) };
}

export function distanceFigure(meaning: string, [least, most]: Range, usual?: number): ValueField<number> {
  const units = [decimalUnit('km', 0, ''), decimalUnit('m', -3)];
  const quantity = { noun: 'this distance', example: `${usual ?? 10} km`, units, ...within(least, most, 'km') };
  const about = { unit: 'km or m; a bare number is km', limit: `${least} to ${most} km` };
  return figure(meaning, quantity, about, usual !== undefined);
}

export function decibelFigure(meaning: string, [least, most]: Range, usual: number, unit = 'dB'): ValueField<number> {
  const units = [decimalUnit(unit, 0, '')];
  const quantity = { noun: 'this figure', example: `${usual} ${unit}`, units, ...within(least, most, unit) };
  return figure(meaning, quantity, { unit, limit: `${least} to ${most} ${unit}` }, true);
}

export function plainFigure(meaning: string, [least, most]: Range, usual: number): ValueField<number> {
  const { plausible, objection } = within(least, most);
  const whole = Number.isInteger(usual);
  const quantity: Quantity<number> = {
    noun: 'this figure',
    example: String(usual),
    units: [decimalUnit('', 0)],
    objection: (value) =>
      objection(value) ?? (whole && !Number.isInteger(value) ? 'must be a whole number' : undefined),
    plausible,
  };
  return figure(meaning, quantity, { limit: `${least} to ${most}` }, true);
}

function figure(
  meaning: string,
  quantity: Quantity<number>,
  about: { unit?: string; limit: string },
  hasDefault: boolean,
): ValueField<number> {
  return valueField('number', (text) => parseQuantity(text, quantity), {
    meaning,
    ...about,
    ...(hasDefault ? { default: quantity.example } : { examples: [quantity.example] }),
  });
}
