import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { readCriteria } from '../../server/src/application/criteria/read';
import { CRITERIA_FILE } from '../../server/src/application/criteria/schema';
import { readApplication } from '../../server/src/application/document';
import { APPLICATION } from '../../server/src/application/schema';
import { frequencyValue } from '../../server/src/application/values/frequency';
import { powerValue } from '../../server/src/application/values/power';
import { editsFor } from '../../server/src/dialect/edits';
import { CLEAN } from './fixture';
import { mutatedFiles, RUNS, slips, withSlip } from './mutations';
import { assertInside, assertSafe, wholeParse } from './safe-edits';

const hasSyntaxFault = ({ faults }) => faults.some(({ rule }) => rule === 'yaml-syntax');

function assertNoCrash(faults) {
  for (const { message } of faults) assert.doesNotMatch(message, /The reader failed/);
}

const CHANGES = [
  [
    { set: ['frequency'], to: frequencyValue(149_012_500) },
    ({ frequencyHz }) => frequencyHz === 149_012_500,
    'frequencyHz',
  ],
  [{ set: ['eirp'], to: powerValue({ amount: 7, unit: 'W' }) }, ({ eirp }) => eirp.amount === 7, 'eirp'],
  [{ set: ['baud'], to: '2400' }, ({ baud }) => baud === 2400, 'baud'],
  [{ set: ['antenna', 'height'], to: '9 m' }, ({ antenna }) => antenna.heightM === 9, 'antenna'],
  [{ set: ['site', 'name'], to: 'A, b: #c' }, ({ site }) => site.name === 'A, b: #c', 'site'],
  [
    { append: ['conditions'], item: 'no-interference-no-protection' },
    ({ conditions }) => conditions.at(-1).startsWith('no'),
    'conditions',
  ],
  [
    { append: ['accept'], item: { map: { rule: 'new', reason: '' } } },
    ({ accept }) => accept.at(-1).rule === 'new',
    'accept',
  ],
] as const;

describe('for any mutation of a file', function () {
  this.timeout(RUNS.numRuns * 100);
  const holds = (...parts) => fc.assert(fc.property(...parts), RUNS);

  it('nothing throws, and every span lies inside the text', () => {
    holds(mutatedFiles, (text) => {
      const document = readApplication(text);
      assertNoCrash(document.faults);
      for (const { span, path } of document.faults)
        for (const each of [span, document.spanAt(path)]) assertInside(each, text);
      for (let offset = 0; offset <= text.length; offset += 7) {
        const { path, span } = document.locate(offset) ?? {};
        if (path) for (const each of [span, document.spanAt([...path, 'absent'])]) assertInside(each, text);
      }
    });
  });

  it('a file with no fault says what the yaml package finds in the whole of it', () => {
    holds(mutatedFiles, (text) => {
      const { faults, application } = readApplication(text);
      if (faults.length > 0) return;
      const whole = wholeParse(text);
      assert.deepEqual(
        whole.errors.map(({ message }) => message),
        [],
      );
      const flattened = readApplication(JSON.stringify(whole.toJS()));
      // The package does not know that a key overrides a merged one that is spelt another way.
      fc.pre(flattened.faults.every(({ rule }) => rule !== 'duplicate-key'));
      assert.deepEqual(application, flattened.application);
    });
  });

  it('a slip inside one transmitter leaves the others as they were', () => {
    const [start, end] = [CLEAN.indexOf('    type: supplementary'), CLEAN.indexOf('\n  - name: Ward')];
    const [hill, , ward] = readApplication(CLEAN).application.transmitters;
    holds(slips(1, 2), (made) => {
      const middle = made.reduce(withSlip, CLEAN.slice(start, end));
      fc.pre(!/^---/m.test(middle));
      const { transmitters } = readApplication(`${CLEAN.slice(0, start)}${middle}${CLEAN.slice(end)}`).application;
      assert.deepEqual([transmitters[0], transmitters.at(-1)], [hill, ward], middle);
    });
  });

  it('every fix changes the text, and leaves valid YAML with its comments and line endings', () => {
    holds(mutatedFiles, (text) => {
      const document = readApplication(text);
      for (const { edits } of document.faults.flatMap(({ fixes }) => fixes?.() ?? [])) {
        assert.notEqual(assertSafe(text, edits, !hasSyntaxFault(document)), text);
      }
    });
  });

  it('changes do what they say, and nothing else', () => {
    const picks = fc.uniqueArray(fc.tuple(fc.nat(3), fc.nat(CHANGES.length - 1)), {
      selector: String,
      minLength: 1,
      maxLength: 6,
    });
    holds(mutatedFiles, picks, fc.boolean(), (text, picked, adds) => {
      const document = readApplication(text);
      const before = document.application.transmitters;
      const made = picked.filter(([index]) => index < before.length);
      const changes = made.map(([index, which]) => {
        const { set, append, ...value } = CHANGES[which][0];
        return { ...value, [set ? 'set' : 'append']: ['transmitters', index, ...(set ?? append)] };
      });
      const edits = editsFor(
        document,
        adds ? [...changes, { append: ['transmitters'], item: { map: { name: 'New' } } }] : changes,
      );
      if (!edits) return;
      const edited = assertSafe(text, edits, !hasSyntaxFault(document));
      if (document.faults.length > 0) return;
      const after = readApplication(edited).application.transmitters;
      assert.deepEqual(
        after.slice(before.length).map(({ name }) => name),
        adds ? ['New'] : [],
        edited,
      );
      before.forEach((old, index) => {
        const own = made.filter(([at]) => at === index).map(([, which]) => CHANGES[which]);
        for (const [, isDone] of own) assert.ok(isDone(after[index]), edited);
        assert.deepEqual(
          after[index],
          { ...old, ...Object.fromEntries(own.map(([, , key]) => [key, after[index][key]])) },
          edited,
        );
      });
    });
  });

  it('a value is read as something finite, or its suggestions can be', () => {
    const fields = (field) =>
      field.keys ? Object.values(field.keys).flatMap(fields) : field.item ? fields(field.item) : [field];
    const parsers = [...new Set([APPLICATION, CRITERIA_FILE].flatMap(fields).map(({ parse }) => parse))];
    const bits = [
      ...'0159,.- +e°\'"SK/(',
      '000',
      '148',
      '33',
      '999',
      'MHz',
      'kHz',
      'W',
      'dB',
      'dBm',
      'dBd',
      'm',
      'ft',
      'F2D',
    ];
    holds(fc.array(fc.constantFrom(...bits), { minLength: 1, maxLength: 6 }), (typed) => {
      for (const parse of parsers) {
        const { value, suggestions = [] } = parse(typed.join(''));
        JSON.stringify(value, (_, each) => (assert.ok(typeof each !== 'number' || Number.isFinite(each)), each));
        for (const text of suggestions) assert.ok('value' in parse(text), `${typed.join('')} suggests ${text}`);
      }
    });
  });

  it('a criteria file gives criteria or faults, never both or neither', () => {
    const sample = readFileSync(new URL('../../samples/criteria/fictional.criteria.yaml', import.meta.url), 'utf8');
    holds(slips(1, 3), (made) => {
      const text = made.reduce(withSlip, sample);
      const { criteria, faults } = readCriteria(text, 'ours.yaml');
      assertNoCrash(faults);
      assert.equal(criteria === undefined, faults.length > 0);
      for (const { span } of faults) assertInside(span, text);
    });
  });
});
