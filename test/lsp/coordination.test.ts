import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'csv-parse/sync';
import { USE_CHANNEL } from '../../server/src/lsp/protocol/authoring';
import { COORDINATION } from '../../server/src/lsp/protocol/coordination';
import { SITE_STUDY, WRITE_PRODUCTS } from '../../server/src/lsp/protocol/site-study';
import { example, north, siteNorth } from '../../server/src/rules/example';
import { CONFLICT } from '../exports/fixture';
import { startServer, stopServers } from '../support/lsp';
import { extractFiles } from '../support/register-files';

function start(settings = { register: 'register' }, { text, stations } = CONFLICT) {
  const files = { 'a.paging.yaml': text, ...extractFiles(stations, { prefix: 'register/', fictional: true }) };
  return startServer({ files, settings });
}

describe('the coordination view over LSP', () => {
  afterEach(stopServers);
  const TWO = `${example([{}, { name: 'Far', site: siteNorth(500) }]).text}# The end.\n`;
  const at = (server, document, needle, wholeNetwork = false) =>
    server.request(COORDINATION, { uri: document.uri, line: document.rangeOf(needle).start.line, wholeNetwork });

  it('is about the transmitter at the cursor, or the one above it, or else the first', async () => {
    const server = await start();
    const document = await server.open('a.paging.yaml', TWO);
    const shown = [];
    for (const needle of ['applicant', 'Hilltop', 'latitude', 'Far', '# The end'])
      shown.push((await at(server, document, needle)).map.focus.name);
    assert.deepEqual(shown, ['Hilltop', 'Hilltop', 'Hilltop', 'Far', 'Far']);
    const { transmitters, starts } = await at(server, document, 'Far');
    assert.equal(transmitters.length, 2);
    assert.deepEqual(starts[1], document.rangeOf('name: Far').start);
    const named = await server.request(COORDINATION, {
      uri: document.uri,
      line: 0,
      transmitter: 1,
      wholeNetwork: false,
    });
    assert.equal(named.map.focus.name, 'Far');
  });

  it("does not let one transmitter's verdict or map hide another's error", async () => {
    const server = await start();
    const document = await server.open('a.paging.yaml', TWO);
    const errors = ({ map }) => map.stations.filter(({ tone }) => tone === 'bad').map(({ name }) => name);
    const one = await at(server, document, 'Far');
    assert.match(one.notices[0].text, /^The application as a whole: fail/);
    assert.match(one.mapNote, /FICTIONAL.*OpenStreetMap/);
    assert.equal(document.textIn((await at(server, document, 'Hilltop')).ranges[0]), '148.2125 MHz');
    assert.deepEqual([errors(one), errors(await at(server, document, 'Far', true))], [[], ['Near Hill', 'Far Hill']]);
  });

  it('gives a channel that can be used once, and not on later text', async () => {
    const server = await start();
    const document = await server.open('a.paging.yaml');
    const { uri, version, transmitter, chart } = await at(server, document, 'Hilltop');
    const use = (channel) =>
      server.request(USE_CHANNEL, { uri, version, transmitter, frequencyHz: chart.channels[channel - 1].frequencyHz });
    await use(17);
    await assert.rejects(use(18), /file changed/);
    assert.equal(document.text, CONFLICT.text.replace('148.2125', '148.4125'));
    const after = await at(server, document, 'Hilltop');
    assert.deepEqual([after.verdict.tone, after.chart.channels.find(({ current }) => current).channel], ['good', 17]);
  });

  it('with no register, says so and calls no channel free', async () => {
    const server = await start({});
    const { verdict, notices, chart, mapNote, map } = await at(
      server,
      await server.open('a.paging.yaml'),
      'Hilltop',
      true,
    );
    assert.equal(map.focus.name, 'Hilltop', 'One transmitter is no network');
    assert.match(
      `${verdict.text} ${notices[0].text} ${mapNote}`,
      /^Incomplete.*Not checked: .*reuse.distance.*no licensed station is shown/,
    );
    assert.deepEqual(
      chart.channels.filter(({ status }) => status === 'free'),
      [],
    );
  });

  it('has no chart for talkback, no marker without a position, and nothing without a transmitter', async () => {
    const server = await start();
    const document = await server.open('a.paging.yaml', example({ type: 'talkback', site: undefined }).text);
    const { chart, chartNote, map, mapNote } = await at(server, document, 'Hilltop');
    assert.deepEqual([chart, map.focus], [undefined, undefined]);
    assert.match(`${chartNote} ${mapNote}`, /talkback uses 40\.68.*for want of a position/);
    await document.change('applicant:\n');
    assert.equal(await at(server, document, 'applicant'), null);
  });
});

