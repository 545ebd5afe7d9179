import assert from 'node:assert/strict';
import { readApplication } from '../../server/src/application/document';
import { assertSameAsClean, CLEAN, cleanWith, fixed, readMarked } from '../application/fixture';

const [HILL, ROOF, WARD] = readApplication(CLEAN).application.transmitters;

describe('a syntax error gives one fault, spares the other transmitters, and is undone by its fix', () => {
  const slips = [
    ['a tab', '    main: Hill', '«\t»main: Hill'],
    ['a tab after spaces', '    main: Hill', '«  \t»main: Hill'],
    ['wide spaces', '    main: Hill', '«\u2003\u2003\u2003\u2003»main: Hill'],
    ['no colon', 'power: 25 W', '«power 25 W»'],
    ['an equals sign', 'power: 25 W', '«power = 25 W»'],
    ['no space after a colon', 'power: 25 W', '«power:25 W»'],
    ['a wide space after a colon', 'power: 25 W', '«power:\u200325 W»'],
    ['no space after a dash', '- name: Roof', '«-name: Roof»'],
    ['a tab after a dash', '- name: Roof', '«-\tname: Roof»'],
    ['no dash', '- name: Roof', '  «name»: Roof'],
    ['no dash, at the margin of the list', '- name: Roof', '«name: Roof»'],
    ['an open quotation', 'name: Roof', 'name: «"Roof»'],
    ['an open brace', '{ latitude: -33.3, longitude: 149.2 }', '«{ latitude: -33.3, longitude: 149.2»'],
    ['a key one space too deep', '    power: 25 W', '     «power: 25 W»'],
    ['a key one space too shallow', '    power: 25 W', '   «power: 25 W»'],
    ['two spaces after a dash', '- name: Roof', '-  «name: Roof»'],
    ['a byte-order mark in the middle', '    main: Hill', '«\ufeff    »main: Hill'],
    ['no colon after a key with keys beneath it', 'transmitters:', '«transmitters»'],
    ['only the line with the dash too deep', '  - name: Roof', '     «- name: Roof»'],
    ['only the line with the dash too shallow', '  - name: Roof', '«- name: Roof»'],
    ['two keys too deep', '    main: Hill\n    power', '     «main: Hill»\n     power'],
    ['a key at the margin', '    power: 25 W', '«power: 25 W»'],
    ['a top key one space too deep', 'transmitters:', ' «transmitters:»'],
  ];
  for (const [kind, old, slip] of slips) {
    it(kind, () => {
      const document = readMarked(cleanWith(old, slip), 'yaml-syntax');
      const [hill, , ward, extra] = document.application.transmitters;
      assert.deepEqual([hill, ward, extra], [HILL, WARD, undefined]);
      assertSameAsClean(fixed(document)[0]);
    });
  }
});

