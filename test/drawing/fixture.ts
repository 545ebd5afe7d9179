import assert from 'node:assert/strict';
import { DOMParser } from '@xmldom/xmldom';

export const near = (actual, expected, tolerance) =>
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not within ${tolerance} of ${expected}`);

export function parsed(svg: string) {
  const parser = new DOMParser({ onError: (_level, message) => assert.fail(message) });
  const document = parser.parseFromString(svg, 'image/svg+xml');
  const all = (name) => Array.from(document.getElementsByTagName(name));
  return { all, texts: all('text').map(({ textContent }) => textContent) };
}
