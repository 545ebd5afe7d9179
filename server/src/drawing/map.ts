import type { GeoProjection } from 'd3-geo';
import { formatDistance } from '../radio/format';
import { destination, distanceKm, type Position } from '../radio/geodesy';
import { drawLand, drawTowns } from './base-map';
import { Labels } from './labels';
import { drawMarkers } from './markers';
import { element } from './markup';
import type { Palette } from './palette';
import { pathOf } from './path';
import { key, picture, text, type Point, type Shape, type Size } from './pen';
import type { MapScene, Ring } from './scene';
import { isInView, pointOf, projectionOf, type Viewport } from './viewport';

const MEANINGS: readonly (readonly [Shape, string])[] = [
  ['transmitter', "The application's transmitter"],
  ['bad', 'Error'],
  ['warning', 'Warning'],
  ['accepted', 'Accepted'],
  ['quiet', 'Other station'],
];
export const PANEL_GAP = 10;
const LEAST_RING_PIXELS = 3;

/** A map for each view, side by side, with one key beneath them. */
export function drawMapsWithKey(
  scene: MapScene,
  views: readonly Viewport[],
  palette: Palette,
  layers?: MapLayers,
): string {
  let left = 0;
  const panels = views.map((view) => {
    const panel = element('g', { transform: `translate(${left} 0)` }, drawMap(scene, view, palette, layers));
    left += view.width + PANEL_GAP;
    return panel;
  });
  const [width, top] = [left - PANEL_GAP, Math.max(...views.map(({ height }) => height))];
  const inView = scene.stations.filter(({ position }) =>
    views.some((view) => isInView(pointOf(projectionOf(view), position), view)),
  );
  const { markup, height } = mapKey(inView, [0, top + 2], width, palette);
  return picture({ width, height: top + 2 + height }, palette, {}, ...panels, markup);
}

export interface MapLayers {
  /** Markup to go over the land, and under the rings, the towns and the markers. */
  readonly underlay?: (projection: GeoProjection, view: Viewport) => string;
  /** A path to draw, from its first place to its second. */
  readonly path?: readonly [Position, Position];
  /** The transmitter to single out on the map of a network, by its place in the file's list. */
  readonly selected?: number;
  /** Buttons cover this much of the bottom right corner, so no name goes there. */
  readonly covered?: Size;
}

/** The content of a picture. Nothing in it strays outside the view. */
export function drawMap(
  scene: MapScene,
  view: Viewport,
  palette: Palette,
  { underlay, path, selected, covered }: MapLayers = {},
): string {
  const { width, height } = view;
  const projection = projectionOf(view).clipExtent([
    [0, 0],
    [width, height],
  ]);
  const labels = new Labels(view, palette);
  if (covered) labels.reserve([width, height], covered.width, covered.height);
  const scale = drawScaleBar(view, labels, palette);
  const markers = drawMarkers(scene, selected, view, projection, labels, palette);
  const rings = scene.rings
    .filter((ring) => isSeen(ring, view))
    .map((ring) => drawRing(ring, view, projection, labels, palette));
  return [
    drawLand(projection, view, palette),
    underlay?.(projection, view) ?? '',
    ...rings.map(({ line }) => line),
    drawTowns(projection, view, labels, palette),
    ...rings.map(({ label }) => label),
    path ? drawPath(path, projection, palette) : '',
    markers,
    scale,
    element('rect', { x: 0.5, y: 0.5, width: width - 1, height: height - 1, fill: 'none', stroke: palette.line }),
  ].join('');
}

/** Of the symbols that these stations have. */
export function mapKey(
  stations: MapScene['stations'],
  at: Point,
  width: number,
  palette: Palette,
): ReturnType<typeof key> {
  const used = MEANINGS.filter(([shape]) => shape === 'transmitter' || stations.some(({ tone }) => tone === shape));
  return key(used, at, width, palette);
}

/** Close up, a network's rings have many points each, and nearly all are out of sight. */
function isSeen({ centre, radiusKm }: Ring, view: Viewport): boolean {
  const cornerKm = (Math.hypot(view.width, view.height) / 2) * view.kmPerPixel;
  const offKm = Math.abs(distanceKm(view.centre, centre) - radiusKm);
  return radiusKm / view.kmPerPixel >= LEAST_RING_PIXELS && offKm <= 1.01 * cornerKm;
}

function drawRing(
  { centre, radiusKm, label }: Ring,
  { kmPerPixel }: Viewport,
  projection: GeoProjection,
  labels: Labels,
  palette: Palette,
): { line: string; label: string } {
  const pixels = radiusKm / kmPerPixel;
  // Its points are on the ellipsoid, as the rules measure, and enough that it never strays by half a pixel.
  const steps = Math.min(720, Math.ceil(6 * Math.sqrt(pixels)));
  const coordinates = Array.from({ length: steps + 1 }, (_, step) => {
    const { latitude, longitude } = destination(centre, (360 * step) / steps, radiusKm);
    return [longitude, latitude];
  });
  const d = pathOf({ type: 'LineString', coordinates }, projection);
  const line =
    d && element('path', { d, fill: 'none', stroke: palette.ring, 'stroke-width': label === undefined ? 0.5 : 0.9 });
  if (label === undefined || pixels < 20) return { line, label: '' };
  for (const bearing of [45, 315, 135, 225, 90, 270]) {
    const at = pointOf(projection, destination(centre, bearing, radiusKm));
    const placed = labels.place(at, label, { colour: palette.ring, gap: 3 });
    if (placed) return { line, label: placed };
  }
  return { line, label: '' };
}

function drawPath(ends: readonly [Position, Position], projection: GeoProjection, { ink, paper }: Palette): string {
  const coordinates = ends.map(({ latitude, longitude }) => [longitude, latitude]);
  const d = pathOf({ type: 'LineString', coordinates }, projection);
  const [cx, cy] = pointOf(projection, ends[1]);
  return element(
    'g',
    { class: 'path', fill: 'none' },
    element('path', { d, stroke: paper, 'stroke-width': 4 }),
    element('path', { d, stroke: ink, 'stroke-width': 1.6 }),
    element('circle', { cx, cy, r: 3.5, fill: ink, stroke: paper, 'stroke-width': 1.5 }),
  );
}

function drawScaleBar({ kmPerPixel, width, height }: Viewport, labels: Labels, { ink, paper }: Palette): string {
  const mostKm = kmPerPixel * Math.min(110, width / 3);
  const decade = 10 ** Math.floor(Math.log10(mostKm));
  const km = decade * ([5, 2].find((multiple) => multiple * decade <= mostKm) ?? 1);
  const [left, base, length] = [10, height - 9, km / kmPerPixel];
  const across = Math.max(length, 48) + 8;
  labels.reserve([left - 4 + across / 2, base - 7], across / 2, 12);
  return element(
    'g',
    { class: 'scale-bar' },
    element('rect', { x: left - 4, y: base - 19, width: across, height: 23, fill: paper, opacity: 0.8 }),
    element('path', {
      d: `M${left} ${base - 4}v4h${length.toFixed(1)}v-4`,
      fill: 'none',
      stroke: ink,
      'stroke-width': 1.3,
    }),
    text([left + 3, base - 6], formatDistance(km), ink),
  );
}
