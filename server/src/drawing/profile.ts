// A path from the side: the ground on the earth's bulge, the line between the antennas, and the first Fresnel zone.
import { decimal } from '../radio/format';
import { bulgeM, fresnelRadiusM } from '../radio/propagation/free-space';
import type { PathEnd, PathStudy } from '../studies/terrain/results';
import { element, rounded, type Attributes } from './markup';
import type { Palette } from './palette';
import { key, patch, picture, roundStep, shortened, stroke, text, type KeyEntry, type Point } from './pen';

export const PROFILE_CAPTION =
  'Heights are above sea level, and are stretched. The ground and the height lines curve with the earth, so that the signal runs straight.';

export interface ProfileOptions {
  readonly width: number;
  /** Without the key. */
  readonly height?: number;
  readonly palette: Palette;
  readonly attributes?: Attributes;
}

export type Profiled = Pick<PathStudy, 'from' | 'to' | 'frequencyHz' | 'distanceKm' | 'groundM' | 'earthRadiusM'>;

/** One place on the path. Its heights are above the chord between the two ends' sea levels. */
interface Section {
  readonly km: number;
  readonly bulge: number;
  readonly ground: number;
  readonly sight: number;
  readonly zone: number;
}

interface Plot {
  readonly at: (km: number, metres: number) => Point;
  readonly lowM: number;
  readonly highM: number;
  readonly foot: number;
}

const [LEFT, RIGHT, TOP, BELOW] = [50, 8, 32, 20];
const LETTER_PIXELS = 6.5;

/** Empty for a path that has no terrain. */
export function drawProfile(path: Profiled, options: ProfileOptions): string {
  const { width, height = 210, palette, attributes = {} } = options;
  if (path.groundM.length < 2 || path.distanceKm <= 0) return '';
  const sections = sectionsOf(path);
  const plot = plotFor(sections, path.distanceKm, width, height);
  const line = (metres: (section: Section) => number): Point[] => sections.map((one) => plot.at(one.km, metres(one)));
  const zone = { fill: palette.ring, 'fill-opacity': 0.16 };
  const sight = { stroke: palette.ring, 'stroke-width': 1.4 };
  const hidden = { stroke: palette.bad, 'stroke-width': 2.2 };
  const ground = line((one) => one.ground);
  const obstructed = obstructedParts(sections, plot);
  const entries: KeyEntry[] = [
    [stroke(sight), 'Line between the antennas'],
    ...(obstructed ? [[stroke(hidden), 'Behind the ground'] as const] : []),
    [patch(zone), 'First Fresnel zone'],
  ];
  const legend = key(entries, [0, height], width, palette);
  const outline = [...line((one) => one.sight + one.zone), ...line((one) => one.sight - one.zone).reverse()];
  return picture(
    { width, height: height + legend.height },
    palette,
    attributes,
    element('path', {
      d: `${through([[LEFT, plot.foot], ...ground, [width - RIGHT, plot.foot]])}Z`,
      fill: palette.line,
      'fill-opacity': 0.55,
    }),
    drawHeights(sections, plot, palette),
    element('path', { class: 'zone', d: `${through(outline)}Z`, ...zone }),
    element('path', { class: 'ground', d: through(ground), fill: 'none', stroke: palette.quiet }),
    element('path', { class: 'sight', d: through(endsOf(line((one) => one.sight))), ...sight }),
    obstructed && element('path', { class: 'obstructed', d: obstructed, ...hidden }),
    ...endsOf(sections).map((end) => drawMast(end, plot, palette)),
    drawDistances(path.distanceKm, width, plot, palette),
    drawName(path.from, 'start', width, palette),
    drawName(path.to, 'end', width, palette),
    legend.markup,
  );
}

function sectionsOf({ from, to, frequencyHz, distanceKm, groundM, earthRadiusM }: Profiled): Section[] {
  const [start, end] = [(groundM[0] ?? 0) + from.heightM, (groundM.at(-1) ?? 0) + to.heightM];
  return groundM.map((metres, step) => {
    const share = step / (groundM.length - 1);
    const [goneM, leftM] = [1000 * distanceKm * share, 1000 * distanceKm * (1 - share)];
    const bulge = bulgeM(earthRadiusM, goneM, leftM);
    const zone = fresnelRadiusM(frequencyHz, goneM, leftM);
    return { km: goneM / 1000, bulge, ground: metres + bulge, sight: start + share * (end - start), zone };
  });
}

