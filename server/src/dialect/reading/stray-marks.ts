// Values that one character has spoilt, where naming the character says more than the value's own parser could.
import { isInFlow, rewritten } from '../edits/writing';
import { quoted } from '../parsed';
import type { TextFix } from '../source';
import { backslashFix, backslashMessage, BULLET, nameOfBullet } from '../syntax/pasted';
import { lineEnd } from '../syntax/text-layout';
import { spanOf, type Scalar } from '../syntax/tree';
import { sharedFix } from './fixes';
import { markUnreadable, type Place } from './place';
import type { Reading } from './reading';
import { reportInvalid } from './value-faults';

// Each returns whether that is the fault, which it has then reported.

/** `eirp: 5 W# such as 5 W` */
export function reportCrampedComment(place: Place, isValue: (text: string) => boolean, reading: Reading): boolean {
  const { node } = place;
  const at =
    node.kind === 'scalar' && node.style === 'plain' ? reading.text.slice(node.start, node.end).indexOf('#') : -1;
  const value = reading.text.slice(node.start, node.start + at);
  if (at < 1 || isInFlow(place) || /[\r\n]/.test(reading.text.slice(node.start, node.end)) || !isValue(value))
    return false;
  const span = { start: node.start + at, end: node.start + at };
  const message = `A # starts a comment only after a space, so all that follows ${quoted(value)} is taken as part of the value`;
  reportInvalid(place, message, reading, () => [sharedFix(reading, 'Add a space before the #', [{ span, text: ' ' }])]);
  return true;
}

/** `name: #2 Tower` */
export function reportCommentedOut(place: Place, reading: Reading): boolean {
  const { node, field } = place;
  const rest = reading.text.slice(node.end, lineEnd(reading.text, node.end));
  const [, gap = '', value] = /^(\s+)(#\d.*?)(?:\s+#\s.*|\s*)$/.exec(rest.slice(0, 500)) ?? [];
  if (!value || field.kind === 'map' || field.kind === 'list' || isInFlow(place)) return false;
  const meant = [value, value.slice(1)].find((text) => {
    // "#9001" is a way to write a number that names something, and never one that measures it.
    const parsed = field.parse(text);
    return 'value' in parsed && typeof parsed.value === 'string';
  });
  if (meant === undefined) return false;
  const span = { start: node.end + gap.length, end: node.end + gap.length + value.length };
  const text = rewritten(meant, undefined, false);
  const message = `A # after a space starts a comment, so ${quoted(value)} is not read and "${place.step}" has no value`;
  reading.report('invalid-value', place, span, message, () => [
    sharedFix(reading, `Change to ${text}`, [{ span, text }]),
  ]);
  markUnreadable(place);
  return true;
}

/** `"D:\temp\register"` is valid YAML, with a tab and a carriage return in it. */
export function reportBackslashes(place: Place, node: Scalar, reading: Reading): boolean {
  if (node.style !== 'double') return false;
  const typed = reading.text.slice(node.start, node.end);
  const unmeant = typed.replace(/\\(["\\/]|u[\da-f]{4}|\r|\n)/gi, '');
  if (!(place.field.kind === 'path' ? /\\/ : /\b[A-Z]:\\/).test(unmeant)) return false;
  const fixes = (): TextFix[] =>
    backslashFix(typed, spanOf(node)).map(({ title, edits }) => sharedFix(reading, title, edits));
  reportInvalid(place, backslashMessage(typed), reading, fixes);
  return true;
}

/** Single values, each on a line after a bullet, run together into one. */
export function reportBullets(place: Place, node: Scalar, reading: Reading): boolean {
  const lines = node.style === 'plain' ? reading.text.slice(node.start, node.end) : '';
  const bullets = [...lines.matchAll(new RegExp(`(?<=^\\s{0,80})${BULLET}[ \\t]*`, 'gm'))];
  const [first] = bullets;
  const isOnKeysLine = node.start <= lineEnd(reading.text, place.origin?.entry.key.end ?? 0);
  if (first?.index !== 0 || isOnKeysLine || isInFlow(place)) return false;
  const edits = bullets.map(({ index, 0: mark }) => ({
    span: { start: node.start + index, end: node.start + index + mark.length },
    text: '- ',
  }));
  const message = `This item starts with ${nameOfBullet(first[0])}; an item of a list starts with a hyphen (-)`;
  reportInvalid(place, message, reading, () => [sharedFix(reading, 'Change to a hyphen', edits)]);
  return true;
}
