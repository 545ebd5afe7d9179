import assert from 'node:assert/strict';
import { assess } from '../../server/src/assessment/assess';
import type { ExampleStation } from '../../server/src/register/example-station';
import { APPLICANTS, APPLICANT_CLIENT, example, north } from '../../server/src/rules/example';
import { changesBetween, sourcesBefore } from '../../server/src/studies/what-changed/compare';
import { describeConflict } from '../../server/src/studies/what-changed/wording';
import { assessed, sourcesOf } from '../support/findings';

const rival = (licence: string, km: number, more = {}): ExampleStation => ({
  licence,
  frequencyHz: 148_212_500,
  position: north(km),
  ...more,
});
const FAR = rival('9000900/1', 500);

function changes(before: ExampleStation[], after: ExampleStation[], { text } = example({})) {
  return changesBetween(assessed({ text, stations: [FAR, ...before] }), assessed({ text, stations: [FAR, ...after] }));
}

function outline(...args: Parameters<typeof changes>): string[] {
  const { gained, lost } = changes(...args);
  return Object.entries({ gained, lost }).flatMap(([verb, conflicts]) =>
    conflicts.map(
      ({ finding, cause }) => `${verb} ${finding.severity} ${finding.rule}: ${cause?.licence} ${cause?.change}`,
    ),
  );
}

