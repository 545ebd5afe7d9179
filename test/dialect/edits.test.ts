import assert from 'node:assert/strict';
import { readApplication } from '../../server/src/application/document';
import { frequencyValue } from '../../server/src/application/values/frequency';
import { powerValue } from '../../server/src/application/values/power';
import { applyEdits, editsFor } from '../../server/src/dialect/edits';
import { CLEAN, cleanWith } from '../application/fixture';

const pathOf = (dotted: string) => dotted.split('.').map((step) => (/^\d/.test(step) ? Number(step) : step));
const set = (dotted: string, to) => ({ set: pathOf(dotted), to });
const append = (dotted: string, item) => ({ append: pathOf(dotted), item });
const CHANNEL = frequencyValue(148_987_500);
const NEW = { map: { name: 'New', site: { map: { id: '9' } } } };

function changed(text: string, ...changes) {
  const edits = editsFor(readApplication(text), changes);
  return edits && applyEdits(text, edits);
}

/** In `marked`, ⟦old⇒new⟧ shows each difference. It is tried with each line ending. */
function assertEdit(marked: string, ...changes) {
  for (const newline of ['\n', '\r\n', '\r']) {
    const [before, after] = ['$1', '$2'].map((side) =>
      `#\n${marked}`.replace(/⟦([^⇒]*)⇒([^⟧]*)⟧/g, side).replaceAll('\n', newline),
    );
    assert.equal(changed(before, ...changes), after);
  }
}

describe('edits', () => {
  it('touches only the value', () => {
    const start = CLEAN.indexOf('148.2125 MHz');
    assert.deepEqual(editsFor(readApplication(CLEAN), [set('transmitters.0.frequency', CHANNEL)]), [
      { span: { start, end: start + 12 }, text: '148.9875 MHz' },
    ]);
  });

  it('keeps the unit, the quotation marks and the comment', () => {
    assertEdit(
      `transmitters:\n  - Frequency: "⟦148212.5⇒148987.5⟧kHz" # why\n    eirp: ⟦900⇒500⟧ watts`,
      set('transmitters.0.frequency', CHANNEL),
      set('transmitters.0.eirp', powerValue({ amount: 500, unit: 'W' })),
    );
  });

  it('fills an empty value', () => {
    assertEdit(
      'title:⟦⇒ A⟧ # soon\nregister:⟦ ⇒ B⟧\napplicant: { name⟦⇒: C⟧ }',
      set('title', 'A'),
      set('register', 'B'),
      set('applicant.name', 'C'),
    );
  });

  it("adds keys in the schema's order, inner ones first, at the end of a file with no final newline", () => {
    assertEdit(
      `transmitters:\n  - name: A # first⟦⇒\n    frequency: 148.9875 MHz⟧\n    site:\n       id: 1 # last⟦⇒\n       density: low\n    antenna:\n       height: 3 m\n    conditions: [secondary]\n  - name: New\n    site:\n       id: 9⟧`,
      append('transmitters', NEW),
      set('transmitters.0.antenna.height', '3 m'),
      append('transmitters.0.conditions', 'secondary'),
      set('transmitters.0.site.density', 'low'),
      set('transmitters.0.frequency', CHANNEL),
    );
  });

  it('adds to maps and lists in braces and brackets', () => {
    assertEdit(
      'transmitters:\n  - { antenna: {⟦⇒ height: 3 ⟧}, conditions: [a⟦⇒, b⟧]⟦⇒, name: "A, B"⟧ } # one\n⟦⇒  - { name: New, site: { id: 9 } }\n⟧',
      set('transmitters.0.name', 'A, B'),
      set('transmitters.0.antenna.height', '3'),
      append('transmitters.0.conditions', 'b'),
      append('transmitters', NEW),
    );
    assertEdit('applicant:\n  client: [\n    1⟦⇒,⟧ # old⟦⇒\n    2⟧\n  ]', append('applicant.client', '2'));
  });

  it('lines up with a key that is empty', () => {
    assertEdit('transmitters:\n  - : a⟦⇒\n    name: B⟧', set('transmitters.0.name', 'B'));
  });

  it('makes a list of a single value', () => {
    assertEdit('applicant:\n  client: ⟦1⇒[1, 2]⟧ # ours', append('applicant.client', '2'));
    assertEdit(
      'transmitters:\n  ⟦⇒- ⟧name: A # a\n  ⟦⇒  ⟧type: main⟦⇒\n  - name: B⟧\n',
      append('transmitters', { map: { name: 'B' } }),
    );
  });

  it('appends a transmitter to a list that is empty or absent', () => {
    const item = '\n  - name: New\n    site:\n      id: 9';
    assertEdit(`transmitters:⟦ []⇒⟧ # none yet⟦⇒${item}⟧\n`, append('transmitters', NEW));
    assertEdit(`transmitters:⟦⇒${item}⟧`, append('transmitters', NEW));
    assertEdit(`title: A⟦⇒\ntransmitters:${item}⟧\n`, append('transmitters', NEW));
    assertEdit(`# empty⟦⇒\ntransmitters:${item}\n⟧`, append('transmitters', NEW));
  });

  it("follows the file's indentation and spacing", () => {
    assertEdit(
      'applicant:\n    name: A\ntransmitters:\n-   name: B\n\n-   name: C\n⟦⇒\n-   name: New\n    site:\n        id: 9\n⟧',
      append('transmitters', NEW),
    );
  });

  it('writes any text so that it stays text', () => {
    for (const reason of [
      'a: b',
      'a #b',
      '- a',
      '*a',
      '[a]',
      'null',
      'a\nname: b',
      `it's "so"`,
      '\u001b[2J',
      'a\u2028b',
      'a, b',
    ]) {
      for (const text of ['transmitters:\n  - accept:\n      - rule: a', 'transmitters: [{ accept: [{ rule: a }] }]']) {
        const { application } = readApplication(changed(text, set('transmitters.0.accept.0.reason', reason)));
        assert.deepEqual(application.transmitters[0].accept, [{ rule: 'a', reason, licences: [] }]);
      }
    }
  });

  it('refuses to reach into broken text, or to drop a comment', () => {
    assert.equal(changed(cleanWith('149.2 }', '149.2'), set('transmitters.1.site.id', '1')), undefined);
    assert.equal(
      changed('transmitters:\n  - { frequency: 148,2125 }', set('transmitters.0.frequency', CHANNEL)),
      undefined,
    );
    assert.equal(
      changed('applicant:\n  name: A # ours\n  abn: 1', set('applicant', { map: { name: 'B' } })),
      undefined,
    );
    assert.equal(changed(CLEAN, set('transmitters.3.name', 'Absent')), undefined);
    assert.equal(changed(`format: 2\n${CLEAN}`, set('title', 'A')), undefined);
  });

  it('changes every transmitter of the largest file', () => {
    const text = `transmitters:\n${'  - frequency: 148.2125\n'.repeat(5000)}`;
    const changes = Array.from({ length: 5000 }, (_, index) => set(`transmitters.${index}.frequency`, CHANNEL));
    assert.equal(changed(text, ...changes), text.replaceAll('148.2125', '148.9875'));
  });
});

