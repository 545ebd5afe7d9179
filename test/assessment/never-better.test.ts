// What must hold of every way in which a finding can be softened.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readApplication } from '../../server/src/application/document';
import { assess } from '../../server/src/assessment/assess';
import { othersIn } from '../../server/src/assessment/soften';
import { applyEdits } from '../../server/src/dialect/edits';
import { acceptFixes } from '../../server/src/planning/accept-fixes';
import { WEATHER_CHANNEL_HZ } from '../../server/src/radio/figures';
import { bearingDeg, destination, distanceKm } from '../../server/src/radio/geodesy';
import { positionOf } from '../../server/src/rules/environment/party';
import { APPLICANTS, example, EXAMPLE_SITE } from '../../server/src/rules/example';
import { severityOf } from '../../server/src/rules/rule';
import { assessed, sourcesOf } from '../support/findings';
import { channelHz, stationsOf } from '../support/generated-cases';

const options = { seed: Number(process.env.FUZZ_SEED ?? 12), numRuns: Number(process.env.FUZZ_RUNS ?? 120) };
const applicant = { client: APPLICANTS.client };
const LICENCE = '9000900/1';
const VERDICTS = ['pass', 'review', 'incomplete', 'fail'];

const transmitter = fc.record({
  type: fc.constantFrom('main', 'main', 'supplementary', 'interior'),
  frequencyHz: fc.oneof(
    channelHz.filter((hz) => hz !== WEATHER_CHANNEL_HZ),
    fc.constantFrom(148_337_500, 149_237_500, 149_787_500),
  ),
  eirpW: fc.constantFrom(5, 8.3, 83, 250, 500, 1000),
  heightM: fc.constantFrom(8, 10, 30),
  bandwidthHz: fc.constantFrom(12_500, 25_000, 30_000),
  position: fc.constant(EXAMPLE_SITE),
});
const rivals = fc.array(
  fc.record({
    km: fc.constantFrom(0.15, 0.3, 5, 39, 60, 99, 101),
    bearing: fc.integer({ min: 0, max: 359 }),
    service: fc.constantFrom('exterior', 'interior'),
  }),
  { maxLength: 3 },
);
/** A transmitter, and a register in which some of the others are on its channel. */
const scene = fc.tuple(transmitter, rivals, stationsOf(10, 40)).map(([own, onChannel, others]) => {
  const { frequencyHz } = own;
  const main = {
    ...APPLICANTS,
    frequencyHz,
    licence: '9000901/1',
    eirpW: 500,
    position: destination(EXAMPLE_SITE, 90, 9),
  };
  const placed = onChannel.map(({ km, bearing, service }) => ({
    frequencyHz,
    service,
    position: destination(EXAMPLE_SITE, bearing, km),
  }));
  return { own, stations: [...placed, ...others, ...(own.type === 'supplementary' ? [main] : [])] };
});

const rowOf = ({ type, ...values }) => ({
  ...APPLICANTS,
  ...values,
  licence: LICENCE,
  service: type === 'interior' ? 'interior' : 'exterior',
  supplementary: type === 'supplementary',
});

const textOf = ({ type, frequencyHz, eirpW, heightM, bandwidthHz, position }, licence) =>
  example(
    {
      type,
      licence,
      main: type === 'supplementary' ? '9000901/1' : undefined,
      frequency: `${frequencyHz} Hz`,
      conditions: type === 'interior' ? undefined : '[secondary]',
      eirp: `${eirpW} W`,
      bandwidth: `${bandwidthHz} Hz`,
      antenna: `{ height: ${heightM} m, location: outdoor }`,
      site: JSON.stringify(position),
    },
    { applicant },
  ).text;

const amount = fc.constantFrom(0.001, 0.05, 0.5, 0.95);
const WORSE = {
  stronger: (own, by) => ({ ...own, eirpW: own.eirpW * (1 + 4 * by) }),
  higher: (own, by) => ({ ...own, heightM: own.heightM + 1.01 + 40 * by }),
  wider: (own, by) => ({ ...own, bandwidthHz: Math.round(own.bandwidthHz * (1 + by)) }),
};

/** The `accept` list that taking every fix writes, with the reasons filled in. */
function acceptingAll(text, sources) {
  let assessment = assess(readApplication(text), sources);
  for (;;) {
    const [fix] = assessment.findings.flatMap((found) =>
      found.severity === 'info' ? [] : acceptFixes(assessment, found),
    );
    if (!fix) return assessment.document.text.slice(text.length);
    const fixed = applyEdits(assessment.document.text, fix.edits).replace(/reason: *(''|"")?$/gm, 'reason: Agreed');
    assert.doesNotMatch(fix.title, /again/, `A fix wrote a figure that does not hold:\n${fixed}`);
    assessment = assess(readApplication(fixed), sources);
  }
}

