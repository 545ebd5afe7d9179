import assert from 'node:assert/strict';
import { applicationFrom } from '../../server/src/drafting/from-register';
import { findHolding } from '../../server/src/drafting/holdings';
import { MAINLAND_CAPITALS } from '../../server/src/radio/figures';
import { exampleRegister } from '../../server/src/register/example-register';
import type { ExampleStation } from '../../server/src/register/example-station';
import { north } from '../../server/src/rules/example';
import { assessed } from '../support/findings';

const OWN = { client: '9000001', licensee: 'Example Health Service', frequencyHz: 148_212_500 };

function started(number: string, stations: ExampleStation[]) {
  const register = exampleRegister(stations);
  const holding = findHolding(number, register);
  assert.ok('stations' in holding, JSON.stringify(holding));
  const result = applicationFrom(holding, register);
  return { ...result, assessment: assessed({ text: result.text, stations }) };
}

const refusalOf = (number: string, stations: ExampleStation[]) =>
  (findHolding(number, exampleRegister(stations)) as { refusal: string }).refusal;

describe('an application from the register', () => {
  const stations: ExampleStation[] = [
    { ...OWN, licence: '9000101/1', position: north(0), siteName: 'Hill: #1', eirpW: 1000.123456789 },
    { ...OWN, licence: '9000101/1', position: north(10), siteName: 'Hill: #1', supplementary: true, eirpW: 50 },
    { ...OWN, licence: '9000102/1', position: north(200), frequencyHz: 148_337_500 },
    { ...OWN, licence: '9000103/1', position: north(300), frequencyHz: 450_325_000, service: 'interior', eirpW: 5 },
    { ...OWN, licence: '9000104/1', area: 'Victoria', frequencyHz: 148_412_500 },
    { ...OWN, licence: '9000105/1', position: north(400), expired: true },
    { ...OWN, licence: '9000106/1', position: north(500), service: 'land-mobile', frequencyHz: 150_500_000 },
    { frequencyHz: OWN.frequencyHz, licence: '9000107/1', position: north(50) },
  ];

  it("continues each of a client's paging transmitters unchanged, so that it has no error", () => {
    const { assessment } = started('9000001', stations);
    assert.deepEqual(
      assessment.transmitters.map(({ proposal: { entry, main, unchanged } }) => [
        entry.licence,
        entry.type,
        main?.name,
        entry.conditions,
        unchanged,
      ]),
      [
        ['9000101/1', 'main', undefined, [], true],
        ['9000101/1', 'supplementary', 'Hill: #1', [], true],
        ['9000102/1', 'main', undefined, ['secondary'], true],
        ['9000103/1', 'interior', undefined, ['no-interference-no-protection'], true],
      ],
    );
    assert.deepEqual(
      assessment.findings.filter(({ severity }) => severity === 'error'),
      [],
    );
  });

  it('shows an auditor what could not be granted today', () => {
    const { findings } = started('9000101/1', stations).assessment.transmitters[0];
    assert.deepEqual(findings.map(({ severity, rule }) => `${severity} ${rule}`).sort(), [
      'info excess-power',
      'info reuse-distance',
    ]);
  });

  it('names what it leaves out, in the file too', () => {
    const { notes, text } = started('client 9000001', stations);
    assert.match(notes.join('\n'), /148\.4125 MHz under licence 9000104\/1, which has an area \(Victoria\)/);
    assert.ok(text.includes(`# ${notes[0]}\n`));
  });

  it('gives a supplementary the licence of a main that is not in the file', () => {
    const split = [stations[0], { ...stations[1], licence: '9000109/1' }];
    const { assessment } = started('9000109/1', split);
    assert.deepEqual([assessment.application.transmitters[0].main, assessment.verdict], ['9000101/1', 'pass']);
  });

  it('writes a weather service with its marine rescue licence', () => {
    const { application, verdict } = started('9000001', [
      { ...OWN, frequencyHz: 148_087_500, position: north(0) },
      { ...OWN, frequencyHz: 156_800_000, position: north(1), service: 'marine-rescue', licence: '9000401/1' },
    ]).assessment;
    assert.deepEqual(
      [application.service, application.applicant.marineRescueLicence, verdict],
      ['weather', '9000401/1', 'pass'],
    );
  });

  it('calls a service nationwide only if it reaches all five capitals', () => {
    const capitals = MAINLAND_CAPITALS.map(({ position }) => ({ ...OWN, frequencyHz: 148_637_500, position }));
    const outcomes = [capitals, capitals.slice(1)].map((held) => started('9000001', held).assessment);
    assert.deepEqual(
      outcomes.map(({ application, verdict }) => `${application.service} ${verdict}`),
      ['nationwide pass', 'regional pass'],
    );
  });

  it('writes a leaky feeder as one, by its power', () => {
    const feeder = {
      service: 'interior',
      antennaType: 'Radiax',
      powerW: 40,
      eirpW: 65.6,
      eirpBasis: 'derived',
    } as const;
    const { assessment } = started('9000001', [{ ...OWN, ...feeder, position: north(0) }]);
    const [{ antenna, power, eirp }] = assessment.application.transmitters;
    assert.deepEqual([antenna.type, power, eirp], ['leaky-feeder', { amount: 40, unit: 'W' }, undefined]);
    assert.deepEqual(assessment.findings, []);
  });

  it('never guesses a power that breaks a limit, and says that it guessed', () => {
    const unknown = { ...OWN, eirpW: 83, eirpBasis: 'assumed', licence: '9000101/1' } as const;
    const { assessment, text } = started('9000001', [
      { ...unknown, position: north(0), service: 'interior' },
      { ...unknown, position: north(1), service: 'interior', antennaType: 'Leaky cable' },
      { ...unknown, position: north(2), service: 'interior', frequencyHz: 153_800_000 },
      { ...unknown, position: north(3), eirpW: 20, eirpBasis: 'registered' },
      { ...unknown, position: north(4), supplementary: true },
    ]);
    assert.deepEqual(assessment.findings, []);
    assert.equal(text.match(/# assumed/g)?.length, 4);
  });

  it("has no doubt about an individual's own licences", () => {
    const person = { ...OWN, isPerson: true, licensee: 'Individual licensee' };
    const { assessment } = started(
      '9000001',
      [0, 50].map((km) => ({ ...person, position: north(km) })),
    );
    assert.deepEqual(assessment.findings, []);
  });

  it('takes a number as people type it', () => {
    for (const number of ['9000102', ' 09000102 / 1 ', 'License: 9000102/1'])
      assert.equal(started(number, stations).assessment.application.transmitters[0].licence, '9000102/1');
  });

  it('says why a number gives nothing', () => {
    assert.match(refusalOf('123', stations), /no licence or client numbered 123/);
    assert.match(refusalOf('hill', stations), /"hill" is not a licence or client number/);
    assert.match(refusalOf('9000104/1', stations), /no paging transmitter with a site, only Victoria/);
    assert.match(refusalOf('9000105/1', stations), /not in force: it is Expired/);
    assert.match(refusalOf('9000106/1', stations), /has no paging transmitter in force/);
    const both = [stations[0], { ...stations[7], licence: '9000001' }];
    assert.match(refusalOf('9000001', both), /"licence 9000001" \(Example Fire Service\) or "client 9000001"/);
    assert.equal(started('licence 9000001', both).assessment.application.applicant.name, 'Example Fire Service');
  });
});
