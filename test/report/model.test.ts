import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { RULES } from '../../server/src/rules/catalogue';
import { example, north } from '../../server/src/rules/example';
import { CONFLICT } from '../exports/fixture';
import { assessed } from '../support/findings';
import { blocksOf, factsOf, JOB, network, registeredNetwork, reportOf, rowsOf, titled } from './fixture';

const firstTransmitter = (given, options?) => blocksOf(reportOf(assessed(given), options), 'transmitter-1');
const ruleRows = (blocks) => blocks.filter(({ columns }) => columns?.[0][0] === 'Checked for').flatMap(rowsOf);
const idOf = ([rule]: string[]) => rule.split(' ').at(-1);
const ruleRow = (blocks, id) => ruleRows(blocks).find((row) => idOf(row) === id);
const figures = (blocks) => blocks.filter(({ kind }) => kind === 'figure').map(({ title }) => title);
const sha256 = (text) => createHash('sha256').update(text).digest('hex');
const COMPLETE = { complete: true };

describe("a transmitter's section", () => {
  it('gives every rule once in a complete report, with evidence, the gravest first', () => {
    const rows = ruleRows(firstTransmitter(CONFLICT, COMPLETE));
    assert.deepEqual(rows.map(idOf).sort(), RULES.map(({ id }) => id).sort());
    assert.deepEqual(
      rows.filter((row) => row[2] === ''),
      [],
    );
    assert.deepEqual(rows[0].slice(0, 2), ['Co-channel reuse distance | §5.1 · reuse-distance', 'Failed']);
    assert.deepEqual(
      [...new Set(rows.map((row) => row[1].split(' | ')[0]))],
      ['Failed', 'To review', 'Passed', 'Not applicable'],
    );
  });

  it('otherwise lists neither the rules that do not apply nor the channels', () => {
    const blocks = firstTransmitter(CONFLICT);
    assert.deepEqual(
      blocks.filter(({ title }) => /do not apply|each channel/.test(title)),
      [],
    );
    assert.deepEqual(figures(blocks), ['Map', 'The 50 channels']);
    assert.equal(ruleRow(blocks, 'receiver-intermodulation')[1], 'Passed | by a stand-in');
  });

  it('calls a pass close within a tenth of its distance', () => {
    const outcomeAt = (km) =>
      ruleRow(
        firstTransmitter(example({}, { stations: [{ frequencyHz: 148_212_500, position: north(km) }] })),
        'reuse-distance',
      )[1];
    assert.deepEqual([109.9, 110.1].map(outcomeAt), ['Passed, but close', 'Passed']);
  });

  it('has a site study at a shared site, and none at a quiet one', () => {
    const stations = [
      { frequencyHz: 160_000_000, position: north(0), service: 'land-mobile' },
      { frequencyHz: 155_500_000, position: north(0), service: 'land-mobile' },
      { frequencyHz: 152_712_500, position: north(0), receives: true },
    ];
    const blocks = firstTransmitter(example({}, { stations }));
    assert.equal(titled(blocks, 'Other equipment at the site').rows.length, 3);
    const [[sum, , receiver, counts]] = rowsOf(titled(blocks, 'Products that hit a receiver at the site'));
    assert.match(`${sum} ${receiver} ${counts}`, /^148\.2125 \+ 160 − 155\.5 = 152\.7125 MHz.*9000103\/1.*Warning/);
    assert.ok(figures(blocks).includes('Spectrum at the site'));
    assert.deepEqual(
      firstTransmitter(example({})).filter(({ title }) => title === 'Site study'),
      [],
    );
  });

  it('gives the nearest station and the margin of a pass', () => {
    const blocks = firstTransmitter(example({}, { stations: [{ frequencyHz: 148_212_500, position: north(130) }] }));
    assert.match(ruleRow(blocks, 'reuse-distance').join(), /Passed.*130 km away.*9000101\/1.*30 km beyond/);
  });

  it('lists every station in conflict, and says which the map cannot show', () => {
    const blocks = firstTransmitter(CONFLICT);
    const distances = rowsOf(titled(blocks, 'Stations in the findings')).map((row) => row[3]);
    assert.deepEqual(distances, ['0.5 km | N (000°)', '50 km | N (000°)', 'No site']);
    assert.match(titled(blocks, 'Map').caption, /Not shown, for want of a site: 1 station/);
  });

  it('shows the working of a product, and names its gravity in words', () => {
    // The levels follow from the formula, with A at 0.3 km from the receiver and B at 0.5 km.
    const stations = [
      { frequencyHz: 149_287_500, position: north(0.3), receives: true },
      { frequencyHz: 148_687_500, position: north(0.8), eirpW: 250 },
    ];
    const blocks = firstTransmitter(example({ frequency: '148.9875 MHz', eirp: '500 W' }, { stations }));
    const [[product, other, receiver, result]] = rowsOf(titled(blocks, 'Receiver intermodulation'));
    assert.match(product, /^2 × 148\.9875 − 148\.6875 = 149\.2875 MHz .* this transmitter is A$/);
    assert.match(`${other} ${receiver}`, /9000102\/1.*250 W EIRP.*9000101\/1/);
    assert.match(result, /^Error: fails by 11\.46 dB \| A -29\.23 dBm, B -43\.07 dBm \| product -100\.54 dBm/);
    // 1 / 0.3 MHz − 0.5 km.
    const [separation] = rowsOf(titled(blocks, 'Adjacent-band separation'));
    assert.deepEqual(separation.slice(2), ['300 kHz', '2.83 km | by formula', '300 m', 'Error: short by 2.53 km']);
  });

  it('shows the working of a harmonic', () => {
    const stations = [{ frequencyHz: 3 * 148_212_500, position: north(0.1), receives: true }];
    const [[product, , result]] = rowsOf(titled(firstTransmitter(example({}, { stations })), 'Harmonics'));
    assert.match(product, /^3 × 148\.2125 = 444\.6375 MHz/);
    assert.equal(result, 'Error: inside the 50 kHz window');
  });

  it('gives the status of all 50 channels, and marks the one sought', () => {
    const rows = rowsOf(titled(firstTransmitter(CONFLICT, COMPLETE), 'Status of each channel'));
    assert.deepEqual([rows.length, rows[0][1], rows[49][1]], [50, '148.0125 MHz', '149.2375 MHz']);
    assert.deepEqual([rows[8][0], rows[8][3], rows[9][3], rows[6][3]], ['9 (sought)', 'Blocked', 'Free', 'Caution']);
  });

  it('with no register, passes no rule that needs one and calls no channel free', () => {
    const blocks = firstTransmitter(example({}, { stations: 'none' }), COMPLETE);
    for (const id of ['reuse-distance', 'adjacent-band-separation', 'receiver-intermodulation', 'harmonic'])
      assert.equal(ruleRow(blocks, id)[1], 'Not checked');
    const statuses = new Set(rowsOf(titled(blocks, 'Status of each channel')).map((row) => row[3]));
    assert.deepEqual([...statuses].sort(), ['Blocked', 'Unknown']);
    assert.match(titled(blocks, 'Map').caption, /There is no register/);
  });

  it('says how many rows it leaves out, and leaves none out of a complete report', () => {
    const stations = Array.from({ length: 41 }, (_, n) => ({ frequencyHz: 148_212_500, position: north(1 + n / 2) }));
    const table = (complete) =>
      titled(firstTransmitter(example({}, { stations }), { complete }), 'Stations in the findings');
    assert.equal(table(false).rows.length, 40);
    assert.match(table(false).note, /^Left out: 1 row of 41/);
    assert.deepEqual([table(true).rows.length, table(true).note], [41, undefined]);
  });
});