describe('recovery from syntax errors', () => {
  it('reads a transmitter whose dash is out of line', () => {
    const roof = CLEAN.slice(CLEAN.indexOf('  - name: Roof'), CLEAN.indexOf('  - name: Ward'));
    for (const indent of ['', ' ', '   ', '    ', '      ']) {
      const moved = roof.replace(/^ {2}/gm, indent).replace('- name: Roof', '«$&»');
      const document = readMarked(cleanWith(roof, moved), 'yaml-syntax');
      assert.deepEqual(document.application.transmitters, [HILL, ROOF, WARD]);
      assert.deepEqual(fixed(document), [CLEAN]);
    }
  });

  it('reads a file that is indented with tabs throughout', () => {
    const document = readApplication(CLEAN.replace(/^ +/gm, (spaces) => '\t'.repeat(spaces.length / 2)));
    assert.deepEqual(document.application.transmitters, [HILL, ROOF, WARD]);
    assert.equal(document.faults.length, 1);
    assert.deepEqual(fixed(document), [CLEAN]);
  });

  it('takes a half-typed key as the key that it starts', () => {
    const { application } = readMarked(cleanWith('frequency: 148.2125 MHz', '«fre»'), 'yaml-syntax');
    assert.deepEqual(application.transmitters, [
      { ...HILL, frequencyHz: undefined, unreadable: ['frequency'] },
      ROOF,
      WARD,
    ]);
  });

  it('keeps the values of a transmitter that has lost its first line apart from the one before', () => {
    const { transmitters } = readApplication(cleanWith('  - name: Ward\n', '')).application;
    assert.deepEqual(transmitters, [HILL, ROOF, { ...WARD, name: undefined }]);
  });

  it('does not let a question mark in place of a dash take the later transmitters', () => {
    const { transmitters } = readApplication(cleanWith('- name: Hill', '? name: Hill')).application;
    assert.deepEqual(transmitters.slice(1), [ROOF, WARD]);
  });

  it('reads a list that has a key before its first dash', () => {
    const text = cleanWith('- name: Hill\n    type: main', 'baud: 512\n  - type: main\n    name: Hill');
    const { transmitters } = readApplication(text).application;
    assert.deepEqual(transmitters.slice(1), [HILL, ROOF, WARD]);
  });

  it('does not put a missing dash where a tab has left no room for it', () => {
    const { faults } = readApplication('transmitters:\n\t\t  name: A\n- name: B\n');
    assert.deepEqual(
      faults.filter(({ message }) => /no dash/.test(message)).map(({ fixes }) => fixes),
      [undefined],
    );
  });

  it('offers quotation marks for a value with a colon in it', () => {
    const document = readMarked(cleanWith('name: Ward', 'name: «Ward: east»'), 'yaml-syntax');
    assert.equal(readMarked(fixed(document)[0]).application.transmitters[2].name, 'Ward: east');
  });

  it('reads the other items of a broken list in brackets', () => {
    const item = (name) => `{ name: ${name}, type: main, frequency: 148.2125, eirp: 1, site: { id: 1 } }`;
    const text = `applicant: { name: A }\ntransmitters: [\n  ${item('B')},\n  «{ name: C, type: main,»\n  ${item('D')} # last\n]\n`;
    const names = readMarked(text, 'yaml-syntax').application.transmitters.map(({ name }) => name);
    assert.deepEqual(names, ['B', undefined, 'D']);
  });

  it('reports text that is valid only line by line', () => {
    for (const [old, slip] of [
      ['site:\n', 'site:&a\n'],
      ['- name: Roof', '- &\n    name: Roof'],
      ['transmitters:', 'transmitters: &'],
      ['    baud', '   ? baud'],
    ]) {
      assert.ok(
        readApplication(cleanWith(old, slip)).faults.some(({ rule }) => rule === 'yaml-syntax'),
        slip,
      );
    }
  });

  it('checks the first of two documents', () => {
    assert.deepEqual(readMarked(`${CLEAN}«---»\n${CLEAN}`, 'yaml-syntax').application.transmitters, [HILL, ROOF, WARD]);
  });

  it('reports an alias that stands for nothing, or for itself', () => {
    const [, roof] = readMarked(cleanWith('power: 25 W', '<<: «*usual»'), 'yaml-syntax').application.transmitters;
    assert.ok(roof.unreadable.includes('power'));
    readMarked(cleanWith('site: { latitude', 'site: &a { <<: «*a», latitude'), 'yaml-syntax');
    const misspelt = readMarked(cleanWith('250 W', '&usual 5 W').replace('eirp: 5 W', 'eirp: «*usaul»'), 'yaml-syntax');
    assert.deepEqual(readMarked(fixed(misspelt)[0]).application.transmitters[2], WARD);
  });

  it('names the encoding when UTF-16 was opened as something else', () => {
    const { faults } = readApplication(Buffer.from(CLEAN, 'utf16le').toString('latin1'));
    assert.deepEqual(
      faults.map(({ message }) => /UTF-16/.test(message)),
      [true],
    );
  });
});
