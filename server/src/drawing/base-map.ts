// The coast, the state borders and the towns.
import { geoPath, type GeoPermissibleObjects, type GeoProjection } from 'd3-geo';
import australia from '../geography/australia.json';
import type { Labels } from './labels';
import { element, rounded } from './markup';
import type { Palette } from './palette';
import type { Point, Size } from './pen';

const LAND: GeoPermissibleObjects = { type: 'MultiPolygon', coordinates: australia.land.map((ring) => [paired(ring)]) };
const BORDERS: GeoPermissibleObjects = { type: 'MultiLineString', coordinates: australia.borders.map(paired) };
const PIXELS_FOR_EACH_TOWN = 11_000;
const TOWN_CLEARANCE = 18;
const LEAST_STEP = 0.8;

export function drawLand(projection: GeoProjection, { width, height }: Size, palette: Palette): string {
  const outline = { stroke: palette.line, 'stroke-linejoin': 'round' };
  return [
    element('rect', { width, height, fill: palette.sea }),
    element('path', { d: pathOf(LAND, projection), fill: palette.paper, ...outline }),
    element('path', {
      d: pathOf(BORDERS, projection),
      fill: 'none',
      ...outline,
      stroke: palette.quiet,
      'stroke-width': 0.7,
      'stroke-dasharray': '6 2 1 2',
    }),
  ].join('');
}

/** The most populous of those in view that have room. */
export function drawTowns(
  projection: GeoProjection,
  { width, height }: Size,
  labels: Labels,
  palette: Palette,
): string {
  const drawn: string[] = [];
  for (const { name, at } of australia.towns) {
    if (drawn.length * PIXELS_FOR_EACH_TOWN > width * height) break;
    const point = projection([at[0] ?? NaN, at[1] ?? NaN]);
    if (!point || !labels.isFree(point, TOWN_CLEARANCE)) continue;
    const label = labels.place(point, name, { colour: palette.quiet, gap: 5 });
    if (label === '') continue;
    labels.reserve(point, 3);
    drawn.push(element('circle', { cx: point[0], cy: point[1], r: 1.7, fill: palette.quiet }) + label);
  }
  return drawn.join('');
}

/** It drops points that are too near the last to be seen, which keeps a map of the whole country small. */
export function pathOf(shape: GeoPermissibleObjects, projection: GeoProjection): string {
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

function paired(values: readonly number[]): number[][] {
  return Array.from({ length: values.length / 2 }, (_, index) => values.slice(2 * index, 2 * index + 2));
}
