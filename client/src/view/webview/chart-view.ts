// The chart, in which each channel is a button.
import { drawChart } from '../../../../server/src/drawing/chart';
import { TONE_OF_STATUS, type ChannelBar, type ChartScene } from '../../../../server/src/drawing/scene';
import { part, textElement, THEME_PALETTE } from './page';

const PLOT_HEIGHT = 76;
const STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  PageUp: -5,
  PageDown: 5,
  Home: -Infinity,
  End: Infinity,
};
const HINT = 'A bar is the distance to the nearest other user. Click a channel to use it.';

export class ChartView {
  private readonly chart = part('#chart');
  private scene: ChartScene | undefined;
  private width = 0;

  constructor(onUse: (bar: ChannelBar) => void) {
    const { chart } = this;
    const use = (event: Event): void => {
      const bar = this.barAt(event.target);
      if (bar) onUse(bar);
    };
    new ResizeObserver(() => chart.clientWidth !== this.width && this.draw()).observe(chart);
    // The second click of a double click would be for text that the first has changed.
    chart.addEventListener('click', (event) => event.detail <= 1 && use(event));
    chart.addEventListener('keydown', (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      const step = STEPS[event.key];
      if (step) this.focus((this.barAt(event.target)?.channel ?? 1) + step);
      else if (event.key === 'Enter' || event.key === ' ') use(event);
      else return;
      event.preventDefault();
    });
    for (const entering of ['pointerover', 'focusin'])
      chart.addEventListener(entering, ({ target }) => explain(this.barAt(target)));
    for (const leaving of ['pointerleave', 'focusout']) chart.addEventListener(leaving, () => explain(undefined));
  }

  show(scene: ChartScene | undefined): void {
    this.scene = scene;
    part('#channel').hidden = !scene;
    this.draw();
  }

  private draw(): void {
    const { chart, scene } = this;
    const focused = document.hasFocus() ? this.barAt(document.activeElement) : undefined;
    this.width = chart.clientWidth;
    if (!scene || this.width === 0) return chart.replaceChildren();
    const entry = scene.bars.find(({ current }) => current) ?? scene.bars[0];
    chart.innerHTML = drawChart(scene, {
      width: this.width,
      plotHeight: PLOT_HEIGHT,
      palette: THEME_PALETTE,
      attributes: { role: 'toolbar', 'aria-label': 'The 50 channels. The arrow keys choose one, and Enter uses it.' },
      columnAttributes: (bar) => ({
        role: 'button',
        'aria-label': `${titleOf(bar)}: ${bar.status}; ${bar.reason}`,
        'aria-current': bar.current ? 'true' : undefined,
        'data-channel': bar.channel,
        tabindex: bar === entry ? 0 : -1,
      }),
    });
    if (focused) this.focus(focused.channel);
    else explain(undefined);
  }

  /** The chart is one stop for the Tab key. */
  private focus(channel: number): void {
    const columns = [...this.chart.querySelectorAll<SVGElement>('[data-channel]')];
    const chosen = columns[Math.max(1, Math.min(columns.length, channel)) - 1];
    for (const column of columns) column.tabIndex = column === chosen ? 0 : -1;
    chosen?.focus();
  }

  private barAt(target: EventTarget | null): ChannelBar | undefined {
    const column = target instanceof Element ? target.closest<SVGElement>('[data-channel]') : undefined;
    return this.scene?.bars.find(({ channel }) => String(channel) === column?.dataset.channel);
  }
}

function explain(bar: ChannelBar | undefined): void {
  const parts = bar
    ? [
        textElement('strong', titleOf(bar)),
        ` (${bar.designation}): `,
        textElement('strong', bar.status, TONE_OF_STATUS[bar.status]),
        `; ${bar.reason}`,
      ]
    : [textElement('span', HINT, 'quiet')];
  part('#channel').replaceChildren(...parts);
}

function titleOf({ channel, frequency }: ChannelBar): string {
  return `Channel ${channel}, ${frequency}`;
}
