// A site's spectrum, in three lanes: its transmitters, the products that they make, and the receivers that those hit.
import type { Equipment, SiteProduct, SiteStudy } from '../studies/site/model';
import { gravestFirst, PRODUCT_BADGES } from './badges';
import { bandsFor, ticksOf, xOf, type Band } from './frequency-axis';
import { element, rounded, type Attributes } from './markup';
import type { Palette } from './palette';
import { key, picture, symbol, text, textWidth, type Shape } from './pen';
import type { Tone } from './scene';

export const SPECTRUM_CAPTION =
  'A taller transmitter has more power. Each symbol is the gravest product on the receiver beneath it, with their number where there is room. The axis is broken between bands.';

export interface SpectrumOptions {
  readonly width: number;
  readonly palette: Palette;
  readonly attributes?: Attributes;
  /** A product to join to the transmitters that make it. */
  readonly picked?: SiteProduct;
}

/** A receiver's products. */
interface Hit {
  readonly x: number;
  readonly tone: Tone;
  readonly count: number;
}

const [TOP, TRANSMITTERS_FOOT, PRODUCTS, RECEIVERS_TOP, AXIS, FOOT] = [4, 72, 106, 124, 146, 164];
const TITLES_WIDTH = 76;
const LEAST_WIDTH_FOR_TITLES_BESIDE = 440;
/** A stem grows with the decibels from 0.1 W to 1 kW. */
const [LEAST_STEM, MOST_STEM] = [8, 48];

export function drawSpectrum(study: Pick<SiteStudy, 'equipment' | 'products'>, options: SpectrumOptions): string {
  const { equipment, products } = study;
  const { width, palette, attributes = {}, picked } = options;
  const left = width >= LEAST_WIDTH_FOR_TITLES_BESIDE ? TITLES_WIDTH : 0;
  const frequenciesHz = equipment.map(({ frequencyHz }) => frequencyHz);
  const bands = bandsFor(frequenciesHz, left, width);
  const at = (item: Equipment | undefined): number => xOf(bands, item?.frequencyHz ?? NaN);
  const hits = hitsOf(products, (receiver) => at(equipment[receiver]));
  const pickedX = at(picked && equipment[picked.receiver]);
  const proposal = equipment.find(({ source }) => source === 'proposal');
  const others = equipment.filter((item) => item.transmits && item !== proposal);
  const receivers = equipment.filter(({ receives }) => receives);
  const meanings: [Shape, string][] = [
    ...(proposal ? [['transmitter', 'The transmitter studied'] satisfies [Shape, string]] : []),
    ...meaningsOf(hits),
  ];
  const { markup, height } = key(meanings, [left, FOOT], width - left, palette);
  return picture(
    { width, height: FOOT + height },
    palette,
    attributes,
    ...bands.map((band) => drawBand(band, palette)),
    stems(
      others.map((item) => [at(item), TRANSMITTERS_FOOT, topOf(item)]),
      palette.ring,
      1.2,
    ),
    stems(
      receivers.map((item) => [at(item), AXIS, RECEIVERS_TOP + 8]),
      palette.quiet,
      1.2,
    ),
    picked ? drawJoins(picked, pickedX, bands, palette) : '',
    // The joins come down where the number would be.
    ...hits.toReversed().map((hit) => drawHit(hit, hit.x !== pickedX && hasRoom(hit, hits), palette)),
    proposal ? stems([[at(proposal), TRANSMITTERS_FOOT, topOf(proposal)]], palette.ink, 2.2) : '',
    proposal ? symbol([at(proposal), topOf(proposal) - 3], 'transmitter', palette) : '',
    drawTitles(left, palette),
    markup,
  );
}

/** The gravest first. Receivers on one frequency share a hit. */
function hitsOf(products: readonly SiteProduct[], placeOf: (receiver: number) => number): Hit[] {
  const hits = new Map<number, Hit>();
  for (const { receiver, severity } of products) {
    const [x, badge] = [placeOf(receiver), PRODUCT_BADGES[severity]];
    const known = hits.get(x);
    const { tone } = known && gravestFirst(known, badge) < 0 ? known : badge;
    hits.set(x, { x, tone, count: (known?.count ?? 0) + 1 });
  }
  return [...hits.values()].sort(gravestFirst);
}

