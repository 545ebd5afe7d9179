import assert from 'node:assert/strict';
import { readApplication } from '../../server/src/application/document';
import { applicationOf, summariseSites } from '../../server/src/drafting/site-list/add';
import { sheetsIn } from '../../server/src/drafting/site-list/formats/open';
import { readSheets } from '../../server/src/drafting/site-list/read-sheets';
import { describeRow, type SiteList } from '../../server/src/drafting/site-list/sites';
import { distanceKm } from '../../server/src/radio/geodesy';
import { workbookOf, zipOf } from '../support/site-lists';

async function read(content: string | Buffer | Promise<Buffer>, options = {}) {
  const list = readSheets(await sheetsIn(Buffer.from(await content)), options);
  if ('refusal' in list) throw new Error(list.refusal);
  const { transmitters } = readApplication(applicationOf(list as SiteList, 'sites', 'Example Rail')).application;
  const sites = transmitters.map(({ name, site, eirp }) => [
    name,
    site.position?.latitude,
    site.position?.longitude,
    eirp?.amount,
  ]);
  return { list, transmitters, sites, unread: list.unread.map(describeRow).join('\n'), notes: list.notes.join('\n') };
}

const HEADER = ['Name', 'Latitude', 'Longitude', 'EIRP (W)'];
const SITES = [
  ['Café Hill', -33.2833, 149.1004, 250],
  ['Ridge', -34.512, 150.125, 62.5],
];
const [HILL] = SITES;

describe('a workbook', () => {
  it('is read under a merged title, from the sheet that has the sites', async () => {
    const { sites, notes } = await read(
      workbookOf({
        Cover: { rows: [['Example Rail'], ['Name', 'Pat'], ['Revision', 2]] },
        Old: { rows: [HEADER, HILL], hidden: true },
        Sites: { rows: [['Proposed sites'], [], HEADER, ...SITES], merged: ['A1:D1'] },
      }),
    );
    assert.deepEqual(sites, SITES);
    assert.match(notes, /^Sheet read: "Sites"/);
  });

  it('names its other sheets of sites, and reads the one that is chosen', async () => {
    const book = await workbookOf({ North: { rows: [HEADER, HILL] }, South: { rows: [HEADER, SITES[1]] } });
    assert.match(summariseSites((await read(book)).list, 'a.xlsx'), /Added 1 .* Not read.*: the sheet "South"\./);
    for (const sheet of ['south', '2']) assert.deepEqual((await read(book, { sheet })).sites, [SITES[1]]);
    await assert.rejects(read(book, { sheet: 'West' }), /no sheet "West"; it has "North" and "South"/);
  });

  it('does not pass over a sheet in silence for being past a limit', async () => {
    const Small = { rows: [HEADER, HILL] };
    const Long = { rows: [['Lat', 'Lon'], ...Array(5001).fill([-33.2833, 149.1004])] };
    await assert.rejects(read(workbookOf({ Long, Small })), /limit of 5,000 sites/);
    const { notes } = await read(workbookOf({ Small, Huge: { ...Small, merged: ['A2:A1048576'] } }));
    assert.match(notes, /The sheet "Huge" could not be opened: .*limit of 500,000 cells/);
  });

  it('gives a merged cell to each of its rows, and joins a header of two rows', async () => {
    const rows = [
      ['Name', 'Position (GDA94)', null, 'EIRP', 'Receiver'],
      [null, 'Lat', 'Long', 'W', 'Frequency'],
      [...HILL, 160],
      ['Standby', null, null, 50],
    ];
    const merged = ['A1:A2', 'B1:C1', 'B3:B4', 'C3:C4'];
    const { sites, notes } = await read(workbookOf({ Sites: { rows, merged } }));
    assert.deepEqual(sites, [HILL, ['Standby', -33.2833, 149.1004, 50]]);
    assert.match(notes, /not read: "Receiver Frequency"/);
  });

  it('reads degrees, minutes and seconds beneath a merged heading', async () => {
    const rows = [
      ['Site', 'Latitude', null, null, 'Longitude'],
      [null, 'Deg', 'Min', 'Sec', 'Deg', 'Min', 'Sec'],
      ['Hill', -33, 30, 36, 149, 15, 0],
    ];
    const { sites } = await read(workbookOf({ Sites: { rows, merged: ['A1:A2', 'B1:D1', 'E1:G1'] } }));
    assert.deepEqual(sites, [['Hill', -33.51, 149.25, undefined]]);
  });

  it("takes a formula's result, and names a row whose formula has failed or has none", async () => {
    const withEirp = (name: string, xml: string, attributes?: string) => [
      name,
      -33.2833,
      149.1004,
      { xml, attributes },
    ];
    const rows = [
      HEADER,
      [
        { xml: '<is><r><t>Café </t></r><r><t>Hill</t></r></is>', attributes: 't="inlineStr"' },
        { xml: '<f>-A9</f><v>-33.283299999999997</v>' },
        149.1004,
        250,
      ],
      withEirp('Failed', '<f>1/0</f><v>#DIV/0!</v>', 't="e"'),
      withEirp('Unsaved', '<f>D2*2</f><v></v>'),
    ];
    const { sites, unread } = await read(workbookOf({ Sites: { rows } }));
    assert.deepEqual(sites, [HILL]);
    assert.match(
      unread,
      /Row 3, "Failed": .*"#DIV\/0!" is a spreadsheet's error.*\nRow 4, "Unsaved": .*no stored result/,
    );
    const loss = {
      Sites: {
        rows: [
          ['Lat', 'Lon', 'Loss'],
          [-33.2833, 149.1004, { xml: '<f>A9</f><v>0</v>' }],
        ],
      },
    };
    assert.equal((await read(workbookOf(loss))).transmitters[0].feederLossDb, 0);
    assert.match((await read(workbookOf(loss, [], '<calcPr fullCalcOnLoad="1"/>'))).unread, /no stored result/);
  });

  it("keeps what a cell's format says: a unit, a compass letter, the last zeros, a time or a date", async () => {
    const styled = (value: number, style: number) => ({ xml: `<v>${value}</v>`, attributes: `s="${style}"` });
    const rows = [
      ['Name', 'Lat', 'Lon', 'EIRP', 'Licence'],
      ['Hill', styled(33.28, 1), styled(149.25 / 24, 2), styled(54, 3)],
      ['Dated', -33.2833, 149.1004, 250, styled(36526, 4)],
    ];
    const formats = ['0.0000"S"', '[h]:mm:ss', '0\\ "dBm"', 'mmm-yy'];
    const { transmitters, unread } = await read(workbookOf({ Sites: { rows } }, formats));
    const [{ site, eirp }] = transmitters;
    assert.deepEqual(
      [site.position, eirp],
      [
        { latitude: -33.28, longitude: 149.25 },
        { amount: 54, unit: 'dBm' },
      ],
    );
    assert.ok(site.typedStepDegrees < 0.0002);
    assert.match(unread, /Row 3, "Dated": Under "Licence": .*taken this for a date/);
  });
});

