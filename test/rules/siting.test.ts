import assert from 'node:assert/strict';
import { APPLICANTS, example, north, siteNorth } from '../../server/src/rules/example';
import { afterFix, assessed, expectFindings, expectMarked, messageOf, resultOf } from '../support/findings';

const EXCESS = 'error excess-power';
const own = { applicant: { client: APPLICANTS.client } };
const site = (km, density) => [{ frequencyHz: 148_987_500, position: north(km), density }];
const interior = (keys) => example({ type: 'interior', eirp: '5 W', ...keys });
const withSupplementary = (keys, options = {}) =>
  example(
    [{}, { name: 'Valley', type: 'supplementary', main: 'Hilltop', frequency: undefined, eirp: '50 W', ...keys }],
    options,
  );

describe('excess-power', () => {
  it('compares watts exactly and decibels to 0.1 dB', () => {
    for (const eirp of ['500 W', '0.5 kW', '57 dBm', '57.04 dBm', '27 dBW']) expectFindings(example({ eirp }));
    for (const eirp of ['501 W', '500.01 W', '57.1 dBm', '27.1 dBW']) expectFindings(example({ eirp }), EXCESS);
    for (const eirp of ['83 W', '49.2 dBm']) expectFindings(withSupplementary({ eirp }));
    for (const eirp of ['83.1 W', '49.3 dBm']) expectFindings(withSupplementary({ eirp }), EXCESS);
  });

  it('allows 1000 W above 1200 baud, outside a high density area', () => {
    const main = (eirp, baud, density) => example({ eirp, baud }, { stations: site(1, density) });
    for (const density of ['medium', 'low', 'remote']) expectFindings(main('1000 W', '1201', density));
    expectFindings(main('1001 W', '2400', 'low'), EXCESS);
    expectFindings(main('501 W', '1200', 'low'), EXCESS);
    expectFindings(main('501 W', undefined, 'low'), EXCESS);
    expectFindings(main('501 W', '2400', 'high'), EXCESS);
  });

  it('infers the density area within 5 km, and warns when an unknown one would decide', () => {
    const fast = (eirp, km) => example({ eirp, baud: '2400' }, { stations: site(km, 'high') });
    assert.match(messageOf(expectFindings(fast('800 W', 4.99), EXCESS), 'excess-power'), /high density \(inferred/);
    expectFindings(fast('800 W', 5.01), 'warning excess-power');
    expectFindings(fast('500 W', 5.01));
    expectFindings(fast('1001 W', 5.01), EXCESS);
  });

  it('uses the denser area where the file and the register differ', () => {
    const stated = (density, registered) =>
      example(
        { eirp: '800 W', baud: '2400', site: siteNorth(0, `density: ${density}`) },
        { stations: site(1, registered) },
      );
    expectFindings(stated('low', 'high'), EXCESS, 'warning density-mismatch');
    expectFindings(stated('high', 'low'), EXCESS, 'warning density-mismatch');
    expectFindings(stated('low', 'low'));
  });

  it('derives the EIRP, and shows an assumed gain', () => {
    // 100 W is 50 dBm.
    const derived = (gain, loss) =>
      example({ eirp: undefined, power: '100 W', 'feeder-loss': loss, antenna: `{ gain: ${gain} }` });
    expectFindings(derived('9 dBi', '2 dB'));
    expectFindings(derived('9 dBi', '1.9 dB'), EXCESS);
    expectFindings(derived('7 dBd', '2 dB'), EXCESS);
    const assessment = expectMarked(`applicant: { name: Example Health Service }
transmitters:
  - name: Hill
    type: main
    frequency: 148.2125 MHz
    power: 400 W
    #      ^^^^^ error excess-power
    site: { latitude: -33.2833, longitude: 149.1 }
`);
    assert.match(messageOf(assessment, 'excess-power'), /400 W \+ 2\.15 dBi \(assumed\) = 656 W/);
    // 500 W ÷ 10^0.215 = 304.8 W
    assert.match(afterFix(assessment, 'excess-power', /^Lower/), /power: 304 W/);
  });

  it("lowers the power to its limit in the file's own unit", () => {
    assert.match(
      afterFix(expectFindings(example({ eirp: '0.6 kW' }), EXCESS), 'excess-power', /^Lower the EIRP to 500 W/),
      /eirp: 0\.5 kW/,
    );
    const both = expectFindings(example({ eirp: '1000 W', power: '100 W', antenna: '{ gain: 10 dBi }' }), EXCESS);
    expectFindings({ text: afterFix(both, 'excess-power', /^Lower/) });
  });

  it('holds an interior transmitter to 8.3 W EIRP, or 50 W into a leaky feeder', () => {
    expectFindings(interior({ eirp: '8.3 W' }));
    expectFindings(interior({ eirp: '8.31 W' }), EXCESS);
    const leaky = (keys) => interior({ eirp: undefined, antenna: '{ type: leaky-feeder }', ...keys });
    expectFindings(leaky({ power: '50 W' }));
    expectFindings(leaky({ power: '50.1 W' }), EXCESS);
    assert.match(messageOf(expectFindings(leaky({ eirp: '1 W' }), EXCESS), 'excess-power'), /"power" is required/);
  });

  it('holds talkback on 153.8 MHz to 250 mW of power', () => {
    const talkback = (keys) =>
      example({
        type: 'talkback',
        frequency: '153.8',
        eirp: undefined,
        conditions: 'no-interference-no-protection',
        ...keys,
      });
    expectFindings(talkback({ power: '250 mW' }));
    expectFindings(talkback({ power: '251 mW', eirp: '400 mW' }), EXCESS);
    expectFindings(talkback({ eirp: '100 mW' }), EXCESS);
  });

  it('stays quiet while a value that decides it is unreadable', () => {
    expectFindings(example({ eirp: '800 W', baud: 'fast' }), 'error invalid-value');
    expectFindings(example({ eirp: undefined, power: '400 W', antenna: '{ gain: lots }' }), 'error invalid-value');
  });
});

describe('eirp-mismatch', () => {
  const stated = (eirp, gain = '{ gain: 7 dBi }') => example({ eirp, power: '100 W', antenna: gain });

  it('allows 0.5 dB either way', () => {
    for (const eirp of ['49.5 dBm', '50.5 dBm']) expectFindings(stated(eirp, '{ gain: 0 dBi }'));
    for (const eirp of ['49.4 dBm', '50.6 dBm'])
      expectFindings(stated(eirp, '{ gain: 0 dBi }'), 'warning eirp-mismatch');
  });

  it('counts the higher', () =>
    void expectFindings(stated('100 W', '{ gain: 8 dBi }'), 'warning eirp-mismatch', EXCESS));

  it('with no gain, allows an EIRP 0.5 dB below the power less the feeder loss', () => {
    const fed = (eirp, loss) => example({ eirp, power: '100 W', 'feeder-loss': loss });
    expectFindings(fed('49.5 dBm', undefined));
    expectFindings(fed('49.4 dBm', undefined), 'warning eirp-mismatch');
    expectFindings(fed('46.5 dBm', '3 dB'));
    expectFindings(fed('46.4 dBm', '3 dB'), 'warning eirp-mismatch');
  });
});

describe('antenna-too-high', () => {
  for (const [antenna, ...expected] of [
    ['{ location: outdoor, height: 10 m }'],
    ['{ location: outdoor, height: 10.1 m }', 'error antenna-too-high'],
    ['{ location: outdoor }', 'warning antenna-too-high'],
    ['{ height: 10 m }'],
    ['{ height: 10.1 m }', 'warning antenna-too-high'],
    ['{ location: indoor, height: 60 m }'],
  ]) {
    it(`judges ${antenna}`, () => void expectFindings(interior({ antenna }), ...expected));
  }
});

describe('a supplementary transmitter', () => {
  const WITHOUT = 'error supplementary-without-main';

  it('needs a main, in the file, on its frequency', () => {
    expectFindings(withSupplementary({ frequency: '148.2125' }));
    expectFindings(withSupplementary({ main: 'Valley' }), WITHOUT);
    expectFindings(withSupplementary({ main: undefined, frequency: '148.2125' }), WITHOUT);
    assert.match(
      afterFix(expectFindings(withSupplementary({ main: 'Hiltop' }), WITHOUT), 'supplementary-without-main', /Hilltop/),
      /main: Hilltop/,
    );
    const apart = expectFindings(withSupplementary({ frequency: '148.2375' }), WITHOUT);
    assert.doesNotMatch(afterFix(apart, 'supplementary-without-main', /its main's channel/), /148\.2375/);
  });

  it('stays within 40 km of it', () => {
    expectFindings(withSupplementary({ site: JSON.stringify(north(39.999)) }));
    expectFindings(
      withSupplementary({ site: JSON.stringify(north(40.001)) }),
      'error supplementary-outside-service-area',
    );
  });

  it("may serve a main under one of the applicant's licences", () => {
    const licensed = (station, keys = {}) =>
      example(
        { type: 'supplementary', main: '9000101/1', frequency: undefined, eirp: '50 W', ...keys },
        { ...own, stations: [{ frequencyHz: 148_412_500, position: north(30), ...APPLICANTS, ...station }] },
      );
    assert.equal(expectFindings(licensed({})).transmitters[0].proposal.frequencyHz, 148_412_500);
    expectFindings(licensed({ position: north(41) }), 'error supplementary-outside-service-area');
    expectFindings(
      licensed({ position: undefined, area: 'New South Wales' }),
      'warning supplementary-outside-service-area',
    );
    expectFindings(licensed({}, { frequency: '148.2125' }), WITHOUT);
    for (const change of [
      { client: '9000002', licensee: 'Example Fire Service' },
      { supplementary: true },
      { service: 'interior' },
      { expired: true },
    ]) {
      expectFindings(licensed(change), WITHOUT);
    }
    assert.equal(expectFindings({ ...licensed({}), stations: 'none' }, 'warning no-register').verdict, 'incomplete');
  });
});

describe('unwanted-emissions', () => {
  it('does not pass levels that were never given', () => {
    const outcome = (keys) => resultOf(assessed(example(keys)), 'unwanted-emissions').outcome;
    assert.deepEqual([outcome({}), outcome({ noise: '-50 dBm' })], ['not-applicable', 'passed']);
  });

  it('warns above −30 dBm of spurious emissions and −47 dBm of noise', () => {
    expectFindings(example({ spurious: '-30 dBm', noise: '-47 dBm' }));
    expectFindings(example({ spurious: '-29.9 dBm' }), 'warning unwanted-emissions');
    expectFindings(example({ noise: '-46.9 dBm' }), 'warning unwanted-emissions');
  });

  it('notes a site that is shared with another licensee', () => {
    const beside = (km, more = {}) =>
      example(
        {},
        { ...own, stations: [{ frequencyHz: 2_100_000_000, service: 'land-mobile', position: north(km), ...more }] },
      );
    expectFindings(beside(0.199), 'info unwanted-emissions');
    expectFindings(beside(0.201));
    expectFindings(beside(0.1, APPLICANTS));
  });
});

describe('site.id', () => {
  const stations = [
    { frequencyHz: 148_987_500, position: north(0) },
    { frequencyHz: 148_212_500, position: north(50) },
  ];
  const beside = (km) => JSON.stringify({ id: '900001', ...north(km) });

  it('places the transmitter', () =>
    void expectFindings(
      example({ site: '{ id: 0900001 }' }, { stations }),
      'error reuse-distance',
      'info unwanted-emissions',
    ));

  it('must be in the register', () =>
    void expectFindings(example({ site: '{ id: 123 }' }, { stations }), 'error unknown-site'));

  it('must be within 200 m of coordinates beside it', () => {
    expectFindings(example({ site: beside(0.199), frequency: '148.2375' }, { stations }), 'info unwanted-emissions');
    expectFindings(example({ site: beside(0.201), frequency: '148.2375' }, { stations }), 'error site-mismatch');
  });
});
