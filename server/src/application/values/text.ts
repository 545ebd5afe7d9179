// Values that stay text: names, identifiers and designators.
import { plainCharacters, problem, quoted, type Parsed } from '../../dialect/parsed';
import { folded, nearest } from '../../dialect/words';
import { abnKey } from '../../register/identifiers';
import { scaled } from './number';

export interface Emission {
  readonly designator: string;
  readonly bandwidthHz: number;
}

export function parseText(text: string): Parsed<string> {
  return { value: text.trim() };
}

/** On one line, with single spaces and composed accents, so that names that look the same are the same. */
export function parseName(text: string): Parsed<string> {
  return { value: text.normalize().replace(/\s+/g, ' ').trim() };
}

export const parseClientNumber = identifierParser('a client number', /^\d+$/, '9000001');
export const parseSiteId = identifierParser('a site id', /^\d+$/, '9001');
export const parseLicenceNumber = identifierParser('a licence number', /^[a-z]*\d+(\/\d+)?$/i, '9000123/1');

/** The eleven digits. */
export function parseAbn(text: string): Parsed<string> {
  const digits = plainCharacters(text).replace(/^abn:?|[ .-]/gi, '');
  const value = /^\d{11}$/.test(digits) ? abnKey(digits) : undefined;
  return value === undefined ? problem(`${quoted(text)} is not an ABN, which has 11 digits`) : { value };
}

/** ITU Radio Regulations, Appendix 1: four characters of bandwidth, three of class, and two that are optional. */
export function parseEmission(text: string): Parsed<Emission> {
  const designator = plainCharacters(text).replace(/ /g, '').toUpperCase();
  const emission = emissionOf(designator);
  if (emission) return { value: emission };
  const mended = [
    designator.slice(0, 4).replace(/O/g, '0') + designator.slice(4),
    designator.replace(/^(\d\d?K)(?=[A-Z])/, (bandwidth) => bandwidth.padEnd(4, '0')),
  ].find(emissionOf);
  return problem(`${quoted(text)} is not an emission designator such as 16K0F2D`, mended ? [mended] : []);
}

/** `leaky-feeder` changes the power limit, so a near miss is refused and not kept as free text. */
export function parseAntennaType(text: string): Parsed<string> {
  if (LEAKY_FEEDER.has(folded(text))) return { value: 'leaky-feeder' };
  if (!/leaky/i.test(text) && (text.length < 8 || nearest(text, LEAKY_FEEDER) === undefined)) return parseName(text);
  return problem(`${quoted(text)} is not a known antenna type; did you mean "leaky-feeder"?`, ['leaky-feeder']);
}

export function parseRuleId(text: string): Parsed<string> {
  return { value: plainCharacters(text).toLowerCase().replace(/[_ ]/g, '-') };
}

const LEAKY_FEEDER = new Map(
  ['leakyfeeder', 'leakyfeeders', 'leakyfeedercable', 'leakycoax', 'leakycable'].map((spelling) => [spelling, true]),
);

function identifierParser(noun: string, shape: RegExp, example: string): (text: string) => Parsed<string> {
  return (text) => {
    const value = plainCharacters(text).replace(/ ?\/ ?/, '/');
    const joined = /^\d{1,3}( \d{3})+(\/\d+)?$/.test(value) ? value.replace(/ /g, '') : value;
    if (shape.test(joined)) return { value: joined };
    const mended = value.replace(/\.0+$|,(?=\d{3}\b)|^[a-z .:#]+/gi, '').replace(/[-\\]/, '/');
    return problem(`${quoted(text)} is not ${noun} such as ${example}`, shape.test(mended) ? [mended] : []);
  };
}

function emissionOf(designator: string): Emission | undefined {
  const match = /^(?=.{4}[A-Z][0-9X][A-Z]([A-Z-]{2})?$)([1-9]\d{0,2}|(?=H))([HKMG])(\d*)[A-Z]/.exec(designator);
  const [, , whole = '', letter = '', fraction = ''] = match ?? [];
  if (whole.length + fraction.length !== 3) return undefined;
  return { designator, bandwidthHz: Math.ceil(scaled(`0${whole}.${fraction}`, 3 * 'HKMG'.indexOf(letter))) };
}
