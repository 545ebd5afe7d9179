// `found`: a figure that the engineer saw when accepting a departure. Its last digit says how closely it binds.
import { problem, quoted, type Parsed } from '../../dialect/parsed';
import type { Seen } from '../../radio/measure';
import { scaled, splitMeasure } from './number';
import { parseQuantity, type Quantity, type Unit } from './quantity';

type Figure = Omit<Seen, 'text'>;

export function parseFound(text: string): Parsed<Seen> {
  if (splitMeasure(text)?.unit === '')
    return problem(`${quoted(text)} has no unit; write the figure as the finding gives it, such as ${FOUND.example}`);
  const parsed = parseQuantity(text, FOUND);
  return 'value' in parsed ? { value: { ...parsed.value, text: text.trim() } } : parsed;
}

function unit(symbol: string, of: Seen['of'], powerOfTen: number, ...spellings: string[]): Unit<Figure> {
  const convert = (reading: string): Figure => ({
    of,
    value: scaled(reading, powerOfTen),
    step: scaled(lastDigitOf(reading), powerOfTen),
  });
  return { symbol, spellings, convert };
}

/** What the last digit is worth: "1e-1" for 97.5. */
function lastDigitOf(reading: string): string {
  const [mantissa = '', exponent = '0'] = reading.split('e');
  return `1e${Math.min(0, Number(exponent) - (mantissa.split('.')[1]?.length ?? 0))}`;
}

const FOUND: Quantity<Figure> = {
  noun: 'a distance, power, height or margin',
  example: '97 km',
  units: [
    unit('km', 'length', 3, 'kilometre', 'kilometres'),
    unit('m', 'length', 0, 'metre', 'metres'),
    unit('W', 'power', 0, 'watt', 'watts'),
    unit('mW', 'power', -3),
    unit('kW', 'power', 3),
    unit('dBm', 'level', 0),
    {
      symbol: 'dBW',
      convert: (reading) => ({ of: 'level', value: Number(reading) + 30, step: Number(lastDigitOf(reading)) }),
    },
    unit('dB', 'margin', 0),
    unit('kHz', 'frequency', 3),
    unit('MHz', 'frequency', 6),
    unit('km²', 'area', 0, 'sqkm'),
    unit('days', 'age', 0, 'day'),
  ],
  objection: ({ of, value }) => (value < 0 && of !== 'level' && of !== 'margin' ? 'must not be negative' : undefined),
  plausible: () => true,
};
