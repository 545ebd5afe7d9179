// The transmitters and stations on a map, and the names of those that matter most.
import type { GeoProjection } from 'd3-geo';
import type { Labels } from './labels';
import type { Palette } from './palette';
import { pixelsApart, symbol, type Point, type Shape, type Size } from './pen';
import type { MapScene, Marker } from './scene';
import { isInView, pointOf } from './viewport';

interface Mark {
  readonly name: string;
  readonly shape: Shape;
  readonly scale: number;
  readonly at: Point;
}

/** With more transmitters than this in view, they are drawn small and are not named. */
const MOST_NAMED = 25;
const PIXELS_FOR_EACH_STATION_NAME = 20_000;
/** The name of a transmitter this near to the focus would be taken for the focus's own. */
const SAME_SPOT_PIXELS = 4;

export function drawMarkers(
  { focus, transmitters, stations }: MapScene,
  size: Size,
  projection: GeoProjection,
  labels: Labels,
  palette: Palette,
): string {
  const mark = ({ name, position }: Marker, shape: Shape, scale: number): Mark[] => {
    const at = pointOf(projection, position);
    return isInView(at, size) ? [{ name, shape, scale, at }] : [];
  };
  const own = focus ? mark(focus, 'transmitter', 1.5) : [];
  const inView = transmitters.flatMap((marker) => mark(marker, 'transmitter', focus ? 0.8 : 1));
  const isCrowded = inView.length > MOST_NAMED;
  const siblings = isCrowded ? inView.map((sibling) => ({ ...sibling, scale: 0.65 })) : inView;
  const others = stations.flatMap((marker) => mark(marker, marker.tone, isCrowded && !focus ? 0.8 : 1));
  for (const { at, scale } of [...own, ...others, ...siblings]) labels.reserve(at, 5.5 * scale);

  const gravest = others.slice(0, (size.width * size.height) / PIXELS_FOR_EACH_STATION_NAME);
  const apart = siblings.filter(({ at }) => own.every((first) => pixelsApart(at, first.at) > SAME_SPOT_PIXELS));
  const named = focus ? [...own, ...gravest, ...(isCrowded ? [] : apart)] : isCrowded ? [] : [...apart, ...gravest];
  const names = named.map((each) => drawName(each, labels, palette));
  // A conflict is often at the transmitter's own site, so the gravest goes on top of it.
  const symbols = [...siblings, ...own, ...others.reverse()].map(({ at, shape, scale }) =>
    symbol(at, shape, palette, scale),
  );
  return [...symbols, ...names].join('');
}

function drawName({ name, shape, at, scale }: Mark, labels: Labels, palette: Palette): string {
  const isProposed = shape === 'transmitter';
  const colour = isProposed ? palette.ink : palette[shape];
  return labels.place(at, name, { colour, bold: isProposed, gap: Math.max(11, 8 * scale) });
}