describe("the report's record", () => {
  it('gives each accepted departure with its reason', () => {
    const accept = '[{ rule: reuse-distance, licence: 9000101/1, reason: A range lies between }]';
    const report = reportOf(
      assessed(example({ accept }, { stations: [{ frequencyHz: 148_212_500, position: north(90) }] })),
    );
    const [[name, rule, departure, reason]] = rowsOf(blocksOf(report, 'departures')[0]);
    assert.deepEqual(
      [name, rule, reason],
      ['Hilltop', 'Co-channel reuse distance | §5.1 · reuse-distance', 'A range lies between.'],
    );
    assert.match(departure, /90 km away.*§5\.1\)\. \| Licences covered: 9000101\/1$/);
    assert.equal(ruleRow(blocksOf(report, 'transmitter-1'), 'reuse-distance')[1], 'Accepted');
    assert.match(blocksOf(report, 'declaration')[0].statement, /"Review".*responsibility for 1 accepted departure/);
  });

  it('names each value assumed, and the model of Appendix A', () => {
    const blocks = blocksOf(reportOf(assessed(example({ eirp: undefined, power: '100 W' }))), 'assumptions');
    assert.deepEqual(rowsOf(blocks[0])[0], ["The antenna's gain is 2.15 dBi", 'Hilltop']);
    assert.match(factsOf(blocks)['Assignment model'], /10⁻³.*99%.*90%.*6 dB.*50 dB/);
  });

  it("gives the hash of another applicant's pending file, and of the applicant's own", () => {
    const [other, own] = [{ name: 'Example Mine' }, {}].map((applicant) => example({}, { applicant }).text);
    const report = reportOf(
      assessed({ ...example({}), pending: { 'mine.paging.yaml': other, 'own.paging.yaml': own } }),
    );
    assert.deepEqual(
      rowsOf(blocksOf(report, 'provenance')[0]).filter(([label]) => label.startsWith('Pending')),
      [
        ['Pending application', `mine.paging.yaml | SHA-256 ${sha256(other)}`],
        ['Pending application', `own.paging.yaml | SHA-256 ${sha256(own)}`],
      ],
    );
  });

  it('counts a pending file that gives only neighbours, and none that gives nothing', () => {
    const unsettled = (keys) => example({ frequency: undefined, type: undefined, ...keys }).text;
    const pending = {
      'empty.paging.yaml': unsettled({}),
      'mast.paging.yaml': unsettled({ neighbours: '[{ name: Link, receives: 470 MHz }]' }),
    };
    const rows = rowsOf(blocksOf(reportOf(assessed({ ...example({}), pending })), 'provenance')[0]);
    assert.deepEqual(
      rows.flatMap(([label, value]) => (label.startsWith('Pending') ? value.split(' | ')[0] : [])),
      ['mast.paging.yaml'],
    );
  });

  it('gives the hashes of the application and the criteria, and the figures that those set', () => {
    const given = example({}, { criteria: 'intermodulation:\n  sensitivity: -115 dBm\n' });
    const report = reportOf(assessed(given));
    const facts = factsOf(blocksOf(report, 'provenance'));
    assert.equal(facts.Application, `a.paging.yaml | SHA-256 ${sha256(given.text)}`);
    assert.equal(facts.Criteria, `test.criteria.yaml | SHA-256 ${sha256(given.criteria)}`);
    assert.match(`${facts.Regulation} ${facts['Made with']}`, /LM 2.*2016.*paging-licence 1\.2\.3/);
    assert.match(factsOf(blocksOf(report, 'criteria'))['Receiver intermodulation'], /reaches -115 dBm/);
  });
});

