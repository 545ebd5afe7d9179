// The transmitters and stations on a map, and the names of those that matter most.
import type { GeoProjection } from 'd3-geo';
import type { Labels } from './labels';
import { element } from './markup';
import type { Palette } from './palette';
import { pixelsApart, shortened, symbol, type Point, type Shape, type Size } from './pen';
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
const PIXELS_FOR_EACH_STATION_NAME = 16_000;
/** Symbols nearer than this would hide one another. */
const SAME_SPOT_PIXELS = 9;
/** Where a station's symbol goes when the transmitter's own covers its place. */
const SHOULDER: Point = [9, -8];
const LONGEST_BEFORE_A_COUNT = 20;

export function drawMarkers(
  { focus, transmitters, stations }: MapScene,
  selected: number | undefined,
  size: Size,
  projection: GeoProjection,
  labels: Labels,
  palette: Palette,
): string {
  const mark = ({ name, position }: Marker, shape: Shape, scale: number): Mark[] => {
    const at = pointOf(projection, position);
    return isInView(at, size) ? [{ name, shape, scale, at }] : [];
  };
  const subject = focus ?? transmitters.find(({ index }) => index === selected);
  const [own] = subject ? mark(subject, 'transmitter', 1.5) : [];
  const inView = transmitters.flatMap((one) => (one === subject ? [] : mark(one, 'transmitter', focus ? 0.8 : 1)));
  const isCrowded = inView.length > MOST_NAMED;
  const siblings = isCrowded ? inView.map((sibling) => ({ ...sibling, scale: 0.65 })) : inView;
  const sites = stations.flatMap((marker) => mark(marker, marker.tone, isCrowded && !focus ? 0.8 : 1));
  const others = gathered(sites.map((site) => clearOf(own, site)));
  const first = own ? [own] : [];
  for (const { at, scale } of [...first, ...others, ...siblings]) labels.reserve(at, 5.5 * scale);

  const gravest = others.slice(0, (size.width * size.height) / PIXELS_FOR_EACH_STATION_NAME);
  const apart = siblings.filter(({ at }) => !own || pixelsApart(at, own.at) > SAME_SPOT_PIXELS);
  const named = focus ? [...gravest, ...(isCrowded ? [] : apart)] : isCrowded ? [] : [...apart, ...gravest];
  const names = [...first, ...named].map((each) => drawName(each, labels, palette));
  const draw = ({ at, shape, scale }: Mark): string => symbol(at, shape, palette, scale);
  const halo =
    own && !focus
      ? element('circle', { cx: own.at[0], cy: own.at[1], r: 12, fill: palette.paper, stroke: palette.ink })
      : '';
  const beneath = others.filter(({ shape }) => shape === 'quiet');
  const above = others.filter(({ shape }) => shape !== 'quiet').reverse();
  return [...[...beneath, ...siblings, ...above].map(draw), halo, ...first.map(draw), ...names].join('');
}

function clearOf(own: Mark | undefined, site: Mark): Mark {
  if (!own || pixelsApart(site.at, own.at) > SAME_SPOT_PIXELS) return site;
  return { ...site, at: [own.at[0] + SHOULDER[0], own.at[1] + SHOULDER[1]] };
}

/** Sites too near to tell apart share the symbol and the name of the first, which is the gravest: "Near Hill +3". */
function gathered(sites: readonly Mark[]): Mark[] {
  const groups: { first: Mark; more: number }[] = [];
  for (const site of sites) {
    const group = groups.find(({ first }) => pixelsApart(first.at, site.at) <= SAME_SPOT_PIXELS);
    if (group) group.more++;
    else groups.push({ first: site, more: 0 });
  }
  return groups.map(({ first, more }) =>
    more > 0 ? { ...first, name: `${shortened(first.name, LONGEST_BEFORE_A_COUNT)} +${more}` } : first,
  );
}

function drawName({ name, shape, at, scale }: Mark, labels: Labels, palette: Palette): string {
  const isProposed = shape === 'transmitter';
  const colour = isProposed ? palette.ink : palette[shape];
  const gaps = isProposed ? [Math.max(9, 9 * scale), 17] : [8];
  for (const gap of gaps) {
    const placed = labels.place(at, name, { colour, bold: isProposed, gap });
    if (placed) return placed;
  }
  return '';
}
