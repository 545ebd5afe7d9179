// The parts of the page, and its colours.
import type { Badge } from '../../../../server/src/drawing/badges';
import type { Palette } from '../../../../server/src/drawing/palette';
import { symbol } from '../../../../server/src/drawing/pen';
import type { Marker, Tone } from '../../../../server/src/drawing/scene';

/** The style sheet takes each from the editor's theme, so a change of theme needs no redrawing. */
export const THEME_PALETTE: Palette = {
  paper: 'var(--paper)',
  ink: 'var(--ink)',
  line: 'var(--line)',
  sea: 'var(--sea)',
  ring: 'var(--ring)',
  bad: 'var(--bad)',
  warning: 'var(--warning)',
  unknown: 'var(--unknown)',
  accepted: 'var(--accepted)',
  good: 'var(--good)',
  quiet: 'var(--quiet)',
};

export function part<Kind extends HTMLElement = HTMLElement>(selector: string): Kind {
  const found = document.querySelector<Kind>(selector);
  if (!found) throw new Error(`The page has no ${selector}.`);
  return found;
}

/** Strings become text, and never markup. */
export function make(name: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(name);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export function button(className: string, onClick: () => void, ...children: (Node | string)[]): HTMLElement {
  const made = make('button', className, ...children);
  // The second click of a double click would be for text that the first has changed.
  made.addEventListener('click', ({ detail }) => detail <= 1 && onClick());
  return made;
}

/** The symbol that the drawings give that tone. */
export function icon(tone: Tone): HTMLElement {
  const made = make('span', 'icon');
  made.innerHTML = `<svg viewBox="-6 -6 12 12" aria-hidden="true">${symbol([0, 0], tone, { ...THEME_PALETTE, paper: 'none' })}</svg>`;
  return made;
}

export function badge({ text, tone }: Badge): HTMLElement {
  return make('span', `badge ${tone}`, icon(tone), text);
}

export function notice({ text, tone }: Badge): HTMLElement {
  return make('p', `notice ${tone}`, text);
}

export function markerDetails(name: 'li' | 'div', marker: Marker): HTMLElement {
  return make(name, '', make('strong', '', marker.name), ...marker.details.map((line) => make('div', '', line)));
}

/** A picture that is drawn again whenever its width changes. */
export class FittedPicture {
  private draw: ((width: number) => string) | undefined;
  private width = 0;

  constructor(private readonly holder: HTMLElement) {
    new ResizeObserver(() => holder.clientWidth !== this.width && this.show(this.draw)).observe(holder);
  }

  show(draw: ((width: number) => string) | undefined): void {
    [this.draw, this.width] = [draw, this.holder.clientWidth];
    this.holder.innerHTML = draw && this.width > 0 ? draw(this.width) : '';
  }
}

/** A test of whether a value differs from the one that it was last given. Most moves of the cursor change nothing. */
export function changeDetector(): (value: unknown) => boolean {
  let last: string | undefined;
  return (value) => {
    const before = last;
    last = JSON.stringify(value);
    return last !== before;
  };
}

/** Where a key that moves along a row or a list leads, from that place among so many. */
export function placeAfter(
  event: KeyboardEvent,
  axis: 'across' | 'down',
  from: number,
  count: number,
): number | undefined {
  if (event.ctrlKey || event.metaKey || event.altKey) return undefined;
  const [back, on] = axis === 'across' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
  const step = { [back]: -1, [on]: 1, PageUp: -5, PageDown: 5, Home: -Infinity, End: Infinity }[event.key];
  if (step === undefined) return undefined;
  event.preventDefault();
  return Math.max(0, Math.min(count - 1, from + step));
}
