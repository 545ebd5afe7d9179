import assert from 'node:assert/strict';
import { drawChart } from '../../server/src/drawing/chart';
import { chartScene } from '../../server/src/drawing/chart-scene';
import { drawMapsWithKey } from '../../server/src/drawing/map';
import { networkScene, transmitterScene } from '../../server/src/drawing/map-scene';
import { PRINT_PALETTE } from '../../server/src/drawing/palette';
import { isInView, panned, pointOf, projectionOf, viewAround, viewOf, zoomed } from '../../server/src/drawing/viewport';
import { rankChannels } from '../../server/src/planning/rank-channels';
import { distanceKm } from '../../server/src/radio/geodesy';
import { example, EXAMPLE_SITE, north, SYDNEY_SITE } from '../../server/src/rules/example';
import { CONFLICT, HOSTILE_NAMES } from '../exports/fixture';
import { assessed } from '../support/findings';
import { near, parsed } from './fixture';

const SIZE = { width: 600, height: 400 };

function sceneOf(given) {
  const assessment = assessed(given);
  return transmitterScene(assessment, assessment.transmitters[0]);
}

const mapOf = (scene, view = viewOf(scene, SIZE)) => parsed(drawMapsWithKey(scene, [view], PRINT_PALETTE));

describe('the map', () => {
  it('has the three rings, the stations in conflict, and the towns around', () => {
    const scene = sceneOf(CONFLICT);
    assert.deepEqual(
      scene.rings.map(({ radiusKm }) => radiusKm),
      [5, 40, 100],
    );
    assert.deepEqual(
      scene.stations.map(({ name, tone }) => `${name} ${tone}`),
      ['Near Hill bad', 'Far Hill bad'],
    );
    assert.match(
      scene.stations[0].details[0],
      /^Co-channel reuse distance \(error\).*9000102\/1.*148\.2125 MHz, 0\.5 km from Hilltop/,
    );
    const { texts } = mapOf(scene, viewAround(EXAMPLE_SITE, 100, SIZE));
    for (const label of ['Hilltop', 'Far Hill', '40 km', '100 km', 'Bathurst']) assert.ok(texts.includes(label), label);
  });

  it("shows a product's other transmitter, and the nearest user of a clear channel", () => {
    const stations = [
      { frequencyHz: 149_287_500, position: north(0.3), receives: true },
      { frequencyHz: 148_687_500, position: north(0.8), eirpW: 250 },
      { frequencyHz: 148_987_500, position: north(150) },
    ];
    const scene = sceneOf(example({ frequency: '148.9875 MHz', eirp: '500 W' }, { stations }));
    assert.deepEqual(
      scene.stations.map(({ details }) => /^[\w ]+\b/.exec(details[0])[0]),
      ['Adjacent band separation', 'Mixes with it', 'Nearest other user'],
    );
  });

  it('closes in on the site when every station within 5 km is co-sited', () => {
    const closeUpKm = (km) =>
      sceneOf(example({}, { stations: [{ frequencyHz: 148_212_500, position: north(km) }] })).closeUpKm;
    assert.deepEqual([0.19, 0.21, 50].map(closeUpKm), [0.2, 5, 5]);
  });

  it('has a scale bar as long as the distance that it names', () => {
    const view = viewAround(EXAMPLE_SITE, 100, SIZE);
    const bar = mapOf(sceneOf(CONFLICT), view)
      .all('g')
      .find((group) => group.getAttribute('class') === 'scale-bar');
    const pixels = Number(/h([\d.]+)/.exec(bar.getElementsByTagName('path')[0].getAttribute('d'))[1]);
    const [x, y] = pointOf(projectionOf(view), north(parseFloat(bar.textContent)));
    near(x, 300, 0.1);
    near(200 - y, pixels, 0.5);
  });

  it('draws a coast at Sydney, and a state border at Albury', () => {
    const lineOf = (site, attribute, value) =>
      mapOf(sceneOf(example({ site })))
        .all('path')
        .find((path) => path.getAttribute(attribute) === value)
        .getAttribute('d');
    const albury = '{ latitude: -36.08, longitude: 146.92 }';
    assert.ok(lineOf(SYDNEY_SITE, 'stroke', PRINT_PALETTE.line).split('L').length > 50);
    assert.equal(lineOf(albury, 'stroke', PRINT_PALETTE.line), '');
    assert.ok(lineOf(albury, 'stroke-dasharray', '6 2 1 2').split('L').length > 10);
  });

  it('fits the conflicts, and with none the widest ring', () => {
    const kmToTop = (km) => {
      const scene = sceneOf(example({}, { stations: [{ frequencyHz: 148_212_500, position: north(km) }] }));
      return (viewOf(scene, SIZE).kmPerPixel * SIZE.height) / 2;
    };
    for (const km of [0.5, 60]) assert.ok(kmToTop(km) > km && kmToTop(km) < 1.5 * km, `${km} km`);
    assert.ok(kmToTop(300) > 100 && kmToTop(300) < 150);
  });

  it('draws a ring that passes through the view, though its centre is far outside', () => {
    const ringsAt = (km) =>
      mapOf(sceneOf(CONFLICT), viewAround(north(km), 1, SIZE))
        .all('path')
        .filter((path) => path.getAttribute('stroke') === PRINT_PALETTE.ring).length;
    assert.deepEqual([39, 41, 70].map(ringsAt), [1, 1, 0]);
  });

  it('fits a network that spans the continent', () => {
    const sites = [SYDNEY_SITE, '{ latitude: -31.95, longitude: 115.86 }', '{ latitude: -12.46, longitude: 130.84 }'];
    const scene = networkScene(assessed(example(sites.map((site, index) => ({ name: `Site ${index}`, site })))));
    const projection = projectionOf(viewOf(scene, SIZE));
    assert.deepEqual(
      scene.transmitters.map(({ position }) => isInView(pointOf(projection, position), SIZE)),
      [true, true, true],
    );
  });

  it('pans with the pointer, zooms about it, and keeps the country in reach', () => {
    const view = viewAround(EXAMPLE_SITE, 100, SIZE);
    const at = (changed) => pointOf(projectionOf(changed), north(50));
    const [x, y] = at(view);
    at(panned(view, [30, -20])).forEach((value, axis) => near(value, [x + 30, y - 20][axis], 0.5));
    at(zoomed(view, 2, [x, y])).forEach((value, axis) => near(value, [x, y][axis], 0.5));
    assert.equal(zoomed(view, 2).kmPerPixel, view.kmPerPixel / 2);
    const far = Array.from({ length: 500 }).reduce((moved) => panned(moved, [100, 0]), view);
    assert.ok(distanceKm(far.centre, EXAMPLE_SITE) < 7000);
  });

  it('keeps names as text', () => {
    const { all, texts } = mapOf(sceneOf(HOSTILE_NAMES));
    assert.deepEqual(all('script'), []);
    assert.ok(texts.some((text) => text.startsWith('=1+1 <script>alert(1)')));
  });
});

