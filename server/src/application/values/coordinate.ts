// One latitude or longitude, however it is written.
import { plainCharacters, problem, quoted, type Parsed } from '../../dialect/parsed';
import { decimal } from '../../radio/format';
import type { Position } from '../../radio/geodesy';
import { listed } from '../../text/phrases';

/** An angle as typed. Whether it suits a latitude or a longitude is judged with its partner, in `positionOf`. */
export interface Coordinate {
  /** South and west are negative. */
  readonly degrees: number;
  /** Known when the text has a compass letter. */
  readonly axis?: keyof Position;
  /** What its last digit is worth. */
  readonly stepDegrees: number;
  readonly text: string;
}

/** Degrees, then any minutes, then any seconds. Only the last may have decimals. */
type Parts = readonly string[];

const LONGEST = 60;

/** Decimal degrees, degrees and minutes, or degrees, minutes and seconds, with a sign or a compass letter. */
export function parseCoordinate(text: string): Parsed<Coordinate> {
  const [, before, sign, body = '', after] = (text.length <= LONGEST && FRAME.exec(withPlainMarks(text))) || [];
  const letter = before ?? after;
  const axis = letter === undefined ? undefined : 'ns'.includes(letter) ? 'latitude' : 'longitude';
  const negativeLetter = letter === 's' || letter === 'w';
  const direction = sign === '-' || negativeLetter ? -1 : 1;
  const isPacked = /^\d{4,}(\.\d+)?$/.test(body);
  const readings =
    before && after ? [] : isPacked ? packedReadings(body, axis, direction < 0) : markedReadings(body, text);
  const [parts, ...others] = readings.filter(isUnderSixty);
  if (!parts) {
    return readings.length > 0 && !isPacked
      ? problem(`${quoted(text)} is not a coordinate: minutes and seconds must be under 60`)
      : problem(`${quoted(text)} is not a coordinate; write degrees such as -33.2833 or 33°17'00"S`);
  }
  if (letter && sign && (sign === '-') !== negativeLetter) {
    return problem(`${quoted(text)} has a sign and a compass letter that disagree`);
  }
  if (others.length > 0 || (isPacked && !letter)) return unclearDigits(text, [parts, ...others], direction);
  const stepDegrees = 10 ** -(parts.at(-1)?.split('.')[1]?.length ?? 0) / 60 ** (parts.length - 1);
  return { value: { degrees: direction * degreesOf(parts), axis, stepDegrees, text } };
}

/** Surveyors' DD.MMSSss, as "-33 17 22.80". Undefined unless the digits could be that. */
export function unpackedMinutesAndSeconds(text: string): string | undefined {
  const [, degrees, digits = '', letter = ''] =
    /^([NSEW]? ?[+-]?\d{1,3})(?:[.,](\d*))?°?( ?[NSEW])?$/i.exec(plainCharacters(text)) ?? [];
  // A spreadsheet drops the zeros at the end.
  const [, minutes, seconds, rest] = /^([0-5]\d)([0-5]\d)(\d*)$/.exec(digits.padEnd(4, '0')) ?? [];
  return degrees && minutes && `${degrees} ${minutes} ${seconds}${rest && `.${rest}`}${letter}`;
}

