import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readApplication } from '../../server/src/application/document';
import { assess, Assessor } from '../../server/src/assessment/assess';
import { APPLICANTS, example, north, siteNorth } from '../../server/src/rules/example';
import { sourcesOf } from '../support/findings';

const [A, B, INTERIOR_PRIMARY] = [148_212_500, 148_412_500, 148_337_500];
const own = (licence, km, more = {}) => ({ ...APPLICANTS, licence, frequencyHz: A, position: north(km), ...more });
const other = (frequencyHz, km, more = {}) => ({ frequencyHz, position: north(km), service: 'land-mobile', ...more });
const stations = [
  own('9000201/1', 0, { eirpW: 250, heightM: 30 }),
  own('9000201/1', 160, { eirpW: 250 }),
  own('9000201/1', 30, { eirpW: 50, supplementary: true }),
  own('9000202/1', 0.1, { frequencyHz: INTERIOR_PRIMARY, service: 'interior', eirpW: 5 }),
  other(A, 70, { service: 'exterior', licence: '9000203/1' }),
  other(B, 20, { service: 'exterior', expired: true, expires: '2026-08-01' }),
  other(159_000_000, 0),
  ...[148_612_500, 158_800_000, 169_787_500, 444_637_500].map((hz) => other(hz, 0, { receives: true })),
  other(148_012_500, 3, { receives: true }),
];

const SITES = [0, 0.1, 0.3, 8, 30, -15, 160, 400].map((km) => siteNorth(km));
const VALUES = {
  site: SITES,
  frequency: [A, B, INTERIOR_PRIMARY].map((hz) => `${hz} Hz`),
  type: ['main', 'supplementary', 'interior'],
  main: [undefined, 'T0', '9000201'],
  eirp: ['5 W', '50 W', '250 W', '600 W'],
  licence: [undefined, '9000201', '9000201/1', '9000202/1'],
  antenna: [undefined, '{ height: 30 m }', '{ height: 40 m }'],
  filtering: [undefined, '[isolator, cavity, low-pass]'],
  neighbours: [undefined, '[{ name: Link, transmits: 153 MHz, receives: 157.7875 MHz }]'],
  accept: [undefined, '[{ rule: reuse-distance, licence: 9000203/1, found: 70 km, reason: Hills }]'],
};
const NAMES = [APPLICANTS.licensee, 'Example Rival'];
const pick = (values, at) => values[at % values.length];

const told = ({ verdict, findings, results, transmitters }) => [
  verdict,
  ...findings.map(({ rule, severity, span, message }) => `${span.start} ${severity} ${rule}: ${message}`),
  ...[results, ...transmitters.map((each) => each.results)]
    .flat()
    .map((result) => `${result.rule.id}: ${result.outcome}`),
];

describe('a file of existing assignments that is edited one key at a time', () => {
  it('has the findings and the outcomes of a fresh check', () => {
    const edit = fc.tuple(
      fc.constantFrom(...Object.keys(VALUES), 'site', 'pending', 'pending', 'name'),
      fc.nat(),
      fc.nat(),
    );
    fc.assert(
      fc.property(fc.array(edit, { minLength: 15, maxLength: 15 }), (edits) => {
        const assessor = new Assessor();
        const keys = [
          { name: 'T0', licence: '9000201/1' },
          { name: 'T1', licence: '9000201/1', type: 'supplementary', main: 'T0', eirp: '50 W', site: siteNorth(30) },
          { name: 'T2', frequency: `${B} Hz`, site: siteNorth(0.1) },
          { name: 'T3', frequency: `${B} Hz`, site: siteNorth(400) },
        ];
        const applicant = { name: NAMES[0], client: APPLICANTS.client };
        let sources = sourcesOf({ stations });
        for (const [key, at, choice] of edits) {
          if (key === 'name') applicant.name = pick(NAMES, choice);
          else if (key === 'pending') {
            const { text } = example(
              { site: pick(SITES, at), frequency: pick(VALUES.frequency, choice) },
              { applicant: { ...applicant, name: pick(NAMES, choice) } },
            );
            sources = { ...sources, pending: sourcesOf({ pending: { 'other.paging.yaml': text } }).pending };
          } else pick(keys, at)[key] = pick(VALUES[key], choice);
          const document = readApplication(example(keys, { applicant }).text);
          assert.deepEqual(told(assessor.assess(document, sources)), told(assess(document, sources)));
        }
      }),
      { seed: 6, numRuns: 15, endOnFailure: true },
    );
  });
});
