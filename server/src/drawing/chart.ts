// The 50 channels: a bar for the distance to the nearest other user, and a symbol for the status.
import { element, type Attributes } from './markup';
import type { Palette } from './palette';
import { key, picture, symbol, text, type Shape } from './pen';
import { TONE_OF_STATUS, type ChannelBar, type ChartScene } from './scene';

export interface ChartOptions {
  readonly width: number;
  readonly plotHeight: number;
  readonly palette: Palette;
  /** For a chart that can be worked: those of the picture, and those of each channel's column. */
  readonly attributes?: Attributes;
  readonly columnAttributes?: (bar: ChannelBar) => Attributes;
}

const AXIS_WIDTH = 52;
const LEAST_COLUMN_WIDTH = 7;
const [ABOVE, BELOW] = [18, 34];
/** The axis is logarithmic. Its foot also holds every lesser distance, and its head stands for no user at all. */
const [FOOT_KM, HEAD_KM] = [0.5, 20_000];
const STATUSES = ['free', 'caution', 'blocked', 'unknown'] as const;

/** Where the width is too little for 50 columns, it takes two rows. */
export function drawChart(scene: ChartScene, options: ChartOptions): string {
  const { width, plotHeight, palette, attributes = {} } = options;
  const { bars } = scene;
  const half = bars.length / 2;
  const isNarrow = (width - AXIS_WIDTH) / bars.length < LEAST_COLUMN_WIDTH;
  const rows = isNarrow ? [bars.slice(0, half), bars.slice(half)] : [bars];
  const rowHeight = ABOVE + plotHeight + BELOW;
  const drawn = rows.map((row, index) =>
    element('g', { transform: `translate(0 ${index * rowHeight})` }, drawRow(row, scene.limitKm, options)),
  );
  const entries = STATUSES.flatMap((status): [Shape, string][] => {
    const count = bars.filter((bar) => bar.status === status).length;
    return count > 0 ? [[TONE_OF_STATUS[status], `${count} ${status}`]] : [];
  });
  const top = rows.length * rowHeight;
  const { markup, height } = key(entries, [AXIS_WIDTH, top], width - AXIS_WIDTH, palette);
  return picture({ width, height: top + height }, palette, attributes, ...drawn, markup);
}

function drawRow(bars: readonly ChannelBar[], limitKm: number, options: ChartOptions): string {
  const { width, plotHeight, palette } = options;
  const gridLine = (km: number, label: string, isLimit = false): string => {
    const y = ABOVE + plotHeight * (1 - share(km));
    const stroke = isLimit
      ? { stroke: palette.ink, 'stroke-dasharray': '4 3' }
      : { stroke: palette.line, 'stroke-width': 0.5 };
    return (
      element('line', { x1: AXIS_WIDTH - 2, x2: width, y1: y, y2: y, 'pointer-events': 'none', ...stroke }) +
      text([AXIS_WIDTH - 5, y + 3.5], label, isLimit ? palette.ink : palette.quiet, { 'text-anchor': 'end' })
    );
  };
  const step = (width - AXIS_WIDTH - 1) / bars.length;
  const current = bars.findIndex((bar) => bar.current);
  return [
    ...[1, 10, 1000]
      .filter((km) => km !== 10 || plotHeight * (share(limitKm) - share(km)) > 10)
      .map((km) => gridLine(km, `${km} km`)),
    gridLine(HEAD_KM, 'No user'),
    text([AXIS_WIDTH - 5, ABOVE + plotHeight + 28], 'Channel', palette.quiet, { 'text-anchor': 'end' }),
    ...bars.map((bar, index) => {
      const isRoundNumber = bar.channel % 5 === 0 || bar.channel === 1;
      const numbered = bar.current || (isRoundNumber && (current < 0 || Math.abs(index - current) * step > 17));
      return drawColumn(bar, AXIS_WIDTH + index * step, step, numbered, options);
    }),
    gridLine(limitKm, `${limitKm} km`, true),
  ].join('');
}

function drawColumn(bar: ChannelBar, left: number, step: number, numbered: boolean, options: ChartOptions): string {
  const { width, plotHeight, palette, columnAttributes } = options;
  const { channel, status, nearestKm, current } = bar;
  const tone = TONE_OF_STATUS[status];
  const [middle, foot] = [left + step / 2, ABOVE + plotHeight];
  const height =
    nearestKm === 'unknown' ? 0 : Math.max(2, plotHeight * share(nearestKm === 'none' ? HEAD_KM : nearestKm));
  const inset = step / 6;
  const shading = { 'fill-opacity': { free: 0.85, caution: 0.45, unknown: 0, blocked: 0 }[status] };
  const box = { x: left, y: ABOVE - 3, width: step, height: plotHeight + 20, fill: 'none', 'pointer-events': 'all' };
  const bold = { 'text-anchor': 'middle', 'font-weight': current ? 'bold' : undefined };
  return element(
    'g',
    columnAttributes?.(bar) ?? {},
    element('rect', { ...box, class: 'column', stroke: current ? palette.ink : undefined, 'stroke-width': 1.5 }),
    height > 0
      ? element('rect', {
          x: left + inset,
          y: foot - height,
          width: step - 2 * inset,
          height,
          fill: palette[tone],
          stroke: palette[tone],
          ...shading,
        })
      : '',
    symbol([middle, foot + 9], tone, palette, Math.min(1, step / 12)),
    numbered ? text([Math.min(middle, width - 7), foot + 28], String(channel), palette.ink, bold) : '',
    current ? text([Math.min(middle, width - 22), ABOVE - 7.5], 'Sought', palette.ink, bold) : '',
  );
}

function share(km: number): number {
  return Math.max(0, Math.log(km / FOOT_KM) / Math.log(HEAD_KM / FOOT_KM));
}
