// Whether two coordinates are a place in Australia, and what was probably meant if they are not.
import { plainCharacters } from '../../dialect/parsed';
import { formatPosition } from '../../radio/format';
import type { Box, Position } from '../../radio/geodesy';
import type { Coordinate } from './coordinate';

export interface PositionProblem {
  readonly problem: string;
  /** The coordinate to underline. */
  readonly at: keyof Position;
  /** The two texts as they were probably meant. */
  readonly correction?: { readonly title: string; readonly latitude: string; readonly longitude: string };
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

/** The texts with the signs that Australia has, if the place is then in Australia. */
function southEast(latitude: Coordinate, longitude: Coordinate): { latitude: string; longitude: string } | undefined {
  if (latitude.axis === 'longitude' || longitude.axis === 'latitude') return undefined;
  const position = { latitude: -Math.abs(latitude.degrees), longitude: Math.abs(longitude.degrees) };
  // Much of Canada and Russia would be in the Antarctic Territory with its signs changed.
  if (!isInAustralia(position) || position.latitude < -50) return undefined;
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
