import assert from 'node:assert/strict';
import { namesMatch, plainlyDifferent } from '../../server/src/rules/environment/names';
import { APPLICANTS, example, north } from '../../server/src/rules/example';
import { expectFindings, messageOf } from '../support/findings';

const applicant = { client: APPLICANTS.client };

describe('an existing assignment', () => {
  const rival = { frequencyHz: 148_212_500, position: north(50) };
  const continued = (keys = {}, row = {}) =>
    example(
      { licence: '9000101/1', eirp: '1000 W', ...keys },
      {
        applicant,
        stations: [{ frequencyHz: 148_212_500, position: north(0), eirpW: 1000, ...APPLICANTS, ...row }, rival],
      },
    );
  const AS_NEW = ['error excess-power', 'error reuse-distance'];

  it('continues unchanged, with its errors as information', () => {
    const assessment = expectFindings(continued(), 'info excess-power', 'info reuse-distance');
    assert.equal(assessment.verdict, 'pass');
    assert.match(messageOf(assessment, 'excess-power'), /unchanged/);
    expectFindings(
      continued({ eirp: '600 W' }, { position: north(0.199) }),
      'info excess-power',
      'info reuse-distance',
    );
    expectFindings(continued({ eirp: '60 dBm' }), 'info excess-power', 'info reuse-distance');
  });

  it('is new once it moves over 200 m, gains power or changes frequency', () => {
    expectFindings(continued({}, { position: north(0.201) }), ...AS_NEW);
    expectFindings(continued({ eirp: '1001 W' }), ...AS_NEW);
    expectFindings(continued({}, { frequencyHz: 148_237_500 }), ...AS_NEW);
  });

  it("gains nothing from a licence that is not the applicant's and in force", () => {
    expectFindings(continued({ licence: '123/1' }), 'error unverified-licence', ...AS_NEW);
    expectFindings(continued({}, { expired: true }), 'error unverified-licence', ...AS_NEW);
    expectFindings(continued({ licence: '9000102/1' }), 'error unverified-licence', ...AS_NEW);
  });

  it('is not made unchanged by an interior row', () =>
    void expectFindings(continued({}, { service: 'interior' }), ...AS_NEW));

  it('continues on a legacy channel, beside the rest of its network', () => {
    const stations = [0, 30].map((km) => ({
      frequencyHz: 149_787_500,
      position: north(km),
      eirpW: 250,
      ...APPLICANTS,
    }));
    const legacy = (eirp) => example({ licence: '9000101/1', frequency: '149.7875', eirp }, { applicant, stations });
    expectFindings(legacy('250 W'), 'info legacy-channel');
    expectFindings(legacy('251 W'), 'error legacy-channel');
  });

  it('does not mix with the row that it replaces', () => {
    // 2 × 148.2125 − 148.4125 = 148.0125 MHz
    const stations = [
      { frequencyHz: 148_412_500, position: north(0), ...APPLICANTS },
      { frequencyHz: 148_012_500, position: north(0.1), service: 'exterior', receives: true, ...APPLICANTS },
    ];
    expectFindings(example({ licence: '9000101/1' }, { applicant, stations }));
    expectFindings(
      example({}, { applicant, stations }),
      'warning transmitter-intermodulation',
      'warning receiver-intermodulation',
    );
  });
});

describe('applicant-mismatch', () => {
  const stations = [{ frequencyHz: 148_212_500, position: north(50), abn: '11000000001' }];

  it("warns that someone else's number is hiding their stations", () => {
    for (const number of [{ client: '9000002' }, { client: '[9000001, 9000002]' }, { abn: '11000000001' }]) {
      assert.equal(
        expectFindings(example({}, { applicant: number, stations }), 'warning applicant-mismatch').verdict,
        'review',
      );
    }
  });

  it('leaves conflicts unjudged, not cleared, while the number is unreadable', () => {
    const { transmitters } = expectFindings(
      example({}, { applicant: { clinet: '9000002' }, stations }),
      'error unknown-key',
    );
    assert.equal(transmitters[0].verdict, 'incomplete');
  });

  it('allows for the ways that a name is written', () => {
    for (const [a, b] of [
      ['Example Health Service', 'EXAMPLE HEALTH SERVICES PTY LTD'],
      ['NSW Example Fire Service', 'Example Fire Service of New South Wales'],
      ['EFS', 'Example Fire Service'],
      ['Exampel Ambulence', 'Example Ambulance Service'],
      ['Example', 'Example Minerals Ltd'],
    ]) {
      assert.ok(!plainlyDifferent(a, b) && !plainlyDifferent(b, a), `${a} / ${b}`);
    }
    for (const [a, b] of [
      ['Example Health Service', 'Example Fire Service'],
      ['NSW Sample Service', 'NSW Example Service'],
    ]) {
      assert.ok(plainlyDifferent(a, b), `${a} / ${b}`);
    }
    assert.ok(namesMatch('Ōtaki & Example Pty. Ltd.', 'OTAKI AND EXAMPLE') && !namesMatch('Pty Ltd', ''));
  });
});
