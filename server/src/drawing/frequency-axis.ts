// A frequency axis that is broken between bands, since a site's equipment is in a few clusters that are far apart.
import { formatMhzDigits } from '../radio/format';
import { roundStep, textWidth } from './pen';

/** A stretch of the axis, which is linear within itself. */
export interface Band {
  readonly lowHz: number;
  readonly highHz: number;
  readonly left: number;
  readonly right: number;
}

/** Neighbours further apart than this ratio may be in different bands. */
const LEAST_BREAK = 1.12;
const PIXELS_FOR_EACH_BAND = 95;
const BREAK_PIXELS = 10;
const LEAST_MARGIN_HZ = 250_000;

/** A band with more in it gets more room. */
export function bandsFor(frequenciesHz: readonly number[], left: number, right: number): Band[] {
  const sorted = [...new Set(frequenciesHz)].sort((a, b) => a - b);
  const breaks = sorted
    .map((hz, index) => ({ index, ratio: hz / (sorted[index - 1] ?? hz) }))
    .filter(({ ratio }) => ratio > LEAST_BREAK)
    .sort((a, b) => b.ratio - a.ratio)
    .slice(0, Math.max(1, Math.floor((right - left) / PIXELS_FOR_EACH_BAND) - 1))
    .map(({ index }) => index)
    .sort((a, b) => a - b);
  const groups = [0, ...breaks].map((start, at) => sorted.slice(start, breaks[at])).filter(({ length }) => length > 0);
  const weightOf = (group: readonly number[]): number => 1 + Math.sqrt(group.length);
  const room = right - left - BREAK_PIXELS * (groups.length - 1);
  const total = groups.reduce((sum, group) => sum + weightOf(group), 0);
  let next = left;
  return groups.map((group) => {
    const [lowest = 0, highest = 0] = [group[0], group.at(-1)];
    const marginHz = Math.max(LEAST_MARGIN_HZ, (highest - lowest) * 0.06);
    const band = { left: next, right: next + (room * weightOf(group)) / total };
    next = band.right + BREAK_PIXELS;
    return { ...band, lowHz: Math.max(0, lowest - marginHz), highHz: highest + marginHz };
  });
}

/** For one of the frequencies that the bands were made for. */
export function xOf(bands: readonly Band[], hz: number): number {
  const band = bands.find(({ lowHz, highHz }) => lowHz <= hz && hz <= highHz);
  return band ? xIn(band, hz) : NaN;
}

/** Round frequencies, in MHz, as many as have room for their labels inside the band. */
export function ticksOf(band: Band): { x: number; label: string }[] {
  const { lowHz, highHz, left, right } = band;
  const stepHz = roundStep(((highHz - lowHz) * 44) / (right - left));
  const first = Math.ceil(lowHz / stepHz);
  const tick = (hz: number): { x: number; label: string } => ({ x: xIn(band, hz), label: formatMhzDigits(hz) });
  const ticks = Array.from({ length: Math.floor(highHz / stepHz) - first + 1 }, (_, at) => tick((first + at) * stepHz));
  const inside = ticks.filter(({ x, label }) => Math.min(x - left, right - x) >= textWidth(label) / 2 - 3);
  const fineHz = Math.max(100_000, 10 ** Math.floor(Math.log10(stepHz) - 1));
  return inside.length > 0 ? inside : [tick(Math.round((lowHz + highHz) / 2 / fineHz) * fineHz)];
}

function xIn({ lowHz, highHz, left, right }: Band, hz: number): number {
  return left + ((hz - lowHz) / (highHz - lowHz)) * (right - left);
}