describe('what a register update changed', () => {
  it('is a new licence, even under an underline that was there already', () => {
    const known = rival('9000201/1', 10);
    assert.deepEqual(outline([known], [known, rival('9000202/1', 99)]), [
      'gained error reuse-distance: 9000202/1 is new',
    ]);
    assert.deepEqual(outline([known], [rival('9000202/1', 101), known]), []);
  });

  it('is a licence that expires, leaves, moves or changes hands', () => {
    const near = rival('9000201/1', 10);
    const lost = (change: string) => [`lost error reuse-distance: 9000201/1 ${change}`];
    assert.deepEqual(outline([near], [{ ...near, expired: true }]), lost('is now Expired'));
    assert.deepEqual(outline([near], []), lost('has left the register'));
    assert.deepEqual(outline([near], [rival('9000201/1', 150)]), lost('has been varied'));
    const own = example({}, { applicant: { client: APPLICANT_CLIENT } });
    const held = rival('9000300/1', 900, APPLICANTS);
    assert.deepEqual(outline([held, near], [held, { ...near, ...APPLICANTS }], own), lost('has changed hands'));
  });

  it('gives both verdicts, and says where the station is', () => {
    const { verdictBefore, verdict, gained } = changes([], [rival('9000201/1', 10, { siteName: 'Example Peak' })]);
    assert.deepEqual([verdictBefore, verdict], ['pass', 'fail']);
    assert.equal(
      describeConflict(gained[0]),
      'Example Fire Service (licence 9000201/1) transmits on 148.2125 MHz at Example Peak, 10 km away. That licence is new.',
    );
  });

  it('blames the new transmitter, and not the old receiver, for a new product', () => {
    // 2 × 148.9875 − 148.6875 = 149.2875 MHz.
    const receiver = rival('9000301/1', 0.3, { frequencyHz: 149_287_500, receives: true });
    const mixer = rival('9000302/1', 0.8, { frequencyHz: 148_687_500, eirpW: 250 });
    assert.deepEqual(outline([receiver], [receiver, mixer], example({ frequency: '148.9875 MHz', eirp: '500 W' })), [
      'gained error receiver-intermodulation: 9000302/1 is new',
    ]);
  });

  it("blames the applicant's own licence when it lapses and an old conflict begins to count", () => {
    const [own, near] = [rival('9000300/1', 0, { ...APPLICANTS, eirpW: 250 }), rival('9000201/1', 10)];
    const renewal = example({ licence: '9000300/1' }, { applicant: { client: APPLICANT_CLIENT } });
    assert.deepEqual(outline([own, near], [{ ...own, expired: true }, near], renewal).sort(), [
      'gained error reuse-distance: 9000300/1 is now Expired',
      'gained error unverified-licence: 9000300/1 is now Expired',
    ]);
  });

  it('is a stranger beside an unchanged assignment, though that is only a note', () => {
    const own = rival('9000300/1', 0, { ...APPLICANTS, eirpW: 250 });
    const renewal = example({ licence: '9000300/1' }, { applicant: { client: APPLICANT_CLIENT } });
    const [without, beside] = [[own], [own, rival('9000201/1', 2)]];
    assert.deepEqual(outline(without, beside, renewal), ['gained info reuse-distance: 9000201/1 is new']);
    assert.deepEqual(outline(beside, without, renewal), ['lost info reuse-distance: 9000201/1 has left the register']);
    assert.match(describeConflict(changes(without, beside, renewal).gained[0]), /2 km away.*assignment is unchanged/);
  });

  it('is each station that a known licence adds or moves, under an acceptance too', () => {
    const [far, near] = [rival('9000201/1', 97), rival('9000201/1', 1)];
    const accepting = example({ accept: '[{ rule: reuse-distance, licence: 9000201/1, reason: Hills }]' });
    assert.deepEqual(outline([far], [far, near]), ['gained error reuse-distance: 9000201/1 has been varied']);
    const { gained, lost } = changes([far], [near], accepting);
    assert.match(describeConflict(gained[0]), / 1 km away\. That licence has been varied\. It comes under an accepted/);
    assert.deepEqual([gained.length, lost.map(({ party }) => Math.round(party.distanceKm))], [1, [97]]);
  });

  it('is not a repeated row, or a position that is corrected by under 200 m', () => {
    assert.deepEqual(outline([rival('9000201/1', 10)], [rival('9000201/1', 10.19), rival('9000201/1', 10.19)]), []);
    assert.equal(outline([rival('9000201/1', 10)], [rival('9000201/1', 10.21)]).length, 2);
  });

  it('is a new transmitter that makes a worse product on a receiver that was hit already', () => {
    const receiver = rival('9000301/1', 0.3, { frequencyHz: 149_287_500, receives: true });
    const mixer = (licence, eirpW) => rival(licence, 0.8, { frequencyHz: 148_687_500, eirpW });
    const known = [receiver, mixer('9000302/1', 250)];
    assert.deepEqual(
      outline(known, [...known, mixer('9000303/1', 500)], example({ frequency: '148.9875 MHz', eirp: '500 W' })),
      ['gained error receiver-intermodulation: 9000303/1 is new'],
    );
  });

  it('is a transmitter that adds a lesser product, under a new licence or an old one', () => {
    const receiver = rival('9000301/1', 0.3, { frequencyHz: 149_287_500, receives: true });
    const mixer = (licence, eirpW) => rival(licence, 0.8, { frequencyHz: 148_687_500, eirpW });
    const known = [receiver, mixer('9000302/1', 500), rival('9000303/1', 400)];
    const adding = (station) =>
      outline(known, [...known, station], example({ frequency: '148.9875 MHz', eirp: '500 W' }));
    assert.deepEqual(adding(mixer('9000304/1', 250)), ['gained error receiver-intermodulation: 9000304/1 is new']);
    assert.deepEqual(adding(mixer('9000303/1', 250)), [
      'gained error receiver-intermodulation: 9000303/1 has been varied',
    ]);
    assert.deepEqual(adding({ ...mixer('9000304/1', 250), frequencyHz: 148_437_500 }), []);
  });

  it('is not a renewal, unless an acceptance names the earlier issue', () => {
    const [first, renewed] = [rival('9000201/1', 10), rival('9000201/2', 10)];
    assert.deepEqual(outline([first], [renewed]), []);
    assert.deepEqual(outline([first], [{ ...first, expired: true }, renewed]), []);
    assert.deepEqual(outline([first], [rival('9000201/2', 150)]), [
      'lost error reuse-distance: 9000201/2 has been varied',
    ]);
    const accepted = example({ accept: '[{ rule: reuse-distance, licence: 9000201/1, reason: Hills }]' });
    assert.equal(outline([first], [renewed], accepted)[0], 'gained error reuse-distance: 9000201/2 replaces 9000201/1');
  });

  it("is never the old register's age", () => {
    const dated = (date) => ({ ...example({}), extract: { date, devices: 2_100_000 } });
    for (const [date, verdict] of [
      ['2026-08-15', 'pass'],
      ['2026-07-01', 'review'],
    ]) {
      const after = assessed(dated(date));
      const before = assess(after.document, sourcesBefore(after.sources, sourcesOf(dated('2025-01-01')).register));
      assert.deepEqual(changesBetween(before, after), { verdictBefore: verdict, verdict, gained: [], lost: [] });
    }
  });

  it('is not known without both registers', () => {
    const { text } = example({});
    assert.equal(changesBetween(assessed({ text }), assessed({ text, stations: 'none' })), undefined);
  });
});
