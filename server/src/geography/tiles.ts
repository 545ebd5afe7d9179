// SRTM's tiles: squares of one degree, each named for its south-west corner.
import { boxAround, distanceKm, type Position } from '../radio/geodesy';

export interface Corner {
  readonly south: number;
  readonly west: number;
}

/** Such as `S36E149`. */
export function tileName({ south, west }: Corner): string {
  const degrees = (value: number, digits: number): string => String(Math.abs(value)).padStart(digits, '0');
  return `${south < 0 ? 'S' : 'N'}${degrees(south, 2)}${west < 0 ? 'W' : 'E'}${degrees(west, 3)}`;
}

/** Undefined unless it is the name of a square that exists. */
export function cornerOf(name: string): Corner | undefined {
  const [, pole, latitude, side, longitude] = /^([NS])(\d\d)([EW])(\d{3})$/.exec(name) ?? [];
  const south = Number(latitude) * (pole === 'S' ? -1 : 1);
  const west = Number(longitude) * (side === 'W' ? -1 : 1);
  const exists = south >= -90 && south < 90 && west >= -180 && west < 180;
  return exists && tileName({ south, west }) === name ? { south, west } : undefined;
}

/** The nearest point of a meridian is a little poleward of the centre's own latitude. */
const SLACK_KM = 0.1;

/** Those that a circle touches. */
export function tilesAround(centre: Position, radiusKm: number): string[] {
  const box = boxAround(centre, radiusKm + SLACK_KM);
  const names: string[] = [];
  for (let south = Math.floor(box.south); south <= box.north; south++) {
    for (let west = Math.floor(box.west); west <= box.east; west++) {
      const nearest = {
        latitude: Math.min(south + 1, Math.max(south, centre.latitude)),
        longitude: Math.min(west + 1, Math.max(west, centre.longitude)),
      };
      if (distanceKm(centre, nearest) <= radiusKm + SLACK_KM) names.push(tileName({ south, west }));
    }
  }
  return names;
}
