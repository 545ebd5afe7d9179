import { MAINLAND_CAPITALS, OTHER_CAPITALS, type City } from '../../radio/figures';
import { distanceKm, leastDistanceKm, type Position } from '../../radio/geodesy';

export interface NearestCapital {
  readonly city: City;
  readonly distanceKm: number;
  /** One of the five that §4.1 names. */
  readonly mainland: boolean;
}

/** Each channel that is judged at a site asks again. */
const kept = new WeakMap<Position, NearestCapital>();

export function nearestCapital(position: Position): NearestCapital {
  const capital = kept.get(position) ?? find(position);
  kept.set(position, capital);
  return capital;
}

function find(position: Position): NearestCapital {
  const city = [...MAINLAND_CAPITALS, ...OTHER_CAPITALS].reduce((nearest, other) =>
    leastDistanceKm(position, other.position) < leastDistanceKm(position, nearest.position) ? other : nearest,
  );
  return { city, distanceKm: distanceKm(position, city.position), mainland: MAINLAND_CAPITALS.includes(city) };
}
