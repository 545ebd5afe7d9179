import { plainCharacters, problem, quoted, type Parsed } from '../../dialect/parsed';
import { formatPosition } from '../../radio/format';
import type { Box, Position } from '../../radio/geodesy';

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

export interface PositionProblem {
  readonly problem: string;
  /** The coordinate to underline. */
  readonly at: keyof Position;
  /** The two texts as they were probably meant. */
  readonly correction?: { readonly title: string; readonly latitude: string; readonly longitude: string };
}

/** Decimal degrees, degrees and minutes, or degrees, minutes and seconds, with a sign or a compass letter. */
export function parseCoordinate(text: string): Parsed<Coordinate> {
  const match = text.length > 60 ? null : COORDINATE.exec(withPlainMarks(text));
  const [, before, sign, degrees, minutes, seconds, after] = match ?? [];
  const parts = [degrees, minutes, seconds].filter((part) => part !== undefined);
  if (parts.length === 0 || (before && after) || parts.slice(0, -1).some((part) => part.includes('.'))) {
    return problem(`${quoted(text)} is not a coordinate; write degrees such as -33.2833 or 33°17'00"S`);
  }
  if (parts.slice(1).some((part) => Number(part) >= 60)) {
    return problem(`${quoted(text)} is not a coordinate: minutes and seconds must be under 60`);
  }
  const letter = before ?? after;
  const negativeLetter = letter === 's' || letter === 'w';
  if (letter && sign && (sign === '-') !== negativeLetter) {
    return problem(`${quoted(text)} has a sign and a compass letter that disagree`);
  }
  const size = parts.reduce((sum, part, index) => sum + Number(part) / 60 ** index, 0);
  const stepDegrees = 10 ** -(parts.at(-1)?.split('.')[1]?.length ?? 0) / 60 ** (parts.length - 1);
  const axis = letter === undefined ? undefined : 'ns'.includes(letter) ? 'latitude' : 'longitude';
  return { value: { degrees: sign === '-' || negativeLetter ? -size : size, axis, stepDegrees, text } };
}

/** The position, if it lies in Australia or its territories. */
export function positionOf(latitude: Coordinate, longitude: Coordinate): { value: Position } | PositionProblem {
  const value = { latitude: latitude.degrees, longitude: longitude.degrees };
  const lettersAgree = latitude.axis !== 'longitude' && longitude.axis !== 'latitude';
  if (lettersAgree && isInAustralia(value)) return { value };
  const outside = `${formatPosition(value)} is outside Australia and its territories`;
  const south = southEast(latitude, longitude);
  if (south && lettersAgree) {
    const correction = { title: `Change to ${south.latitude}, ${south.longitude}`, ...south };
    return latitude.degrees > 0
      ? { problem: `${outside}; a latitude south of the equator is negative`, at: 'latitude', correction }
      : { problem: `${outside}; a longitude east of Greenwich is positive`, at: 'longitude', correction };
  }
  const swapped = southEast(longitude, latitude);
  if (swapped) {
    const correction = { title: 'Swap the latitude and longitude', ...swapped };
    return { problem: `${outside}; the latitude and longitude look swapped`, at: 'latitude', correction };
  }
  if (!lettersAgree) {
    const at = latitude.axis === 'longitude' ? 'latitude' : 'longitude';
    return { problem: 'A latitude is marked N or S, and a longitude E or W', at };
  }
  return { problem: outside, at: value.latitude <= -9 && value.latitude >= -44 ? 'longitude' : 'latitude' };
}

/** A latitude and a longitude in one text, such as "-33.2833, 149.1" or `33°17'S 149°06'E`. */
export function parsePosition(text: string): Parsed<Position> {
  const pair = splitPosition(text);
  if (!pair) return problem(`${quoted(text)} is not a latitude and longitude such as -33.2833, 149.1`);
  const position = positionOf(...pair);
  if ('value' in position) return position;
  const { correction } = position;
  return problem(position.problem, correction ? [`${correction.latitude}, ${correction.longitude}`] : []);
}

