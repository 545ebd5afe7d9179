// The text and the symbols that the drawings share.
import { element, escapeMarkup, rounded, type Attributes } from './markup';
import type { Palette } from './palette';
import type { Tone } from './scene';

export type Point = readonly [x: number, y: number];

export interface Size {
  readonly width: number;
  readonly height: number;
}

export const FONT_SIZE = 11;

export function pixelsApart([ax, ay]: Point, [bx, by]: Point): number {
  return Math.hypot(ax - bx, ay - by);
}

/** A whole picture, on the palette's paper. */
export function picture(
  { width, height }: Size,
  palette: Palette,
  attributes: Attributes,
  ...children: string[]
): string {
  const frame = { xmlns: 'http://www.w3.org/2000/svg', viewBox: `0 0 ${width} ${height}`, width, height };
  const font = { 'font-family': 'Roboto, Segoe UI, Helvetica, Arial, sans-serif', 'font-size': FONT_SIZE };
  const paper = element('rect', { width, height, fill: palette.paper });
  return element('svg', { ...frame, ...font, ...attributes }, paper, ...children);
}

export function text([x, y]: Point, content: string, fill: string, attributes: Attributes = {}): string {
  return element('text', { x, y, fill, ...attributes }, escapeMarkup(content));
}

export function shortened(content: string, mostLetters: number): string {
  const letters = [...content];
  return letters.length > mostLetters ? `${letters.slice(0, mostLetters - 1).join('')}…` : content;
}

/** An estimate, a little generous, since no font is at hand to measure. */
export function textWidth(content: string): number {
  return [...content].reduce((sum, character) => sum + widthInEms(character), 0) * FONT_SIZE;
}

function widthInEms(character: string): number {
  if (character >= '\u2e80') return 1;
  if (/[ilIjtfr .,'():;]/.test(character)) return 0.36;
  return /[A-Zmw]/.test(character) ? 0.78 : 0.62;
}

/** Each has a shape of its own, so that none relies on its colour. */
export type Shape = Tone | 'transmitter';

const OUTLINES: Record<Shape, string> = {
  transmitter: 'M0-6.5L6 4.5H-6Z',
  bad: 'M-3.5-3.5L3.5 3.5M3.5-3.5L-3.5 3.5',
  warning: 'M0-4.8L4.3 0L0 4.8L-4.3 0Z',
  unknown: 'M-2.5-2A2.5 2.5 0 1 1 1.2 0.1Q0 0.7 0 2M0 4V4.6',
  accepted: 'M-3.5-3.5H3.5V3.5H-3.5Z',
  good: 'M-3.8 0L-1 3.2L3.8-3.6',
  quiet: 'M-3.3 0A3.3 3.3 0 1 0 3.3 0A3.3 3.3 0 1 0-3.3 0Z',
};
const FILLED: readonly Shape[] = ['transmitter', 'warning', 'accepted'];

/** It has a rim of paper, so that it can be read on top of another. */
export function symbol([x, y]: Point, shape: Shape, palette: Palette, scale = 1): string {
  const colour = shape === 'transmitter' ? palette.ink : palette[shape];
  const filled = FILLED.includes(shape);
  const d = OUTLINES[shape];
  const transform = `translate(${rounded(x)} ${rounded(y)}) scale(${scale})`;
  return element(
    'g',
    { transform, fill: 'none', 'stroke-linecap': 'round', 'stroke-linejoin': 'round' },
    element('path', { d, stroke: palette.paper, 'stroke-width': filled ? 2 : 4 }),
    element('path', filled ? { d, fill: colour } : { d, stroke: colour, 'stroke-width': 1.8 }),
  );
}

/** A patch of colour in a key, or a length of line. */
export type Swatch = (at: Point) => string;

export type KeyEntry = readonly [sign: Shape | Swatch, meaning: string];

export function patch(attributes: Attributes): Swatch {
  return ([x, y]) => element('rect', { x: x - 6, y: y - 5, width: 12, height: 10, ...attributes });
}

export function stroke(attributes: Attributes): Swatch {
  return ([x, y]) => element('line', { x1: x - 6, x2: x + 6, y1: y, y2: y, ...attributes });
}

/** The least of 1, 2 or 5 times a power of ten that is at least this. */
export function roundStep(least: number): number {
  const decade = 10 ** Math.floor(Math.log10(least));
  return decade * ([1, 2, 5].find((multiple) => multiple * decade >= least) ?? 10);
}

const KEY_LINE = 17;

/** A row of symbols and their meanings, which wraps to the width. */
export function key(
  entries: readonly KeyEntry[],
  [left, top]: Point,
  width: number,
  palette: Palette,
): { markup: string; height: number } {
  let [x, y] = [left, top];
  const drawn = entries.map(([sign, meaning]) => {
    const length = textWidth(meaning) + 16;
    if (x > left && x + length > left + width) [x, y] = [left, y + KEY_LINE];
    const at: Point = [x + 6, y + 10];
    const markup =
      (typeof sign === 'string' ? symbol(at, sign, palette) : sign(at)) + text([x + 16, y + 14], meaning, palette.ink);
    x += length + 10;
    return markup;
  });
  return { markup: drawn.join(''), height: y - top + KEY_LINE + 2 };
}
