import { geoPath, type GeoPermissibleObjects, type GeoStreamWrapper } from 'd3-geo';
import { rounded } from './markup';
import type { Point } from './pen';

const LEAST_STEP = 0.8;

/** It drops points that are too near the last to be seen, which keeps a map of the whole country small. */
export function pathOf(shape: GeoPermissibleObjects, projection: GeoStreamWrapper): string {
  let path = '';
  let last: Point = [NaN, NaN];
  const add = (command: string, x: number, y: number): void => {
    path += `${command}${rounded(x)} ${rounded(y)}`;
    last = [x, y];
  };
  geoPath(projection, {
    beginPath: () => undefined,
    arc: () => undefined,
    moveTo: (x, y) => add('M', x, y),
    lineTo: (x, y) => Math.hypot(x - last[0], y - last[1]) >= LEAST_STEP && add('L', x, y),
    closePath: () => (path += 'Z'),
  })(shape);
  return path;
}
