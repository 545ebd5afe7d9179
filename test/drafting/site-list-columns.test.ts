import assert from 'node:assert/strict';
import { readApplication } from '../../server/src/application/document';
import { applyEdits } from '../../server/src/dialect/edits';
import { applicationOf } from '../../server/src/drafting/site-list/add';
import { MEANINGS_OFFERED } from '../../server/src/drafting/site-list/choices';
import { pastedRowFixes } from '../../server/src/drafting/site-list/pasted-rows';
import { describeRow, readSiteList } from '../../server/src/drafting/site-list/read';
import { distanceKm } from '../../server/src/radio/geodesy';
import { CLEAN } from '../application/fixture';
import { PACKED_ROWS } from '../support/site-lists';

function read(text: string, choices = {}) {
  const list = readSiteList(text, undefined, choices);
  if ('refusal' in list) throw new Error(list.refusal);
  const { transmitters } = readApplication(applicationOf(list, 'sites.csv', 'Example Rail')).application;
  return {
    ...list,
    transmitters,
    first: transmitters[0],
    unread: list.unread.map(describeRow),
    notes: list.notes.join('\n'),
  };
}

const HERE = { latitude: -(33 + 17 / 60 + 22.8 / 3600), longitude: 149.11 };
const assertHere = ({ site }, label?: string) => assert.ok(distanceKm(site.position, HERE) < 0.01, label);
const columns = (...pairs: string[]) => ({
  columns: pairs.map((pair) => pair.split('=')).map(([column, meaning]) => ({ column, meaning })),
});

describe("a site list's columns", () => {
  it('take a position in any form from one cell, under any heading', () => {
    const forms = [
      '33d17m22.8S 149d6m36E',
      '33172280S 149063600E',
      '55H 696479 6314614',
      'POINT(149.11 -33.289667)',
      'geo:-33.289667,149.11',
    ];
    for (const heading of ['Coordinates', 'Location', 'Where']) {
      const { transmitters } = read([`Name;${heading}`, ...forms.map((form, index) => `S${index};${form}`)].join('\n'));
      assert.equal(transmitters.length, forms.length);
      transmitters.forEach((each, index) => assertHere(each, forms[index]));
    }
    assert.match(
      read('Name;Position\nAbroad;46.7795, -71.275667').unread[0],
      /outside Australia and its territories\.$/,
    );
  });

  it('pass over a position of zeros, or a grid with no zone, beside a good one', () => {
    const head = 'Name,Zone,Easting,Northing,Lat,Lon\nHill,';
    for (const cells of ['0,0,0,-33.289667,149.11', '55,0.0,0.0,-33.289667,149.11', '55,696479,6314614,0,0'])
      assertHere(read(head + cells).first, cells);
    assertHere(read('Name,Easting,Northing,Lat,Lon\nHill,696479,6314614,-33.289667,149.11').first);
    assert.match(read(`${head}0,0,0,0,0`).unread[0], /no position/);
  });

  it('are known through a slip or a prefix, but altitude is not latitude', () => {
    for (const headings of [
      'Lattitude,longditude',
      'transmitter.lat,transmitter.lon',
      'GPS Latitute,GPS Longtitude',
      'POINT_Y,POINT_X',
    ])
      assertHere(read(`Name,${headings}\nHill,-33.289667,149.11`).first, headings);
    assert.throws(() => read('Name,Altitude,Longitude\nHill,-33.289667,149.11'), /gives no positions/);
  });

  it('leave a type that is none of ours, but report a slip in one', () => {
    const withTypes = (...types: string[]) =>
      read(['Lat,Lon,Type', ...types.map((type) => `-33.2833,149.1,${type}`)].join('\n'));
    const foreign = withTypes('FM', 'Guyed mast');
    assert.deepEqual(
      foreign.transmitters.map(({ type }) => type),
      ['main', 'main'],
    );
    assert.match(foreign.notes, /not read: "Type"/);
    assert.match(withTypes('interor').unread[0], /did you mean "interior"/);
    assert.match(withTypes('interior', 'FM').unread[0], /^Row 3.*"FM" is not a transmitter type/);
  });

  it('are told by their content when there is no header, unless a frequency could be the longitude', () => {
    const { first } = read('Tower,-33.289667,149.11,250,148.2125 MHz');
    assertHere(first);
    assert.deepEqual([first.name, first.frequencyHz, first.eirp], ['Tower', 148_212_500, undefined]);
    assert.throws(() => read('Hill,148.2125,-33.289667,149.11'), /no row names its columns/);
  });

  it("take the user's word, by heading, letter or number", () => {
    const text = 'Stn;Down;Across;Level (dBm);Height;Name\nHill;33.289667;149.11;54;900;Pat';
    assert.deepEqual(readSiteList(text).understood.columns[3], {
      number: 4,
      heading: 'Level (dBm)',
      meaning: undefined,
      samples: ['54'],
    });
    const { first, understood } = read(
      text,
      columns('stn=name', 'B=Latitude (south)', '3=lon', 'column 4=eirp', 'Height=ignore'),
    );
    assertHere(first);
    assert.deepEqual([first.name, first.eirp, first.antenna.heightM], ['Hill', { amount: 54, unit: 'dBm' }, undefined]);
    assert.deepEqual(
      understood.columns.map(({ meaning }) => meaning),
      ['name', 'latitude, south', 'longitude', 'EIRP, in dBm', undefined, undefined],
    );
    assert.throws(() => read(text, columns('Up=latitude')), /no column "Up"; it has "Stn", /);
    assert.throws(() => read(text, columns('Down=depth')), /"depth" is not a meaning/);
    assert.equal(read('Lat,Lon,EIRP,EIRP\n-33.2833,149.1,1,2', columns('C=ignore')).first.eirp.amount, 2);
    assert.equal(read('E (AMG55),N\n696479,6314614', columns('A=easting', 'B=northing')).first.site.datum, 'AGD66');
  });

  it('can be given each meaning that is offered', () => {
    for (const { meaning } of MEANINGS_OFFERED) {
      const { understood } = readSiteList('Aaa,Bbb\n1,2', undefined, columns(`Aaa=${meaning}`));
      assert.equal(understood.columns[0].meaning === undefined, meaning === 'ignore', meaning);
    }
  });
});

