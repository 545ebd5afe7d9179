// Writing HTML and SVG, in which a user's text stays text.
import { plainText } from '../text/plain-text';

export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** The children are markup already: pass text through `escapeMarkup`. */
export function element(name: string, attributes: Attributes, ...children: string[]): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return '';
    return ` ${key}="${typeof value === 'number' ? rounded(value) : escapeMarkup(value)}"`;
  });
  return `<${name}${written.join('')}>${children.join('')}</${name}>`;
}

/** XML has no place for a lone surrogate, U+FFFE or U+FFFF. */
export function escapeMarkup(text: string): string {
  return plainText(text)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function rounded(value: number): number {
  return Math.round(value * 10) / 10;
}
