// Fictional applications for these tests, and the two checks that most of them make.
import assert from 'node:assert/strict';
import { readApplication } from '../../server/src/application/document';
import { applyEdits } from '../../server/src/dialect/edits';

export const CLEAN = `applicant:
  name: Example Health Service
  client: 9000001
transmitters:
  - name: Hill
    type: main
    frequency: 148.2125 MHz
    eirp: 250 W
    site:
      latitude: -33.2833
      longitude: 149.1
    antenna:
      height: 30 m
  - name: Roof
    type: supplementary
    main: Hill
    power: 25 W
    site: { latitude: -33.3, longitude: 149.2 }
  - name: Ward
    type: interior
    frequency: 148.3375 MHz
    eirp: 5 W
    baud: 512
    site:
      id: 9001
`;

/** The clean application with the first `old` replaced. */
export function cleanWith(old: string, replacement: string) {
  assert.ok(CLEAN.includes(old), `the fixture has no ${old}`);
  return CLEAN.replace(old, () => replacement);
}

/** Reads a text in which «…» marks each fault, and asserts that those are its only faults. */
export function readMarked(marked: string, ...rules: string[]) {
  const document = readApplication(marked.replace(/[«»]/g, ''));
  const marks = document.faults.flatMap(({ span }) => [
    { span: { start: span.start, end: span.start }, text: '«' },
    { span: { start: span.end, end: span.end }, text: '»' },
  ]);
  const messages = document.faults.map(({ message }) => message).join('\n');
  assert.equal(applyEdits(document.text, marks) + messages, marked + messages);
  assert.deepEqual(
    document.faults.map(({ rule }) => rule),
    rules,
  );
  return document;
}

/** The text after each fix of the first fault. */
export function fixed({ text, faults }) {
  return (faults[0].fixes?.() ?? []).map(({ edits }) => applyEdits(text, edits));
}

export function assertSameAsClean(text: string) {
  assert.deepEqual(readMarked(text).application, readApplication(CLEAN).application);
}
