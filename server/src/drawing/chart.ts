// The 50 channels as a grid: a column for each channel, with its status on top, and a row for each cause.
import { element, type Attributes } from './markup';
import type { Palette } from './palette';
import { key, picture, symbol, text, textWidth, type Shape } from './pen';
import { TONE_OF_STATUS, type CauseRow, type ChannelColumn, type ChartScene } from './scene';

export const CHART_CAPTION =
  'Each column is a channel, and each row a cause. A solid square blocks the channel, and a small diamond is a caution. The outlined channel is the one sought.';

export interface ChartOptions {
  readonly width: number;
  readonly palette: Palette;
  /** For a chart that can be worked: those of the picture, and those of each channel's column. */
  readonly attributes?: Attributes;
  readonly columnAttributes?: (column: ChannelColumn) => Attributes;
}

/** Some or all of the channels, with the causes that bear on them. */
interface Block {
  readonly channels: readonly ChannelColumn[];
  readonly causes: readonly CauseRow[];
  /** Where the first column starts. With no room beside a row, its title goes above it. */
  readonly left: number;
  readonly step: number;
  readonly rowHeight: number;
}

const LEAST_COLUMN_WIDTH = 7.5;
const [NUMBERS, STATUS_ROW, CELL, TITLE_LINE] = [14, 18, 15, 13];
const HEAD = NUMBERS + STATUS_ROW;
const STATUSES = ['free', 'caution', 'blocked', 'unknown'] as const;

/** Where the width is too little for 50 columns, it takes two blocks of 25. */
export function drawChart(scene: ChartScene, options: ChartOptions): string {
  const { width, palette, attributes = {} } = options;
  let top = 0;
  const blocks = blocksOf(scene, width).map((block) => {
    const drawn = element('g', { transform: `translate(0 ${top})` }, drawBlock(block, options));
    top += heightOf(block) + 6;
    return drawn;
  });
  const entries = STATUSES.flatMap((status): [Shape, string][] => {
    const count = scene.channels.filter((column) => column.status === status).length;
    return count > 0 ? [[TONE_OF_STATUS[status], `${count} ${status}`]] : [];
  });
  const { markup, height } = key(entries, [0, top - 4], width, palette);
  return picture({ width, height: top - 4 + height }, palette, attributes, ...blocks, markup);
}

function blocksOf({ channels, causes }: ChartScene, width: number): Block[] {
  const titlesWidth = Math.max(48, ...causes.map(({ title }) => textWidth(title))) + 6;
  const fits = (room: number): boolean => room / channels.length >= LEAST_COLUMN_WIDTH;
  const left = fits(width - titlesWidth) ? titlesWidth : 0;
  const size = fits(width) ? channels.length : channels.length / 2;
  return (fits(width) ? [0] : [0, size]).map((start) => ({
    channels: channels.slice(start, start + size),
    causes: causes
      .map(({ title, cells }) => ({ title, cells: cells.slice(start, start + size) }))
      .filter(({ cells }) => cells.some(Boolean)),
    left: left + 1,
    step: (width - left - 2) / size,
    rowHeight: left > 0 ? CELL : CELL + TITLE_LINE,
  }));
}

function heightOf({ causes, rowHeight }: Block): number {
  return HEAD + causes.length * rowHeight + 1;
}

function drawBlock(block: Block, options: ChartOptions): string {
  const { channels, causes, left, rowHeight } = block;
  const { palette } = options;
  const isBeside = rowHeight === CELL;
  const title = (y: number, content: string, colour: string): string => {
    const placing = { 'text-anchor': isBeside ? 'end' : undefined, 'pointer-events': 'none' };
    const at = [isBeside ? left - 6 : left + 2, y] as const;
    const halo = isBeside ? '' : text(at, content, 'none', { ...placing, stroke: palette.paper, 'stroke-width': 4 });
    return halo + text(at, content, colour, placing);
  };
  return [
    ...channels.map((column, index) => drawColumn(column, index, block, options)),
    isBeside ? title(NUMBERS - 4, 'Channel', palette.quiet) + title(NUMBERS + 12.5, 'Status', palette.quiet) : '',
    ...causes.map((cause, row) => title(HEAD + row * rowHeight + 11, cause.title, palette.ink)),
  ].join('');
}

function drawColumn(column: ChannelColumn, index: number, block: Block, options: ChartOptions): string {
  const { channels, causes, left, step, rowHeight } = block;
  const { width, palette, columnAttributes } = options;
  const { channel, status, current } = column;
  const x = left + index * step;
  const sought = channels.findIndex((each) => each.current);
  const isRoundNumber = channel % 5 === 0 || index === 0;
  const isNumbered = current || (isRoundNumber && (sought < 0 || Math.abs(index - sought) * step > 17));
  const cells = causes.map(({ cells }, row) => {
    const [effect, y] = [cells[index], HEAD + (row + 1) * rowHeight - CELL];
    const box = { x: x + 1, y: y + 1.5, width: step - 2, height: CELL - 3, rx: 1.5 };
    if (!effect) return element('rect', { ...box, fill: palette.line, 'fill-opacity': 0.2 });
    if (effect === 'bad') return element('rect', { ...box, fill: palette.bad });
    const mark = symbol([x + step / 2, y + CELL / 2], effect, palette, Math.min(0.8, step / 13));
    return element('rect', { ...box, fill: palette[effect], 'fill-opacity': 0.2 }) + mark;
  });
  const outline = { x, y: NUMBERS, width: step, height: heightOf(block) - NUMBERS, rx: 2, fill: 'none' };
  const number = { 'text-anchor': 'middle', 'font-weight': current ? 'bold' : undefined };
  return element(
    'g',
    columnAttributes?.(column) ?? {},
    element('rect', {
      ...outline,
      class: 'column',
      'pointer-events': 'all',
      stroke: current ? palette.ink : undefined,
      'stroke-width': 1.5,
    }),
    symbol([x + step / 2, NUMBERS + STATUS_ROW / 2], TONE_OF_STATUS[status], palette, Math.min(1, step / 12)),
    ...cells,
    isNumbered
      ? text(
          [Math.min(x + step / 2, width - 8), NUMBERS - 4],
          String(channel),
          palette[current ? 'ink' : 'quiet'],
          number,
        )
      : '',
  );
}
