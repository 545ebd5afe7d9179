// The chart, in which each channel is a button.
import { drawChart } from '../../../../server/src/drawing/chart';
import { TONE_OF_STATUS, type ChannelColumn, type ChartScene } from '../../../../server/src/drawing/scene';
import { make, part, placeAfter, THEME_PALETTE } from './page';

const HINT = 'A square blocks the channel, and a diamond is a caution. Click a channel to use it.';

export class ChartView {
  private readonly chart = part('#chart');
  private scene: ChartScene | undefined;
  private width = 0;

  constructor(onUse: (column: ChannelColumn) => void) {
    const { chart } = this;
    const use = (event: Event): void => {
      const column = this.columnAt(event.target);
      if (column) onUse(column);
    };
    new ResizeObserver(() => chart.clientWidth !== this.width && this.draw()).observe(chart);
    // The second click of a double click would be for text that the first has changed.
    chart.addEventListener('click', (event) => event.detail <= 1 && use(event));
    chart.addEventListener('keydown', (event) => {
      const from = (this.columnAt(event.target)?.channel ?? 1) - 1;
      const to = placeAfter(event, 'across', from, this.scene?.channels.length ?? 0);
      if (to !== undefined) return this.focus(to + 1);
      if (event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      use(event);
    });
    for (const entering of ['pointerover', 'focusin'])
      chart.addEventListener(entering, ({ target }) => explain(this.columnAt(target)));
    for (const leaving of ['pointerleave', 'focusout']) chart.addEventListener(leaving, () => explain(undefined));
  }

  show(scene: ChartScene | undefined): void {
    this.scene = scene;
    part('#channel').hidden = !scene;
    this.draw();
  }

  private draw(): void {
    const { chart, scene } = this;
    const focused = document.hasFocus() ? this.columnAt(document.activeElement) : undefined;
    this.width = chart.clientWidth;
    if (!scene || this.width === 0) return chart.replaceChildren();
    const entry = scene.channels.find(({ current }) => current) ?? scene.channels[0];
    chart.innerHTML = drawChart(scene, {
      width: this.width,
      palette: THEME_PALETTE,
      attributes: { role: 'toolbar', 'aria-label': 'The 50 channels. The arrow keys choose one, and Enter uses it.' },
      columnAttributes: (column) => ({
        role: 'button',
        'aria-label': `${titleOf(column)}: ${column.status}; ${column.reason}`,
        'aria-current': column.current ? 'true' : undefined,
        'data-channel': column.channel,
        tabindex: column === entry ? 0 : -1,
      }),
    });
    if (focused) this.focus(focused.channel);
    else explain(undefined);
  }

  /** The chart is one stop for the Tab key. */
  private focus(channel: number): void {
    const columns = [...this.chart.querySelectorAll<SVGElement>('[data-channel]')];
    const chosen = columns[channel - 1];
    for (const column of columns) column.tabIndex = column === chosen ? 0 : -1;
    chosen?.focus();
  }

  private columnAt(target: EventTarget | null): ChannelColumn | undefined {
    const group = target instanceof Element ? target.closest<SVGElement>('[data-channel]') : undefined;
    return this.scene?.channels.find(({ channel }) => String(channel) === group?.dataset.channel);
  }
}

function explain(column: ChannelColumn | undefined): void {
  const parts = column
    ? [
        make('strong', '', titleOf(column)),
        ` (${column.designation}): `,
        make('strong', TONE_OF_STATUS[column.status], column.status),
        `; ${column.reason}`,
      ]
    : [make('span', 'quiet', HINT)];
  part('#channel').replaceChildren(...parts);
}

function titleOf({ channel, frequency }: ChannelColumn): string {
  return `Channel ${channel}, ${frequency}`;
}