describe("a network's report", () => {
  const sectionIds = (report) => report.sections.map(({ id }) => id).filter((id) => id.startsWith('transmitter-'));
  const stranger = (km) => ({ frequencyHz: 148_212_500, position: north(km) });

  it('has full sections up to ten new transmitters, and short ones beyond, unless it is complete', () => {
    assert.deepEqual(figures(firstTransmitter(network(10))), ['Map', 'The 50 channels']);
    assert.deepEqual(figures(firstTransmitter(network(11))), []);
    assert.deepEqual(figures(firstTransmitter(network(11), COMPLETE)), ['Map', 'The 50 channels']);
  });

  it('maps an error in a short section, and gives the channels by their status', () => {
    const blocks = firstTransmitter(network(11, { stations: [stranger(-99)] }));
    const { Free, Caution, Blocked } = factsOf(blocks);
    // The weather channel and the one in use are blocked. An exterior service is secondary on the interior channels.
    assert.deepEqual([Blocked, Caution, Free], ['4, 9', '7, 14, 45, 48', '1–3, 5–6, 8, 10–13, 15–44, 46–47, 49–50']);
    assert.deepEqual(figures(blocks), ['Map']);
  });

  it('says once what is the same for several transmitters', () => {
    const report = reportOf(assessed(network(3)));
    assert.match(ruleRow(blocksOf(report, 'network'), 'excess-power')[2], /250 W.* 3 transmitters: nos\. 1–3$/);
    assert.equal(ruleRow(blocksOf(report, 'transmitter-2'), 'excess-power'), undefined);
  });

  it('gives a section to what is varied, and a row to what continues, unless it is complete', () => {
    const assessment = assessed(registeredNetwork(12, { 4: { eirp: '300 W' } }));
    const report = reportOf(assessment);
    assert.deepEqual(sectionIds(report), ['transmitter-5']);
    assert.deepEqual(figures(blocksOf(report, 'transmitter-5')), ['Map', 'The 50 channels']);
    assert.equal(blocksOf(report, 'schedule').at(-1).rows.length, 12);
    assert.equal(sectionIds(reportOf(assessment, COMPLETE)).length, 12);
  });

  it('gives what a licence excuses, and what is close to a limit, for those with no section', () => {
    // The stranger is 95, 98, 101, 104, 107, 110.0 and more kilometres from the sites.
    const blocks = blocksOf(reportOf(assessed(registeredNetwork(12, {}, [stranger(-95.2)]))), 'continuing');
    assert.deepEqual(
      rowsOf(titled(blocks, 'Their findings')).map(([, outcome, text]) => [
        outcome,
        /[\d.]+ km away/.exec(text)[0],
        text.split('). | ')[1],
      ]),
      [
        ['Excused', '95.2 km away', 'Site 1'],
        ['Excused', '98.2 km away', 'Site 2'],
      ],
    );
    assert.deepEqual(
      rowsOf(titled(blocks, 'Close to a limit')).map((row) => row[2].split(' | ')[1]),
      ['Site 3', 'Site 4', 'Site 5'],
    );
    assert.equal(
      ruleRow([titled(blocks, 'Each rule that applies')], 'reuse-distance')[1],
      'Excused: 2 | Passed, but close: 3 | Passed: 7',
    );
  });

  it('tabulates each changed field of a variation, as registered and as sought', () => {
    const report = reportOf(assessed(registeredNetwork(2, { 0: { frequency: '148.4125 MHz', eirp: '100 W' } })));
    assert.deepEqual(rowsOf(blocksOf(report, 'variation')[0]), [
      ['Site 1 | licence 9100001/1', 'Frequency', '148.2125 MHz', '148.4125 MHz', 'Goes beyond it'],
      ['Site 1 | licence 9100001/1', 'EIRP', '250 W', '100 W', 'Stays within it'],
    ]);
  });
});

