import assert from 'node:assert/strict';
import { readApplication } from '../../server/src/application/document';
import { Assessor } from '../../server/src/assessment/assess';
import { reasonFor } from '../../server/src/planning/channel-wording';
import { rankChannels } from '../../server/src/planning/rank-channels';
import { example, north, siteNorth } from '../../server/src/rules/example';
import { afterFix, assessed, expectFindings, messageOf, resultOf, sourcesOf } from '../support/findings';

const RULE = 'site-intermodulation';
const SHARED = 'info unwanted-emissions';
const hz = (mhz) => Math.round(mhz * 1e6);
const tx = (mhz, more = {}) => ({ frequencyHz: hz(mhz), position: north(0.05), service: 'land-mobile', ...more });
const rx = (mhz, more = {}) => tx(mhz, { receives: true, ...more });
const severities = (given, rule = RULE) =>
  assessed(given).findings.flatMap((finding) => (finding.rule === rule ? finding.severity : []));
const hits = (...stations) => severities(example({}, { stations })).length > 0;
/** With the example's 148.2125 MHz: 148.2125 + 161 − 156.5 = 152.7125. */
const THREE = [tx(161), tx(156.5), rx(152.7125)];

describe('site-intermodulation', () => {
  for (const [sum, ...stations] of [
    ['148.2125 + 161 − 156.5 = 152.7125', ...THREE],
    ['148.2125 + 156.5 − 161 = 143.7125', tx(161), tx(156.5), rx(143.7125)],
    ['161 + 156.5 − 148.2125 = 169.2875', tx(161), tx(156.5), rx(169.2875)],
    ['148.2125 + 161 + 156.5 = 465.7125', tx(161), tx(156.5), rx(465.7125)],
    ['2 × 148.2125 + 161 = 457.425', tx(161), rx(457.425)],
    ['2 × 161 + 148.2125 = 470.2125', tx(161), rx(470.2125)],
    ['2 × 161 − 148.2125 = 173.7875', tx(161), rx(173.7875)],
    ['2 × 148.2125 − 170 = 126.425', tx(170), rx(126.425)],
  ]) {
    it(`warns of ${sum}`, () => {
      const assessment = expectFindings(example({}, { stations }), `warning ${RULE}`, SHARED);
      assert.ok(messageOf(assessment, RULE).startsWith(`${sum} MHz`), messageOf(assessment, RULE));
    });
  }

  it('leaves to transmitter-intermodulation what that reports', () => {
    expectFindings(example({}, { stations: [tx(153), rx(157.7875)] }), 'error transmitter-intermodulation', SHARED);
  });

  it('takes the third-order window for the widest of the three', () => {
    const at = (offsetKhz, more) => hits(tx(161), tx(156.5, more), rx(152.7125 + offsetKhz / 1000));
    assert.deepEqual([at(37), at(37.001), at(-37), at(-37.001)], [true, false, true, false]);
    const wide = { bandwidthHz: 25_001 };
    assert.deepEqual([at(62, wide), at(62.001, wide)], [true, false]);
  });

  it('takes transmitters from 144 to 174 MHz, within 200 m', () => {
    const on = (mhz, more) => hits(tx(mhz, more), rx(2 * 148.2125 + mhz));
    assert.deepEqual([on(143.999999), on(144), on(174), on(174.000001)], [false, true, true, false]);
    assert.deepEqual([on(161, { position: north(0.199) }), on(161, { position: north(0.201) })], [true, false]);
  });

  it('takes receivers up to 520 MHz and 200 kHz wide, within 200 m', () => {
    const on = (more) => hits(tx(161), rx(457.425, more));
    assert.deepEqual([on({ bandwidthHz: 200_000 }), on({ bandwidthHz: 200_001 })], [true, false]);
    assert.deepEqual([on({ position: north(0.199) }), on({ position: north(0.201) })], [true, false]);
  });

  it('makes no product of two transmitters on one frequency', () => {
    // 148.2125 + 161 − 161 would be the channel itself.
    assert.equal(hits(tx(161), tx(161), rx(148.2125)), false);
    assert.equal(hits(tx(148.2125), tx(161), rx(161)), false);
  });

  it('names the nearest product, and counts the rest', () => {
    // 148.2125 + 165 − 160.475 is 25 kHz from the first receiver, and 2 × 148.2125 + 165 is 10 kHz from the second.
    const stations = [rx(461.435), tx(165), tx(160.475), ...THREE];
    assert.match(
      messageOf(assessed(example({}, { stations })), RULE),
      /^148\.2125 \+ 161 − 156\.5 = [^]* It is the worst of 3 products on 2 receivers, which the site study lists/,
    );
  });

  it("mixes with the file's other transmitters, and with pending ones", () => {
    // 148.2125 + 161 − 149.0125 = 160.2
    const stations = [tx(161), rx(160.2)];
    const second = { name: 'Second', frequency: '149.0125 MHz' };
    assert.deepEqual(severities(example([{}, second], { stations })), ['warning', 'warning']);
    const pending = { 'b.paging.yaml': example(second, { applicant: { name: 'Another Applicant' } }).text };
    assert.match(messageOf(assessed({ ...example({}, { stations }), pending }), RULE), /pending in b\.paging\.yaml/);
  });

  it('says which bands it searched when it passes', () => {
    assert.match(
      resultOf(assessed(example({}, { stations: [tx(161)] })), RULE).evidence(),
      /1 other transmit frequency from 144 to 174 MHz, and 0 receivers from 30 to 520 MHz/,
    );
  });
});