const placemark = ([name, latitude, longitude, eirp]: unknown[]) =>
  `<Placemark><name>${name}</name><styleUrl>#pin</styleUrl><ExtendedData><Data name="EIRP (W)"><value>${eirp}</value></Data></ExtendedData>
   <Point><coordinates>\n ${longitude},${latitude},0 </coordinates></Point></Placemark>`;
const kmlOf = (body: string) =>
  `<?xml version="1.0"?>\n<kml xmlns="http://www.opengis.net/kml/2.2"><Document xsi:type="x"><name>Map</name><Folder>${body}</Folder></Document></kml>`;
const KML = kmlOf(SITES.map(placemark).join(''));
const featureOf = ([name, latitude, longitude, eirp]: unknown[]) => ({
  type: 'Feature',
  properties: { name, eirp_w: eirp, lat: -20.123, lon: 130.123 },
  geometry: { type: 'Point', coordinates: [longitude, latitude] },
});
const collectionOf = (features: unknown[], more = {}) =>
  JSON.stringify({ type: 'FeatureCollection', ...more, features });

describe('a map file', () => {
  it('is read as its CSV would be, by its own positions', async () => {
    for (const content of [
      KML,
      Buffer.from(`\ufeff${KML}`, 'utf16le'),
      KML.replace(/<(\/?)(?=[a-zA-Z])/g, '<$1kml:').replace('xmlns=', 'xmlns:kml='),
      KML.replace('>Map<', '>Road & rail<'),
      zipOf({ 'images/pin.png': 'x', 'Doc.KML': KML }),
      collectionOf(SITES.map(featureOf)),
      collectionOf(SITES.map(featureOf)).replace('-20.123', 'NaN'),
      `\`\`\`csv\n${[HEADER, ...SITES].join('\n').replace('Ridge', 'Ridge\0')}\n\`\`\`\n`,
      SITES.map((site) => JSON.stringify(featureOf(site))).join('\n'),
    ]) {
      const { sites, notes } = await read(content);
      assert.deepEqual(sites, SITES);
      assert.doesNotMatch(notes, /styleUrl/);
    }
  });

  it('names each place that is not one point', async () => {
    const point = '<Point><coordinates>149.1,-33.2</coordinates></Point>';
    const others = [
      '<name>Track</name><LineString><coordinates>149.1,-33.2 149.2,-33.3</coordinates></LineString>',
      `<name>Both</name><MultiGeometry>${point}${point.replace('.1', '.4')}</MultiGeometry>`,
      '<name>Address</name>',
      '<name>Swapped</name><Point><coordinates>-33.2,149.1</coordinates></Point>',
    ];
    const { sites, unread } = await read(
      kmlOf(placemark(HILL) + others.map((each) => `<Placemark>${each}</Placemark>`).join('')),
    );
    assert.deepEqual(sites, [HILL]);
    assert.match(
      unread,
      /"Track": It is a line.*\n.*"Both": It has 2 points.*\n.*"Address": It has no position.*\n.*look swapped/,
    );
  });

  it("follows a GeoJSON file's coordinate system", async () => {
    const on = (code: number, x: number, y: number) =>
      collectionOf([featureOf(['Peak', y, x, 5])], {
        crs: { type: 'name', properties: { name: `urn:ogc:def:crs:EPSG::${code}` } },
      });
    // Geoscience Australia's Flinders Peak.
    const [{ site }] = (await read(on(28355, 273741.297, 5796489.777))).transmitters;
    assert.ok(distanceKm(site.position, { latitude: -37.9510334, longitude: 144.4248679 }) < 0.001);
    assert.equal((await read(on(4202, 149.1004, -33.2833))).transmitters[0].site.datum, 'AGD66');
    await assert.rejects(read(on(3857, 16597000, -3933000)), /EPSG:3857 is not a coordinate system that is read/);
  });
});

