import assert from 'node:assert/strict';
import { readApplication } from '../../server/src/application/document';
import { applyEdits } from '../../server/src/dialect/edits';
import { assessed } from '../support/findings';
import { assertSameAsClean, CLEAN, cleanWith, fixed, readMarked } from './fixture';

/** The one fault of the clean file with `old` replaced, and the text after each of its fixes. */
function faultOf(old: string, marked: string, rule = 'invalid-value') {
  const document = readMarked(cleanWith(old, marked), rule);
  return { message: document.faults[0].message, texts: fixed(document), document };
}

describe('a value as people type it', () => {
  const POSITION = 'latitude: -33.2833\n      longitude: 149.1';

  it('splits a pair, two cells or a link that is pasted after one coordinate', () => {
    for (const marked of [
      'latitude: «-33.2833, 149.1»\n      longitude:',
      'latitude: «-33.2833, 149.1»',
      'latitude: «-33.2833\t149.1»\n      longitude: 150',
      'latitude:\n      longitude: «-33.2833,149.1»',
      'latitude: «https://maps.example/?q=-33.2833,149.1»',
    ]) {
      const { message, texts } = faultOf(POSITION, marked);
      assert.match(message, /"latitude" and "longitude" together/);
      assert.deepEqual(texts, [CLEAN], marked);
    }
    assert.deepEqual(faultOf(POSITION, '«coordinates»: -33.2833, 149.1', 'unknown-key').texts, [CLEAN]);
    assert.deepEqual(faultOf('site: { latitude: -33.3, longitude: 149.2 }', '«site»: { -33.3, 149.2 }').texts, [CLEAN]);
    const braces = 'latitude: -33.3, longitude: 149.2';
    assert.deepEqual(faultOf(braces, 'latitude: «-33.3, 149.2»').texts, [CLEAN]);
  });

  it('says that a town is not a position', () => {
    assert.match(faultOf('\n      id: 9001', ' «Orange»').message, /"Orange" is a name, and not a position/);
  });

  it('does the sum for an ERP, and never rounds it down', () => {
    // 10^0.215 is 1.64059.
    for (const [typed, eirp] of [
      ['100 W', '164.1 W'],
      ['100', '164.1 W'],
      ['5 W', '8.203 W'],
      ['50 dBm', '52.15 dBm'],
      ['20dBW', '22.15dBW'],
    ]) {
      const meant = [cleanWith('eirp: 250 W', `eirp: ${eirp}`)];
      assert.deepEqual(faultOf('eirp: 250 W', `«ERP»: ${typed}`, 'unknown-key').texts, meant);
      for (const mark of [' ERP', ' (e.r.p.)']) assert.deepEqual(faultOf('250 W', `«${typed}${mark}»`).texts, meant);
    }
    assert.deepEqual(faultOf('eirp: 250 W', 'eirp: 250 W\n    «erp»: 100 W', 'unknown-key').texts, []);
    for (const typed of ['25 W ERP', '25 W EIRP'])
      assert.deepEqual(faultOf('power: 25 W', `power: «${typed}»`).texts, []);
    assertSameAsClean(cleanWith('250 W', '250 W EIRP'));
    assert.deepEqual(faultOf('eirp: 250 W', '«erp»: lots', 'unknown-key').texts, []);
  });

  it("gives a channel's frequency", () => {
    const frequency = 'frequency: 148.2125 MHz';
    for (const typed of ['«channel»: 9', '«Channel No»: ch 9', '«ch»: 148.2125 MHz'])
      assert.deepEqual(faultOf(frequency, typed, 'unknown-key').texts, [CLEAN], typed);
    for (const typed of ['ch 9', 'CH09', 'Channel 9', 'ch. 9'])
      assert.deepEqual(faultOf('148.2125 MHz', `«${typed}»`).texts, [CLEAN], typed);
    assert.match(faultOf('148.2125 MHz', '«ch 1»').message, /148\.0125 MHz/);
    assert.match(faultOf('148.2125 MHz', '«ch 50»').message, /149\.2375 MHz/);
    for (const typed of ['ch 0', 'ch 51'])
      assert.match(faultOf('148.2125 MHz', `«${typed}»`).message, /numbered 1 to 50/);
    assert.deepEqual(faultOf(frequency, '«channel»: 51', 'unknown-key').texts, []);
  });

  it('names a # that has no space before it, or that hides the whole value', () => {
    const cramped = faultOf('eirp: 5 W', 'eirp: «5 W# such as 5 W»');
    assert.match(cramped.message, /A # starts a comment only after a space/);
    assert.deepEqual(cramped.texts, [cleanWith('eirp: 5 W', 'eirp: 5 W # such as 5 W')]);
    assertSameAsClean(faultOf('type: interior', 'type: «interior#indoors»').texts[0]);
    assert.deepEqual(faultOf('id: 9001', 'id: «#9001»').texts, [CLEAN]);
    assert.deepEqual(faultOf('name: Ward', 'name: «#2 Ward» # new').texts, [cleanWith('Ward', '"#2 Ward" # new')]);
    const inBraces = faultOf('{ latitude', '{ name: «Tower #2», latitude', 'yaml-syntax');
    assert.equal(readMarked(inBraces.texts[0]).application.transmitters[1].site.name, 'Tower #2');
  });

  it("gives an example that suits the transmitter's type", () => {
    assert.match(faultOf('eirp: 250 W', 'eirp: «lots»').message, /such as 250 W$/);
    assert.match(faultOf('eirp: 5 W', 'eirp: «lots»').message, /such as 5 W$/);
    assert.match(faultOf('eirp: 5 W', '«eirp»:').message, /such as 5 W$/);
    assert.match(faultOf('148.3375 MHz', '«any»').message, /such as 148.3375 MHz$/);
    assert.match(
      faultOf('type: main\n    frequency: 148.2125 MHz', 'frequency: «low»\n    type: inductive-loop').message,
      /30 kHz$/,
    );
  });

  it('names a bullet or a dash that stands for a hyphen, and still reads the transmitter', () => {
    for (const [mark, name] of [
      ['•', /a bullet \(•\)/],
      ['–', /an en dash \(–\)/],
      ['—', /an em dash/],
      ['*', /an asterisk/],
      ['\uf0b7', /a bullet;/],
    ] as const) {
      const { message, texts, document } = faultOf('- name: Roof', `«${mark}» name: Roof`, 'yaml-syntax');
      assert.match(message, name);
      assert.deepEqual(texts, [CLEAN]);
      assert.deepEqual(document.application, readApplication(CLEAN).application);
    }
    assert.deepEqual(fixed(readApplication(CLEAN.replaceAll('- name', '•\tname'))), [CLEAN]);
    assert.deepEqual(faultOf('- name: Roof', '«–»name: Roof', 'yaml-syntax').texts, [CLEAN]);
    const list = (mark: string) => `baud: 512\n    conditions:\n      ${mark} secondary`;
    assert.deepEqual(faultOf('baud: 512', `${list('«–')}»`).texts, [cleanWith('baud: 512', list('-'))]);
  });

  it('leaves alone the bullets and tabs of a note', () => {
    const note = '• Access: by 4WD\nKey\tgate\tcode\n';
    const text = cleanWith('baud: 512', `baud: 512\n    notes: |\n${note.replace(/^(?=.)/gm, '      ')}`);
    assert.equal(readMarked(text).application.transmitters[2].notes, note.trim());
  });

  it('names the backslashes of a Windows path in double quotation marks', () => {
    for (const [path, rule] of [
      [String.raw`C:\Users\Pat O'Neil\register`, 'yaml-syntax'],
      [String.raw`D:\temp\register`, 'invalid-value'],
      [String.raw`..\new\register`, 'invalid-value'],
      [String.raw`\\server\share`, 'yaml-syntax'],
      [String.raw`\\nas\register`, 'invalid-value'],
      ['D:\\temp\\', 'yaml-syntax'],
    ]) {
      const { message, texts, document } = faultOf('applicant:', `register: «"${path}"» # copied\napplicant:`, rule);
      assert.match(message, /a backslash starts a code/, path);
      assert.equal(document.application.register, undefined);
      assert.equal(readMarked(texts[0]).application.register, path);
    }
    for (const typed of [String.raw`"D:\\temp"`, String.raw`'D:\temp'`, String.raw`D:\temp`])
      assert.equal(readMarked(`register: ${typed}\n${CLEAN}`).application.register, String.raw`D:\temp`);
  });
});

describe('cut-by-comment', () => {
  const cutsIn = (text: string) => assessed({ text }).findings.filter(({ rule }) => rule === 'cut-by-comment');

  it('warns of a name that has lost its end, and quotes it', () => {
    for (const name of ['Ward #2', 'Ward # 2', 'Ward #B', 'Ward #14 Smith St', `St Ann's #2`]) {
      const text = cleanWith('Ward', `${name} # new`);
      const [cut, ...more] = cutsIn(text.replace(' # new', ''));
      assert.deepEqual([cut.severity, cut.transmitterIndex, more], ['warning', 2, []]);
      const [{ edits }] = cut.fixes();
      const mended = applyEdits(text, edits);
      assert.equal(readApplication(mended).application.transmitters[2].name, name);
      assert.deepEqual(cutsIn(mended), []);
    }
    const text = cleanWith('main: Hill', 'main: Hill #2 # the new one');
    assert.equal(
      applyEdits(text, cutsIn(text)[0].fixes()[0].edits),
      cleanWith('main: Hill', 'main: "Hill #2" # the new one'),
    );
  });

  it('is quiet about comments', () => {
    for (const comment of ['# the new wing', '#new wing', '# 2 antennas', '#TODO rename', '   # Block C'])
      assert.deepEqual(cutsIn(cleanWith('Ward', `Ward ${comment}`)), [], comment);
    assert.deepEqual(cutsIn(cleanWith('250 W', '250 W #2')), []);
  });
});