describe('filtering', () => {
  const UPLINK = rx(743, { bandwidthHz: 10_000_000, position: north(0.15) });

  it('makes site-intermodulation a note, with both an isolator and a cavity', () => {
    const having = (filtering) => severities(example({ filtering }, { stations: THREE }))[0];
    assert.deepEqual(['[isolator, cavity]', '[isolator]', '[cavity, low-pass]'].map(having), [
      'info',
      'warning',
      'warning',
    ]);
  });

  it('is completed by the fix', () => {
    const assessment = assessed(example({ filtering: '[cavity]' }, { stations: THREE }));
    assert.match(afterFix(assessment, RULE, /^Commit to fitting an isolator$/), /filtering: \[cavity, isolator\]/);
  });

  it('makes a harmonic warning a note, with a low-pass filter', () => {
    expectFindings(example({}, { stations: [UPLINK] }), 'warning harmonic', SHARED);
    expectFindings(example({ filtering: '[low-pass]' }, { stations: [UPLINK] }), 'info harmonic', SHARED);
  });

  it('never softens an error', () => {
    const stations = [rx(444.6375), tx(153), rx(157.7875)];
    const given = example({ filtering: '[isolator, cavity, low-pass]' }, { stations });
    expectFindings(given, 'error harmonic', 'error transmitter-intermodulation', SHARED);
  });

  it('is not needed for a channel to be free of a warning that all 50 share', () => {
    const free = (stations) => rankChannels(assessed(example({}, { stations })), 0).filter((c) => c.status === 'free');
    // All but the weather channel and the four interior-primary ones.
    assert.equal(free([UPLINK]).length, 45);
    assert.match(reasonFor(free([UPLINK])[0]), /a warning of Harmonics, as on every channel$/);
    // Two receivers that each take half of the channels do not make one warning.
    const halves = [741.5, 744.5].map((mhz) => rx(mhz, { bandwidthHz: 3_500_000 }));
    assert.equal(free(halves).length, 0);
  });
});

describe('a blocked channel', () => {
  it('still has its warning of a product at the site, after its errors', () => {
    const stations = [...THREE, { frequencyHz: hz(148.2125), position: north(50) }];
    const ranking = rankChannels(assessed(example({}, { stations })), 0);
    const { errors, objections } = ranking.find(({ frequencyHz }) => frequencyHz === hz(148.2125));
    assert.deepEqual(
      [errors, objections].map((some) => some.map(({ rule }) => rule)),
      [['reuse-distance'], ['reuse-distance', RULE]],
    );
  });
});

