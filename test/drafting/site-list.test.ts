import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { readApplication } from '../../server/src/application/document';
import { applyEdits } from '../../server/src/dialect/edits';
import { addSites, applicationOf } from '../../server/src/drafting/site-list/add';
import { describeRow, readSiteList, type SiteList } from '../../server/src/drafting/site-list/read';
import { decodeText } from '../../server/src/files/encoding';
import { distanceKm } from '../../server/src/radio/geodesy';
import { toWatts } from '../../server/src/radio/power';
import { RUNS } from '../application/mutations';
import { SAMPLES } from '../support/cli';

function listOf(text: string, eirp?: string): SiteList {
  const list = readSiteList(text, eirp);
  assert.ok('sites' in list, JSON.stringify(list));
  return list;
}

const transmittersOf = (text: string, eirp?: string) =>
  readApplication(applicationOf(listOf(text, eirp), 'sites.csv', 'Example Rail')).application.transmitters;
const unreadOf = (text: string) => listOf(text).unread.map(describeRow).join('\n');
const notesOf = (text: string) => listOf(text).notes.join('\n');
const refusalOf = (text: string) => (readSiteList(text) as { refusal: string }).refusal ?? 'It was read.';

/** One site at a fixed place, with more columns. */
const withColumns = (headings: string, cells: string) => `Name,Lat,Lon,${headings}\nHill,-33.2833,149.1004,${cells}\n`;
const one = (headings: string, cells: string) => transmittersOf(withColumns(headings, cells))[0];