describe("surveyors' DD.MMSS", () => {
  const listOf = (rows: string[][], headings = 'Name,Lat,Lon') => [headings, ...rows].join('\n');

  it('is refused from ten rows, with both readings, and only noted below that', () => {
    assert.throws(
      () => read(listOf(PACKED_ROWS.slice(0, 10))),
      /ambiguous.* -33.26228, 149.0645 \(.* of Orange, NSW\) in decimal degrees, but -33.439667, 149.1125 \(.*\) in/,
    );
    assert.throws(
      () => read(['Name;Position', ...PACKED_ROWS.map(([name, ...pair]) => `${name};${pair}`)].join('\n')),
      /ambiguous/,
    );
    assert.match(read(listOf(PACKED_ROWS.slice(0, 9))).notes, /Check that the coordinates are decimal degrees/);
  });

  it('is ruled out by 60 minutes or seconds, and not suggested by repeats', () => {
    for (const latitude of ['-33.6012', '-33.1260'])
      assert.doesNotMatch(read(listOf([...PACKED_ROWS, ['Other', latitude, '149.1']])).notes, /DD\.MMSS/);
    assert.equal(read(listOf(Array(12).fill(PACKED_ROWS[0]))).transmitters.length, 12);
  });

  it('is read as the user or a heading says', () => {
    assertHere(read(listOf(PACKED_ROWS), { angles: 'dd.mmss' }).first);
    assertHere(read(listOf(PACKED_ROWS, 'Name,Lat (DD.MMSS),Lon (DDD.MMSS)')).first);
    assertHere(read('Lat (DMS),Lon (DMS)\n-331722.8,1490636').first);
    for (const { first } of [
      read(listOf(PACKED_ROWS), { angles: 'decimal' }),
      read(listOf(PACKED_ROWS, 'Name,Lat (decimal),Lon')),
    ])
      assert.deepEqual(first.site.position, { latitude: -33.17228, longitude: 149.0636 });
    assert.match(read('Lat,Lon\n-33.7,149.1', { angles: 'dd.mmss' }).unread[0], /"-33.7" is not DD.MMSS/);
  });
});

describe('rows pasted into an application', () => {
  const ROWS = 'Name\tLat\tLon\tEIRP\nKnoll\t-34.1234\t150.1234\t50\n';
  const KNOLL =
    '  - name: Knoll\n    type: main\n    eirp: 50 W\n    site:\n      latitude: -34.1234\n      longitude: 150.1234\n';
  const fixesOf = (text: string) => {
    const document = readApplication(text);
    const fault = document.faults.find(({ rule }) => rule === 'yaml-syntax');
    assert.match(fault.message, /pasted from a spreadsheet/);
    return pastedRowFixes(document, fault.span).map(({ title, edits }) => ({ title, text: applyEdits(text, edits) }));
  };

  it('are one error, and a fix makes them transmitters', () => {
    for (const text of [
      CLEAN + ROWS,
      `${CLEAN}  ${ROWS}`,
      `${CLEAN}  - ${ROWS}`,
      CLEAN + ROWS.trim(),
      CLEAN.replace('  - name: Roof', `${ROWS}$&`),
    ]) {
      const { faults, application } = readApplication(text);
      assert.deepEqual([faults.length, application], [1, readApplication(CLEAN).application]);
      assert.deepEqual(fixesOf(text), [{ title: 'Turn 1 row into a transmitter', text: CLEAN + KNOLL }]);
    }
    const crlf = (text: string) => text.replaceAll('\n', '\r\n');
    assert.equal(fixesOf(crlf(CLEAN + ROWS))[0].text, crlf(CLEAN + KNOLL));
    const start = 'applicant: { name: X }\ntransmitters:\n';
    assert.equal(fixesOf(`${start}  ${ROWS}`)[0].text, start + KNOLL);
  });

  it('lose nothing unsaid', () => {
    assert.match(fixesOf(`${CLEAN}Knoll\t-34.1234\t150.1234\t50\n`)[0].title, /leaving out column 4$/);
    const [{ text }] = fixesOf(`${CLEAN}${ROWS}Bad\t34.1234\t150.1234\t50\n`);
    assert.match(
      text,
      /name: Knoll[^]*\nName\tLat\tLon\tEIRP\n# .*south of the equator.*\nBad\t34.1234\t150.1234\t50\n$/,
    );
    const titles = fixesOf(CLEAN + PACKED_ROWS.map((row) => row.join('\t')).join('\n')).map(({ title }) => title);
    assert.deepEqual(
      titles.map((title) => title.split(' as ')[1]),
      ['DD.MMSS', 'decimal degrees'],
    );
  });
});
