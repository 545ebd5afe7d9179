import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { kml } from '@tmcw/togeojson';
import { DOMParser, onWarningStopParsing } from '@xmldom/xmldom';
import Ajv from 'ajv';
import { geoDistance } from 'd3-geo';
import { sitesGeoJson } from '../../server/src/exports/geojson';
import { sitesKml } from '../../server/src/exports/kml';
import { example, EXAMPLE_SITE } from '../../server/src/rules/example';
import { assessed } from '../support/findings';
import { CONFLICT, HOSTILE, HOSTILE_NAMES } from './fixture';

const isGeoJson = new Ajv().compile(createRequire(import.meta.url)('geojson-schema/FeatureCollection.json'));
const CO_SITED = example({}, { stations: [{ frequencyHz: 148_212_500, position: EXAMPLE_SITE }] });

const geoJsonOf = (given) => JSON.parse(sitesGeoJson(assessed(given)));
const xmlOf = (given) =>
  new DOMParser({
    onError: (level, message) => /replacement character/.test(message) || onWarningStopParsing(level, message),
  }).parseFromString(sitesKml(assessed(given)), 'text/xml');
const outline = ({ features }) =>
  features.map(({ properties, geometry }) => [properties.kind, properties.name, geometry?.type ?? null]);

describe('the GeoJSON export', () => {
  it('meets the schema, whatever the file holds', () => {
    for (const given of [CONFLICT, CO_SITED, HOSTILE_NAMES, { text: '' }, example({ site: undefined })]) {
      assert.ok(isGeoJson(geoJsonOf(given)), JSON.stringify(isGeoJson.errors));
    }
    assert.ok(!isGeoJson({ type: 'FeatureCollection', features: [{}] }));
  });

  it('holds the sites, the service area and each conflict, even one with no place', () => {
    const collection = geoJsonOf(CONFLICT);
    assert.deepEqual(outline(collection), [
      ['transmitter', 'Hilltop', 'Point'],
      ['service-area', 'Service area of Hilltop', 'Polygon'],
      ['station', 'Near Hill', 'Point'],
      ['station', 'Far Hill', 'Point'],
      ['station', 'New South Wales', null],
      ['conflict', 'Hilltop to Near Hill', 'LineString'],
      ['conflict', 'Hilltop to Far Hill', 'LineString'],
      ['conflict', 'Hilltop to New South Wales', null],
    ]);
    assert.deepEqual(collection.features[0].geometry.coordinates, [149.1, -33.2833]);
    assert.equal(collection.verdict, 'fail');
    assert.match(collection.register, /FICTIONAL/);
  });

  it('closes a 40 km ring and runs it anticlockwise, as RFC 7946 §3.1.6 requires', () => {
    const [ring] = geoJsonOf(CONFLICT).features[1].geometry.coordinates;
    assert.deepEqual(ring.at(-1), ring[0]);
    for (const point of ring) assert.ok(Math.abs(geoDistance(point, [149.1, -33.2833]) * 6371 - 40) < 0.2);
    const twiceTheArea = ring.slice(1).reduce((sum, [x, y], index) => sum + ring[index][0] * y - x * ring[index][1], 0);
    assert.ok(twiceTheArea > 0);
  });

  it('draws a conflict at the same spot as a point', () => {
    assert.equal(geoJsonOf(CO_SITED).features.at(-1).geometry.type, 'Point');
  });
});

describe('the KML export', () => {
  it('reads back as the same features', () => {
    const read = kml(xmlOf(CONFLICT));
    assert.deepEqual(outline(read), outline(geoJsonOf(CONFLICT)));
    assert.deepEqual(read.features[0].geometry.coordinates, [149.1, -33.2833]);
  });

  it('keeps a name as text, in the XML and in the HTML of its balloon', () => {
    const xml = xmlOf(HOSTILE_NAMES);
    const texts = (tag) => [...xml.getElementsByTagName(tag)].map(({ textContent }) => textContent);
    assert.ok(texts('name').includes(HOSTILE));
    assert.deepEqual(texts('script'), []);
    assert.ok(texts('description').some((html) => html.includes('&lt;script&gt;')));
    for (const html of texts('description')) assert.doesNotMatch(html, /<(?!br>)|\$\[/);
  });
});
