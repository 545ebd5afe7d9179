// Which part of the country a map shows. Distances and bearings from its centre are true.
import { geoAzimuthalEquidistant, type GeoProjection } from 'd3-geo';
import { CO_SITED_KM } from '../radio/figures';
import { distanceKm, type Position } from '../radio/geodesy';
import type { Point, Size } from './pen';
import type { MapScene } from './scene';

export interface Viewport extends Size {
  readonly centre: Position;
  readonly kmPerPixel: number;
  /** For a map with a picture in it: the centre of the picture's projection, which the map keeps however it moves. */
  readonly plane?: Position;
}

const EARTH_RADIUS_KM = 6371;
const LEAST_KM_PER_PIXEL = 0.0002;
const MOST_KM_ACROSS = 7000;
const CONTINENT = { centre: { latitude: -27.5, longitude: 134 }, radiusKm: 2200 };
/** Room around the outermost ring or station, for its label. */
const MARGIN = 1.12;

export function projectionOf({ centre, kmPerPixel, width, height, plane = centre }: Viewport): GeoProjection {
  const projection = geoAzimuthalEquidistant()
    .rotate([-plane.longitude, -plane.latitude])
    .scale(EARTH_RADIUS_KM / kmPerPixel)
    .translate([0, 0]);
  const [x, y] = pointOf(projection, centre);
  return projection.translate([width / 2 - x, height / 2 - y]);
}

export function pointOf(projection: GeoProjection, { latitude, longitude }: Position): Point {
  return projection([longitude, latitude]) ?? [NaN, NaN];
}

export function placeAt(view: Viewport, [x, y]: Point): Position {
  const [longitude, latitude] = projectionOf(view).invert?.([x, y]) ?? [NaN, NaN];
  return { latitude, longitude };
}

/** With room for its symbol. */
export function isInView([x, y]: Point, { width, height }: Size): boolean {
  return x > 5 && y > 5 && x < width - 5 && y < height - 5;
}

export function viewAround(centre: Position, radiusKm: number, { width, height }: Size): Viewport {
  return { width, height, centre, kmPerPixel: (2 * radiusKm * MARGIN) / Math.min(width, height) };
}

/** About the centre, and just wide enough for the places and their names. */
export function viewHolding(centre: Position, places: readonly Position[], size: Size): Viewport {
  const around = viewAround(centre, CO_SITED_KM, size);
  return { ...around, kmPerPixel: Math.max(around.kmPerPixel, kmPerPixelFor(centre, places, 0, size) * MARGIN) };
}

/** The focus with its conflicts, or with its rings if it has none; or, with no focus, every transmitter. */
export function viewOf({ focus, transmitters, stations, rings }: MapScene, size: Size): Viewport {
  const reachKm = rings.reduce((most, { radiusKm }) => Math.max(most, radiusKm), 1);
  const conflicts = stations.flatMap(({ tone, position }) => (tone === 'quiet' ? [] : position));
  if (focus && conflicts.length > 0) return viewHolding(focus.position, conflicts, size);
  if (focus) return viewAround(focus.position, reachKm, size);
  const positions = transmitters.map(({ position }) => position);
  return viewOfAll(positions, reachKm, size);
}

/** Every place, with that much around each. With no places, it is the whole country. */
export function viewOfAll(positions: readonly Position[], reachKm: number, size: Size): Viewport {
  if (positions.length === 0) return viewAround(CONTINENT.centre, CONTINENT.radiusKm, size);
  const middle = (values: number[]): number => (Math.min(...values) + Math.max(...values)) / 2;
  const centre = {
    latitude: middle(positions.map(({ latitude }) => latitude)),
    longitude: middle(positions.map(({ longitude }) => longitude)),
  };
  const { width, height } = size;
  return { width, height, centre, kmPerPixel: kmPerPixelFor(centre, positions, reachKm, size) };
}

function kmPerPixelFor(centre: Position, positions: readonly Position[], reachKm: number, size: Size): number {
  // At one kilometre to the pixel, a point's offset from the middle is its distance.
  const inKm = projectionOf({ width: 0, height: 0, centre, kmPerPixel: 1 });
  const needs = positions
    .map((position) => pointOf(inKm, position))
    .map(([x, y]) => Math.max((Math.abs(x) + reachKm) / size.width, (Math.abs(y) + reachKm) / size.height));
  return 2 * MARGIN * Math.max(0, ...needs);
}

/** As when the map is dragged by this many pixels. It stops before the country is out of sight. */
export function panned(view: Viewport, [dx, dy]: Point): Viewport {
  const centre = placeAt(view, [view.width / 2 - dx, view.height / 2 - dy]);
  const away = (position: Position): number => distanceKm(CONTINENT.centre, position);
  return away(centre) < Math.max(MOST_KM_ACROSS / 1.5, away(view.centre)) ? { ...view, centre } : view;
}

/** The place under the anchor stays there. */
export function zoomed(view: Viewport, factor: number, [x, y]: Point = [view.width / 2, view.height / 2]): Viewport {
  const most = Math.max(view.kmPerPixel, MOST_KM_ACROSS / Math.min(view.width, view.height));
  const kmPerPixel = Math.min(most, Math.max(LEAST_KM_PER_PIXEL, view.kmPerPixel / factor));
  const shift = 1 - view.kmPerPixel / kmPerPixel;
  return panned({ ...view, kmPerPixel }, [(x - view.width / 2) * shift, (y - view.height / 2) * shift]);
}
