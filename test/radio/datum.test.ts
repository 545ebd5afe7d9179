import assert from 'node:assert/strict';
import proj4 from 'proj4';
import { distanceKm } from '../../server/src/radio/geodesy';
import { cleanWith, readMarked } from '../application/fixture';

const withSite = (site: string) => cleanWith('{ latitude: -33.3, longitude: 149.2 }', site);
const siteOf = (site: string, ...rules: string[]) =>
  readMarked(withSite(site), ...rules).application.transmitters[1].site;

function assertWithin(metres: number, site: string, expected: string) {
  const apart = 1000 * distanceKm(siteOf(site).position, siteOf(expected).position);
  assert.ok(apart <= metres, `${site} is ${apart} m from ${expected}`);
}

const FLINDERS_PEAK = `{ lat: 37°57'03.72030"S, lon: 144°25'29.52440"E }`;
const BUNINYONG = `{ lat: 37°39'10.15610"S, lon: 143°55'35.38390"E }`;

// Victorian survey marks on AGD66 and on GDA94, from the Survey Marks Enquiry Service as the vicmap package quotes it.
const SURVEY_MARKS = [
  [54, 'lat: -34 29 46.7724, lon: 141 59 14.8833', '{ lat: -34 29 41.377, lon: 141 59 19.5899 }'],
  [54, 'lat: -38 03 59.0913, lon: 141 24 52.3647', '{ lat: -38 03 53.8007, lon: 141 24 57.2580 }'],
  [55, 'lat: -37 23 45.2184, lon: 148 46 38.6881', '{ lat: -37 23 39.6610, lon: 148 46 43.1871 }'],
  [55, 'lat: -38 07 52.7666, lon: 145 09 42.9142', '{ lat: -38 07 47.3418, lon: 145 09 47.6172 }'],
] as const;

describe('positions on other datums and grids', () => {
  it("reads Geoscience Australia's worked example from MGA, to a centimetre", () => {
    assertWithin(0.01, '{ grid: { zone: 55, easting: 273741.297, northing: 5796489.777 } }', FLINDERS_PEAK);
    assertWithin(0.01, '{ grid: 54 758173.797 5828674.340, datum: GDA2020 }', BUNINYONG);
    assertWithin(0.01, '{ grid: [55, 228854.051, 5828259.038] }', BUNINYONG);
  });

  it('converts AGD66 to within 3 m of the survey marks', () => {
    for (const [, old, modern] of SURVEY_MARKS) assertWithin(3, `{ ${old}, datum: AGD66 }`, modern);
  });

  it("converts AGD66 to within 5 m of the national grid's answers in IOGP's GIGS test 5207", () => {
    assertWithin(5, '{ lat: -27.125, lon: 138.05, datum: agd66 }', '{ lat: -27.12352361, lon: 138.0512689 }');
    assertWithin(5, '{ lat: -28.05, lon: 139.8472222, datum: AGD 66 }', '{ lat: -28.04850722, lon: 139.8484753 }');
  });

  it('reads AMG, whether the datum or the zone says so', () => {
    for (const [zone, old, modern] of SURVEY_MARKS) {
      const { latitude, longitude } = siteOf(`{ ${old} }`).position;
      const amg = `+proj=utm +zone=${zone} +south +ellps=aust_SA`;
      const reference = proj4('+proj=longlat +ellps=aust_SA', amg, [longitude, latitude]).map((metres) =>
        metres.toFixed(3),
      );
      assertWithin(3, `{ grid: ${zone} ${reference.join(' ')}, datum: AGD66 }`, modern);
      assertWithin(0.01, `{ grid: AMG ${zone} ${reference.join(' ')} }`, `{ ${old}, datum: AGD66 }`);
    }
  });

  it('gives no position when the datum is in doubt', () => {
    assert.equal(siteOf('{ lat: -33.3, lon: 149.2, datum: «AGD84» }', 'invalid-value').position, undefined);
    assert.equal(siteOf('{ lat: -33.3, lon: 149.2, «datun»: AGD66 }', 'unknown-key').position, undefined);
    assert.equal(siteOf('{ grid: «MGA 55 695500 6315200», datum: AGD66 }', 'invalid-value').position, undefined);
  });

  it('needs a grid reference to be within 200 m of coordinates beside it', () => {
    const beside = (grid: string) => FLINDERS_PEAK.replace(' }', `, grid: ${grid} }`);
    assertWithin(0, beside('55 273741 5796685'), FLINDERS_PEAK);
    assert.equal(siteOf(beside('«55 273741 5796695»'), 'invalid-value').position, undefined);
  });

  it('refuses a grid reference outside Australia', () => {
    assert.equal(siteOf('{ grid: «55 695500 9315200» }', 'invalid-value').position, undefined);
  });
});
