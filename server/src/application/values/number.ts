import { plainCharacters } from '../../dialect/parsed';

/** A number and the unit after it, as typed. */
export interface Measure {
  readonly digits: string;
  readonly gap: string;
  readonly unit: string;
  /** What the digits may mean, in JavaScript's notation. "1,500" has two readings: thousands first, then decimals. */
  readonly readings: readonly string[];
}

const LONGEST_MEASURE = 80;
const MEASURE = /^([+-]? ?[.,]?\d(?:[\d.,'’_ ]*\d)?\.?(?:e[+-]?\d+)?)( ?)([\p{L}(][\p{L}/(). ]*)?$/iu;

export function splitMeasure(text: string): Measure | undefined {
  const match = text.length > LONGEST_MEASURE ? null : MEASURE.exec(plainCharacters(text));
  if (!match) return undefined;
  const [, digits = '', gap = '', unit = ''] = match;
  const readings = readingsOf(digits);
  return readings.length === 0 ? undefined : { digits, gap, unit, readings };
}

/** Moves the decimal point in the text, so that 148.2125 MHz is a whole number of hertz with no rounding. */
export function scaled(reading: string, powerOfTen: number): number {
  const [mantissa = '', exponent = '0'] = reading.split('e');
  return Number(`${mantissa}e${Number(exponent) + powerOfTen}`) + 0;
}

function readingsOf(digits: string): string[] {
  if (/^-?\d+(\.\d+)?$/.test(digits)) return [digits];
  const [, sign, body = '', exponent = ''] = /^([+-]?) ?([^e]*)(.*)$/.exec(digits.toLowerCase()) ?? [];
  return [withPoint(body, '.'), withPoint(body, ',')]
    .filter((reading) => reading !== undefined)
    .filter((reading, index, all) => all.indexOf(reading) === index)
    .slice(0, /^\d*\.\d*$/.test(body) ? 1 : 2)
    .map((reading) => `${sign === '-' ? '-' : ''}${reading}${exponent}`);
}

/** The digits, if they make sense with this decimal mark. Any other mark must group them in threes. */
function withPoint(body: string, mark: string): string | undefined {
  const [whole = '', fraction = '', ...more] = body.split(mark);
  if (more.length > 0) return undefined;
  if (!/^(\d*|[1-9]\d{0,2}([.,'’_ ])\d{3}(\2\d{3})*)$/.test(whole)) return undefined;
  if (!/^(\d{3} )*\d*$/.test(fraction)) return undefined;
  return `${whole.replace(/\D/g, '') || '0'}${fraction && '.'}${fraction.replace(/ /g, '')}`;
}
