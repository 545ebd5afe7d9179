import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readApplication } from '../../server/src/application/document';
import { assess } from '../../server/src/assessment/assess';
import { RULES } from '../../server/src/rules/catalogue';
import { example, north, siteNorth } from '../../server/src/rules/example';
import { CONFLICT } from '../exports/fixture';
import { assessed, sourcesOf } from '../support/findings';
import { blocksOf, factsOf, network, reportOf, rowsOf, titled } from './fixture';

const firstTransmitter = (given, options?) => blocksOf(reportOf(assessed(given), options), 'transmitter-1');
const ruleRow = (blocks, id) => rowsOf(titled(blocks, 'Rules')).find(([rule]) => rule === id);
const callouts = ({ summary }) => summary.filter(({ kind }) => kind === 'callout');
const sha256 = (text) => createHash('sha256').update(text).digest('hex');

/** As if its register were a real extract of that date. */
function withExtractOf(extractDate: string, today?: string) {
  const given = example({});
  const sources = sourcesOf({ ...given, today });
  const { register } = sources.register;
  const about = { ...register.about, name: 'spectra_rrl.zip', fictional: false, extractDate };
  const real = Object.create(register, { about: { value: about } });
  return assess(readApplication(given.text), {
    ...sources,
    register: { status: 'ready', register: real, path: '' },
  });
}

describe("the report's summary", () => {
  it('gives the verdict, the applicant, and each assignment with its conditions', () => {
    const transmitters = [
      { frequency: '148.1625 MHz', conditions: '[secondary]' },
      { name: 'Valley', frequency: '148.3375 MHz', site: siteNorth(300) },
    ];
    const { summary } = reportOf(assessed(example(transmitters, { applicant: { client: '9000001' } })));
    assert.equal(summary[0].title, 'Verdict: Fail');
    assert.equal(factsOf(summary).Applicant, 'Example Health Service | ACMA client 9000001');
    assert.deepEqual(
      rowsOf(titled(summary, 'Assignments sought')).map((row) => row.toSpliced(4, 1)),
      [
        ['Hilltop', 'Main', '148.1625 MHz | channel 7', '250 W', 'secondary', 'Pass'],
        ['Valley', 'Main', '148.3375 MHz | channel 14', '250 W', 'secondary (needed, but not listed)', 'Fail'],
      ],
    );
  });

  it('says what was not checked, even where an error decides the verdict', () => {
    const [verdict, gaps] = callouts(reportOf(assessed(example({ eirp: '600 W' }, { stations: 'none' }))));
    assert.equal(verdict.title, 'Verdict: Fail');
    assert.match(gaps.text, /There is no register.*Not checked: .*reuse-distance/);
  });

  it('says that a broken criteria file leaves the verdict incomplete', () => {
    const [verdict, gaps] = callouts(reportOf(assessed(example({}, { criteria: 'harmonics: [' }))));
    assert.match(`${verdict.title} ${verdict.text}`, /Incomplete.*not a pass/);
    assert.match(gaps.text, /criteria file has a fault.*harmonic/);
  });

  it("notes an extract's age from its eighth day, and then stays the same", () => {
    const on = (day) => reportOf(withExtractOf('2026-08-15', `2026-08-${day}`));
    assert.equal(callouts(on(22)).length, 1);
    assert.match(callouts(on(23))[1].text, /over a week old/);
    assert.deepEqual(on(23), on(30));
  });

  it('stamps a fictional register, and credits a real one', () => {
    const [fictional, real] = [reportOf(assessed(example({}))), reportOf(withExtractOf('2026-08-15'))];
    assert.match(fictional.stamp, /FICTIONAL/);
    assert.deepEqual([fictional.credit, real.stamp], [undefined, undefined]);
    assert.equal(real.credit, 'Based on Australian Communications and Media Authority information');
    assert.match(factsOf(blocksOf(real, 'provenance')).Register, /extract of 15 August 2026 \| SHA-256 [\da-f]{64}$/);
  });

  it('is made for a file that cannot be read at all', () => {
    const report = reportOf(assessed({ text: '{ [' }));
    assert.deepEqual([report.subject, report.summary[0].title], ['a.paging.yaml', 'Verdict: Fail']);
    assert.ok(rowsOf(titled(blocksOf(report, 'application'), 'Findings about the file')).length > 0);
  });
});