const FRAME = /^([nsew])? ?([+-])? ?(\d(?:.*[\d°'"])?) ?([nsew])?$/;
const PART = String.raw`(\d+(?:\.\d+)?)`;
const MARKED = new RegExp(`^${PART}(?:(?: ?[°:] ?|[ _-])${PART}(?:(?: ?[':] ?|[ _-])${PART}(?: ?["'])?| ?')?| ?°)?$`);
const DOTTED = /^(\d{1,3})\.(\d\d?)\.(\d\d?(?:\.\d+)?)$/;

function markedReadings(body: string, typed: string): Parts[] {
  // In "149.11,0" the second mark is a comma before a height, and no divider of minutes from seconds.
  const match = MARKED.exec(body) ?? (/\d\.\d\d?\.\d/.test(typed) ? DOTTED.exec(body) : null);
  const parts = (match?.slice(1) ?? []).filter(Boolean);
  return parts.length === 0 || parts.slice(0, -1).some((part) => part.includes('.')) ? [] : [parts];
}

/**
 * Digits that are run together: DDMM.mm as a GPS receiver gives them, and DDMMSS.ss or DDMMSSss as in aviation.
 * A longitude has three digits of degrees. With no compass letter, the number may just as well have lost its point.
 */
function packedReadings(body: string, axis: Coordinate['axis'], isNegative: boolean): Parts[] {
  const looksEast = /^(1[0-6]|09[67])/.test(body) && !isNegative;
  const width = (axis ? axis === 'longitude' : looksEast) ? 3 : 2;
  const [whole = '', fraction] = body.split('.');
  const [degrees, minutes, rest] = [whole.slice(0, width), whole.slice(width, width + 2), whole.slice(width + 2)];
  const pointed = (digits: string, decimals: string | undefined): string =>
    decimals ? `${digits}.${decimals}` : digits;
  const inMinutes = [degrees, pointed(minutes, fraction ?? rest)];
  const inSeconds = [degrees, minutes, pointed(rest.slice(0, 2), fraction ?? rest.slice(2))];
  const lostPoint = axis === undefined && fraction === undefined ? [[pointed(degrees, minutes + rest)]] : [];
  if (minutes.length < 2 || Number(degrees) > 180) return [];
  if (rest.length === 0) return [...lostPoint, inMinutes];
  if (rest.length === 2 || (rest.length === 4 && !fraction)) return [...lostPoint, inSeconds];
  // Three more digits are tenths of a second in some lists, and thousandths of a minute in others.
  return rest.length === 3 && !fraction ? [...lostPoint, inSeconds, inMinutes] : lostPoint;
}

/** The ACMA's own lists round 59.6 seconds up to 60, and do not carry. */
function isUnderSixty([, minutes = '0', seconds = '0']: Parts): boolean {
  return Number(minutes) < 60 && Number(seconds) <= 60;
}

function degreesOf(parts: Parts): number {
  return parts.reduce((sum, part, index) => sum + Number(part) / 60 ** index, 0);
}

function unclearDigits(text: string, readings: readonly Parts[], direction: number): Parsed<Coordinate> {
  const inDegrees = readings.map((parts) => decimal(direction * degreesOf(parts), 6));
  const each = readings.map((parts, index) => {
    const marked = parts.map((part, at) => `${part}${`°'"`.charAt(at)}`).join('');
    return parts.length === 1 ? (inDegrees[index] ?? '') : `${marked} (${inDegrees[index] ?? ''})`;
  });
  return problem(`${quoted(text)} could mean ${listed(each, 'or')}; write it in decimal degrees`, inDegrees);
}

function withPlainMarks(text: string): string {
  const plain = plainCharacters(text).replace(/Â(?=[°º])/, '');
  // In "33d17m22.8S" the last letter is all that says south. Elsewhere an "s" after minutes marks the seconds.
  const endsInSouth = /^(\d\d?\D.*m ?[\d.,]+ ?S|([0-3]?\d|4[0-4])\D.*[mM] ?[\d.,]+ ?[sS])$/.test(plain);
  return plain
    .toLowerCase()
    .replace(/(n)(?:or)?th|(s)(?:ou)?th|(e)ast|(w)est/, '$1$2$3$4')
    .replace(/sec(ond)?s?/, '"')
    .replace(/(?<=\d ?m ?[\d.,]+ ?)s/, endsInSouth ? 's' : '"')
    .replace(/[º˚⁰]|deg(ree)?s?|(?<=\d ?)[do*]/, '°')
    .replace(/[‘’′´`ʹʼ]|min(ute)?s?|(?<=\d ?)m/g, "'")
    .replace(/[“”″ʺ]|''|""/, '"')
    .replace(/(?<=\d),(?=\d)/, '.');
}