describe("the report's ending", () => {
  const report = () => reportOf(assessed({ text: JOB + example({ notes: 'On the water tower' }).text }));

  it('shows how an open item was settled, and leaves one with no words open', () => {
    const settled = Object.fromEntries(rowsOf(blocksOf(report(), 'open-items')[0]).map((row) => [idOf(row), row[2]]));
    assert.equal(settled['equipment-standard'], "Confirmed | Supplier's declaration on file.");
    assert.equal(settled['land-mobile-conditions'], 'Open | Initials:');
  });

  it('is the open items, and then a declaration with the name filled in and no signature', () => {
    const { sections } = report();
    assert.deepEqual(
      sections.slice(-2).map(({ id }) => id),
      ['open-items', 'declaration'],
    );
    assert.deepEqual(sections.at(-1).blocks[0].fields, [
      ['Name', 'A. Example'],
      ['Accreditation number', 'AP 0000'],
      ['Signature'],
      ['Date'],
    ]);
  });

  it("has a transmitter's notes, whether or not it has a section", () => {
    assert.equal(factsOf(blocksOf(report(), 'transmitter-1')).Notes, 'On the water tower');
    const blocks = blocksOf(reportOf(assessed(registeredNetwork(2, { 1: { notes: 'On the silo' } }))), 'continuing');
    assert.deepEqual(rowsOf(titled(blocks, "The engineer's notes")), [['Site 2', 'On the silo']]);
  });
});
