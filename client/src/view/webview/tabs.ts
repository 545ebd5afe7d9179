import type { Tab } from '../view-messages';
import { remember, remembered } from './host';
import { part, placeAfter } from './page';

const TABS: readonly Tab[] = ['conflicts', 'site', 'coverage', 'path'];

/** They are one stop for the Tab key, and the arrow keys move among them. */
export class Tabs {
  current = remembered().tab;

  constructor(private readonly onChange: () => void) {
    TABS.forEach((tab, from) => {
      const button = part(`#${tab}-tab`);
      button.addEventListener('click', () => this.open(tab));
      button.addEventListener('keydown', (event) => {
        const next = TABS[placeAfter(event, 'across', from, TABS.length) ?? -1];
        if (next) this.open(next, { focus: true });
      });
    });
    this.mark();
  }

  /** It takes the focus from a button in the panel that it hides. */
  open(tab: Tab, { focus = false } = {}): void {
    if (tab !== this.current) part('#panels').scrollTop = 0;
    this.current = tab;
    remember({ tab });
    this.mark();
    if (focus) part(`#${tab}-tab`).focus();
    this.onChange();
  }

  private mark(): void {
    part('main').dataset.tab = this.current;
    for (const tab of TABS) {
      const isCurrent = tab === this.current;
      Object.assign(part(`#${tab}-tab`), { ariaSelected: String(isCurrent), tabIndex: isCurrent ? 0 : -1 });
      part(`#${tab}`).hidden = !isCurrent;
    }
  }
}