describe('edits to shared values', () => {
  const move = (index: number) => set(`transmitters.${index}.frequency`, CHANNEL);

  it('replaces an alias, and leaves its anchor', () => {
    assertEdit('transmitters:\n  - frequency: &f 148.2125\n  - frequency: ⟦*f⇒148.9875⟧', move(1));
    assertEdit(
      'transmitters:\n  - antenna: &a { gain: 3 }\n  - antenna: ⟦*a⇒{ gain: 3, height: 9 }⟧',
      set('transmitters.1.antenna.height', '9'),
    );
  });

  it('overrides a merged value', () => {
    assertEdit('transmitters:\n  - &t { frequency: 148.2125 }\n  - <<: *t⟦⇒\n    frequency: 148.9875⟧', move(1));
  });

  it("keeps the old value for an anchor's other users", () => {
    assertEdit('transmitters:\n  - frequency: &f ⟦148.2125⇒148.9875⟧\n  - frequency: ⟦*f⇒148.2125⟧', move(0));
    assertEdit(
      'transmitters:\n  - &t { frequency: ⟦148.2125⇒148.9875, conditions: [a]⟧ }\n  - <<: *t⟦⇒\n    conditions: []\n    frequency: 148.2125⟧\n  - { <<: *t, freq: 1, conditions: b }',
      move(0),
      append('transmitters.0.conditions', 'a'),
    );
    assertEdit(
      'transmitters:\n  - &t { type: main⟦⇒, frequency: 148.9875 MHz⟧ }\n  - <<: ⟦*t⇒{ type: main }⟧',
      move(0),
    );
  });

  it('keeps an alias whose anchor moves with it', () => {
    assertEdit('transmitters:\n  - frequency: &f ⟦148.2125⇒148.9875⟧\n  - frequency: *f', move(1), move(0));
  });
});
