// A user's text in KML, where it stays text.
import { plainText } from '../text/plain-text';

/** A description is HTML inside XML, so its text is escaped twice. */
export function description(lines: readonly string[]): string {
  return `<description>${escaped(lines.map(escaped).join('<br>'))}</description>`;
}

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  // In a balloon, $[…] stands for a field.
  $: '&#36;',
};

/** XML has no way to write the two non-characters. */
export function escaped(text: string): string {
  return plainText(text).replace(/[&<>"$\ufffe\uffff]/g, (character) => ENTITIES[character] ?? '\ufffd');
}