describe('a site list', () => {
  const CLEAN = 'Name,Latitude,Longitude,EIRP\nCafé Hill,-33.2833,149.1004,1000\nRidge,-34.5,150.125,62.5\n';
  const saved: Record<string, string | Buffer> = {
    'as it is': CLEAN,
    'with a byte-order mark and CRLF': `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`,
    'with lone CRs and no final one': CLEAN.trim().replaceAll('\n', '\r'),
    'as UTF-16 with tabs': Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le'),
    'as Windows-1252': Buffer.from(CLEAN, 'latin1'),
    'with semicolons, decimal commas and a point for thousands': `sep=;\n${CLEAN.replaceAll(',', ';').replaceAll('.', ',').replace('1000', '1.000')}`,
    'with a comma for thousands': CLEAN.replace('1000', '"1,000"'),
    'with every cell quoted, and a space after each comma': CLEAN.replace(/[^,\n]+/g, '"$&"').replaceAll(',', ', '),
    'under a title, with empty rows and columns': `Site list,,\n\n${CLEAN.replaceAll('\n', ',,\n,,,,,\n')}`,
    'with its header repeated': CLEAN.replace('Ridge', 'Name,Latitude,Longitude,EIRP\nRidge'),
    'with its columns in another order': CLEAN.replace(/^(.*),(.*),(.*),(.*)$/gm, '$4,$3,$1,$2'),
    'with guards against formulas': CLEAN.replace('-33.2833', "'-33.2833").replace('149.1004', '"=""149.1004"""'),
    'in accounting and scientific formats': CLEAN.replace('-33.2833', '(33.2833)').replace('150.125', '1.50125E+02'),
  };
  for (const [how, content] of Object.entries(saved)) {
    it(`is read the same ${how}`, () => {
      const read = transmittersOf(decodeText(Buffer.from(content)).text);
      assert.deepEqual(
        read.map(({ name, type, site, eirp }) => [name, type, site.position, toWatts(eirp)]),
        [
          ['Café Hill', 'main', { latitude: -33.2833, longitude: 149.1004 }, 1000],
          ['Ridge', 'main', { latitude: -34.5, longitude: 150.125 }, 62.5],
        ],
      );
    });
  }

  it("takes a bare number's unit from its heading, and a cell's own before that", () => {
    for (const heading of ['EIRP (dBm)', 'eirp_dbm', 'EIRP [dBm]', 'EIRPdBm', 'Power (dBm EIRP)'])
      assert.deepEqual(one(heading, '54').eirp, { amount: 54, unit: 'dBm' }, heading);
    assert.deepEqual(one('EIRP (dBm)', '54 W').eirp, { amount: 54, unit: 'W' });
    assert.deepEqual(one('Tx Power (kW)', '0.1').power, { amount: 0.1, unit: 'kW' });
    assert.equal(one('Freq kHz', '148212.5').frequencyHz, 148_212_500);
    assert.equal(one('FREQUENCY', '148212500').frequencyHz, 148_212_500);
    assert.equal(one('Antenna Gain (dBd)', '3').antenna.gainDbi, 5.15);
    assert.equal(one('Height (ft)', '100').antenna.heightM, 30.5);
    assert.match(unreadOf(withColumns('Gain (dB)', '3')), /Row 2, "Hill": Under "Gain \(dB\)".* dBi or dBd/);
  });

  it('takes units from a row of their own', () => {
    const [{ eirp }, ...more] = transmittersOf('Name,Lat,Lon,EIRP\n,deg,deg,dBW\nHill,-33.2833,149.1,24\n');
    assert.deepEqual([eirp, more], [{ amount: 24, unit: 'dBW' }, []]);
  });

  it('takes units from a column of their own, and does not ignore those in a title', () => {
    assert.deepEqual(one('EIRP_UNIT,Height,EIRP', 'dBm,30,54').eirp, { amount: 54, unit: 'dBm' });
    assert.deepEqual(one('Power,Units', '14,dBW').power, { amount: 14, unit: 'dBW' });
    assert.deepEqual(one('Power,Units', '14,100').power, { amount: 14, unit: 'W' });
    assert.match(
      refusalOf(`All powers in dBm\n${withColumns('EIRP', '54')}`),
      /mentions dBm. Put the unit in the heading "EIRP"/,
    );
    assert.match(
      notesOf(withColumns('Power', '54')),
      /"Power" \(as the transmitter's output, in W[^]*assumed gain of 2.15 dBi: row 2/,
    );
  });

  it('adds a dipole to an ERP, and says so', () => {
    assert.deepEqual(one('ERP (W)', '100').eirp, { amount: 52.15, unit: 'dBm' });
    assert.match(notesOf(withColumns('ERP (W)', '100')), /"ERP \(W\)" \(as EIRP, with 2.15 dB added\)/);
  });

  it('leaves a heading that it does not wholly understand, and names it', () => {
    const text = withColumns('Height (m AMSL),Rx frequency,Site ID,,Empty', '900,150,17,x,');
    const [{ antenna, frequencyHz, site }] = transmittersOf(text);
    assert.deepEqual([antenna.heightM, frequencyHz, site.id], [undefined, undefined, undefined]);
    assert.match(notesOf(text), /not read: "Height \(m AMSL\)", "Rx frequency", "Site ID" and column 7\./);
  });

  it('reads a position in each usual form', () => {
    // Geoscience Australia's Flinders Peak, on GDA94 and MGA.
    const peak = { latitude: -(37 + 57 / 60 + 3.7203 / 3600), longitude: 144 + 25 / 60 + 29.5244 / 3600 };
    for (const text of [
      `Site,Lat,Long\nPeak,37°57'03.7"S,144°25'29.5"E`,
      'Site,Latitude (°S),Longitude (°E)\nPeak,37.95103,144.42487',
      'Site,Lat Deg,Lat Min,Lat Sec,Lon Deg,Lon Min,Lon Sec\nPeak,-37,57,3.7,144,25,29.5',
      'Site,Lat D,Lat M,Lat S,Longitude,Min,Sec\nPeak,-37,57,3.7,144,25,29.5',
      'Site,Coordinates\nPeak,"-37.95103, 144.42487"',
      'X,Y,Name\n144.42487,-37.95103,Peak',
      'Site,Zone,Easting (m),Northing (m)\nPeak,55,273741.3,5796489.8',
      'Site,MGA55 Easting,MGA55 Northing\nPeak,"273,741","5,796,490"',
    ]) {
      assert.ok(distanceKm(transmittersOf(text)[0].site.position, peak) < 0.002, text);
    }
    assert.equal(transmittersOf('Site,Site ID\nPeak,900001')[0].site.id, '900001');
  });

  it('carries an old datum from a column, a heading or the title', () => {
    for (const text of [
      withColumns('Datum', 'AGD66'),
      'Name,Lat (AGD66),Lon (AGD66)\nHill,-33.2833,149.1',
      'Name,AMG Zone,Easting,Northing\nHill,55,695500,6315200',
      'Sites (AGD66)\nName,Lat,Lon\nHill,-33.2833,149.1',
    ]) {
      assert.equal(transmittersOf(text)[0].site.datum, 'AGD66', text);
    }
    assert.match(unreadOf('Name,Lat (AGD84),Lon (AGD84)\nHill,-33.2833,149.1'), /"AGD84" is not a datum/);
    assert.match(refusalOf('Name,Lat (AGD66),Lon (GDA94)\nHill,-33.2833,149.1'), /different datums/);
  });

  it('names each row that it cannot read, by the number that the spreadsheet shows, and keeps the rest', () => {
    const rows = [
      ['Good,-33.2833,149.1,250,"two\nlines"'],
      [''],
      ['North,33.2833,149.1,250,', /^Row 4, "North": .*south of the equator is negative/],
      ['Swapped,149.1,-33.2833,250,', /^Row 5, "Swapped": .*look swapped/],
      ['Half,-33.2833,,250,', /^Row 6, "Half": It has no longitude/],
      ['Nowhere,,,250,', /^Row 7, "Nowhere": It has no position/],
      ['Shifted,-33.2833,149.1,1,000,', /^Row 8, "Shifted": It has 6 cells where the rest have 5/],
      ['Negative,-33.2833,149.1,-5,', /^Row 9, "Negative": Under "EIRP": .*above zero/],
      ['#REF!,-33.2833,149.1,250,', /^Row 10: Under "Name": "#REF!" is a spreadsheet's error/],
      ['Rounded,-33,149,250,', /^Row 11, "Rounded": .*whole degrees/],
      ['Open,-33.2833,149.1,250,"mast\nLost,-34.1,149.1,250,30"', /^Row 12, "Open": A stray quotation mark/],
      ['Last,-33.2833,149.1,250,'],
    ] as const;
    const { sites, unread } = listOf(['Name,Lat,Lon,EIRP,Notes', ...rows.map(([row]) => row)].join('\n'));
    const expected = rows.flatMap(([, problem]) => problem ?? []);
    assert.deepEqual(
      sites.map(({ name }) => name),
      ['Good', 'Last'],
    );
    assert.equal(unread.length, expected.length);
    unread.forEach((row, index) => assert.match(describeRow(row), expected[index]));
  });

  it('refuses a value that could be read two ways, or has lost its digits', () => {
    assert.match(unreadOf(withColumns('Frequency', '1.48E+08')), /has lost digits/);
    assert.match(unreadOf('Name;Lat;Lon;EIRP\nHill;-33,2833;149.1004;1.500'), /may have a point for thousands/);
    assert.match(unreadOf(withColumns('Main', 'Yes')), /"Yes" is not the name of a main transmitter/);
    assert.match(unreadOf(withColumns('Datum', 'unknown')), /"unknown" is not a datum/);
    assert.match(unreadOf('Name;Site ID;EIRP\nHill;9001;1,500'), /could mean 1500 W or 1.5 W/);
    assert.match(refusalOf('Name,Lat (DMS),Lon (DMS)\nHill,-33.1700,149.0600'), /ambiguous/);
    assert.match(unreadOf('Name,Lat (DMS),Lon (DMS)\nHill,-33.7700,149.0600'), /packed minutes and seconds/);
  });

  it('says what it assumed', () => {
    const text = 'Name,Lat,Lon,Main,EIRP\nHill,-33.28,149.1,,250\nhill,-33.2833,149.1,Hill,TBA\n,-33.2833,149.1';
    assert.deepEqual(
      transmittersOf(text, '50 W').map(({ name, type, eirp }) => [name, type, eirp.amount]),
      [
        ['Hill', 'main', 250],
        ['hill (2)', 'supplementary', 50],
        ['Row 4', 'main', 50],
      ],
    );
    const notes = /name is taken: row 3\.\nFewer cells.*: row 4\.\n.*a kilometre.*: row 2\.\nNo EIRP.*: rows 3 and 4\./;
    assert.match(notesOf(text), notes);
  });

  it('keeps names as text', () => {
    const names = ['a: b # c', '*alias', '- x', '{ y }', 'null', '"quoted"', '0123'];
    const rows = names.map((name) => `"${name.replaceAll('"', '""')}",-33.2833,149.1`);
    assert.deepEqual(
      transmittersOf(['Name,Lat,Lon', ...rows].join('\n')).map(({ name }) => name),
      names,
    );
  });

  it('is refused whole, with the cause', () => {
    assert.match(refusalOf(' \n'), /is empty/);
    assert.match(refusalOf('Name,Lat,Lon\n'), /no row beneath its header/);
    assert.match(refusalOf('Hill,695500,6315200\n'), /no row names its columns/);
    assert.match(refusalOf('Name,Lat,Address\nHill,-33,x'), /gives no positions.* it has "Name", "Lat" and "Address"/);
    assert.match(refusalOf(withColumns('EIRP,EIRP', '1,2')), /two columns are headed "EIRP"/);
    assert.match(refusalOf('Name,Lat,Lon\n"Hill,-33.2,149.1\nRidge,-34.2,149.1'), /mark in row 2 is never closed/);
  });

  it('takes 5,000 sites, and refuses what is past a limit', () => {
    const sites = (count: number) => `Name,Lat,Lon\n${'Hill,-33.2833,149.1\n'.repeat(count)}`;
    assert.equal(listOf(sites(5000)).sites.at(-1).name, 'Hill (5000)');
    assert.match(refusalOf(sites(5001)), /limit of 5,000 sites/);
    assert.match(refusalOf(`${sites(1)}${'\n'.repeat(20_000)}x`), /limit of 20,000 lines/);
    assert.match(refusalOf(sites(1) + ','.repeat(500_000)), /limit of 500,000 cells/);
    assert.match(refusalOf(`${sites(1)}${'x'.repeat(60_000)}`), /row 3 has more than the limit of 50,000 characters/);
    assert.match(refusalOf(','.repeat(5_000_001)), /limit of 5,000,000 characters/);
  });

  it('gives well-formed transmitters or a cause, whatever slips are made in the sample', () => {
    const sample = readFileSync(path.join(SAMPLES, 'network-sites.csv'), 'utf8');
    const typed = fc.constantFrom('', ',', ';', '"', '\n', '\r', '\t', ' ', '-', '.', '0', 'e', '#', ': ', '°', '\0');
    const slips = fc.array(fc.tuple(fc.nat(sample.length), fc.nat(3), typed), { maxLength: 6 });
    const holds = (made: [number, number, string][]) => {
      const text = made.reduce((old, [at, cut, put]) => old.slice(0, at) + put + old.slice(at + cut), sample);
      const list = readSiteList(text);
      if ('refusal' in list || list.sites.length === 0) return;
      const { application, faults } = readApplication(applicationOf(list, 'sites.csv', 'Example Rail'));
      assert.equal(application.transmitters.filter(({ site }) => site.position).length, list.sites.length);
      for (const { message } of faults) assert.match(message, /"(frequency|eirp)"/);
    };
    fc.assert(fc.property(slips, holds), RUNS);
  });

  it("is added in the application's own style, less the names that it has", () => {
    const before = 'applicant: { name: X }\r\ntransmitters:\r\n-   name: ridge # kept\r\n    type: main\r\n';
    const addition = addSites(listOf(CLEAN), readApplication(before));
    assert.ok('edits' in addition);
    const added = '-   name: Café Hill\n    type: main\n    eirp: 1000 W\n    site:\n      latitude: -33.2833\n';
    assert.equal(
      applyEdits(before, addition.edits),
      before + `${added}      longitude: 149.1004\n`.replaceAll('\n', '\r\n'),
    );
    assert.match(addition.list.unread.map(describeRow).join(), /^Row 3, "Ridge": The application has a transmitter/);
  });
});
