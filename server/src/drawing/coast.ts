// The detailed coast, for a map of a district.
import { geoIdentity, type GeoProjection } from 'd3-geo';
import { landIn, squaresOver, type Square } from '../geography/land';
import type { Ring, Vertex } from '../geography/rings';
import { element } from './markup';
import type { Palette } from './palette';
import { pathOf } from './path';
import type { Size } from './pen';

/** A map that spans more degrees than this would show no more for the detail, and would be slow to drag. */
const MOST_DEGREES = 5;

/** Undefined when the map is too wide for it. */
export function drawCoast(projection: GeoProjection, size: Size, palette: Palette): string | undefined {
  const squares = squaresInView(projection, size);
  if (!squares) return undefined;
  const frame = geoIdentity().clipExtent([
    [0, 0],
    [size.width, size.height],
  ]);
  const projected = (ring: Ring): number[][] => ring.map((vertex) => projection([...vertex]) ?? [NaN, NaN]);
  // The page's y runs downwards, so a ring is reversed to keep its land on the side that d3 expects.
  const land = squares.flatMap(landIn).map((ring) => [projected([...ring, ...ring.slice(0, 1)]).reverse()]);
  const shores = squares.flatMap((square) => landIn(square).flatMap((ring) => shoresOf(ring, square)));
  return [
    element('path', {
      d: pathOf({ type: 'MultiPolygon', coordinates: land }, frame),
      fill: palette.paper,
      'fill-rule': 'evenodd',
      // This hides the seams between squares.
      stroke: palette.paper,
      'stroke-linejoin': 'round',
    }),
    element('path', {
      d: pathOf({ type: 'MultiLineString', coordinates: shores.map(projected) }, frame),
      fill: 'none',
      stroke: palette.line,
      'stroke-linejoin': 'round',
    }),
  ].join('');
}

function squaresInView(projection: GeoProjection, { width, height }: Size): Square[] | undefined {
  const rim = [0, width / 2, width].flatMap((x) => [0, height].map((y) => projection.invert?.([x, y]) ?? [NaN, NaN]));
  const [longitudes, latitudes] = [rim.map(([x = NaN]) => x), rim.map(([, y = NaN]) => y)];
  const [west, east] = [Math.min(...longitudes), Math.max(...longitudes)];
  const [south, north] = [Math.min(...latitudes), Math.max(...latitudes)];
  return Math.min(east - west, north - south) <= MOST_DEGREES &&
    Math.max(east - west, north - south) <= 2 * MOST_DEGREES
    ? squaresOver({ south, west, north, east })
    : undefined;
}

/** The stretches of a ring that do not run along a side of its square. */
function shoresOf(ring: Ring, { south, west }: Square): Ring[] {
  const shores: Vertex[][] = [[]];
  ring.forEach(([x, y], index) => {
    const last = ring.at(index - 1) ?? [x, y];
    const isOnSide =
      (x === last[0] && (x === west || x === west + 1)) || (y === last[1] && (y === south || y === south + 1));
    const shore = shores.at(-1) ?? [];
    if (isOnSide) shores.push([]);
    else shore.push(...(shore.length === 0 ? [last] : []), [x, y]);
  });
  return shores.filter((shore) => shore.length > 0);
}