function plotFor(sections: readonly Section[], distanceKm: number, width: number, height: number): Plot {
  const lowest = Math.min(...sections.map(({ ground, sight, zone }) => Math.min(ground, sight - zone)));
  const highM = Math.max(...sections.map(({ ground, sight, zone }) => Math.max(ground, sight + zone)));
  const lowM = lowest - Math.max(5, (highM - lowest) * 0.06);
  const foot = height - BELOW;
  const at = (km: number, metres: number): Point => [
    LEFT + (km / distanceKm) * (width - LEFT - RIGHT),
    foot - ((metres - lowM) / (highM - lowM)) * (foot - TOP),
  ];
  return { at, lowM, highM, foot };
}

/** Each line is of one height above the sea, so it bulges. Nothing is drawn below sea level. */
function drawHeights(sections: readonly Section[], { at, lowM, highM, foot }: Plot, palette: Palette): string {
  const step = roundStep(((highM - lowM) * 26) / (foot - TOP));
  const lines = multiplesOf(step, Math.max(0, lowM), highM).map((metres) => {
    const inside = (section: Section | undefined): boolean => section !== undefined && metres + section.bulge <= highM;
    const d = sections.map((section, place) => {
      const [x, y] = at(section.km, metres + section.bulge);
      return inside(section) ? `${inside(sections[place - 1]) ? 'L' : 'M'}${rounded(x)} ${rounded(y)}` : '';
    });
    return (
      element('path', { d: d.join(''), fill: 'none', stroke: palette.line, 'stroke-width': 0.6 }) +
      text([LEFT - 5, at(0, metres)[1] + 4], `${metres} m`, palette.quiet, { 'text-anchor': 'end' })
    );
  });
  return lines.join('');
}

function drawDistances(distanceKm: number, width: number, { at, foot }: Plot, { line, quiet }: Palette): string {
  const step = roundStep((distanceKm * 52) / (width - LEFT - RIGHT));
  const ticks = multiplesOf(step, 0, distanceKm).map((km) => {
    const [x] = at(km, 0);
    const label = km === 0 ? '0 km' : decimal(km, 3);
    return (
      element('line', { x1: x, x2: x, y1: foot, y2: foot + 4, stroke: line }) +
      text([Math.min(x, width - 12), foot + 15], label, quiet, { 'text-anchor': 'middle' })
    );
  });
  return ticks.join('');
}

function obstructedParts(sections: readonly Section[], { at }: Plot): string {
  const parts = sections.flatMap((section, place) => {
    const next = sections[place + 1];
    if (!next || Math.max(section.ground - section.sight, next.ground - next.sight) <= 0) return [];
    return through([at(section.km, section.sight), at(next.km, next.sight)]);
  });
  return parts.join('');
}

function drawMast({ km, ground, sight }: Section, { at }: Plot, { ink }: Palette): string {
  const [cx, cy] = at(km, sight);
  return (
    element('path', { d: through([at(km, ground), [cx, cy]]), stroke: ink, 'stroke-width': 1.8 }) +
    element('circle', { cx, cy, r: 2.8, fill: ink })
  );
}

function drawName(end: PathEnd, side: 'start' | 'end', width: number, { ink, quiet }: Palette): string {
  const x = side === 'start' ? LEFT : width - RIGHT;
  const name = shortened(end.name, Math.floor((width - LEFT - RIGHT) / 2 / LETTER_PIXELS));
  const height = `${decimal(end.heightM, 1)} m up${end.heightAssumed ? ', assumed' : ''}`;
  return (
    text([x, 11], name, ink, { 'text-anchor': side, 'font-weight': 'bold' }) +
    text([x, 24], height, quiet, { 'text-anchor': side })
  );
}

function multiplesOf(step: number, least: number, most: number): number[] {
  const first = Math.ceil(least / step);
  return Array.from({ length: Math.floor(most / step) - first + 1 }, (_, place) => (first + place) * step);
}

function endsOf<Item>(items: readonly Item[]): Item[] {
  return [...items.slice(0, 1), ...items.slice(-1)];
}

function through(points: readonly Point[]): string {
  return points.map(([x, y], place) => `${place === 0 ? 'M' : 'L'}${rounded(x)} ${rounded(y)}`).join('');
}
