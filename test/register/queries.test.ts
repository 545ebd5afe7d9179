import assert from 'node:assert/strict';
import fc from 'fast-check';
import { destination, distanceKm } from '../../server/src/radio/geodesy';
import { exampleRegister } from '../../server/src/register/example-register';

const ORANGE = { latitude: -33.2833, longitude: 149.1 };
const EVERYWHERE = { fromHz: 0, toHz: Infinity };
const CHANNEL = 148_987_500;
const east = (km) => destination(ORANGE, 90, km);

describe('register queries', () => {
  it('finds near a position exactly what a plain loop finds, in the same order', () => {
    const frequency = fc.integer({ min: 0, max: 12 }).map((step) => 148_000_000 + step * 12_500);
    // Few distinct places, so that distances tie.
    const place = fc
      .tuple(fc.constantFrom(0, 45, 90, 200), fc.constantFrom(0, 0.001, 0.01, 0.2, 3, 10, 99.9, 150))
      .map(([bearing, km]) => destination(ORANGE, bearing, km));
    const station = fc.record({ frequencyHz: frequency, position: fc.option(place, { nil: undefined }) });
    const band = fc.option(fc.record({ fromHz: frequency, toHz: frequency }), { nil: undefined });
    const query = fc.tuple(place, fc.constantFrom(0, 0.002, 0.02, 0.2, 10, 100), band);

    fc.assert(
      fc.property(fc.array(station, { maxLength: 80, size: 'max' }), fc.array(query), (stations, queries) => {
        const register = exampleRegister(stations);
        for (const [centre, radiusKm, band] of queries) {
          const { fromHz, toHz } = band ?? EVERYWHERE;
          const expected = stations
            .flatMap(({ frequencyHz, position }, index) =>
              position && frequencyHz >= fromHz && frequencyHz <= toHz
                ? [{ licence: `${9000101 + index}/1`, km: distanceKm(centre, position) }]
                : [],
            )
            .filter(({ km }) => km <= radiusKm)
            .sort((first, second) => first.km - second.km);
          const found = register.stationsNear(centre, radiusKm, band);
          assert.deepEqual(
            found.map(({ station, distanceKm }) => ({ licence: station.licence, km: distanceKm })),
            expected,
          );
        }
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  it('finds the receivers whose width reaches a band, and no transmitter', () => {
    const receiver = (frequencyHz, bandwidthHz) => ({ frequencyHz, bandwidthHz, receives: true, position: ORANGE });
    const register = exampleRegister([
      receiver(735e6, 10e6),
      receiver(735e6, 10e6 - 2),
      receiver(750_012_500, 25_000),
      receiver(750_012_501, 25_000),
      { frequencyHz: 745e6, position: ORANGE },
    ]);
    for (const radiusKm of [0, 5]) {
      const found = register.receiversNear(ORANGE, radiusKm, { fromHz: 740e6, toHz: 750e6 });
      assert.deepEqual(
        found.map(({ station }) => station.licence),
        ['9000101/1', '9000103/1'],
      );
    }
  });

  it('lists a band by ascending frequency, with both ends and unsited stations', () => {
    const register = exampleRegister([
      { frequencyHz: 3, position: ORANGE },
      { frequencyHz: 2, area: 'Victoria' },
      { frequencyHz: 4 },
      { frequencyHz: 1 },
      { frequencyHz: 2 },
    ]);
    const found = register.stationsIn({ fromHz: 2, toHz: 3 });
    assert.deepEqual(
      found.map(({ licence, area }) => [licence, area]),
      [
        ['9000102/1', 'Victoria'],
        ['9000105/1', undefined],
        ['9000101/1', undefined],
      ],
    );
  });

  it('gives the same object for the same device', () => {
    const register = exampleRegister([{ frequencyHz: CHANNEL, position: ORANGE }]);
    assert.equal(register.stationsNear(ORANGE, 1)[0].station, register.stationsOf('9000101/1')[0]);
  });

  it('matches numbers whatever their leading zeros and spaces, and keeps a licence as printed', () => {
    const register = exampleRegister([
      { frequencyHz: CHANNEL, position: ORANGE, licence: '0123/01', client: '0045', siteId: '77' },
    ]);
    assert.equal(register.licence(' 123/1')?.number, '0123/01');
    assert.equal(register.licensee('00045')?.client, '45');
    assert.equal(register.licencesOf('45').length, 1);
    assert.equal(register.site('0077')?.id, '77');
    assert.equal(register.licence('123/2'), undefined);
    assert.deepEqual(register.stationsOf('123/2'), []);
  });

  it('drops the devices of an expired licence and keeps the licence', () => {
    const register = exampleRegister([{ frequencyHz: CHANNEL, position: ORANGE, expired: true }]);
    assert.deepEqual(register.stationsIn(EVERYWHERE), []);
    assert.equal(register.clientsNear(ORANGE, 1).size, 0);
    assert.equal(register.licence('9000101/1')?.inForce, false);
  });

  it('finds the nearest site, the states and the clients within a radius, and none beyond it', () => {
    const register = exampleRegister([
      { frequencyHz: CHANNEL, position: east(5.001), state: 'VIC', client: '1' },
      { frequencyHz: CHANNEL, position: east(4.999), state: 'ACT', client: '2' },
      { frequencyHz: CHANNEL, position: east(4.99), state: 'NSW', client: '3' },
    ]);
    assert.equal(register.nearestClassifiedSite(ORANGE, 5)?.site.id, '900003');
    assert.equal(register.nearestClassifiedSite(ORANGE, 4.98), undefined);
    assert.deepEqual(register.statesNear(ORANGE, 5), new Set(['ACT', 'NSW']));
    assert.deepEqual(register.clientsNear(ORANGE, 5), new Set(['2', '3']));
  });

  it('finds the clients that share an ABN, and none by a blank one', () => {
    const register = exampleRegister([
      { frequencyHz: CHANNEL, client: '1', abn: '11 222 333 444' },
      { frequencyHz: CHANNEL, client: '2' },
      { frequencyHz: CHANNEL, client: '3', abn: '11222333444' },
    ]);
    assert.deepEqual(register.clientsWithAbn('11222333444'), ['1', '3']);
    assert.deepEqual(register.clientsWithAbn(''), []);
  });

  it('searches sites by id and by every word of the name, best first', () => {
    const names = ['Paramount Hill', 'Tower on Mount Ōtaki', 'Mount Otaki', 'Elsewhere'];
    const register = exampleRegister(names.map((siteName) => ({ frequencyHz: CHANNEL, position: ORANGE, siteName })));
    const search = (text, limit = 9) => register.searchSites(text, limit).map(({ name }) => name);
    assert.deepEqual(search('MOUNT'), ['Mount Otaki', 'Tower on Mount Ōtaki', 'Paramount Hill']);
    assert.deepEqual(search('otaki tower'), ['Tower on Mount Ōtaki']);
    assert.deepEqual(search('900004'), ['Elsewhere']);
    assert.deepEqual(search('9000', 2), names.slice(0, 2));
  });

  it('answers when it is empty', () => {
    const register = exampleRegister([]);
    assert.deepEqual(register.stationsNear(ORANGE, 100), []);
    assert.equal(register.site('1'), undefined);
    assert.equal(register.nearestClassifiedSite(ORANGE, 5), undefined);
  });
});
