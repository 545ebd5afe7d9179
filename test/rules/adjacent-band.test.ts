import assert from 'node:assert/strict';
import { APPLICANTS, example, north } from '../../server/src/rules/example';
import { assessed, expectFindings, fixTitles, messageOf, resultOf } from '../support/findings';

const own = { applicant: { client: APPLICANTS.client } };
const CHANNEL_9 = 148_212_500;
const SHARED = 'info unwanted-emissions';

describe('adjacent-band-separation', () => {
  const RULE = 'adjacent-band-separation';
  const near = (frequency, frequencyHz, km, keys = {}, station = {}, options = {}) =>
    example(
      { frequency, ...keys },
      { stations: [{ frequencyHz, position: north(km), service: 'land-mobile', ...station }], ...own, ...options },
    );

  for (const [frequency, stationHz, km] of [
    ['149.2375', 149_262_500, 39.5],
    ['149.2375', 149_250_000, 79.5],
    ['148.0125', 148_000_000, 79.5],
    ['148.0125', 147_912_500, 9.5],
    ['149.2375', 149_487_500, 3.5],
    ['149.2375', 150_237_500, 0.5],
  ]) {
    it(`keeps ${frequency} MHz ${km} km from ${stationHz} Hz`, () => {
      expectFindings(near(frequency, stationHz, km - 0.001), `error ${RULE}`);
      expectFindings(near(frequency, stationHz, km - 0.001, {}, { receives: true }), `error ${RULE}`);
      expectFindings(near(frequency, stationHz, km + 0.001));
    });
  }

  it('asks for nothing beyond 2 MHz', () => {
    expectFindings(near('149.2375', 151_200_000, 0), `error ${RULE}`, SHARED);
    expectFindings(near('149.2375', 151_237_501, 0), SHARED);
  });

  it('shows the offset and the margin', () => {
    assert.match(
      messageOf(assessed(near('149.2375', 149_337_500, 6)), RULE),
      /6 km away; an offset of 100 kHz needs 9\.5 km, so this is short by 3\.5 km/,
    );
    assert.match(resultOf(assessed(near('149.2375', 149_337_500, 12)), RULE).evidence(), /clear by 2\.5 km/);
  });

  it('only screens at 83 W or less, and never offers that as a fix', () => {
    const at = (eirp) => near('149.2375', 149_337_500, 6, { eirp });
    for (const eirp of ['83 W', '49.2 dBm'])
      assert.match(messageOf(expectFindings(at(eirp), `warning ${RULE}`), RULE), /LM 8 Annex C2/);
    for (const eirp of ['83.1 W', '49.3 dBm'])
      assert.ok(!fixTitles(expectFindings(at(eirp), `error ${RULE}`), RULE).some((title) => /Lower/.test(title)));
  });

  it("lets the user's tables decide at 83 W or less", () => {
    // Fictional figures.
    const criteria = `separation-tables:
  - bandwidth: 25 kHz
    rows: [{ offset: 0 kHz, distance: 300 km }, { offset: 100 kHz, distance: 20 km }, { offset: 3 MHz, distance: 0 km }]
`;
    const at = (eirp, stationHz, km, station = {}) => near('149.2375', stationHz, km, { eirp }, station, { criteria });
    assert.match(
      messageOf(expectFindings(at('83 W', 149_337_500, 19.99), `error ${RULE}`), RULE),
      /tables in test\.criteria\.yaml/,
    );
    expectFindings(at('83 W', 149_337_500, 20.01));
    expectFindings(at('83 W', 149_337_499, 299), `error ${RULE}`);
    expectFindings(at('83 W', 152_237_499, 19), `error ${RULE}`);
    expectFindings(at('84 W', 149_337_500, 19.99));
    expectFindings(at('83 W', 149_337_500, 6, { bandwidthHz: 50_000 }), `warning ${RULE}`);
  });

  it("warns for a non-paging station inside the band, and for the applicant's own", () => {
    expectFindings(near('148.2125', CHANNEL_9, 159.99), `warning ${RULE}`);
    expectFindings(near('148.2125', CHANNEL_9, 160.01));
    expectFindings(near('148.2125', CHANNEL_9 + 25_000, 1, {}, { service: 'exterior' }));
    assert.match(
      messageOf(expectFindings(near('149.2375', 149_337_500, 6, {}, APPLICANTS), `warning ${RULE}`), RULE),
      /applicant's own/,
    );
  });
});
