import assert from 'node:assert/strict';
import { richCell } from '../../server/src/report/model';
import { example, north, siteNorth } from '../../server/src/rules/example';
import { CONFLICT } from '../exports/fixture';
import { assessed } from '../support/findings';
import { blocksOf, factsOf, JOB, network, phrasesOf, registeredNetwork, reportOf, rowsOf, titled } from './fixture';

const summaryOf = (given) => reportOf(assessed(given)).summary;
const factsFor = (given) => factsOf(summaryOf(given));
const callouts = (given) => summaryOf(given).filter(({ kind }) => kind === 'callout');
const soughtIn = (summary) => summary.find(({ columns }) => columns?.[1][0] === 'Sought');
const coChannel = (km, more = {}) => ({ frequencyHz: 148_212_500, position: north(km), ...more });
const REAL = { ...example({}), extract: { date: '2026-08-15', devices: 2_000_000 } };

describe("the report's first page", () => {
  it('gives the job', () => {
    const applicant = { client: '9000001', contact: 'B. Example', phone: '02 5550 0100' };
    const report = reportOf(assessed({ text: JOB + example({}, { applicant }).text }));
    const { Reference, Applicant, Contact, Notes, 'Prepared by': preparer } = factsOf(report.summary);
    assert.deepEqual(
      [Reference, report.reference, Applicant, Contact, preparer, Notes],
      [
        'J-2041 rev B',
        'J-2041 rev B',
        'Example Health Service · ACMA client 9000001',
        'B. Example · 02 5550 0100',
        'A. Example · accreditation AP 0000',
        'The first line.\n- The second line.',
      ],
    );
  });

  it('tells the new from the varied and the continuing, with each site in words', () => {
    const table = soughtIn(summaryOf(registeredNetwork(3, { 1: { eirp: '300 W' }, 2: { licence: undefined } })));
    assert.match(table.title, /1 new, 1 varied and 1 continuing/);
    const rows = rowsOf(table);
    assert.deepEqual(
      rows.map((row) => row.slice(0, 2)),
      [
        ['Site 3', 'New main'],
        ['Site 2 | licence 9100002/1', 'Varied main | EIRP from 250 W to 300 W'],
        ['Site 1 | licence 9100001/1', 'Continuing main'],
      ],
    );
    assert.match(rows[0][4], /^\d km N of Orange, NSW/);
  });

  it('does not call an assignment new or continuing with no register to say so', () => {
    const summary = summaryOf({ ...registeredNetwork(1), stations: 'none' });
    assert.equal(rowsOf(soughtIn(summary))[0][1], 'Unverified main | judged as new');
    assert.equal(factsOf(summary)['Licensees affected'], 'Not known, with no register.');
  });

  it('gives the conditions, those that are missing too, and the filtering promised', () => {
    const facts = factsFor(
      example([
        { frequency: '148.1625 MHz', conditions: '[secondary]', filtering: '[low-pass]' },
        { name: 'Valley', frequency: '148.3375 MHz', site: siteNorth(300) },
      ]),
    );
    assert.equal(
      facts['Licence conditions'],
      'Secondary, for Hilltop; Secondary (needed, but not listed), for Valley.',
    );
    assert.equal(facts['Filtering promised'], 'A low-pass filter, for Hilltop.');
  });

  it('names an interior licensee who may be displaced, though the verdict is a pass', () => {
    const summary = summaryOf(example({}, { stations: [coChannel(12, { service: 'interior', eirpW: 5 })] }));
    assert.equal(summary[0].title, 'Verdict: Pass');
    assert.match(
      factsOf(summary)['Licensees affected'],
      /^Example Fire Service \(licence 9000101\/1; 12 km away\).* may be asked to move/,
    );
  });

  it('gives each licensee once for each way, and keeps two individuals apart', () => {
    const people = [1, 2].map((n) => coChannel(20 * n, { isPerson: true, client: `900077${n}` }));
    const lines = factsFor({ ...CONFLICT, stations: [...CONFLICT.stations, ...people] })['Licensees affected'].split(
      '\n',
    );
    assert.deepEqual(
      lines.map((line) => line.replace(/ \(.*\)|:.*/g, '')),
      [
        'Example Fire Service is in conflict',
        'Individual licensee is in conflict',
        'Individual licensee is in conflict',
        'Example Fire Service may be in conflict',
      ],
    );
  });

  it('gives each departure with its reason, and what only a licence excuses', () => {
    const accept = '[{ rule: reuse-distance, licence: 9000101/1, reason: A range lies between }]';
    assert.equal(
      factsFor(example({ accept }, { stations: [coChannel(90)] })).Departures,
      'Co-channel reuse distance: Example Fire Service (licence 9000101/1), 90 km away. Reason: A range lies between.',
    );
    assert.match(
      factsFor(registeredNetwork(1, {}, [coChannel(90)]))['Excused as existing'],
      /co-channel reuse distance/,
    );
  });

  it('names RALI LM 8 beside a pass, and its tables at 83 W but not above', () => {
    const [low, high] = ['83 W', '84 W'].map((eirp) => summaryOf(example({ eirp })));
    assert.match(high[0].text, /No rule failed\. The checks of RALI LM 8 rest on a stand-in/);
    assert.match(factsOf(high)['By a stand-in'], /intermodulation.*FX 16.*stand-in for RALI LM 8 §6\.5/);
    assert.deepEqual(
      [low, high].map((summary) => /LM 8 Annex C2/.test(factsOf(summary)['Not checked'])),
      [true, false],
    );
    assert.match(factsFor(example({ type: 'interior', eirp: '5 W' }))['Not checked'], /^RALI LM 8/);
  });

  it('counts and names the open items that remain, as the last page has them', () => {
    const report = reportOf(assessed({ text: JOB + example({}).text }));
    const open = rowsOf(blocksOf(report, 'open-items')[0]).filter((row) => row[2].startsWith('Open'));
    const titles = open.map(([title]) => title.split(' | ')[0].toLowerCase()).join('; ');
    assert.equal(factsOf(report.summary)['Open items'], `3 remain: ${titles}. The engineer has confirmed 1.`);
  });

  it('says what was not checked, even where an error decides the verdict', () => {
    const [verdict, gaps] = callouts(example({ eirp: '600 W' }, { stations: 'none' }));
    assert.equal(verdict.title, 'Verdict: Fail');
    assert.match(gaps.text, /There is no register.*Not checked: .*reuse distance/);
  });

  it('says that a broken criteria file leaves the verdict incomplete', () => {
    const [verdict, gaps] = callouts(example({}, { criteria: 'harmonics: [' }));
    assert.match(`${verdict.title} ${verdict.text}`, /Incomplete.*not a pass/);
    assert.match(gaps.text, /criteria file has a fault.*harmonic/);
  });

  it("gives the day of the check, the register's age on that day, and the criteria", () => {
    const on = (today) => factsFor({ ...REAL, today, criteria: 'intermodulation:\n  sensitivity: -115 dBm\n' });
    assert.match(on('2026-08-22').Register, /extract of 15 August 2026\.$/);
    const { Register, Criteria, Checked } = on('2026-08-23');
    assert.match(
      `${Register} ${Criteria} ${Checked}`,
      /8 days old.*test\.criteria\.yaml.*On 23 August 2026, against RALI LM 2/,
    );
  });

  it('stamps a fictional register, and credits a real one', () => {
    const [fictional, real] = [example({}), REAL].map((given) => reportOf(assessed(given)));
    assert.match(fictional.stamp, /FICTIONAL/);
    assert.deepEqual([fictional.credit, real.stamp], [undefined, undefined]);
    assert.equal(real.credit, 'Based on Australian Communications and Media Authority information');
    assert.match(factsOf(blocksOf(real, 'provenance')).Register, /extract of 15 August 2026 \| SHA-256 [\da-f]{64}$/);
  });

  it('counts what it has no room for, and a later section has it all', () => {
    const stations = Array.from({ length: 30 }, (_, n) => coChannel(-1 - n, { client: String(9000200 + n) }));
    const notes = Array.from({ length: 300 }, (_, n) => `word${n}`).join(' ');
    const report = reportOf(assessed({ text: `notes: ${notes}\n${network(20).text}`, stations }));
    const lines = factsOf(report.summary)['Licensees affected'].split('\n');
    assert.equal(lines.at(-1), `And ${30 - (lines.length - 1)} licensees in conflict.`);
    assert.match(rowsOf(titled(report.summary, 'Findings that need attention'))[0][1], /^The first of 20 findings/);
    assert.equal(titled(blocksOf(report, 'application'), 'Licensees affected').rows.length, 30);
    assert.equal(factsOf(blocksOf(report, 'application')).Notes, notes);
    const targets = report.summary.flatMap(({ rows = [] }) => rows.flat().flatMap((cell) => richCell(cell).see ?? []));
    assert.deepEqual(
      targets.filter((id) => !report.sections.some((section) => section.id === id)),
      [],
    );
  });

  it('is made for a file that cannot be read at all', () => {
    const report = reportOf(assessed({ text: '{ [' }));
    assert.deepEqual([report.subject, report.summary[0].title], ['a.paging.yaml', 'Verdict: Fail']);
    assert.ok(rowsOf(titled(blocksOf(report, 'application'), 'Findings about the file')).length > 0);
  });
});

describe('a figure beside its limit, in a report', () => {
  const textOf = (given) => phrasesOf(reportOf(assessed(given), { complete: true })).join('\n');

  it('is not rounded onto it', () => {
    const text = textOf(example({}, { stations: [coChannel(99.96)] }));
    assert.match(text, /99\.96 km away/);
    assert.doesNotMatch(text, /100 km away|^100 km$|nearest 100 km|, 100 km\)/m);
  });

  it('is not printed as over a limit that it meets', () => {
    const text = textOf(registeredNetwork(1, { 0: { eirp: '57.04 dBm' } }));
    assert.match(text, /57 dBm EIRP/);
    assert.equal(text.includes('506 W'), false);
  });

  it('has a sensible precision', () => {
    const text = textOf(example({ eirp: '418.3517 W' }));
    assert.deepEqual([...new Set(text.match(/418[\d.]* W/g))], ['418 W']);
  });
});
