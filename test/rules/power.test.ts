import assert from 'node:assert/strict';
import { MAINLAND_CAPITALS } from '../../server/src/radio/figures';
import { destination } from '../../server/src/radio/geodesy';
import { APPLICANTS, example, north, siteNorth } from '../../server/src/rules/example';
import { expectFindings, messageOf, resultOf } from '../support/findings';

const DOUBT = 'warning excess-power';

describe('the EIRP that counts', () => {
  it('is the higher of the stated and the derived, however near they are', () => {
    // 100 W + 7.4 dBi is 57.4 dBm, which is within 0.5 dB of 500 W.
    const system = (gain) => example({ eirp: '500 W', power: '100 W', antenna: `{ gain: ${gain} }` });
    expectFindings(system('7.4 dBi'), 'error excess-power');
    expectFindings(system('7 dBi'));
  });

  it('is never printed over a limit that it meets', () => {
    const evidence = resultOf(expectFindings(example({ eirp: '57.04 dBm' })), 'excess-power').evidence();
    assert.match(evidence, /^The EIRP is 57 dBm; the limit is 57 dBm \(500 W\)/);
    const stations = [{ frequencyHz: 148_212_500, position: north(138.6) }];
    assert.match(
      resultOf(expectFindings(example({}, { stations })), 'reuse-distance').evidence(),
      /139 km away.* 39 km beyond/,
    );
  });
});

describe('a leaky feeder', () => {
  const leaky = (eirp, more = '') =>
    example({ type: 'interior', power: '50 W', eirp, antenna: `{ type: leaky-feeder${more} }` });

  it('is warned of an EIRP above 8.3 W, stated or from a stated gain', () => {
    expectFindings(leaky('8.3 W'));
    expectFindings(leaky('8.4 W'), DOUBT);
    expectFindings(leaky(undefined, ', gain: -8 dBi'));
    expectFindings(leaky(undefined, ', gain: -7 dBi'), DOUBT);
  });
});

describe('a power above 500 W that the density area decides', () => {
  const fast = { eirp: '1000 W', baud: '2400' };
  const site = (km, density) => ({ frequencyHz: 148_987_500, position: north(km), density });

  it('is doubted within 5 km of a high density site', () => {
    const beside = (km, keys = fast) => example(keys, { stations: [site(1, 'low'), site(km, 'high')] });
    assert.match(messageOf(expectFindings(beside(4.99), DOUBT), 'excess-power'), /4\.99 km away, is in one/);
    expectFindings(beside(5.01));
    expectFindings(beside(4.99, { ...fast, eirp: '500 W' }));
  });

  it('is doubted within 100 km of Sydney, Melbourne or Brisbane, when the area is only declared', () => {
    const declared = (name, bearing, km) => {
      const { latitude, longitude } = destination(
        MAINLAND_CAPITALS.find((city) => city.name === name).position,
        bearing,
        km,
      );
      return example({ ...fast, site: JSON.stringify({ latitude, longitude, density: 'low' }) });
    };
    for (const city of ['Sydney', 'Melbourne', 'Brisbane']) {
      expectFindings(declared(city, 300, 99.9), DOUBT);
      expectFindings(declared(city, 300, 100.1));
    }
    expectFindings(declared('Perth', 90, 10));
  });
});

describe('a supplementary with more EIRP than its main', () => {
  const supplementary = { name: 'Valley', type: 'supplementary', frequency: undefined, site: siteNorth(30) };
  const EXTENDS = 'warning supplementary-extends-coverage';

  it('is a warning', () => {
    const beside = (eirp) => example([{ eirp: '50 W' }, { ...supplementary, main: 'Hilltop', eirp }]);
    expectFindings(beside('50 W'));
    expectFindings(beside('50.1 W'), EXTENDS);
  });

  it('is one against a registered main too, and when a licensed main is turned down', () => {
    const main = { frequencyHz: 148_212_500, position: north(0), eirpW: 20, licence: '9000101/1', ...APPLICANTS };
    const applicant = { client: APPLICANTS.client };
    const added = { ...supplementary, main: '9000101', eirp: '50 W' };
    expectFindings(example(added, { applicant, stations: [main] }), EXTENDS);
    const stations = [main, { ...main, position: north(30), eirpW: 50, supplementary: true }];
    const licensed = (eirp) =>
      example(
        [
          { eirp, licence: main.licence },
          { ...added, licence: main.licence },
        ],
        { applicant, stations },
      );
    expectFindings(licensed('20 W'), 'info supplementary-extends-coverage');
    expectFindings(licensed('5 W'), EXTENDS, 'info varies-assignment');
  });
});
