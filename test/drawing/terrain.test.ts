import assert from 'node:assert/strict';
import { coverageUnderlay, coverageView, drawCoverage } from '../../server/src/drawing/coverage';
import { PRINT_PALETTE as palette } from '../../server/src/drawing/palette';
import { drawProfile } from '../../server/src/drawing/profile';
import { panned, pointOf, projectionOf, zoomed } from '../../server/src/drawing/viewport';
import { EXAMPLE_SITE, north } from '../../server/src/rules/example';
import { HOSTILE } from '../exports/fixture';
import { near, parsed } from './fixture';

describe('the map of coverage', () => {
  const SIZE = { width: 600, height: 400 };
  const MAP = {
    centre: EXAMPLE_SITE,
    widthKm: 160,
    heightKm: 160,
    relief: 'data:,relief',
    served: 'data:,served',
    bestServer: 'data:,best',
    transmitters: [{ index: 0, name: HOSTILE, position: EXAMPLE_SITE, colour: '#0072b2' }],
    serviceAreas: [EXAMPLE_SITE],
    hasUnchecked: false,
  };
  const drawn = (more, layer?) => parsed(drawCoverage({ ...MAP, ...more }, { ...SIZE, palette, layer }));

  it('lays the chosen picture over the relief, and keeps names as text', () => {
    const pictures = (...args) =>
      drawn(...args)
        .all('image')
        .map((image) => image.getAttribute('href').slice(6));
    assert.deepEqual(pictures({}), ['relief', 'served']);
    assert.deepEqual(pictures({}, 'bestServer'), ['relief', 'best']);
    assert.deepEqual(pictures({ bestServer: null }, 'bestServer'), ['relief', 'served']);
    assert.deepEqual(drawn({}, 'bestServer').all('script'), []);
  });

  it('has "not checked" in its key when terrain is missing, and only then', () => {
    const saysSo = (hasUnchecked) => drawn({ hasUnchecked }).texts.some((text) => text.startsWith('Not checked'));
    assert.deepEqual([saysSo(true), saysSo(false)], [true, false]);
  });

  it('keeps its pictures on the ground however far it is moved', () => {
    const wide = { ...MAP, widthKm: 3000, heightKm: 2000 };
    const view = zoomed(panned(zoomed(coverageView(wide, SIZE), 0.05), [-250, 120]), 3);
    const projection = projectionOf(view);
    const [image] = parsed(coverageUnderlay(wide, 'served')(projection, view)).all('image');
    const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) => Number(image.getAttribute(name)));
    // On a sphere of 6371 km, 500 km due north is 4.4966° of latitude, and a quarter of the way down the picture.
    const [across, down] = pointOf(projection, { ...EXAMPLE_SITE, latitude: EXAMPLE_SITE.latitude + 4.4966 });
    near(across, x + width / 2, 0.2);
    near(down, y + height / 4, 0.2);
  });
});

describe('the profile of a path', () => {
  const end = (name, heightM) => ({ name, position: north(0), heightM, heightAssumed: false });
  const PATH = { frequencyHz: 149_896_229, distanceKm: 40, earthRadiusM: 8_000_000, groundM: Array(41).fill(200) };
  function profileOf(heightM, more = {}) {
    const path = { ...PATH, from: end(HOSTILE, heightM), to: end('Far', heightM), ...more };
    const { all, texts } = parsed(drawProfile(path, { width: 600, palette }));
    const downs = (name) =>
      all('path')
        .find((each) => each.getAttribute('class') === name)
        ?.getAttribute('d')
        .match(/ [\d.]+/g)
        .map(Number);
    return { downs, texts, all };
  }

  it("draws the earth's bulge and the first Fresnel zone to one scale", () => {
    const { downs } = profileOf(100);
    const [ground, [sight], zone] = ['ground', 'sight', 'zone'].map(downs);
    const metresEach = 100 / (ground[0] - sight);
    // Halfway, the bulge is (20 km)² / (2 × 8000 km) = 25 m. At a wavelength of 2 m, the zone is √(2 × 10 km) = 141.4 m.
    near((ground[0] - ground[20]) * metresEach, 25, 0.5);
    near((sight - zone[20]) * metresEach, 141.4, 0.8);
  });

  it('marks the line where the bulge hides it, and not where it clears', () => {
    assert.deepEqual(
      [24, 26].map((heightM) => profileOf(heightM).texts.includes('Behind the ground')),
      [true, false],
    );
  });

  it('says that a height is assumed, and keeps names as text', () => {
    const { texts, all } = profileOf(30, { to: { ...end('Far', 30), heightAssumed: true } });
    assert.ok(texts.includes('30 m up') && texts.includes('30 m up, assumed'));
    assert.deepEqual(all('script'), []);
  });

  it('draws no flat earth where the terrain is missing', () => {
    assert.equal(
      drawProfile({ ...PATH, from: end('A', 30), to: end('B', 30), groundM: [] }, { width: 600, palette }),
      '',
    );
  });
});
