import assert from 'node:assert/strict';
import { readApplication } from '../../server/src/application/document';
import { assess, Assessor } from '../../server/src/assessment/assess';
import { tallyOf } from '../../server/src/assessment/verdict';
import { rankChannels } from '../../server/src/planning/rank-channels';
import { RULES } from '../../server/src/rules/catalogue';
import { example, north } from '../../server/src/rules/example';
import { assessed, expectFindings, messageOf, resultOf, sourcesOf } from '../support/findings';

describe('the verdict', () => {
  it('is fail, incomplete, review or pass, in that order', () => {
    const noisy = { spurious: '-20 dBm' };
    assert.equal(assessed(example({ ...noisy, eirp: '600 W' }, { stations: 'none' })).verdict, 'fail');
    assert.equal(assessed(example(noisy, { stations: 'none' })).verdict, 'incomplete');
    assert.equal(assessed(example(noisy)).verdict, 'review');
    assert.equal(assessed(example({})).verdict, 'pass');
  });

  it("of a transmitter is no better than review while the file's inputs are in doubt", () => {
    const dated = (date, keys = {}) =>
      assessed({ ...example(keys), extract: { date, devices: 2_100_000 } }).transmitters[0];
    const stale = dated('2026-07-20');
    assert.deepEqual(
      [stale.verdict, stale.ownVerdict, tallyOf(stale)],
      ['review', 'pass', '1 warning on the whole file'],
    );
    assert.equal(dated('2026-07-21').verdict, 'pass');
    assert.equal(tallyOf(dated('2026-07-20', { eirp: '600 W' })), '1 error');
    const stations = [{ frequencyHz: 148_212_500, position: north(50), client: '9000002' }];
    const [claiming] = assessed(example({}, { applicant: { client: '9000002' }, stations })).transmitters;
    assert.deepEqual([claiming.verdict, claiming.doubts.map(({ rule }) => rule)], ['review', ['applicant-mismatch']]);
  });

  it('shows no rule that needs the register as passed without one', () => {
    const assessment = expectFindings(example({}, { stations: 'none' }), 'warning no-register');
    for (const rule of [
      'reuse-distance',
      'area-wide-licence',
      'adjacent-band-separation',
      'receiver-intermodulation',
      'transmitter-intermodulation',
      'harmonic',
    ]) {
      assert.equal(resultOf(assessment, rule).outcome, 'not-checked', rule);
    }
    assert.equal(resultOf(assessment, 'excess-power').outcome, 'passed');
  });

  it('needs no register where no rule does, but always names an unreadable one', () => {
    const { text } = example({ type: 'inductive-loop', frequency: '30 kHz', eirp: undefined });
    assert.equal(assessed({ text, stations: 'none' }).verdict, 'pass');
    const register = { status: 'unreadable', problem: 'The register a.zip is cut short.' };
    const assessment = assess(readApplication(text), { ...sourcesOf({}), register });
    assert.equal(assessment.verdict, 'incomplete');
    assert.match(messageOf(assessment, 'no-register'), /a\.zip is cut short/);
  });

  it('is incomplete with a broken criteria file, whose figures are not replaced by the defaults', () => {
    const assessment = expectFindings(example({}, { criteria: 'nonsense: 1\n' }), 'warning broken-criteria');
    assert.equal(assessment.verdict, 'incomplete');
    assert.equal(resultOf(assessment, 'harmonic').outcome, 'not-checked');
    assert.ok(rankChannels(assessment, 0).every(({ status }) => status !== 'free'));
  });

  it('checks the other transmitters of a broken file', () => {
    const stations = [{ frequencyHz: 148_212_500, position: north(50) }];
    const { findings } = assessed(example([{ frequency: '[148.', type: 'mian' }, { name: 'Second' }], { stations }));
    assert.ok(findings.some(({ rule, transmitterIndex }) => rule === 'reuse-distance' && transmitterIndex === 1));
  });

  it('is incomplete when an accepted fault leaves a value unknown', () => {
    const orphan = {
      type: 'supplementary',
      frequency: undefined,
      eirp: '50 W',
      main: 'Nowhere',
      accept: '[{ rule: supplementary-without-main, reason: To follow }]',
    };
    assert.equal(
      expectFindings(example(orphan), 'info supplementary-without-main', 'warning not-checked').verdict,
      'incomplete',
    );
  });

  const boom = () => {
    throw new Error('out of cheese');
  };
  for (const [when, check] of [
    ['checking', boom],
    [
      'wording its finding',
      () => ({ applies: true, evidence: () => '', faults: [{ severity: 'error', at: ['frequency'], message: boom }] }),
    ],
  ]) {
    it(`shows a rule that throws while ${when} as a finding, and still runs the rest`, () => {
      const rules = RULES.map((rule) => (rule.id === 'reuse-distance' ? { ...rule, check } : rule));
      const assessment = new Assessor(rules).assess(
        readApplication(example({ spurious: '-20 dBm' }).text),
        sourcesOf({}),
      );
      assert.equal(assessment.verdict, 'incomplete');
      assert.deepEqual(
        assessment.findings.map(({ rule }) => rule),
        ['not-checked', 'unwanted-emissions'],
      );
      assert.match(messageOf(assessment, 'not-checked'), /reuse-distance did not run.*out of cheese/);
    });
  }
});
