import assert from 'node:assert/strict';
import { readApplication } from '../../server/src/application/document';
import { assertSameAsClean, CLEAN, cleanWith, fixed, readMarked } from './fixture';

const FLOW_SITE = '{ latitude: -33.3, longitude: 149.2 }';
const first = (document) => document.application.transmitters[0];

describe('one slip gives one fault, and its first fix undoes it', () => {
  const slips = [
    ['unknown-key', 'frequency: 148.2', '«frequncy»: 148.2'],
    ['unknown-key', 'transmitters:', '«transmiters»:'],
    ['unknown-key', 'site:\n', '«stie»:\n'],
    ['unknown-key', 'power: 25', '«tx_power»: 25'],
    ['unknown-key', 'type: supp', '«tpye»: supp'],
    ['unknown-key', 'longitude: 149.2', '«longtitude»: 149.2'],
    ['unknown-key', '      longitude', '    «longitude»'],
    ['unknown-key', 'antenna:\n      height', '«antenna_height»'],
    ['unknown-key', '    baud: 512\n    site:\n      id: 9001', '    site:\n      id: 9001\n      «baud»: 512'],
    ['invalid-value', 'type: main', 'type: «mian»'],
    ['invalid-value', 'type: supplementary', 'type: «supp»'],
    ['invalid-value', '-33.2833', '«33.2833»'],
    ['invalid-value', '-33.2833', '«33.2833 N»'],
    ['invalid-value', FLOW_SITE, '{ latitude: «149.2», longitude: -33.3 }'],
    ['invalid-value', FLOW_SITE, '{ latitude: «149.2 E», longitude: 33.3 S }'],
    ['invalid-value', FLOW_SITE, '«149.2, -33.3»'],
    ['invalid-value', FLOW_SITE, '{ latitude: «-33,3», longitude: 149.2 }'],
    ['invalid-value', '\n      id: 9001', ' «9001»'],
    ['invalid-value', '148.2125 MHz', '«148.2125 MW»'],
    ['invalid-value', '250 W', '«-250 W»'],
    ['duplicate-key', 'eirp: 250 W', 'eirp: 250 W\n    «EIRP»: 300 W'],
  ];
  for (const [rule, old, slip] of slips) {
    it(slip.replace(/\s+/g, ' '), () => assertSameAsClean(fixed(readMarked(cleanWith(old, slip), rule))[0]));
  }
});