/** The two coordinates in a text, if there is just one sensible place to divide it. */
export function splitPosition(text: string): [Coordinate, Coordinate] | undefined {
  const plain = plainCharacters(text.slice(0, 130)).replace(/^[([](.*)[)\]]$/, '$1');
  for (const divider of [/ ?[;/] ?| ?, /g, /,/g, / /g]) {
    const pairs = [...plain.matchAll(divider)].flatMap(({ index, 0: mark }): [Coordinate, Coordinate][] => {
      const first = parseCoordinate(plain.slice(0, index));
      const second = parseCoordinate(plain.slice(index + mark.length));
      return 'value' in first && 'value' in second ? [[first.value, second.value]] : [];
    });
    if (pairs.length === 1) return pairs[0];
  }
  return undefined;
}

/** A screen for slips of the keyboard, not a border: each box takes in the waters around the land. */
export function isInAustralia({ latitude, longitude }: Position): boolean {
  return AUSTRALIA.some(
    ({ south, north, west, east }) => latitude >= south && latitude <= north && longitude >= west && longitude <= east,
  );
}

const AUSTRALIA: readonly Box[] = [
  { south: -45, north: -9, west: 111, east: 160 }, // The continent, Tasmania, the Coral Sea and Lord Howe Island
  { south: -11, north: -10, west: 105, east: 106.5 }, // Christmas Island
  { south: -13, north: -11, west: 96, east: 97.5 }, // Cocos (Keeling) Islands
  { south: -30, north: -28, west: 167, east: 169 }, // Norfolk Island
  { south: -55.5, north: -54, west: 158, east: 160 }, // Macquarie Island
  { south: -54, north: -52, west: 72, east: 74.5 }, // Heard and McDonald Islands
  { south: -90, north: -60, west: 44, east: 160 }, // The Australian Antarctic Territory
];

const PART = String.raw`(\d+(?:\.\d+)?)`;
const COORDINATE = new RegExp(
  `^([nsew])? ?([+-])? ?${PART}(?:(?: ?[°:] ?|[ -])${PART}(?:(?: ?[':] ?|[ -])${PART}(?: ?")?| ?')?| ?°)? ?([nsew])?$`,
);

function withPlainMarks(text: string): string {
  return plainCharacters(text)
    .toLowerCase()
    .replace(/(n)orth|(s)outh|(e)ast|(w)est/, '$1$2$3$4')
    .replace(/(?<=\d ?m ?[\d.,]+ ?)s|sec(ond)?s?/, '"')
    .replace(/[º˚]|deg(ree)?s?|(?<=\d ?)[do*]/, '°')
    .replace(/[‘’′´`]|min(ute)?s?|(?<=\d ?)m/g, "'")
    .replace(/[“”″]|''/, '"')
    .replace(/(?<=\d),(?=\d)/, '.');
}

/** The texts with the signs that Australia has, if the place is then in Australia. */
function southEast(latitude: Coordinate, longitude: Coordinate): { latitude: string; longitude: string } | undefined {
  if (latitude.axis === 'longitude' || longitude.axis === 'latitude') return undefined;
  const position = { latitude: -Math.abs(latitude.degrees), longitude: Math.abs(longitude.degrees) };
  if (!isInAustralia(position)) return undefined;
  return {
    latitude: latitude.degrees > 0 ? negated(latitude) : latitude.text,
    longitude: longitude.degrees < 0 ? negated(longitude) : longitude.text,
  };
}

function negated({ text, axis, degrees }: Coordinate): string {
  const unsigned = plainCharacters(text).replace(/^([a-z]* ?)[+-] ?/i, '$1');
  if (axis === 'latitude') return unsigned.replace(/(?<![a-z])n(orth)?(?![a-z])|n$/i, 'S');
  if (axis === 'longitude') return unsigned.replace(/w(est)?/i, 'E');
  return degrees > 0 ? `-${unsigned}` : unsigned;
}
