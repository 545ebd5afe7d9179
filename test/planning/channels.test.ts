import assert from 'node:assert/strict';
import { describeBlockage } from '../../server/src/planning/channel-wording';
import { rankChannels } from '../../server/src/planning/rank-channels';
import { APPLICANTS, example, north, siteNorth } from '../../server/src/rules/example';
import { nationwideCoverage } from '../../server/src/rules/exterior/nationwide-coverage';
import { afterFix, assessed, expectFindings, fixTitles } from '../support/findings';

const hz = (channel) => 147_987_500 + 25_000 * channel;
const CHANNELS = Array.from({ length: 50 }, (_, index) => index + 1);
/** Another licensee on every channel: 50 km away, but for those given. */
const crowded = (kms) => CHANNELS.map((channel) => ({ frequencyHz: hz(channel), position: north(kms[channel] ?? 50) }));
const ranked = (given, index = 0) => rankChannels(assessed(given), index);
const withStatus = (status, ranking) =>
  ranking.filter((judgement) => judgement.status === status).map(({ channel }) => channel);
const sorted = (channels) => channels.toSorted((a, b) => a - b);
const valley = {
  name: 'Valley',
  type: 'supplementary',
  main: 'Hilltop',
  frequency: undefined,
  eirp: '50 W',
  site: siteNorth(30),
};

describe('channel ranking', () => {
  it('judges all 50: the weather channel is blocked, and secondary status is a caution', () => {
    const ranking = ranked(example({}));
    assert.deepEqual(sorted(ranking.map(({ channel }) => channel)), CHANNELS);
    assert.deepEqual(withStatus('blocked', ranking), [4]);
    assert.deepEqual(sorted(withStatus('caution', ranking)), [7, 14, 45, 48]);
    assert.deepEqual(sorted(withStatus('free', ranked(example({ type: 'interior', eirp: '5 W' })))), [7, 14, 45, 48]);
  });

  it("puts free before caution, then the applicant's own channel, then the widest margin", () => {
    const stations = [
      ...crowded({ 7: 900, 10: 150, 20: 400, 30: 110 }),
      { frequencyHz: hz(30), position: north(-20), ...APPLICANTS },
    ];
    const ranking = ranked(example({}, { stations, applicant: { client: APPLICANTS.client } }));
    assert.deepEqual(
      ranking.slice(0, 4).map(({ channel, status }) => `${channel} ${status}`),
      ['30 free', '20 free', '10 free', '7 caution'],
    );
    assert.equal(ranking[4].status, 'blocked');
  });

  it('counts only the findings that depend on the frequency', () => {
    assert.equal(
      withStatus('free', ranked(example({ eirp: '900 W', bandwidth: '30 kHz', spurious: '0 dBm' }))).length,
      45,
    );
  });

  it('calls no channel free without a register, or while a value is missing', () => {
    for (const given of [
      example({}, { stations: 'none' }),
      example({ site: undefined }),
      example({ eirp: undefined }),
    ]) {
      assert.equal(withStatus('unknown', ranked(given)).length, 49);
    }
  });

  it('ranks for a transmitter that has no frequency yet', () => {
    assert.deepEqual(
      withStatus('free', ranked(example({ frequency: undefined }, { stations: crowded({ 20: 400 }) }))),
      [20],
    );
  });

  it("counts what a channel does to the main's supplementaries", () => {
    const given = example([{}, valley], { stations: crowded({ 10: 120, 20: 140 }) });
    for (const index of [0, 1])
      assert.deepEqual(
        [withStatus('free', ranked(given, index)), withStatus('caution', ranked(given, index))],
        [[20], [10]],
      );
  });

  it("blocks a channel that would bring an error on another of the file's transmitters", () => {
    // The receiver is 5.2 km from the first transmitter, and 10 m from the second: 2 × 148.9875 − 148.6875 = 149.2875 MHz.
    const stations = [{ frequencyHz: 149_287_500, position: north(5.2), receives: true, bandwidthHz: 6_250 }];
    const ranking = ranked(
      example([{}, { name: 'Other', frequency: '148.9875', site: JSON.stringify(north(5.19)) }], { stations }),
    );
    const { status, objections } = ranking.find(({ channel }) => channel === 28);
    assert.deepEqual(
      [status, objections[0].rule, objections[0].transmitter],
      ['blocked', 'receiver-intermodulation', 'Other'],
    );
  });

  it('keeps a capital of a nationwide service on its channel', () => {
    assert.deepEqual(withStatus('free', ranked(nationwideCoverage.examples.passing)), [23]);
  });

  it('says what blocks a busy site, and lists the least blocked first', () => {
    const twice = crowded({}).filter(({ frequencyHz }) => frequencyHz !== hz(33));
    const assessment = expectFindings(example({}, { stations: [...crowded({}), ...twice] }), 'error reuse-distance');
    const ranking = rankChannels(assessment, 0);
    assert.equal(ranking[0].channel, 33);
    assert.match(describeBlockage(ranking), /^No channel is free here: Co-channel reuse distance blocks all 50/);
    assert.ok(!fixTitles(assessment, 'reuse-distance').some((title) => title.startsWith('Use')));
    assert.equal(describeBlockage(ranked(example({}))), undefined);
  });
});

describe('a channel fix', () => {
  it('offers the best three, and says why', () => {
    const assessment = expectFindings(
      example({}, { stations: crowded({ 10: 312, 20: 250, 30: 150, 31: 110 }) }),
      'error reuse-distance',
    );
    assert.deepEqual(fixTitles(assessment, 'reuse-distance').slice(0, -1), [
      'Use 148.2375 MHz: nearest other user 312 km',
      'Use 148.4875 MHz: nearest other user 250 km',
      'Use 148.7375 MHz: nearest other user 150 km',
    ]);
  });

  it("moves the main's supplementaries, and adds the condition that each needs", () => {
    const stations = crowded({ 7: 400 });
    const file = [{}, valley, { ...valley, name: 'Gorge', frequency: '148212.5 kHz' }];
    const text = afterFix(
      assessed(example(file, { stations })),
      'reuse-distance',
      /^Use 148\.1625 MHz: .*secondary status/,
    );
    const { transmitters } = expectFindings({ text, stations }).application;
    assert.deepEqual(
      transmitters.map(({ frequencyHz }) => frequencyHz),
      [hz(7), undefined, hz(7)],
    );
    assert.ok(transmitters.every(({ conditions }) => conditions.includes('secondary')));
    assert.match(text, /148162\.5 kHz/);
  });
});
