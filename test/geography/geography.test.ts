import assert from 'node:assert/strict';
import { distanceToLandKm, isAllSea } from '../../server/src/geography/land';
import { localityOf } from '../../server/src/geography/locality';
import { allTowns, findTowns, townLabel, townsNamed } from '../../server/src/geography/towns';
import { destination } from '../../server/src/radio/geodesy';

describe('a place in words', () => {
  it('is a distance and a direction from a town, with its state', () => {
    const [{ position }] = townsNamed('Broken Hill');
    assert.equal(localityOf(position), 'central Broken Hill, NSW');
    assert.equal(localityOf(destination(position, 180, 4)), '4 km S of Broken Hill, NSW');
    assert.equal(localityOf(destination(position, 338, 30)), '30 km N of Broken Hill, NSW');
    assert.equal(localityOf(destination(position, 337, 30)), '30 km NW of Broken Hill, NSW');
  });

  it('names a city before the suburb at its centre, and an island before the mainland', () => {
    assert.match(localityOf({ latitude: -33.8731, longitude: 151.2065 }), /\bSydney, NSW$/);
    assert.match(localityOf({ latitude: -31.55, longitude: 159.08 }), /Lord Howe Island, NSW$/);
    assert.match(localityOf({ latitude: -29.03, longitude: 167.95 }), /Norfolk Island$/);
  });
});

describe('the search of towns', () => {
  it('allows for case, short forms and a state, and puts the exact name first', () => {
    assert.deepEqual(townsNamed('mt isa, qld').map(townLabel), ['Mount Isa, QLD']);
    assert.deepEqual(townsNamed('Mount Isa NSW'), []);
    assert.equal(townLabel(findTowns('orange', 5)[0]), 'Orange, NSW');
    assert.deepEqual(findTowns('  ', 5), []);
  });
});

describe('land and sea', () => {
  it('has every town on land, or on its shore', () => {
    const afloat = allTowns().filter(({ position }) => distanceToLandKm(position, 3) === undefined);
    assert.deepEqual(afloat, []);
  });

  it('measures to the coast', () => {
    // Cape Byron, the most easterly point of the mainland.
    const offshore = destination({ latitude: -28.6364, longitude: 153.6383 }, 90, 20);
    assert.ok(Math.abs(distanceToLandKm(offshore, 30) - 20) < 0.5);
    assert.equal(distanceToLandKm(offshore, 19), undefined);
  });

  it('knows a square that is all sea, and claims none beyond its map', () => {
    assert.deepEqual([isAllSea(-34, 153), isAllSea(-34, 151), isAllSea(-25, 133)], [true, false, false]);
    assert.equal(isAllSea(10, -150), false);
  });
});
