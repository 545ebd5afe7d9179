import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readApplication } from '../../server/src/application/document';
import { parseCoordinate } from '../../server/src/application/values/coordinate';
import { isPlaceName, parsePosition, parseTypedPosition } from '../../server/src/application/values/position';
import { applyEdits, editsFor } from '../../server/src/dialect/edits';
import { cleanWith, fixed, readMarked } from './fixture';

// 33°17'24"S 149°06'36"E, which is 33°17.4'S 149°06.6'E.
const HERE = { latitude: -33.29, longitude: 149.11 };

function isAt(expected, forms: string[], within = 1e-9) {
  for (const form of forms) {
    const { value, problem } = parsePosition(form);
    assert.ok(value, `${form}: ${problem}`);
    const off = Math.max(Math.abs(value.latitude - expected.latitude), Math.abs(value.longitude - expected.longitude));
    assert.ok(off <= within, `${form} gave ${JSON.stringify(value)}`);
  }
}

function isRefused(form: string, words: RegExp, suggestions: string[] = []) {
  const parsed = parsePosition(form);
  assert.match(parsed.problem ?? `read as ${JSON.stringify(parsed.value)}`, words, form);
  assert.deepEqual(parsed.suggestions, suggestions, form);
}

describe('a position on one line', () => {
  it('is read from a pair, however it is divided and labelled', () => {
    isAt(HERE, [
      '-33.29, 149.11',
      '-33.29\t149.11',
      '[-33.29, 149.11],',
      '-33.29,149.11,850',
      '-33.29,149.11,0',
      '@-33.29,149.11,15z',
      '33.29° S, 149.11° E',
      '149.11E 33.29S',
      '33.29 S 149.11',
      '33.29S149.11E',
      'S33.29E149.11',
      '-33.290000+149.110000/',
      '-331724+1490636+850/',
      'Lat: -33.29, Long: 149.11',
      'longitude=149.11 latitude=-33.29',
      '{"lat": -33.29, "lng": 149.11}',
      '-33.29, 149.11 (GDA94)',
      'WGS84 -33.29 149.11',
    ]);
  });

  it('is read from minutes and seconds that are marked, dotted or run together', () => {
    isAt(HERE, [
      `33°17'24.0"S 149°06'36.0"E`,
      `33°17'24"S149°06'36"E`,
      `33Â°17'24""S, 149Â°06'36""E`,
      `S 33° 17.400' E 149° 06.600'`,
      '33d17m24S 149d6m36E',
      '33d17m24s 149d6m36s',
      '33.17.24S 149.06.36E',
      '-33.17.24.0, 149.6.36',
      'S331724.00 E1490636.00',
      '331724S1490636E',
      '33172400S 149063600E',
      '3317.40S 14906.60E',
      '33 17 24 Sth 149 06 36 East',
    ]);
    assert.equal(parseCoordinate('21 38 60S').value.degrees.toFixed(9), '-21.650000000');
  });

  it('is read from a grid reference or a WKT point', () => {
    // On its zone's central meridian, an easting of 500 km is exactly that longitude.
    const { value } = parsePosition('55 500000 6315200');
    assert.equal(value.longitude.toFixed(9), '147.000000000');
    isAt(value, [
      '55H 500000 6315200',
      'UTM 55H 500000mE 6315200mN',
      '500000 E 6315200 N, MGA94 zone 55',
      'Zone: 55, Easting: 500000, Northing: 6315200',
      'GDA2020 55 500000 6315200',
      'SRID=28355;POINT(500000 6315200)',
    ]);
    isAt(HERE, ['POINT(149.11 -33.29)', 'Point Z (149.11 -33.29 850)', 'SRID=4283;MULTIPOINT ((149.11 -33.29))']);
    isRefused('500000 6315200', /zone, easting and northing/);
    isRefused('POINT(-33.29 149.11)', /swapped/, ['-33.29, 149.11']);
    isRefused('SRID=3857;POINT(16598849 -3933862)', /EPSG:3857/);
    isRefused('LINESTRING(149.11 -33.29, 149.2 -33.3)', /not a single point/);
  });

  it('is converted from AGD66 when it says so', () => {
    const { value } = parsePosition('-33.29, 149.11 AGD66');
    // GDA94 figures are about 175 m north and 110 m east of the old ones, in New South Wales.
    isAt({ latitude: -33.29 + 0.00157, longitude: 149.11 + 0.0012 }, ['-33.29, 149.11 AGD66'], 1e-4);
    isAt(value, ['SRID=4202;POINT(149.11 -33.29)']);
    isRefused('-33.29, 149.11 AGD84', /not a datum/);
  });

  it("is a link's pin, or else the centre of its view", () => {
    isAt(HERE, [
      'https://www.google.com/maps/place/Hill/@-33.5,149.5,12z/data=!3m1!4b1!4m6!3m5!1s0x0:0x1!8m2!3d-33.29!4d149.11!16s',
      'https://www.google.com/maps/place/B/@-33.5,149.5,9z/data=!2sA!8m2!3d-34.1!4d150.1!3m4!8m2!3d-33.29!4d149.11',
      "https://www.google.com.au/maps/place/33%C2%B017'24.0%22S+149%C2%B006'36.0%22E/@-33.5,149.5,17z",
      'https://www.google.com/maps/@-33.29,149.11,15z?entry=ttu',
      'google.com/maps/search/-33.29,+149.11',
      'https://www.google.com/maps/search/?api=1&query=-33.29%2C149.11',
      'https://www.google.com/maps/dir/?api=1&destination=-33.29,149.11',
      'http://maps.google.com/?ll=-33.5,149.5&q=loc:-33.29+149.11(Hill)',
      'https://www.google.com/maps/embed?pb=!1m14!1d3000!2d149.11!3d-33.29!2m3',
      'https://earth.google.com/web/@-33.29,149.11,850a,1000d,35y',
      'https://maps.apple.com/?q=Dropped%20Pin&ll=-33.29,149.11',
      'https://maps.apple.com/place?coordinate=-33.29,149.11&name=Hill',
      'https://www.openstreetmap.org/?mlat=-33.29&mlon=149.11#map=12/-33.5/149.5',
      'https://www.openstreetmap.org/#map=15/-33.29/149.11&layers=C',
      'https://www.bing.com/maps?cp=-33.29%7E149.11&lvl=16',
      'https://bing.com/maps?cp=-33.5~149.5&sp=point.-33.29_149.11_Hill',
      'https://geohack.toolforge.org/geohack.php?params=33_17_24_S_149_06_36_E_type:mountain',
      'https://maps.example.org/view?center=149.5,-33.5&marker=149.11;-33.29',
      'https://maps.example.org/?lon=149.11&lat=-33.29&z=9',
      'https://maps.example.org/at/12/149.11/-33.29',
      'https://filter.example.org/?url=https%3A%2F%2Fmaps.google.com%2F%3Fq%3D-33.29%252C149.11&data=1',
      'geo:-33.29,149.11,850;u=35',
      'geo:0,0?q=-33.29,149.11(Hill)',
    ]);
  });

  it('is refused, with how to get the pair, where only the network could place it', () => {
    for (const form of ['https://maps.app.goo.gl/Ab1Cd2', 'https://osm.org/go/uN9c'])
      isRefused(form, /short link.*right-click/);
    for (const form of ['https://maps.google.com/?q=Orange+NSW', 'P466+4X Orange', '///one.two.three'])
      isRefused(form, /right-click/);
    isRefused('https://www.google.com/maps/dir/-33.1,149.1/-33.2,149.2/@-33.15,149.15,9z', /route/);
    isRefused('https://www.google.com/maps/place/Hill/@-33.5,149.5,9z', /only the centre/, ['-33.5, 149.5']);
  });

  it('is refused with both readings where it could be two places', () => {
    isRefused('https://maps.example.org/?markers=-33.29,149.11|-33.5,149.5', /could mean/, [
      '-33.29, 149.11',
      '-33.5, 149.5',
    ]);
    // 24.0 seconds, or 0.240 of a minute.
    isRefused('3317240S 14906360E', /33°17'24.0".* or 33°17.240'/, ['-33.29, 149.11', '-33.287333, 149.106']);
    isRefused('-331724, 1490636', /could mean -33.1724 or 33°17'24"/, ['-33.1724, 149.0636', '-33.29, 149.11']);
  });

  it('is read as phones, GPS receivers and Google Earth give it', () => {
    isAt(HERE, [
      'Dropped pin https://maps.example/?q=-33.29,149.11',
      '3317.400,S,14906.600,E',
      '“-33.29, 149.11”',
      'https://maps.example/?x=149.11&y=-33.29',
    ]);
    assert.deepEqual(parsePosition('55 H 696479.00 m E 6314614.00 m S'), parsePosition('55 696479 6314614'));
    isRefused('55H FD 96479 14614', /MGRS/);
    isRefused('-34.5, 150.5 https://maps.example/?q=-33.29,149.11', /not a position/);
  });

  it("is refused where an unknown map's link holds a second place beside its centre", () => {
    isRefused('https://maps.example/?ll=-33.2,149.01&here=-33.29,149.11', /could mean/, [
      '-33.2, 149.01',
      '-33.29, 149.11',
    ]);
  });

  it('says what is wrong with the rest', () => {
    isRefused('46.7795, -71.275667', /is outside Australia and its territories$/);
    isRefused('geo:46.7795,-71.275667', /is outside Australia and its territories$/);
    isRefused('-33.29', /one coordinate/);
    isRefused('33 67 24 S, 149 06 36 E', /under 60/);
    isRefused('33289667S 149110000E', /not a position/);
    for (const name of ['Orange', 'Mt Sample 2', '12 Example St ORANGE']) assert.ok(isPlaceName(name), name);
    for (const other of ['-33.29 south', 'https://example.org/a', '9001']) assert.ok(!isPlaceName(other), other);
  });

  it('gives keys that read back as the same place', () => {
    const forms = [
      (s, e) => `-${s.join(' ')}, ${e.join(' ')}`,
      (s, e) => `${s.join('')}S${e.join('')}E`,
      (s, e) => `${s.join('.')}S ${e.join('.')}E`,
      (s, e) => `-${s.join('')}+${e.join('')}/`,
    ];
    const angle = (min, max) => fc.tuple(fc.integer({ min, max }), fc.nat(59), fc.nat(59));
    const digits = (parts) => parts.map((part) => String(part).padStart(2, '0'));
    const degrees = ([d, m, s]) => d + m / 60 + s / 3600;
    const check = (south, east, form) => {
      const text = form(digits(south), digits(east));
      const { keys } = parseTypedPosition(text).value;
      isAt({ latitude: -degrees(south), longitude: degrees(east) }, [text, `${keys.latitude}; ${keys.longitude}`]);
    };
    fc.assert(fc.property(angle(10, 43), angle(113, 153), fc.constantFrom(...forms), check), { seed: 1, numRuns: 300 });
  });
});

describe('a site on one line', () => {
  const FLOW = '{ latitude: -33.3, longitude: 149.2 }';
  const siteOf = (line) => readMarked(cleanWith(FLOW, line)).application.transmitters[1].site;

  it('gives the position, and how finely it was typed', () => {
    for (const line of [
      '-33.29, 149.11',
      '[-33.29, 149.11]',
      'geo:-33.29,149.11',
      'https://osm.org/#map=9/-33.29/149.11',
    ])
      assert.deepEqual([siteOf(line).position, siteOf(line).typedStepDegrees], [HERE, 0.01], line);
    assert.equal(siteOf('-33.2901, 149.1').typedStepDegrees.toFixed(6), '0.000100');
    assert.equal(siteOf(`33°17'S 149°06'E`).typedStepDegrees, 1 / 60);
    assert.equal(siteOf('55H 696494 6314735').typedStepDegrees, undefined);
    assert.deepEqual(siteOf('AMG 55 696494 6314735'), siteOf('{ grid: 55 696494 6314735, datum: AGD66 }'));
  });

  it('offers what was meant', () => {
    for (const [typed, meant] of [
      ['149.11, -33.29', '-33.29, 149.11'],
      ['9001', '{ id: 9001 }'],
    ])
      assert.deepEqual(fixed(readMarked(cleanWith(FLOW, `«${typed}»`), 'invalid-value')), [cleanWith(FLOW, meant)]);
  });

  it('is spelt out when a fix adds a key to it', () => {
    const document = readApplication(cleanWith(FLOW, '-33.29, 149.11 # surveyed'));
    const edits = editsFor(document, [{ set: ['transmitters', 1, 'site', 'density'], to: 'low' }]);
    const after = readMarked(applyEdits(document.text, edits));
    assert.deepEqual(after.application.transmitters[1].site.position, HERE);
    assert.equal(after.application.transmitters[1].site.density, 'low');
    assert.match(after.text, /# surveyed/);
  });
});