describe('faults in the form', () => {
  it('lists what could not be read, so that rules stay quiet about it', () => {
    const unreadable = (old, slip, rule) => first(readMarked(cleanWith(old, slip), rule)).unreadable;
    assert.deepEqual(unreadable('eirp: 250 W', 'eirp: «.inf»', 'invalid-value'), ['eirp']);
    assert.deepEqual(unreadable('eirp: 250 W', '«eirp»:', 'invalid-value'), ['eirp']);
    assert.deepEqual(unreadable('eirp: 250 W', 'eirp: 250 W\n    «eirp»: 1 W', 'duplicate-key'), ['eirp']);
    assert.ok(
      unreadable('height: 30 m', 'height: 30 m\n    «antenna»: {}', 'duplicate-key').includes('antenna.height'),
    );
    assert.deepEqual(unreadable('height', '«hieght»', 'unknown-key'), ['antenna.height']);
    assert.deepEqual(unreadable('-33.2833', '«-3.2833»', 'invalid-value'), ['site.latitude', 'site.longitude']);
    assert.deepEqual(unreadable('eirp: 250 W', 'eirp: 1\n    conditions: [«secundary»]', 'invalid-value'), [
      'conditions',
    ]);
    assert.deepEqual(unreadable('\n      height: 30 m', ' «tall»', 'invalid-value'), [
      'antenna',
      'antenna.height',
      'antenna.gain',
      'antenna.azimuth',
      'antenna.polarisation',
      'antenna.location',
      'antenna.type',
    ]);
    const { application } = readMarked(
      `«servise»: weather\n${cleanWith('9000001', '«none»')}`,
      'unknown-key',
      'invalid-value',
    );
    assert.deepEqual([application.service, application.applicant.unreadable], [undefined, ['client']]);
  });

  it('never reads the first half of a value that a comma split', () => {
    const flow = (values) => `applicant: { name: A }\ntransmitters:\n  - { type: main, site: { id: 1 }, ${values} }\n`;
    const split = readMarked(flow('name: B, frequency: «148,2125 MHz», eirp: 5'), 'invalid-value');
    assert.equal(first(split).frequencyHz, undefined);
    assert.deepEqual(fixed(split), [flow('name: B, frequency: 148.2125 MHz, eirp: 5')]);
    const mended = (values) => first(readMarked(fixed(readMarked(flow(values), 'invalid-value'))[0]));
    assert.equal(mended('name: B, frequency: 148.2125, eirp: «1,000 W»').eirp.amount, 1000);
    assert.equal(mended('name: «Orange, NSW», frequency: 148.2125, eirp: 5').name, 'Orange, NSW');
    assert.deepEqual(
      readMarked(cleanWith('9000001', '[9«,000»,001]'), 'invalid-value').application.applicant.clients,
      [],
    );
  });

  it('offers a list for several values with no brackets', () => {
    const document = readMarked(cleanWith('9000001', '«9000001, 9000002»'), 'invalid-value');
    assert.deepEqual(fixed(document), [cleanWith('9000001', '[9000001, 9000002]')]);
  });

  it('names all the missing keys at once, and adds them empty', () => {
    const document = readMarked('applicant: { name: A }\ntransmitters:\n  - name: «B» # new', 'missing-key');
    assert.equal(
      document.faults[0].message,
      'This transmitter needs "type", "frequency", "eirp" (or "power") and "site"',
    );
    assert.deepEqual(fixed(document), [
      `${document.text}\n    type: \n    frequency: \n    eirp: \n    site:\n      latitude: \n      longitude: `,
    ]);
    readMarked(cleanWith(`site: ${FLOW_SITE}`, '«site»: { latitude: -33.3, id: 9001 }'), 'missing-key');
  });

  it('does not offer "interior" for "exterior"', () => {
    const document = readMarked(cleanWith('type: main', 'type: «Exterior»'), 'invalid-value');
    assert.deepEqual(fixed(document), [CLEAN, cleanWith('type: main', 'type: supplementary')]);
  });

  it('does not check a merged value in place of a misspelt override', () => {
    const document = readMarked(cleanWith('eirp: 250 W', '<<: { eirp: 1 W }\n    «eipr»: 250 W'), 'unknown-key');
    assert.deepEqual([first(document).eirp, first(document).unreadable], [undefined, ['eirp']]);
    assertSameAsClean(fixed(document)[0]);
  });

  it('refuses defaults that nothing uses, since they would seem to apply', () => {
    readMarked(`«defaults»: &usual\n  baud: 512\n${CLEAN}`, 'unknown-key');
  });

  it('reports a slip in a shared value once, and says that its fix is shared', () => {
    const text = cleanWith('eirp: 250 W', 'eirp: &p «250 V»').replace('eirp: 5 W', 'eirp: *p');
    const document = readMarked(text, 'invalid-value');
    assert.deepEqual(document.application.transmitters[2].unreadable, ['eirp']);
    assert.match(document.faults[0].fixes()[0].title, /wherever this is reused/);
  });

  it('reports a second use of a name', () => {
    assert.deepEqual(fixed(readMarked(cleanWith('Ward', '«hill»'), 'duplicate-name')), [cleanWith('Ward', 'hill 2')]);
  });

  it('does not pass a file with nothing to check', () => {
    for (const text of ['«»', '«»# soon\n', 'applicant: { name: A }\n«transmitters»: []'])
      readMarked(text, 'missing-key');
    readMarked('applicant: { name: A }\n«transmitters»:\n', 'invalid-value');
    readMarked('«- a»\n- b\n', 'invalid-value');
  });

  it('reads nothing of a later format', () => {
    for (const text of [`format: «2»\n${CLEAN}unknown: [`, `${CLEAN}Format: «"1.1"»`, '{ format: «3» }']) {
      const { faults, application } = readMarked(text, 'unsupported-format');
      assert.match(faults[0].message, /update the extension/);
      assert.deepEqual(application.transmitters, []);
    }
    assert.equal(readMarked(`format: «one»\n${CLEAN}`, 'invalid-value').application.transmitters.length, 3);
  });

  it("keeps control characters in a user's text out of its messages", () => {
    const { faults } = readApplication(cleanWith('type: main', `type: "\\e[2J\\n${'x'.repeat(500)}"\n    "\\e]0;": 1`));
    assert.equal(faults.length, 2);
    for (const { message } of faults) assert.match(message, /^\P{Cc}{1,300}$/u);
  });
});
