// The parts of the page, and its colours.
import type { Palette } from '../../../../server/src/drawing/palette';
import type { Marker } from '../../../../server/src/drawing/scene';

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

export function textElement(name: string, text: string, className = ''): HTMLElement {
  return Object.assign(document.createElement(name), { textContent: text, className });
}

export function markerDetails(name: 'li' | 'div', marker: Marker): HTMLElement {
  const details = document.createElement(name);
  details.append(textElement('strong', marker.name), ...marker.details.map((line) => textElement('div', line)));
  return details;
}