/** The verdict that each rule alone would give on that station's account, from 0 for a pass to 3 for a fail. */
function standing({ transmitters: [{ results }] }, counts) {
  const rank = (fault) =>
    ({ error: 3, warning: 1, info: Number(fault.softened?.by === 'acceptance') })[severityOf(fault)];
  return Math.max(0, ...results.flatMap(({ faults }) => faults.filter(counts).map(rank)));
}

describe('with or without a licence or an acceptance', () => {
  const worsening = fc.constantFrom('stronger', 'higher', 'wider', 'nearer', 'nearer');

  it('making a transmitter stronger, higher, wider or nearer never improves its verdict', () => {
    const tried = { againstStation: 0, worsened: 0 };
    const cases = fc.tuple(scene, fc.boolean(), fc.boolean(), worsening, amount, fc.nat());
    fc.assert(
      fc.property(cases, ([{ own, stations }, licensed, accepted, how, by, pick]) => {
        const sources = sourcesOf({ stations: licensed ? [...stations, rowOf(own)] : stations });
        const licence = licensed ? LICENCE : undefined;
        const accept = accepted ? acceptingAll(textOf(own, licence), sources) : '';
        const check = (one) => assess(readApplication(textOf(one, licence) + accept), sources);
        const before = check(own);
        assert.deepEqual(before.document.faults, []);
        const parties = before.findings.flatMap((finding) => finding.parties.map(({ station }) => station));
        const target = parties[pick % parties.length];
        if (how === 'nearer' && !target) return;

        const towards = (to) =>
          destination(own.position, bearingDeg(own.position, to), distanceKm(own.position, to) * by);
        const worse = how === 'nearer' ? { ...own, position: towards(positionOf(target)) } : WORSE[how](own, by);
        const after = check(worse);
        // Nearing a receiver may leave the transmitter that a product was made with, and that is a real gain.
        const isNoFurther = (other) =>
          distanceKm(worse.position, positionOf(other)) <= distanceKm(own.position, positionOf(other));
        for (const station of how === 'nearer' ? [target] : new Set(parties)) {
          const was = standing(
            before,
            (fault) => fault.party?.station === station && othersIn(fault).every(isNoFurther),
          );
          const now = standing(after, (fault) => fault.party?.station === station);
          assert.ok(now >= was, `${how}: from ${was} to ${now} against ${station.licence}`);
          tried.againstStation++;
          if (now > was) tried.worsened++;
        }
        if (how !== 'nearer') assert.ok(VERDICTS.indexOf(after.verdict) >= VERDICTS.indexOf(before.verdict), how);
      }),
      { ...options, endOnFailure: true },
    );
    assert.ok(tried.againstStation > 50 && tried.worsened > 10, JSON.stringify(tried));
  });
});

describe('an entry that differs for the worse from its row', () => {
  const CHANGES = {
    ...WORSE,
    moved: (own, by) => ({ ...own, position: destination(own.position, 360 * by, 0.201 + 30 * by) }),
    retuned: (own, by) => ({ ...own, frequencyHz: own.frequencyHz - 25_000 * Math.ceil(4 * by) }),
    promoted: (own, by) => (own.type === 'supplementary' ? { ...own, type: 'main' } : WORSE.stronger(own, by)),
  };

  it('never gets a better verdict than it would with no licence, on a register without that row', () => {
    let excusedBefore = 0;
    fc.assert(
      fc.property(scene, fc.constantFrom(...Object.keys(CHANGES)), amount, ({ own, stations }, how, by) => {
        const withRow = [...stations, rowOf(own)];
        const worse = CHANGES[how](own, by);
        const licensed = assessed({ text: textOf(worse, LICENCE), stations: withRow });
        const fresh = assessed({ text: textOf(worse, undefined), stations });
        assert.ok(VERDICTS.indexOf(licensed.verdict) >= VERDICTS.indexOf(fresh.verdict), how);
        const serious = ({ findings }) =>
          findings.flatMap(({ severity, rule }) => (severity === 'info' ? [] : `${severity} ${rule}`));
        assert.deepEqual(
          serious(fresh).filter((finding) => !serious(licensed).includes(finding)),
          [],
          how,
        );
        const unchanged = assessed({ text: textOf(own, LICENCE), stations: withRow });
        assert.notEqual(unchanged.verdict, 'fail', 'The row itself may continue');
        if (fresh.verdict === 'fail') excusedBefore++;
      }),
      { ...options, endOnFailure: true },
    );
    assert.ok(excusedBefore > 30, `Only ${excusedBefore} had anything to excuse`);
  });
});
