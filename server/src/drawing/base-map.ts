// The coast, the state borders and the towns.
import type { GeoPermissibleObjects, GeoProjection } from 'd3-geo';
import outline from '../geography/outline.json';
import { decodeRing } from '../geography/rings';
import { allTowns } from '../geography/towns';
import { drawCoast } from './coast';
import type { Labels } from './labels';
import { element } from './markup';
import type { Palette } from './palette';
import { pathOf } from './path';
import type { Size } from './pen';

const LAND: GeoPermissibleObjects = {
  type: 'MultiPolygon',
  coordinates: outline.land.map((ring) => [coordinatesOf(ring)]),
};
const BORDERS: GeoPermissibleObjects = { type: 'MultiLineString', coordinates: outline.borders.map(coordinatesOf) };
const PIXELS_FOR_EACH_TOWN = 11_000;
const TOWN_CLEARANCE = 18;

export function drawLand(projection: GeoProjection, { width, height }: Size, palette: Palette): string {
  const shore = { stroke: palette.line, 'stroke-linejoin': 'round' };
  return [
    element('rect', { width, height, fill: palette.sea }),
    drawCoast(projection, { width, height }, palette) ??
      element('path', { d: pathOf(LAND, projection), fill: palette.paper, ...shore }),
    element('path', {
      d: pathOf(BORDERS, projection),
      fill: 'none',
      ...shore,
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
  for (const { name, position } of allTowns()) {
    if (drawn.length * PIXELS_FOR_EACH_TOWN > width * height) break;
    const point = projection([position.longitude, position.latitude]);
    if (!point || !labels.isFree(point, TOWN_CLEARANCE)) continue;
    const label = labels.place(point, name, { colour: palette.quiet, gap: 5 });
    if (label === '') continue;
    labels.reserve(point, 3);
    drawn.push(element('circle', { cx: point[0], cy: point[1], r: 1.7, fill: palette.quiet }) + label);
  }
  return drawn.join('');
}

function coordinatesOf(ring: string): number[][] {
  return decodeRing(ring).map((vertex) => [...vertex]);
}
