import assert from 'node:assert/strict';
import { parse } from 'csv-parse/sync';
import { example, north } from '../../server/src/rules/example';
import { studySite } from '../../server/src/studies/site/study';
import { runCli } from '../support/cli';
import { assessed } from '../support/findings';
import { extractFiles } from '../support/register-files';

const tx = (mhz, more = {}) => ({
  frequencyHz: Math.round(mhz * 1e6),
  position: north(0.05),
  service: 'land-mobile',
  ...more,
});
const rx = (mhz, more = {}) => tx(mhz, { receives: true, ...more });
const stations = [
  tx(161, { eirpW: 41, heightM: 18, bandwidthHz: 12_500 }),
  tx(156.5),
  rx(152.7125, { client: '9000003', licensee: '=Example Water' }),
  tx(461.9125),
  tx(161.5, { position: north(0.21) }),
];
const study = (keys = {}, given = {}) => studySite(assessed(example(keys, { stations, ...given })), 0);
const rows = ({ products }) => products.map(({ severity, sum, offsetHz }) => `${severity} ${sum} ${offsetHz}`);

describe('a site study', () => {
  it('lists the transmitter, and then what is within 200 m by frequency', () => {
    const { equipment } = study({ neighbours: '[{ name: Council link, receives: 157.8 MHz }]' });
    assert.deepEqual(
      equipment.map(({ source, frequencyHz, transmits }) => `${source} ${frequencyHz / 1e6} ${transmits}`),
      [
        'proposal 148.2125 true',
        'register 152.7125 false',
        'register 156.5 true',
        'neighbour 157.8 false',
        'register 161 true',
        'register 461.9125 true',
      ],
    );
    const { holder, licence, bandwidthHz, eirpW, heightM } = equipment[4];
    assert.deepEqual(
      [holder, licence, bandwidthHz, eirpW, heightM],
      ['Example Fire Service', '9000101/1', 12_500, 41, 18],
    );
  });

  it('lists a product made with another band, which brings no finding', () => {
    assert.deepEqual(rows(study()), [
      'warning 148.2125 + 161 − 156.5 = 152.7125 MHz 0',
      'none 461.9125 − 148.2125 − 161 = 152.7 MHz 12500',
    ]);
  });

  it('gives each product what it counts for in the check', () => {
    assert.match(rows(study({ filtering: '[isolator, cavity]' }))[0], /^info /);
    // 3 × 148.2125 − 2 × 150.5 = 143.6375
    assert.deepEqual(rows(study({}, { stations: [tx(150.5), rx(143.6375), rx(444.65)] })), [
      'error 3 × 148.2125 − 2 × 150.5 = 143.6375 MHz 0',
      'error 3 × 148.2125 = 444.6375 MHz 12500',
    ]);
  });

  it('calls a channel clean only if no product hits there, whatever the filters', () => {
    // The product moves with the channel, and the 37 kHz window takes in one channel on each side.
    const dirty = (keys) => study(keys).channels.flatMap(({ channel, clean }) => (clean ? [] : channel));
    assert.deepEqual(dirty({}), [8, 9, 10]);
    assert.deepEqual(dirty({ filtering: '[isolator, cavity]' }), [8, 9, 10]);
    assert.deepEqual(dirty({ frequency: undefined }), [8, 9, 10]);
  });

  it('says when it leaves out a receiver that every channel hits', () => {
    const { summary } = study({}, { stations: [rx(743, { bandwidthHz: 10_000_000 })] });
    assert.match(
      summary.at(-1),
      /^50 of the 50 channels are clean at this site, but for 1 receiver that every channel hits/,
    );
  });

  it('lists the gravest 10,000 products for a reader, and counts them all', () => {
    // Each of the 110 × 109 ÷ 2 pairs makes A + B − C twice within 0.55 MHz of the channel, and so hits the receiver.
    const crowd = Array.from({ length: 110 }, (_, index) => tx(460 + index * 0.005));
    const assessment = assessed(example({}, { stations: [...crowd, rx(148.2125, { bandwidthHz: 1_200_000 })] }));
    const [some, all] = [studySite(assessment, 0), studySite(assessment, 0, 'whole')];
    assert.equal(all.products.length, 110 * 109);
    assert.deepEqual(some.products, all.products.slice(0, 10_000));
    assert.match(some.summary[1], /11,990 products hit 1 receiver[^]* Only the gravest 10,000 are listed/);
  });

  it('calls none clean while equipment may be missing', () => {
    const { channels, gaps } = study({ neighbours: '[{ name: Link, receives: soon }, { name: Other }]' });
    assert.deepEqual([gaps.length, channels.some(({ clean }) => clean)], [1, false]);
  });

  it('says why it cannot be made', () => {
    assert.match(study({}, { stations: 'none' }).refusal, /^There is no register/);
    assert.match(study({ site: '{ id: 1 }' }).refusal, /position of "Hilltop" is missing/);
  });
});

describe('paging-licence site', () => {
  const files = {
    'a.paging.yaml': example({}).text,
    ...extractFiles(stations, { prefix: 'register/', fictional: true }),
  };
  const site = (...args) => runCli(['site', 'a.paging.yaml', ...args], { files });

  it('gives the study as text, JSON and CSV', async () => {
    const [text, json, csv] = await Promise.all(
      [[], ['--format', 'json'], ['--format', 'csv', '--findings-only']].map((args) =>
        site('--register', 'register', ...args),
      ),
    );
    assert.deepEqual([text.status, json.status, csv.status], [0, 0, 0]);
    assert.match(text.stdout, /Warning +148\.2125 \+ 161 − 156\.5 = 152\.7125 MHz +0 kHz +37 kHz +152\.7125 MHz/);
    assert.match(text.stdout, /47 of the 50 channels are clean/);

    const { equipment, products } = JSON.parse(json.stdout);
    const { licence, frequencyHz, transmits, distanceKm } = equipment[3];
    assert.deepEqual([licence, frequencyHz, transmits, distanceKm], ['9000101/1', 161_000_000, true, 0.05]);
    const [{ order, terms, productHz, receiver }] = products;
    assert.deepEqual([products.length, order, productHz, receiver.licence], [2, 3, 152_712_500, '9000103/1']);
    assert.equal(
      terms.reduce((sum, term) => sum + term.times * term.frequencyHz, 0),
      productHz,
    );

    const sheet = parse(csv.stdout, { columns: true, bom: true });
    assert.deepEqual(
      sheet.map((row) => [row.Finding, row['Window (kHz)']]),
      [['Warning', '37']],
    );
    assert.doesNotMatch(sheet[0]['Receiver licensee'], /^=Example/);
  });

  it('prints no study, and fails, with no register', async () => {
    const { status, stdout, stderr } = await site();
    assert.deepEqual([status, stdout], [1, '']);
    assert.match(stderr, /The site was not studied\. There is no register/);
  });
});
