import assert from 'node:assert/strict';
import { rankChannels } from '../../server/src/planning/rank-channels';
import { example, north } from '../../server/src/rules/example';
import { afterFix, expectFindings, expectMarked, messageOf } from '../support/findings';

const stations = [60, 90].map((km) => ({ frequencyHz: 148_212_500, position: north(km) }));
const accepting = (...items) => example({ accept: `[${items.map((item) => `{ ${item} }`).join(', ')}]` }, { stations });

describe('accept', () => {
  it('turns the finding into information with its reason, for review', () => {
    const assessment = expectFindings(
      accepting('rule: reuse-distance, licence: [9000101/1, 09000102/1], reason: Hills between'),
      'info reuse-distance',
    );
    assert.equal(assessment.verdict, 'review');
    assert.match(messageOf(assessment, 'reuse-distance'), /Accepted: Hills between$/);
  });

  it('covers the licences that it names alone', () => {
    const { findings } = expectFindings(
      accepting('rule: reuse-distance, licence: 9000101/1, reason: Hills'),
      'error reuse-distance',
      'info reuse-distance',
    );
    assert.deepEqual(
      findings.map(({ severity, parties }) => [severity, parties.map(({ station }) => station.licence)]),
      [
        ['error', ['9000102/1']],
        ['info', ['9000101/1']],
      ],
    );
  });

  it('keeps one finding for several reasons', () => {
    const items = ['9000101/1, reason: Hills', '9000102/1, reason: Agreed'].map(
      (rest) => `rule: reuse-distance, licence: ${rest}`,
    );
    assert.deepEqual(expectFindings(accepting(...items), 'info reuse-distance').findings[0].acceptedBecause, [
      'Hills',
      'Agreed',
    ]);
  });

  it('needs no licence for a rule about the transmitter itself', () => {
    expectFindings(
      example({ eirp: '600 W', accept: '[{ rule: excess-power, reason: Remote site }]' }),
      'info excess-power',
    );
  });

  for (const [item, cause] of [
    ['rule: reuse-distance', /must name each one/],
    ['rule: reuse-distance, licence: 1/1', /no station .* under licence 1\/1/],
    ['rule: harmonic', /has no harmonic finding/],
    ['rule: reuse-distanse', /no rule "reuse-distanse"/],
    ['rule: invalid-value', /cannot be accepted/],
  ]) {
    it(`warns that { ${item} } matches nothing`, () => {
      const given = accepting(`${item}, reason: Hills`);
      const assessment = expectFindings(
        { ...given, text: given.text.replace('distanse', 'distanse, licence: 9000101/1') },
        'error reuse-distance',
        'warning unused-accept',
      );
      assert.match(messageOf(assessment, 'unused-accept'), cause);
    });
  }

  it('has no effect without a reason', () => {
    expectMarked(`applicant: { name: Example Health Service }
transmitters:
  - name: Hill
    type: main
    frequency: 148.2125 MHz
    eirp: 600 W
    #     ^^^^^ error excess-power
    site: { latitude: -33.2833, longitude: 149.1 }
    accept:
      - rule: excess-power
        reason:
      # ^^^^^^ error accept-without-reason
`);
  });

  it('cannot cover a contradiction in the file', () => {
    expectFindings(
      example({ site: '{ id: 1 }', accept: '[{ rule: unknown-site, reason: New site }]' }),
      'error unknown-site',
      'warning unused-accept',
    );
  });

  it('is not called unused while its rule cannot run', () => {
    expectFindings(
      { ...accepting('rule: reuse-distance, licence: 1/1, reason: Hills'), stations: 'none' },
      'warning no-register',
    );
  });

  it('is started by a fix that names the licences and leaves the reason to the engineer', () => {
    const text = afterFix(
      expectFindings(example({}, { stations }), 'error reuse-distance'),
      'reuse-distance',
      /^Accept/,
    );
    const started = expectFindings({ text, stations }, 'error reuse-distance', 'error accept-without-reason');
    assert.deepEqual(started.application.transmitters[0].accept[0].licences, ['9000101/1', '9000102/1']);
  });

  it('is ignored by channel ranking', () => {
    const assessment = expectFindings(
      accepting('rule: reuse-distance, licence: [9000101/1, 9000102/1], reason: Hills'),
      'info reuse-distance',
    );
    assert.equal(rankChannels(assessment, 0).find(({ channel }) => channel === 9).status, 'blocked');
  });
});
