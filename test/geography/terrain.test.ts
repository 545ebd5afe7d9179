import assert from 'node:assert/strict';
import { readHgt } from '../../server/src/geography/hgt';
import { Terrain } from '../../server/src/geography/terrain';
import { cornerOf, tileName, tilesAround } from '../../server/src/geography/tiles';
import { destination, distanceKm } from '../../server/src/radio/geodesy';
import { assertNear, levelTile, SIDE } from '../support/terrain';

function terrainOf(samples: [row: number, column: number, height: number][], side = SIDE): Terrain {
  const bytes = levelTile(100, side);
  for (const [row, column, height] of samples) bytes.writeInt16BE(height, 2 * (row * side + column));
  const heights = new Int16Array(SIDE * SIDE);
  assert.equal(readHgt(bytes, heights), undefined);
  return new Terrain(new Map([['S36E149', heights]]));
}
const at = (terrain: Terrain, row: number, column: number) => terrain.heightAt(-35 - row / 1200, 149 + column / 1200);
const voids = (size: number) =>
  Array.from({ length: size * size }, (_, n) => [600 + Math.floor(n / size), 600 + (n % size), -32768] as never);

describe('terrain', () => {
  it('names a tile for its south-west corner, and no square that does not exist', () => {
    assert.equal(tileName({ south: -9, west: 96 }), 'S09E096');
    assert.deepEqual(cornerOf('S36E149'), { south: -36, west: 149 });
    for (const name of ['S91E149', 'S36E180', 'S00E149', 'S36E49', '../S36E149'])
      assert.equal(cornerOf(name), undefined);
  });

  it('lists the tiles that a circle touches, and not those of its box', () => {
    const centre = { latitude: -35.5, longitude: 149.5 };
    // The sides are 45 km east and west and 55 km north and south, and the corners 71 km.
    assert.deepEqual(tilesAround(centre, 45), ['S36E149']);
    assert.deepEqual(tilesAround(centre, 46), ['S36E148', 'S36E149', 'S36E150']);
    assert.deepEqual([tilesAround(centre, 70).length, tilesAround(centre, 73).length], [5, 9]);
  });

  it('reads the north row first, and is bilinear between samples', () => {
    const terrain = terrainOf([[300, 900, 500]]);
    assertNear(at(terrain, 300, 900), 500, 1e-6);
    assertNear(at(terrain, 300.5, 900.25), 100 + 400 * 0.5 * 0.75, 1e-6);
    assertNear(at(terrain, 900, 300), 100, 1e-6);
    assert.equal(terrain.heightAt(-36, 149), 100);
  });

  it('keeps a tile of one second at three', () => {
    assertNear(at(terrainOf([[900, 2700, 500]], 3601), 300, 900), 500, 1e-6);
  });

  it('raises the sea floor to sea level', () => {
    assertNear(at(terrainOf([[5, 5, -4000]]), 5, 5), 0, 1e-6);
  });

  it('bridges a void of about 1 km, and leaves a wider one unknown', () => {
    assertNear(at(terrainOf(voids(11)), 605, 605), 100, 1e-6);
    assert.ok(Number.isNaN(at(terrainOf(voids(12)), 605, 605)));
  });

  it('strays from a geodesic by under a metre, even in Tasmania', () => {
    const from = { latitude: -43.2, longitude: 146.1 };
    const places = [];
    const terrain = Object.assign(new Terrain(new Map()), {
      heightAt: (latitude, longitude) => places.push({ latitude, longitude }),
    });
    for (const bearing of [40, 90, 130]) {
      const visits = terrain.heightsAlong(from, bearing, 90, 2000);
      for (let step = 0; step <= 2000; step += 50)
        assertNear(distanceKm(places[visits[step] - 1], destination(from, bearing, 0.09 * step)), 0, 0.001);
    }
  });

  it('follows a geodesic, and names the tile that it lacks', () => {
    const peak = { latitude: -35 - 300 / 1200, longitude: 149 + 900 / 1200 };
    const terrain = terrainOf([[300, 900, 500]]);
    const heights = terrain.heightsAlong(destination(peak, 180, 13.5), 0, 90, 500);
    assertNear(heights[150], 500, 1);
    // A quarter of a degree of latitude is 27.74 km there.
    assertNear(0.09 * heights.findIndex(Number.isNaN), 13.5 + 27.74, 0.1);
    assert.deepEqual([...terrain.lacking], ['S35E149']);
  });
});