describe("a transmitter's section", () => {
  it('gives every rule once, with evidence, the gravest first', () => {
    const blocks = firstTransmitter(CONFLICT);
    const rows = ['Rules', 'Rules that do not apply'].flatMap((title) => rowsOf(titled(blocks, title)));
    assert.deepEqual(rows.map(([id]) => id).sort(), RULES.map(({ id }) => id).sort());
    assert.deepEqual(
      rows.filter((row) => row[3] === ''),
      [],
    );
    assert.deepEqual(rows[0].slice(0, 3), ['reuse-distance', '§5.1', 'Failed']);
    assert.deepEqual([...new Set(rows.map((row) => row[2]))], ['Failed', 'To review', 'Passed', 'Not applicable']);
  });

  it('gives the nearest station and the margin of a pass', () => {
    const blocks = firstTransmitter(example({}, { stations: [{ frequencyHz: 148_212_500, position: north(130) }] }));
    assert.match(ruleRow(blocks, 'reuse-distance').join(), /Passed.*130 km away.*9000101\/1.*30 km beyond/);
  });

  it('lists every station in conflict, and says which the map cannot show', () => {
    const blocks = firstTransmitter(CONFLICT);
    const distances = rowsOf(titled(blocks, 'Stations in conflict')).map((row) => row[3]);
    assert.deepEqual(distances, ['500 m | N (000°)', '50 km | N (000°)', 'No site']);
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
    const rows = rowsOf(titled(firstTransmitter(CONFLICT), 'Status of each channel'));
    assert.deepEqual([rows.length, rows[0][1], rows[49][1]], [50, '148.0125 MHz', '149.2375 MHz']);
    assert.deepEqual([rows[8][0], rows[8][3], rows[9][3], rows[6][3]], ['9 (sought)', 'Blocked', 'Free', 'Caution']);
  });

  it('with no register, passes no rule that needs one and calls no channel free', () => {
    const blocks = firstTransmitter(example({}, { stations: 'none' }));
    for (const id of ['reuse-distance', 'adjacent-band-separation', 'receiver-intermodulation', 'harmonic'])
      assert.equal(ruleRow(blocks, id)[2], 'Not checked');
    const statuses = new Set(rowsOf(titled(blocks, 'Status of each channel')).map((row) => row[3]));
    assert.deepEqual([...statuses].sort(), ['Blocked', 'Unknown']);
    assert.match(titled(blocks, 'Interference').text, /^Not checked/);
    assert.match(titled(blocks, 'Map').caption, /There is no register/);
  });

  it('says how many rows it leaves out, and leaves none out of a complete report', () => {
    const stations = Array.from({ length: 101 }, (_, n) => ({ frequencyHz: 148_212_500, position: north(1 + n / 2) }));
    const table = (complete) =>
      titled(firstTransmitter(example({}, { stations }), { complete }), 'Stations in conflict');
    assert.equal(table(false).rows.length, 100);
    assert.match(table(false).note, /^Left out: 1 row of 101/);
    assert.deepEqual([table(true).rows.length, table(true).note], [101, undefined]);
  });
});

describe("the report's record", () => {
  it('gives each accepted departure with its reason', () => {
    const accept = '[{ rule: reuse-distance, licence: 9000101/1, reason: A range lies between }]';
    const report = reportOf(
      assessed(example({ accept }, { stations: [{ frequencyHz: 148_212_500, position: north(90) }] })),
    );
    const [[name, rule, departure, reason]] = rowsOf(blocksOf(report, 'departures')[0]);
    assert.deepEqual([name, rule, reason], ['Hilltop', 'reuse-distance | §5.1', 'A range lies between.']);
    assert.match(departure, /90 km away.*§5\.1\)\. \| Licences covered: 9000101\/1$/);
    assert.equal(ruleRow(blocksOf(report, 'transmitter-1'), 'reuse-distance')[2], 'Accepted');
    assert.match(blocksOf(report, 'declaration')[0].statement, /"Review"/);
  });

  it('names the stand-in, each value assumed, and the model of Appendix A', () => {
    const blocks = blocksOf(reportOf(assessed(example({ eirp: undefined, power: '100 W' }))), 'assumptions');
    assert.match(rowsOf(blocks[0]).join(), /receiver-intermodulation.*FX 16.*stand-in/);
    assert.deepEqual(rowsOf(blocks[1])[0], ["The antenna's gain is 2.15 dBi", 'Hilltop']);
    assert.match(factsOf(blocks)['Assignment model'], /10⁻³.*99%.*90%.*6 dB.*50 dB/);
  });

  it("gives the hash of another applicant's pending file, and not of the applicant's own", () => {
    const [other, own] = [{ name: 'Example Mine' }, {}].map((applicant) => example({}, { applicant }).text);
    const report = reportOf(
      assessed({ ...example({}), pending: { 'mine.paging.yaml': other, 'own.paging.yaml': own } }),
    );
    assert.deepEqual(
      rowsOf(blocksOf(report, 'provenance')[0]).filter(([label]) => label.startsWith('Pending')),
      [['Pending application', `mine.paging.yaml | SHA-256 ${sha256(other)}`]],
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
  const figures = (blocks) => blocks.filter(({ kind }) => kind === 'figure').map(({ title }) => title);

  it('has full sections up to ten transmitters, and short ones beyond, unless it is complete', () => {
    assert.deepEqual(figures(firstTransmitter(network(10))), ['Map', 'The 50 channels']);
    assert.deepEqual(figures(firstTransmitter(network(11))), []);
    assert.deepEqual(figures(firstTransmitter(network(11), { complete: true })), ['Map', 'The 50 channels']);
  });

  it('still names every rule and every channel in a short section, and maps an error', () => {
    const blocks = firstTransmitter(network(11, { stations: [{ frequencyHz: 148_212_500, position: north(-99) }] }));
    const named = [...rowsOf(titled(blocks, 'Rules')).map(([id]) => id), blocks.find(({ minor }) => minor).text].join(
      ' ',
    );
    assert.deepEqual(
      RULES.filter(({ id }) => !named.includes(id)),
      [],
    );
    const { Free, Caution, Blocked } = factsOf(blocks);
    // The weather channel and the one in use are blocked. An exterior service is secondary on the interior channels.
    assert.deepEqual([Blocked, Caution, Free], ['4, 9', '7, 14, 45, 48', '1–3, 5–6, 8, 10–13, 15–44, 46–47, 49–50']);
    assert.deepEqual(figures(blocks), ['Map']);
  });

  it('counts many findings by rule, ahead of the list of assignments', () => {
    const report = reportOf(assessed(network(20, { stations: [{ frequencyHz: 148_212_500, position: north(-1) }] })));
    assert.deepEqual(rowsOf(report.summary.at(-1)), [
      ['reuse-distance', '§5.1', '20', 'Site 1, Site 2, Site 3, Site 4 and 16 more', 'Error'],
    ]);
    assert.deepEqual([report.sections[0].title, report.sections[0].blocks[0].rows.length], ['Assignments sought', 20]);
  });
});