function meaningsOf(hits: readonly Hit[]): [Shape, string][] {
  const badges = Object.values(PRODUCT_BADGES).filter(({ tone }) => hits.some((hit) => hit.tone === tone));
  return badges.map(({ tone, text }) => [tone, text]);
}

function drawBand(band: Band, { line, quiet }: Palette): string {
  const { left, right } = band;
  const lane = (top: number, foot: number): string =>
    element('rect', { x: left, y: top, width: right - left, height: foot - top, fill: line, 'fill-opacity': 0.16 }) +
    element('line', { x1: left, x2: right, y1: foot, y2: foot, stroke: line });
  const ticks = ticksOf(band).map(
    ({ x, label }) =>
      element('line', { x1: x, x2: x, y1: AXIS, y2: AXIS + 4, stroke: line }) +
      text([x, AXIS + 15], label, quiet, { 'text-anchor': 'middle' }),
  );
  return lane(TOP, TRANSMITTERS_FOOT) + lane(RECEIVERS_TOP, AXIS) + ticks.join('');
}

/** With no room beside the lanes, they go in their corners. */
function drawTitles(left: number, { ink, quiet }: Palette): string {
  if (left === 0)
    return text([3, TOP + 11], 'Transmitters', quiet) + text([3, PRODUCTS - 22], 'Products, on receivers (MHz)', quiet);
  const title = (y: number, content: string, colour = ink): string =>
    text([left - 6, y], content, colour, { 'text-anchor': 'end' });
  return [
    title(TRANSMITTERS_FOOT - 5, 'Transmitters'),
    title(PRODUCTS + 4, 'Products'),
    title(AXIS - 7, 'Receivers'),
    title(AXIS + 15, 'MHz', quiet),
  ].join('');
}

function topOf({ eirpW = 0 }: Equipment): number {
  const share = Math.min(1, Math.max(0, (Math.log10(eirpW) + 1) / 4));
  return TRANSMITTERS_FOOT - LEAST_STEM - share * (MOST_STEM - LEAST_STEM);
}

function stems(
  lines: readonly (readonly [x: number, from: number, to: number])[],
  stroke: string,
  weight: number,
): string {
  const d = [...new Set(lines.map(([x, from, to]) => `M${rounded(x)} ${from}V${rounded(to)}`))].join('');
  return d && element('path', { d, fill: 'none', stroke, 'stroke-width': weight });
}

function hasRoom(hit: Hit, all: readonly Hit[]): boolean {
  return all.every((other) => other === hit || Math.abs(other.x - hit.x) > textWidth(String(hit.count)) + 3);
}

function drawHit({ x, tone, count }: Hit, isNumbered: boolean, palette: Palette): string {
  return [
    stems([[x, PRODUCTS, AXIS]], palette[tone], tone === 'quiet' ? 0.8 : 1.6),
    symbol([x, PRODUCTS], tone, palette),
    count > 1 && isNumbered ? text([x, PRODUCTS - 9], String(count), palette[tone], { 'text-anchor': 'middle' }) : '',
  ].join('');
}

function drawJoins({ terms }: SiteProduct, x: number, bands: readonly Band[], { ink }: Palette): string {
  const middle = (TRANSMITTERS_FOOT + PRODUCTS) / 2;
  const sources = terms.map(({ frequencyHz }) => rounded(xOf(bands, frequencyHz)));
  const to = rounded(x);
  const d = sources.map(
    (from) => `M${from} ${TRANSMITTERS_FOOT}C${from} ${middle} ${to} ${middle - 8} ${to} ${PRODUCTS - 8}`,
  );
  return element(
    'g',
    { class: 'joins', fill: 'none', stroke: ink, 'stroke-width': 1.3 },
    element('path', { d: d.join('') }),
    element('circle', { cx: x, cy: PRODUCTS, r: 8 }),
    ...sources.map((cx) => element('circle', { cx, cy: TRANSMITTERS_FOOT, r: 2.5, fill: ink })),
  );
}
