import assert from 'node:assert/strict';
import { APPLICANTS, example, north, siteNorth } from '../../server/src/rules/example';
import { afterFix, assessed, expectFindings, messageOf, resultOf } from '../support/findings';

const own = { applicant: { client: APPLICANTS.client } };
const CHANNEL_9 = 148_212_500;
const SHARED = 'info unwanted-emissions';
/** The severities of one rule's findings, where others are beside the point. */
const severities = (rule, given) =>
  assessed(given).findings.flatMap((finding) => (finding.rule === rule ? finding.severity : []));
/** A main far away, so that a supplementary can stand at the example site. */
const asSupplementary = (keys = {}) => [
  { site: siteNorth(-30), frequency: keys.frequency ?? '148.2125' },
  { name: 'Valley', type: 'supplementary', main: 'Hilltop', eirp: '83 W', ...keys },
];

describe('receiver-intermodulation', () => {
  const RULE = 'receiver-intermodulation';
  const receiverAt = (km, more = {}) => ({ frequencyHz: 149_287_500, position: north(km), receives: true, ...more });
  const otherAt = (km, more = {}) => ({ frequencyHz: 148_687_500, position: north(km), eirpW: 250, ...more });
  const mixing = (stations, keys = {}, options = {}) =>
    example({ frequency: '148.9875', eirp: '500 W', ...keys }, { stations, ...own, ...options });
  const workedExample = [receiverAt(0.3), otherAt(0.8)];
  /** So sensitive that every hit fails, which leaves only the geometry to decide. */
  const anyHit = { criteria: 'intermodulation: { sensitivity: -180 dBm, margin: 100 dB }\n' };

  it('shows the working of the worked example', () => {
    const assessment = expectFindings(mixing(workedExample), `error ${RULE}`, 'error adjacent-band-separation');
    const message = messageOf(assessment, RULE);
    for (const part of [
      '2 × 148.9875 − 148.6875 = 149.2875 MHz',
      '9000102/1',
      '9000101/1',
      '-100.54 dBm',
      'fails by 11.46 dB',
      'FX 16',
    ]) {
      assert.ok(message.includes(part), `${message} lacks ${part}`);
    }
    assert.deepEqual(
      assessment.findings.find(({ rule }) => rule === RULE).parties.map(({ station }) => station.licence),
      ['9000101/1'],
    );
  });

  it('passes the worked example at 1 km, with its margin', () => {
    const result = resultOf(assessed(mixing([receiverAt(1), otherAt(1.5)])), RULE);
    assert.equal(result.outcome, 'passed');
    assert.match(result.evidence(), /-121\.46 dBm.* passes by 9\.46 dB/);
  });

  it('offers the highest EIRP that passes', () => {
    // A counts twice, so it must fall 11.46 ÷ 2 = 5.73 dB from 500 W, to 133.6 W.
    assert.match(afterFix(assessed(mixing(workedExample)), RULE, /^Lower the EIRP to 133 W/), /eirp: 133 W/);
    assert.deepEqual(severities(RULE, mixing(workedExample, { eirp: '133 W' })), []);
    assert.deepEqual(severities(RULE, mixing(workedExample, { eirp: '134 W' })), ['error']);
  });

  it('tries each transmitter as A', () => {
    // 2 × 148.6875 − 148.9875 = 148.3875 MHz
    assert.match(
      messageOf(assessed(mixing([receiverAt(0.3, { frequencyHz: 148_387_500 }), otherAt(0.5)])), RULE),
      /^2 × 148\.6875 − 148\.9875 = 148\.3875 MHz/,
    );
  });

  it("hits within 37 kHz of a 25 kHz receiver's centre, and further for a wide one", () => {
    const off = (hz, bandwidthHz) =>
      severities(
        RULE,
        mixing([receiverAt(0.3, { frequencyHz: 149_287_500 + hz, bandwidthHz }), otherAt(0.8)], {}, anyHit),
      );
    assert.deepEqual([off(37_000), off(-37_000), off(37_001), off(-37_001)], [['error'], ['error'], [], []]);
    assert.deepEqual([off(5_024_000, 10e6), off(5_024_001, 10e6)], [['error'], []]);
  });

  it('reaches receivers within 5 km and transmitters within 10 km', () => {
    const at = (receiverKm, otherKm) =>
      severities(RULE, mixing([receiverAt(receiverKm), otherAt(otherKm)], {}, anyHit));
    assert.deepEqual([at(4.999, 9.999), at(5.001, 9.999), at(4.999, 10.001)], [['error'], [], []]);
  });

  it('is an error for transmitters up to 1.125 MHz apart in third order, and 0.125 MHz in fifth', () => {
    const apart = (hz, steps) =>
      severities(
        RULE,
        mixing(
          [receiverAt(0.3, { frequencyHz: 148_987_500 + steps * hz }), otherAt(0.4, { frequencyHz: 148_987_500 - hz })],
          {},
          anyHit,
        ),
      );
    assert.deepEqual(
      [apart(1_125_000, 1), apart(1_125_001, 1), apart(125_000, 2), apart(125_001, 2)],
      [['error'], ['warning'], ['error'], ['warning']],
    );
  });

  it("counts the file's other transmitters, but not those on the same frequency", () => {
    const pair = (frequency, receiver) =>
      severities(
        RULE,
        example(
          [
            { frequency: '148.9875', eirp: '500 W' },
            { name: 'Other', frequency, site: siteNorth(0.8) },
          ],
          { stations: [receiver] },
        ),
      );
    assert.deepEqual(pair('148.6875', receiverAt(0.3)), ['error', 'error']);
    assert.deepEqual(pair('148.9875', receiverAt(0.3, { frequencyHz: 148_987_500 })), []);
  });

  it('does not let a harmless transmitter in the file stand for a harmful one on its frequency', () => {
    const harmful = { name: 'Harmful', frequency: '148.6875', site: siteNorth(0.8) };
    const onFirst = (receiver, ...others) =>
      resultOf(assessed(example([{ frequency: '148.9875', eirp: '500 W' }, ...others], { stations: [receiver] })), RULE)
        .outcome;
    // The worked example fails by 11.46 dB. A fiftieth of the power is 17 dB less, and 8 km from the receiver 24 dB.
    for (const harmless of [{ eirp: '5 W' }, { eirp: '250 mW' }, { site: siteNorth(8.3) }]) {
      const first = { ...harmful, name: 'Harmless', ...harmless };
      assert.equal(onFirst(receiverAt(0.3), first), 'passed');
      assert.equal(onFirst(receiverAt(0.3), first, harmful), 'failed');
    }
    // 50 kHz from the product is outside the window of 25 kHz transmitters, and inside that of a wider one.
    const offCentre = receiverAt(0.3, { frequencyHz: 149_337_500 });
    assert.equal(onFirst(offCentre, harmful), 'passed');
    assert.equal(onFirst(offCentre, harmful, { ...harmful, name: 'Wide', bandwidth: '50 kHz' }), 'failed');
  });

  it("warns for the applicant's own receiver, and for a supplementary", () => {
    assert.deepEqual(severities(RULE, mixing([receiverAt(0.3, APPLICANTS), otherAt(0.8)])), ['warning']);
    assert.deepEqual(severities(RULE, mixing([receiverAt(0.3), otherAt(0.8, APPLICANTS)])), ['error']);
    assert.deepEqual(
      severities(
        RULE,
        example(asSupplementary({ frequency: '148.9875' }), { stations: [receiverAt(0.1), otherAt(0.3)] }),
      ),
      ['warning'],
    );
  });

  it('uses and names a criteria file', () => {
    const withSensitivity = (level) =>
      assessed(
        mixing(workedExample, {}, { criteria: `basis: Bench tests\nintermodulation: { sensitivity: ${level} dBm }\n` }),
      );
    assert.match(messageOf(withSensitivity(-100.6), RULE), /Basis: test\.criteria\.yaml \(Bench tests\)/);
    assert.equal(resultOf(withSensitivity(-100.5), RULE).outcome, 'passed');
  });
});