describe('the chart', () => {
  function chartOf(given, width = 680) {
    const assessment = assessed(given);
    const scene = chartScene(assessment, assessment.transmitters[0], rankChannels(assessment, 0));
    const columnAttributes = ({ channel }) => ({ id: channel });
    const { all, texts } = parsed(drawChart(scene, { width, palette: PRINT_PALETTE, columnAttributes }));
    const columns = all('g')
      .filter((group) => group.hasAttribute('id'))
      .map((column) => ({
        shape: column.getElementsByTagName('path')[0].getAttribute('d'),
        solidSquares: Array.from(column.getElementsByTagName('rect')).filter(
          (cell) => cell.getAttribute('fill') === PRINT_PALETTE.bad,
        ).length,
      }));
    const channelsOf = (title, effect) =>
      scene.causes
        .find((row) => row.title === title)
        .cells.flatMap((cell, index) => (cell === effect ? index + 1 : []));
    return { scene, columns, texts, channelsOf };
  }

  it('marks a channel against the rule that blocks it, and no other', () => {
    const stations = [99, 101].map((km, index) => ({ frequencyHz: 148_212_500 + 25_000 * index, position: north(km) }));
    const { channelsOf, columns, texts } = chartOf(example({}, { stations }));
    assert.deepEqual(channelsOf('Co-channel reuse distance', 'bad'), [9]);
    assert.deepEqual([columns[8].solidSquares, columns[9].solidSquares], [1, 0]);
    assert.ok(texts.includes('Co-channel reuse distance'));
  });

  it('gives a cause for every channel that is not free, and blocks none that is not blocked', () => {
    for (const given of [CONFLICT, example({}, { stations: 'none' })]) {
      const { channels, causes } = chartOf(given).scene;
      channels.forEach(({ status }, index) => {
        const effects = causes.flatMap(({ cells }) => cells[index] ?? []);
        assert.equal(effects.includes('bad'), status === 'blocked');
        assert.equal(effects.length > 0, status !== 'free');
      });
    }
  });

  it('gives each status a shape of its own', () => {
    const [checked, unchecked] = [CONFLICT, example({}, { stations: 'none' })].map((given) => chartOf(given).columns);
    const [blocked, caution, free] = [9, 7, 10].map((channel) => checked[channel - 1].shape);
    assert.equal(new Set([blocked, caution, free, unchecked[9].shape]).size, 4);
  });

  it('has all 50 channels and every cause however narrow it is', () => {
    for (const width of [680, 450, 260]) {
      const { columns, texts, scene } = chartOf(CONFLICT, width);
      assert.equal(columns.length, 50);
      for (const { title } of scene.causes) assert.ok(texts.includes(title), title);
    }
  });
});
