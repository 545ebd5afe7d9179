import { APPLICANTS, example, north, siteNorth } from '../../server/src/rules/example';
import { expectFindings } from '../support/findings';

const PRIMARY = 148_337_500;
const SECONDARY = 148_212_500;
const near = (frequencyHz, service, km, station = {}, keys = {}) =>
  example(
    { type: 'interior', frequency: `${frequencyHz} Hz`, eirp: '5 W', ...keys },
    { applicant: { client: APPLICANTS.client }, stations: [{ frequencyHz, service, position: north(km), ...station }] },
  );

describe('interior transmitters in the VHF band', () => {
  it('are warned off channels 1 and 50', () => {
    const on = (frequency) => example({ type: 'interior', frequency, eirp: '5 W' });
    for (const frequency of ['148.0125', '149.2375']) expectFindings(on(frequency), 'warning band-edge-channel');
    for (const frequency of ['148.0375', '149.2125']) expectFindings(on(frequency));
  });

  for (const [frequencyHz, severity, own] of [
    [PRIMARY, 'error', 'warning'],
    [SECONDARY, 'warning', 'info'],
  ]) {
    it(`keep 200 m from any interior transmitter on ${frequencyHz} Hz, or get an ${severity} finding`, () => {
      expectFindings(near(frequencyHz, 'interior', 0.199), `${severity} interior-nearby`);
      expectFindings(near(frequencyHz, 'interior', 0.199, APPLICANTS), `${own} interior-nearby`);
      expectFindings(near(frequencyHz, 'interior', 0.201));
    });

    it(`keep 200 m from the file's own on ${frequencyHz} Hz`, () => {
      const first = { type: 'interior', frequency: `${frequencyHz} Hz`, eirp: '5 W' };
      const pair = (km) => example([first, { ...first, name: 'Annexe', site: siteNorth(km) }]);
      expectFindings(pair(0.19), `${own} interior-nearby`, `${own} interior-nearby`);
      expectFindings(pair(0.21));
    });

    it(`keep 40 km from another licensee's exterior transmitter on ${frequencyHz} Hz`, () => {
      expectFindings(near(frequencyHz, 'exterior', 39.999), `${severity} exterior-nearby`);
      expectFindings(near(frequencyHz, 'exterior', 40.001));
      expectFindings(near(frequencyHz, 'exterior', 1, APPLICANTS));
    });
  }

  it('do not conflict with the row that they vary', () => {
    expectFindings(
      near(PRIMARY, 'interior', 0, { ...APPLICANTS, eirpW: 1 }, { licence: '9000101/1' }),
      'info varies-assignment',
    );
  });

  it('are not coordinated in other bands', () => void expectFindings(near(40_680_000, 'interior', 0.05)));
});