describe('transmitter-intermodulation', () => {
  const RULE = 'transmitter-intermodulation';
  const atSite = (otherHz, receiverHz, { otherKm = 0.1, receiverKm = 0.1, receiver = {}, keys = {} } = {}) =>
    example(keys, {
      ...own,
      stations: [
        { frequencyHz: otherHz, position: north(otherKm), service: 'land-mobile', eirpW: 0.001 },
        { frequencyHz: receiverHz, position: north(receiverKm), receives: true, ...receiver },
      ],
    });

  it('fails on any third- or fifth-order hit, whatever its level', () => {
    for (const [receiverHz, product] of [
      [143_212_500, '2 × 148.2125 − 153.2125'],
      [158_212_500, '2 × 153.2125 − 148.2125'],
      [138_212_500, '3 × 148.2125 − 2 × 153.2125'],
      [163_212_500, '3 × 153.2125 − 2 × 148.2125'],
    ]) {
      assert.ok(
        messageOf(expectFindings(atSite(153_212_500, receiverHz), `error ${RULE}`, SHARED), RULE).startsWith(product),
      );
    }
    assert.deepEqual(
      [163_261_500, 163_261_501].map((hz) => severities(RULE, atSite(153_212_500, hz))),
      [['error'], []],
    );
  });

  it('needs both within 200 m', () => {
    const at = (otherKm, receiverKm) => severities(RULE, atSite(153_212_500, 143_212_500, { otherKm, receiverKm }));
    assert.deepEqual([at(0.199, -0.199), at(0.201, 0.1), at(0.1, 0.201)], [['error'], [], []]);
  });

  it('needs both within 20 MHz', () => {
    const at = (otherHz, receiverHz) => severities(RULE, atSite(CHANNEL_9 + otherHz, CHANNEL_9 - receiverHz));
    assert.deepEqual([at(20e6, 20e6), at(20e6 + 1, 20e6), at(20e6, 20e6 + 1)], [['error'], [], []]);
  });

  it("warns for the applicant's own receiver, and for a supplementary", () => {
    assert.deepEqual(severities(RULE, atSite(153_212_500, 143_212_500, { receiver: APPLICANTS })), ['warning']);
    assert.deepEqual(severities(RULE, atSite(153_212_500, 143_212_500, { keys: asSupplementary() })), ['warning']);
  });
});

