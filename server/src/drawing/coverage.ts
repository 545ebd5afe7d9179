// The served area over shaded relief, as a layer of the map.
import { SERVICE_AREA_KM } from '../radio/figures';
import { formatDistance } from '../radio/format';
import { SERVED_TINTS, SERVER_COLOURS, SERVER_OPACITY, type Tint } from '../studies/terrain/colours';
import type { CoverageMap } from '../studies/terrain/results';
import { drawMap, type MapLayers } from './map';
import { element } from './markup';
import type { Palette } from './palette';
import { key, patch, picture, shortened, stroke, type KeyEntry, type Point, type Size, type Swatch } from './pen';
import type { MapScene } from './scene';
import { pointOf, viewOfAll, type Viewport } from './viewport';

// For the figures that go beside the map.
export { formatArea, formatShare } from '../studies/terrain/wording';

/** Where there is one transmitter, the best server is the same as what is served. */
export type CoverageLayer = 'served' | 'bestServer';

export interface CoverageOptions extends Size {
  readonly palette: Palette;
  readonly layer?: CoverageLayer;
}

const LONGEST_NAME_IN_KEY = 24;

/** A whole picture: a map of that size, with its key beneath it. */
export function drawCoverage(map: CoverageMap, options: CoverageOptions): string {
  const { width, height, palette, layer = 'served' } = options;
  const layers = { underlay: coverageUnderlay(map, layer) };
  const drawn = drawMap(coverageScene(map), coverageView(map, options), palette, layers);
  const legend = coverageKey(map, layer, [0, height + 2], width, palette);
  return picture({ width, height: height + 2 + legend.height }, palette, {}, drawn, legend.markup);
}

/** A licensed main, which is not in the file, has the index −1. */
export function coverageScene({ transmitters, serviceAreas }: CoverageMap): MapScene {
  const label = serviceAreas.length === 1 ? formatDistance(SERVICE_AREA_KM) : undefined;
  return {
    focus: undefined,
    transmitters: transmitters.map(({ index, name, position }) => ({
      index: index ?? -1,
      name,
      position,
      details: [],
    })),
    stations: [],
    rings: serviceAreas.map((centre) => ({ centre, radiusKm: SERVICE_AREA_KM, label })),
    closeUpKm: SERVICE_AREA_KM,
  };
}

export function coverageView({ centre, serviceAreas, transmitters }: CoverageMap, size: Size): Viewport {
  const places = serviceAreas.length > 0 ? serviceAreas : transmitters.map(({ position }) => position);
  return { ...viewOfAll(places, SERVICE_AREA_KM, size), plane: centre };
}

/** For a view whose `plane` is the map's centre. */
export function coverageUnderlay(map: CoverageMap, layer: CoverageLayer): NonNullable<MapLayers['underlay']> {
  return (projection, { width, height, kmPerPixel }) => {
    const [x, y] = pointOf(projection, map.centre);
    const [across, down] = [map.widthKm / kmPerPixel, map.heightKm / kmPerPixel];
    const frame = { x: x - across / 2, y: y - down / 2, width: across, height: down, preserveAspectRatio: 'none' };
    const images = [map.relief, map[layer] ?? map.served].map((href) => element('image', { ...frame, href }));
    // An inner picture clips what is in it.
    return element('svg', { width, height }, ...images);
  };
}

export function coverageKey(
  map: CoverageMap,
  layer: CoverageLayer,
  at: Point,
  width: number,
  palette: Palette,
): ReturnType<typeof key> {
  const { indoors, outdoors, gap, unchecked } = SERVED_TINTS;
  const served = layer === 'bestServer' && map.bestServer ? serverEntries(map) : [indoors, outdoors].map(entryFor);
  const entries: KeyEntry[] = [
    ...served,
    entryFor(gap),
    ...(map.hasUnchecked ? [[hatch(unchecked), unchecked.meaning] as const] : []),
    [stroke({ stroke: palette.ring }), 'Service area'],
  ];
  return key(entries, at, width, palette);
}

/** With more transmitters than colours, a colour no longer names one. */
function serverEntries({ transmitters }: CoverageMap): KeyEntry[] {
  const tint = (colour: string, meaning: string): KeyEntry => entryFor({ colour, opacity: SERVER_OPACITY, meaning });
  if (transmitters.length <= SERVER_COLOURS.length)
    return transmitters.map(({ name, colour }) => tint(colour, shortened(name, LONGEST_NAME_IN_KEY)));
  const stripes: Swatch = ([x, y]) =>
    SERVER_COLOURS.slice(0, 3)
      .map((fill, place) => patch({ x: x - 6 + 4 * place, width: 4, fill, 'fill-opacity': SERVER_OPACITY })([x, y]))
      .join('');
  return [[stripes, 'Served outdoors, coloured by the strongest transmitter']];
}

function entryFor({ colour, opacity, meaning }: Tint): KeyEntry {
  return [patch({ fill: colour, 'fill-opacity': opacity }), meaning];
}

function hatch({ colour }: Tint): Swatch {
  return ([x, y]) =>
    element('path', { d: `M${x - 6} ${y}l5-5m-4 10l10-10m-4 10l5-5`, stroke: colour, 'stroke-width': 1.5 });
}