describe("the view's site study over LSP", () => {
  afterEach(stopServers);
  // With the transmitter on 148.2125 MHz: 148.2125 + 160 − 155.5 = 152.7125, and 160 + 155.5 − 148.2125 = 167.2875.
  const stations = [
    { frequencyHz: 160_000_000, position: north(0.05), eirpW: 50 },
    { frequencyHz: 155_500_000, position: north(0.05), eirpW: 50 },
    { frequencyHz: 152_712_500, position: north(0.05), receives: true },
    { frequencyHz: 167_287_500, position: north(0.05), receives: true },
  ];

  it('words its tables, and exports the chosen products in order, until the file changes', async () => {
    const server = await start(undefined, example({}, { stations }));
    const document = await server.open('a.paging.yaml');
    const { study, equipment, ruleTitles, channelNotes, ...studied } = await server.request(SITE_STUDY, {
      uri: document.uri,
      transmitter: 0,
    });
    assert.deepEqual(
      equipment.map(({ mhz, direction, distance }) => `${mhz} ${direction} ${distance}`),
      [
        '148.2125 Transmits 0 m',
        '152.7125 Receives 50 m',
        '155.5 Transmits 50 m',
        '160 Transmits 50 m',
        '167.2875 Receives 50 m',
      ],
    );
    assert.deepEqual(Object.values(ruleTitles), ['Site intermodulation']);
    assert.match(channelNotes[8], /^Channel 9, 148\.2125 MHz: hits 2 receivers/);
    const placeOf = (hz) => study.products.findIndex(({ productHz }) => productHz === hz);
    let listed = study.products.length;
    const write = (name, ...hz) =>
      server.request(WRITE_PRODUCTS, { ...studied, listed, products: hz.map(placeOf), output: server.uri(name) });
    const written = (name) =>
      parse(readFileSync(path.join(server.folder, name)), { columns: true, bom: true }).map(
        (row) => row['Product (MHz)'],
      );
    await write('both.csv', 167_287_500, 152_712_500);
    await write('one.csv', 152_712_500);
    assert.deepEqual([written('both.csv'), written('one.csv')], [['167.2875', '152.7125'], ['152.7125']]);
    await assert.rejects(write('a.paging.yaml', 152_712_500), /name of an application/);
    listed++;
    await assert.rejects(write('late.csv', 152_712_500), /site changed/);
    await document.replace('148.2125', '148.4125');
    await assert.rejects(write('late.csv', 152_712_500), /file changed/);
    assert.equal(existsSync(path.join(server.folder, 'late.csv')), false);
  });

  it('says in the export when the view held only some of the products', async () => {
    // Each of the 110 × 109 ÷ 2 pairs hits the wide receiver twice, which is 11,990 products.
    const [transmitter, , receiver] = stations;
    const crowd = Array.from({ length: 110 }, (_, index) => ({ ...transmitter, frequencyHz: 460e6 + index * 5000 }));
    const wide = { ...receiver, frequencyHz: 148_212_500, bandwidthHz: 1_200_000 };
    const server = await start(undefined, example({}, { stations: [...crowd, wide] }));
    const { uri } = await server.open('a.paging.yaml');
    const { version } = await server.request(SITE_STUDY, { uri, transmitter: 0 });
    const output = server.uri('some.csv');
    await server.request(WRITE_PRODUCTS, { uri, version, transmitter: 0, listed: 10_000, products: [0], output });
    const [row] = parse(readFileSync(path.join(server.folder, 'some.csv')), { columns: true, bom: true });
    assert.match(row.Gaps, /only the gravest 10,000 products/);
  });

  it('says why there is none without a register', async () => {
    const server = await start({});
    const { uri } = await server.open('a.paging.yaml');
    assert.match((await server.request(SITE_STUDY, { uri, transmitter: 0 })).refusal, /no register/);
  });
});
