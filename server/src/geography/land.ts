// Land or sea, from a coast that is drawn to about 100 m and cut into squares of one degree.
import { boxAround, leastDistanceKm, type Box, type Position } from '../radio/geodesy';
import coast from './coast.json';
import { MAPPED } from './extent';
import { ISLETS } from './islets';
import { decodeRing, type Ring } from './rings';

const KM_PER_DEGREE = 111.2;

const SQUARES: Readonly<Record<string, string | undefined>> = coast.squares;
const decoded = new Map<string, readonly Ring[]>();

/** A square of one degree, by its south-west corner. */
export interface Square {
  readonly south: number;
  readonly west: number;
}

/** Whether the square of one degree with this south-west corner has no land. False for any that is not mapped. */
export function isAllSea(south: number, west: number): boolean {
  return isMapped({ south, west }) && SQUARES[`${south} ${west}`] === undefined;
}

/** 0 on land, and wherever the coast is not mapped. Undefined when there is no land within the radius. */
export function distanceToLandKm(position: Position, radiusKm: number): number | undefined {
  const home = { south: Math.floor(position.latitude), west: Math.floor(position.longitude) };
  if (!isMapped(home) || isInside(position, landIn(home))) return 0;
  let nearestKm = Math.min(...ISLETS.map((islet) => leastDistanceKm(position, islet.position)));
  for (const square of squaresOver(boxAround(position, radiusKm))) {
    for (const ring of landIn(square)) nearestKm = Math.min(nearestKm, distanceToEdgeKm(position, ring));
  }
  return nearestKm <= radiusKm ? nearestKm : undefined;
}

export function squaresOver({ south, west, north, east }: Box): Square[] {
  const squares: Square[] = [];
  for (let row = Math.floor(south); row <= north; row++) {
    for (let column = Math.floor(west); column <= east; column++) squares.push({ south: row, west: column });
  }
  return squares;
}

/** The outlines of a square's land, cut off at its sides. A ring within another is water. */
export function landIn({ south, west }: Square): readonly Ring[] {
  const key = `${south} ${west}`;
  const rings = decoded.get(key) ?? SQUARES[key]?.split(' ').map(decodeRing) ?? [];
  decoded.set(key, rings);
  return rings;
}

function isMapped({ south, west }: Square): boolean {
  return south >= MAPPED.south && south < MAPPED.north && west >= MAPPED.west && west < MAPPED.east;
}

/** By the number of edges that a line due east would cross. */
function isInside({ latitude, longitude }: Position, rings: readonly Ring[]): boolean {
  let inside = false;
  for (const ring of rings) {
    let last = ring.at(-1);
    for (const vertex of ring) {
      if (last && vertex[1] > latitude !== last[1] > latitude) {
        const [[x, y], [lastX, lastY]] = [vertex, last];
        if (longitude < x + ((latitude - y) * (lastX - x)) / (lastY - y)) inside = !inside;
      }
      last = vertex;
    }
  }
  return inside;
}

/** On a plane that touches the earth at the position, which is within 1% for a coast up to 100 km away. */
function distanceToEdgeKm({ latitude, longitude }: Position, ring: Ring): number {
  const narrowing = Math.cos((latitude * Math.PI) / 180);
  const points = ring.map(([x, y]) => [(x - longitude) * narrowing, y - latitude] as const);
  let nearest = Infinity;
  points.forEach(([x, y], index) => {
    const [lastX, lastY] = points.at(index - 1) ?? [x, y];
    const [dx, dy] = [lastX - x, lastY - y];
    const along = Math.min(1, Math.max(0, -(x * dx + y * dy) / (dx * dx + dy * dy) || 0));
    nearest = Math.min(nearest, Math.hypot(x + along * dx, y + along * dy));
  });
  return nearest * KM_PER_DEGREE;
}