describe('harmonic', () => {
  const on = (frequencyHz, more = {}, options = {}) =>
    severities(
      'harmonic',
      example({}, { ...own, ...options, stations: [{ frequencyHz, position: north(0.1), receives: true, ...more }] }),
    );

  it('is an error up to the fifth, a warning up to the ninth, and nothing beyond', () => {
    assert.deepEqual(
      [2, 5, 6, 9, 10].map((order) => on(order * CHANNEL_9)),
      [['error'], ['error'], ['warning'], ['warning'], []],
    );
    assert.deepEqual(on(10 * CHANNEL_9, {}, { criteria: 'harmonics: { highest-order: 10 }\n' }), ['warning']);
  });

  it("hits within n × 12.5 kHz plus half the receiver's width", () => {
    assert.deepEqual(
      [50_000, -50_000, 50_001, -50_001].map((hz) => on(3 * CHANNEL_9 + hz)),
      [['error'], ['error'], [], []],
    );
  });

  it('only warns for a receiver wider than 50 kHz, such as a mobile uplink', () => {
    assert.deepEqual(
      [50_000, 50_001].map((bandwidthHz) => on(3 * CHANNEL_9, { bandwidthHz })),
      [['error'], ['warning']],
    );
    assert.deepEqual(on(735_500_000, { bandwidthHz: 15_000_000 }), ['warning']);
  });

  it("concerns co-sited receivers alone, and only warns for the applicant's own", () => {
    const at = (more) => on(2 * CHANNEL_9, more);
    assert.deepEqual(
      [at({ position: north(0.199) }), at({ position: north(0.201) }), at({ receives: false }), at(APPLICANTS)],
      [['error'], [], [], ['warning']],
    );
  });
});
