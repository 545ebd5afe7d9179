import type { Position } from '../radio/geodesy';

/** A city, town or suburb. */
export interface Town {
  readonly name: string;
  /** Such as `NSW`. An external territory has none. */
  readonly state: string | undefined;
  readonly position: Position;
  readonly population: number;
}

/** The latitude is first, so that it can be read without the rest. */
export function encodeTown({ name, state = '', position, population }: Town): string {
  return [position.latitude.toFixed(3), position.longitude.toFixed(3), population, state, name].join('|');
}

export function decodeTown(row: string): Town {
  const [latitude, longitude, population, state, name = ''] = row.split('|');
  const position = { latitude: Number(latitude), longitude: Number(longitude) };
  return { name, state: state || undefined, position, population: Number(population) };
}
