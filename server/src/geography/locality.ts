import { bearingDeg, distanceKm, leastDistanceKm, type Position } from '../radio/geodesy';
import type { Town } from './town';
import { allTowns, townLabel, townsAround } from './towns';

const COMPASS = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW'];
/** A larger town is named from further off, but at most this many times as far as the nearest. */
const MOST_DETOUR = 3;
/** Added to each distance, so that a city is named before the suburb at its centre. */
const CENTRE_KM = 0.5;
const NEARBY_DEGREES = 0.5;
const LEAST_KM_PER_DEGREE = 109;
const MOST_REMEMBERED = 5000;

const remembered = new Map<string, string>();

/** A place in words, such as "4 km S of Orange, NSW". The state is the town's. */
export function localityOf(position: Position): string {
  const key = `${position.latitude} ${position.longitude}`;
  const words = remembered.get(key) ?? describe(position, landmarkFor(position));
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(key, words);
  return words;
}

/** The town by which a reader would best know the place. */
export function landmarkFor(position: Position): Town {
  const nearby = bestOf(townsAround(position, NEARBY_DEGREES), position);
  const isSettled = nearby && nearby.reachKm <= NEARBY_DEGREES * LEAST_KM_PER_DEGREE;
  const best = isSettled ? nearby : bestOf(allTowns(), position);
  if (!best) throw new Error('No town is listed.');
  return best.town;
}

function bestOf(towns: readonly Town[], position: Position): { town: Town; reachKm: number } | undefined {
  const distancesKm = towns.map((town) => leastDistanceKm(position, town.position) + CENTRE_KM);
  const reachKm = MOST_DETOUR * distancesKm.reduce((least, km) => Math.min(least, km), Infinity);
  let best: { town: Town; score: number } | undefined;
  for (const [index, town] of towns.entries()) {
    const km = distancesKm[index] ?? Infinity;
    if (km > reachKm) continue;
    const score = km / Math.max(town.population, 100) ** 0.25;
    if (!best || score < best.score) best = { town, score };
  }
  return best && { town: best.town, reachKm };
}

function describe(position: Position, town: Town): string {
  const km = distanceKm(town.position, position);
  if (km < CENTRE_KM) return `central ${townLabel(town)}`;
  const direction = COMPASS[Math.round(bearingDeg(town.position, position) / 45) % COMPASS.length];
  return `${Math.round(km)} km ${direction} of ${townLabel(town)}`;
}