describe('neighbours', () => {
  const beside = (list, keys = {}) => example({ neighbours: `[${list}]`, ...keys });

  for (const [finding, list] of [
    ['error transmitter-intermodulation', '{ name: Link, transmits: 153 MHz, receives: 157.7875 MHz }'],
    [`warning ${RULE}`, '{ name: Link, transmits: 161 }, { name: B, transmits: 156.5, receives: 152.7125 }'],
    ['error harmonic', '{ name: Link, receives: 444.6375 MHz }'],
    ['error adjacent-band-separation', '{ name: Link, receives: 150 MHz }'],
    ['error reuse-distance', '{ name: Link, transmits: 148.2125 MHz }'],
    // 3 × 148.2125 − 2 × 148.1125 = 148.4125
    ['error receiver-intermodulation', '{ name: Link, transmits: 148.1125 MHz, receives: 148.4125 MHz }'],
  ]) {
    it(`bring ${finding}`, () => {
      const [severity, rule] = finding.split(' ');
      assert.deepEqual(severities(beside(list), rule), [severity]);
      assert.match(messageOf(assessed(beside(list)), rule), /Link/);
    });
  }

  it("mix with the register's stations, and count for another transmitter on the mast", () => {
    const host = { neighbours: '[{ name: Link, transmits: 156.5 MHz }]', frequency: '148.6125 MHz' };
    const given = (km) => example([host, { name: 'Second', site: siteNorth(km) }], { stations: [THREE[0], THREE[2]] });
    assert.deepEqual(severities(given(0.1)), ['warning']);
    assert.deepEqual(severities(given(0.24)), []);
  });

  it('can be accepted, with or without a licence number', () => {
    expectFindings(beside('{ name: Link, receives: 444.6375 MHz }'), 'error harmonic');
    expectFindings(beside('{ name: Link, receives: 444.6375 MHz, licence: 9000900/1 }'), 'error harmonic');
  });

  describe('of a pending file', () => {
    // 3 × 148.2125 = 444.6375, and the other file's own channel has no harmonic near it.
    const LINK = '{ name: Link, receives: 444.6375 MHz }';
    const other = (km, list = LINK) => ({
      'other.paging.yaml': beside(list, { name: 'Other', frequency: '148.6125 MHz', site: siteNorth(km) }).text,
    });

    it('count in full where that file puts them, and the finding names the file', () => {
      const near = { ...example({}), pending: other(0.19) };
      assert.deepEqual(severities(near, 'harmonic'), ['error']);
      assert.match(messageOf(assessed(near), 'harmonic'), /Link \(.*listed in other\.paging\.yaml\)/);
      assert.deepEqual(severities({ ...example({}), pending: other(30) }, 'harmonic'), []);
    });

    it('block a channel in the ranking', () => {
      const statusWith = (pending) =>
        rankChannels(assessed({ ...example({}), pending }), 0).find(({ frequencyHz }) => frequencyHz === hz(148.2125))
          .status;
      assert.deepEqual([statusWith(other(0.1)), statusWith({})], ['blocked', 'free']);
    });

    it('count once when both files list them', () => {
      const assessment = assessed({ ...beside(LINK), pending: other(0) });
      assert.equal(resultOf(assessment, 'harmonic').faults.length, 1);
      assert.doesNotMatch(messageOf(assessment, 'harmonic'), /other\.paging\.yaml/);
    });

    it('come and go as that file is edited', () => {
      const assessor = new Assessor();
      const document = readApplication(example({}).text);
      const sources = sourcesOf({});
      const harmonicsWith = (list) =>
        assessor
          .assess(document, { ...sources, pending: sourcesOf({ pending: other(0.1, list) }).pending })
          .findings.filter(({ rule }) => rule === 'harmonic').length;
      assert.deepEqual(['', LINK, ''].map(harmonicsWith), [0, 1, 0]);
    });
  });

  it('leave the site unchecked while one cannot be read', () => {
    for (const list of ['{ name: Link, receives: soon }', '{ name: Link, recieves: 444.6375 }']) {
      const assessment = assessed(beside(list));
      assert.equal(assessment.verdict, 'fail', list);
      assert.ok(!rankChannels(assessment, 0).some(({ status }) => status === 'free'), list);
    }
  });
});

describe('receiver-intermodulation beyond the greatest spacing', () => {
  const WIDE = 'receiver-intermodulation';
  // The other is 2 MHz off, and 2 × 150.2125 − 148.2125 = 152.2125. At 10 m its 100 W arrives at
  // 50 − 45.98 + 2 − 34.51 = −28.49 dBm. At d km the proposal's 250 W arrives at 53.98 − 85.87 + 2 − 45.54 − 20 log d.
  // The product is 1 − 56.98 − 75.43 − 20 log d, which is −112 dBm at 107 m.
  const at = (km) =>
    example({}, { stations: [tx(150.2125, { position: north(km) }), rx(152.2125, { position: north(km) })] });

  it('warns of a product that reaches the sensitivity', () => {
    assert.deepEqual([severities(at(0.105), WIDE), severities(at(0.109), WIDE)], [['warning'], []]);
    assert.match(messageOf(assessed(at(0.1)), WIDE), /over 1\.125 MHz apart, so it is only a warning/);
  });

  it('looks as far as 15 MHz', () => {
    const criteria = 'intermodulation: { sensitivity: -180 dBm, margin: 100 dB }\n';
    const apart = (mhz) =>
      severities(example({}, { criteria, stations: [tx(148.2125 + mhz), rx(148.2125 + 2 * mhz)] }), WIDE);
    assert.deepEqual([apart(15), apart(15.000001), apart(-15), apart(-15.000001)], [['warning'], [], ['warning'], []]);
  });
});
