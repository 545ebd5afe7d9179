// What any edit must leave intact, judged by the yaml package and not by our own reader.
import assert from 'node:assert/strict';
import { parseDocument, Parser } from 'yaml';
import { applyEdits } from '../../server/src/dialect/edits';

const plainBreaks = (text: string) =>
  text
    .replace(/\r\n?/g, '\n')
    .replace(/^[^\S\n]+(?=#|$)/gm, (blank) => ' '.repeat(blank.length))
    .replace(/\u00a0(?!#)/g, ' ');
export const wholeParse = (text: string) =>
  parseDocument(plainBreaks(text), { schema: 'failsafe', uniqueKeys: false, merge: true, logLevel: 'error' });
const comments = (text: string) =>
  JSON.stringify([...new Parser().parse(plainBreaks(text))])
    .match(/(?<="type":"comment"[^}]*)# note \d/g)
    ?.sort() ?? [];

export function assertInside({ start, end }, text: string) {
  assert.ok(start >= 0 && start <= end && end <= text.length, `${start} to ${end} is outside the text`);
}

/** Returns the edited text. */
export function assertSafe(text: string, edits, wasValid: boolean) {
  const sorted = edits.toSorted((a, b) => a.span.start - b.span.start);
  sorted.forEach(({ span }, index) => {
    assertInside(span, text);
    assert.ok(span.start >= (sorted[index - 1]?.span.end ?? 0), 'edits overlap');
  });
  const after = applyEdits(text, edits);
  assert.deepEqual(new Set(after.match(/\r\n?|\n/g)), new Set(text.match(/\r\n?|\n/g)), after);
  if (!wasValid) return after;
  assert.deepEqual(
    wholeParse(after).errors.map(({ message }) => message),
    [],
    after,
  );
  assert.deepEqual(comments(after), comments(text), after);
  return after;
}