describe('a site list that cannot be opened', () => {
  it('is refused with the cause', async () => {
    const book = await workbookOf({ Sites: { rows: [HEADER, HILL] } });
    for (const [content, cause] of [
      [book.subarray(0, book.length - 30), /damaged \(its end is missing\)/],
      [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old .xls workbook, or has a password/],
      [zipOf({ 'content.xml': '<a/>' }), /Save it as .xlsx or CSV/],
      [zipOf({ 'sites.shp': 'x' }), /shapefile/],
      [KML.slice(0, -40), /XML is broken at line/],
      ['<html><body/></html>', /starts with "html", and not KML/],
      [Buffer.from('ffd8ffe000104a464946000101', 'hex'), /not CSV, .xlsx, KML/],
      [kmlOf(''), /no places/],
      [kmlOf('<NetworkLink><Link><href>https://maps.example/1</href></Link></NetworkLink>'), /only links to a map/],
      ['{"type": "FeatureCollection", "features": [', /JSON is broken/],
      ['{"name": "x"}', /JSON, but not GeoJSON/],
    ] as const)
      await assert.rejects(read(content), cause);
  });

  it('is refused before a bomb goes off', async () => {
    const bomb = await zipOf({ 'doc.kml': Buffer.alloc(20_000_001, ' ') });
    await assert.rejects(read(bomb), /would unpack to more than the limit of 20 MB/);
    bomb.writeUInt32LE(1000, bomb.lastIndexOf('PK\x01\x02') + 24);
    await assert.rejects(read(bomb), /unpacks to more than its stated size/);
    await assert.rejects(read(zipOf({ 'doc.kml': Buffer.alloc(1_000_001, ' ') })), /limit of 200 times its size/);

    const entities = '<!DOCTYPE kml [<!ENTITY a "ha"><!ENTITY b "&a;&a;&a;&a;">]>';
    await assert.rejects(read(`${entities}<kml>&b;</kml>`), /declares XML entities/);
    await assert.rejects(read(workbookOf({ Sites: { rows: [[entities]] } })), /declares XML entities/);
    await assert.rejects(read(kmlOf('<Folder>'.repeat(100))), /limit of 64 nested levels/);
    await assert.rejects(read(kmlOf('<a/>'.repeat(400_000))), /limit of 400,000 XML tags/);
    await assert.rejects(read(collectionOf(Array(5001).fill(featureOf(HILL)))), /limit of 5,000 sites/);
    await assert.rejects(
      read(workbookOf({ Sites: { rows: [HEADER, HILL], merged: ['A2:A1048576'] } })),
      /limit of 500,000 cells/,
    );
  });
});
