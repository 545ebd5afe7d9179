import assert from 'node:assert/strict';
import { example, north } from '../../server/src/rules/example';
import { afterFix, expectFindings, expectMarked, fixTitles, messageOf, resultOf } from '../support/findings';

const UNPROTECTED = { conditions: '[no-interference-no-protection]' };
const interior = (frequency, more = {}) => example({ type: 'interior', frequency, eirp: '5 W', ...more });
const talkback = (frequency, more = {}) =>
  example({ type: 'talkback', frequency, eirp: undefined, power: '100 mW', ...more });
const loop = (frequency) => example({ type: 'inductive-loop', frequency, eirp: undefined });
const NOT_ALLOCATED = 'error frequency-not-allocated';

describe('frequency-not-allocated', () => {
  it('takes the first and last channels, and nothing beyond or between', () => {
    for (const frequency of ['148.0125', '149.2375']) expectFindings(example({ frequency }));
    for (const frequency of ['147.9875', '149.2625', '148.212501', '148.225', '27.64'])
      expectFindings(example({ frequency }), NOT_ALLOCATED);
  });

  it('knows the frequencies of Appendix B', () => {
    for (const frequency of ['27.64', '27.67', '40.68', '40.75']) expectFindings(interior(frequency));
    for (const frequency of ['450.325', '450.375']) expectFindings(interior(frequency, UNPROTECTED));
    for (const frequency of ['27.65', '153.8', '450.35', '149.7875'])
      expectFindings(interior(frequency), NOT_ALLOCATED);
    expectFindings(talkback('153.8', UNPROTECTED));
    for (const frequency of ['27.64', '148.2125']) expectFindings(talkback(frequency), NOT_ALLOCATED);
    for (const frequency of ['24 kHz', '39 kHz']) expectFindings(loop(frequency), 'info class-licence');
    for (const frequency of ['23.999 kHz', '39.001 kHz']) expectFindings(loop(frequency), NOT_ALLOCATED);
  });

  it('silences the rules that depend on the frequency, and does not show them as passed', () => {
    const stations = [{ frequencyHz: 148_212_500, position: north(1) }];
    const assessment = expectFindings(
      example({ frequency: '148.21', eirp: '600 W' }, { stations }),
      NOT_ALLOCATED,
      'error excess-power',
    );
    assert.equal(resultOf(assessment, 'reuse-distance').outcome, 'not-checked');
  });

  it('offers the nearest channel that is not blocked', () => {
    const nearest = (stations) =>
      fixTitles(
        expectFindings(example({ frequency: '148.21' }, { stations }), NOT_ALLOCATED),
        'frequency-not-allocated',
      )[0];
    assert.match(nearest([]), /^Use 148\.2125 MHz: the nearest channel/);
    assert.match(
      nearest([{ frequencyHz: 148_212_500, position: north(1) }]),
      /^Use 148\.1875 MHz: the nearest channel/,
    );
  });

  it('offers the right unit', () => {
    for (const [typed, meant] of [
      [example({ frequency: '148212500' }), '148.2125 MHz'],
      [example({ frequency: '148212.5' }), '148.2125 MHz'],
      [loop('31.25'), '31.25 kHz'],
    ]) {
      assert.ok(
        afterFix(expectFindings(typed, NOT_ALLOCATED), 'frequency-not-allocated', /right unit/).includes(
          `frequency: ${meant}\n`,
        ),
      );
    }
  });

  it('is reported once for a main and the supplementary that inherits from it', () => {
    expectMarked(`applicant: { name: Example Health Service }
transmitters:
  - name: Hill
    type: main
    frequency: 148.21 MHz
    #          ^^^^^^^^^^ error frequency-not-allocated
    eirp: 250 W
    site: { latitude: -33.283, longitude: 149.1 }
  - { name: Valley, type: supplementary, main: Hill, eirp: 50 W, site: { latitude: -33.301, longitude: 149.1 } }
`);
  });

  it('lets the other rules run once it is accepted', () => {
    const accept = '[{ rule: frequency-not-allocated, reason: A trial }]';
    const stations = [{ frequencyHz: 148_212_500, position: north(1) }];
    expectFindings(
      example({ frequency: '148.21', accept }, { stations }),
      'info frequency-not-allocated',
      'error reuse-distance',
    );
    const outside = expectFindings(
      example({ frequency: '160', accept }),
      'info frequency-not-allocated',
      'warning not-checked',
    );
    assert.equal(outside.verdict, 'incomplete');
  });
});

describe('legacy-channel', () => {
  it('stands in place of frequency-not-allocated on the three channels', () => {
    for (const frequency of ['149.7875', '149.8375', '149.8875'])
      expectFindings(example({ frequency }), 'error legacy-channel');
    expectFindings(example({ frequency: '149.8125' }), NOT_ALLOCATED);
  });
});

describe('excess-bandwidth', () => {
  it('allows 25 kHz and no more, by either key', () => {
    expectFindings(example({ bandwidth: '25 kHz', emission: '25K0F2D' }));
    expectFindings(example({ bandwidth: '25.001 kHz' }), 'error excess-bandwidth');
    expectFindings(example({ bandwidth: '25 kHz', emission: '25K1F2D' }), 'error excess-bandwidth');
  });

  it('leaves other bands alone', () => void expectFindings(interior('40.68', { bandwidth: '50 kHz' })));
});

describe('missing-condition', () => {
  it('asks an exterior transmitter for "secondary" on the four interior channels', () => {
    for (const frequency of ['148.1625', '148.3375', '149.1125', '149.1875']) {
      expectFindings(example({ frequency }), 'error missing-condition');
      expectFindings(example({ frequency, ...UNPROTECTED }), 'error missing-condition');
      expectFindings(example({ frequency, conditions: 'secondary' }));
      expectFindings(interior(frequency));
    }
  });

  it('asks for "no-interference-no-protection" in the land mobile segments', () => {
    for (const given of [interior('450.325'), interior('450.375'), talkback('153.8')]) {
      assert.match(
        afterFix(expectFindings(given, 'error missing-condition'), 'missing-condition', /^Add/),
        /no-interference-no-protection/,
      );
    }
  });
});

describe('primary-status-unavailable', () => {
  it('gives primary status on the four channels alone', () => {
    expectFindings(interior('149.1125', { status: 'primary' }));
    expectFindings(interior('148.2125', { status: 'secondary' }));
    expectFindings(interior('27.64', { status: 'primary' }), 'error primary-status-unavailable');
    const assessment = expectFindings(interior('148.2125', { status: 'primary' }), 'error primary-status-unavailable');
    const offered = fixTitles(assessment, 'primary-status-unavailable').filter((title) => title.startsWith('Use'));
    assert.equal(offered.length, 3);
    for (const title of offered) assert.match(title, /148\.1625|148\.3375|149\.1125|149\.1875/);
  });
});

describe('class-licence', () => {
  it('covers 40 MHz talkback up to 1 W EIRP', () => {
    const at = (eirp) => talkback('40.75', { power: undefined, eirp });
    assert.equal(expectFindings(at('1 W'), 'info class-licence').verdict, 'pass');
    assert.match(
      messageOf(expectFindings(at('1.01 W'), 'warning class-licence'), 'class-licence'),
      /1\.01 W EIRP is above the 1 W/,
    );
  });
});
