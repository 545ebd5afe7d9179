import assert from 'node:assert/strict';
import { namedBy, namesMatch, plainlyDifferent } from '../../server/src/rules/environment/names';
import { APPLICANTS, example, north, siteNorth, SYDNEY_SITE } from '../../server/src/rules/example';
import { afterFix, expectFindings, fixTitles, messageOf } from '../support/findings';

const MISMATCH = 'warning applicant-mismatch';
const WESTERN = {
  frequencyHz: 148_212_500,
  position: north(50),
  licensee: 'Western Example Health Service',
  siteName: 'West Hill',
};
const claiming = (applicant, ...stations) => example({}, { applicant: { client: '9000002', ...applicant }, stations });

describe('applicant-mismatch', () => {
  it("warns that someone else's number is hiding their stations", () => {
    const stations = [{ ...WESTERN, abn: '11000000001' }];
    for (const number of [{ client: '9000002' }, { client: '[9000001, 9000002]' }, { abn: '11000000001' }]) {
      const assessment = expectFindings(example({}, { applicant: number, stations }), MISMATCH);
      assert.equal(assessment.verdict, 'review');
      assert.match(messageOf(assessment, 'applicant-mismatch'), /9000101\/1\) 50 km away, .* reuse-distance/);
    }
  });

  it('has a fix that writes the registered name', () =>
    assert.match(
      afterFix(expectFindings(claiming({}, WESTERN), MISMATCH), 'applicant-mismatch', /^Use/),
      /name: Western Example Health Service/,
    ));

  it('lets a near name be while it hides nothing, but never a plainly different one', () => {
    expectFindings(claiming({}, { ...WESTERN, position: north(101) }));
    expectFindings(claiming({}, { ...WESTERN, position: north(101), licensee: 'Sample Fire Brigade' }), MISMATCH);
  });

  it('counts whatever the number softens: a receiver, a licence, a nationwide channel or a pending file', () => {
    const receiver = { ...WESTERN, frequencyHz: 444_637_500, position: north(0.05), receives: true };
    expectFindings(claiming({}, receiver), MISMATCH, 'warning harmonic');
    const applicant = { client: '9000002' };
    const row = { ...WESTERN, position: north(0), eirpW: 250 };
    expectFindings(example({ licence: '9000101/1' }, { applicant, stations: [row] }), MISMATCH);
    const far = { ...WESTERN, frequencyHz: 148_637_500, position: north(900) };
    const inSydney = example(
      { frequency: '148.6375 MHz', site: SYDNEY_SITE },
      { applicant, stations: [far], service: 'nationwide' },
    );
    expectFindings(inSydney, MISMATCH, 'error nationwide-coverage');
    const theirs = example({}, { applicant: { ...applicant, name: WESTERN.licensee } }).text;
    expectFindings({ ...claiming({}, far), pending: { 'theirs.paging.yaml': theirs } }, MISMATCH);
  });

  it('takes a trading name, or the name of a client with the same ABN, and lists the stations', () => {
    const { results } = expectFindings(claiming({}, { ...WESTERN, tradingName: 'Example Health Service' }));
    const evidence = results.find(({ rule }) => rule.id === 'applicant-mismatch').evidence();
    assert.match(evidence, /Taken as the applicant's own: West Hill \(licence 9000101\/1\)/);
    const abn = '11000000001';
    const sister = { ...WESTERN, abn, client: '9000003', licensee: 'Example Health Service' };
    expectFindings(claiming({}, { ...WESTERN, abn }, sister));
  });

  it("says that an individual's number cannot be compared, and lets the engineer record a check of it", () => {
    const person = { ...WESTERN, isPerson: true, licensee: 'Individual licensee' };
    const assessment = expectFindings(claiming({}, person), MISMATCH);
    assert.match(messageOf(assessment, 'applicant-mismatch'), /individual's.* cannot be compared/);
    assert.deepEqual(fixTitles(assessment, 'applicant-mismatch'), [
      'Accept this applicant-mismatch finding, and record why',
    ]);
    expectFindings(claiming({ name: 'Individual licensee' }, person), MISMATCH);
    const accept = 'accept: [{ rule: applicant-mismatch, licence: 9000101/1, reason: Licence sighted }]\n';
    const accepted = expectFindings(
      { text: accept + assessment.document.text, stations: [person] },
      'info applicant-mismatch',
    );
    assert.equal(accepted.verdict, 'review');
  });

  it('leaves conflicts unjudged, not cleared, while the number is unreadable', () => {
    const { transmitters } = expectFindings(
      example({}, { applicant: { clinet: '9000002' }, stations: [WESTERN] }),
      'error unknown-key',
    );
    assert.equal(transmitters[0].verdict, 'incomplete');
  });
});

describe("an organisation's name", () => {
  it("stands for the registered one but for case, punctuation, legal form and a state's abbreviation, or as initials", () => {
    for (const [name, registered] of [
      ['example health service', 'EXAMPLE HEALTH SERVICE PTY. LTD.'],
      ['SA Example Service', 'South Australian Example Service'],
      ['Example Rescue Victoria', 'Example Rescue (Vic) Inc'],
      ['E.F.S.', 'The Example Fire Service Ltd'],
      ['NSW EFS', 'New South Wales Example Fire Service'],
      ['QES', 'Queensland Example Service'],
      ['DoE', 'Department of Examples'],
    ])
      assert.ok(namedBy(name)({ name: registered }), `${name} / ${registered}`);
    for (const [name, registered] of [
      ['SA Example Fire Service', 'Example Fire Service'],
      ['SA Example Service', 'Western Australian Example Service'],
      ['Northern Example District', 'Southern Example District'],
      ['Example Fire Service', 'Example Fire Authority'],
      ['EFS', 'NSW Example Fire Service'],
      ['E', 'Example Pty Ltd'],
      ['Pty Ltd', ''],
    ])
      assert.ok(!namedBy(name)({ name: registered }), `${name} / ${registered}`);
  });

  it('is plainly different only when most of its telling words are', () => {
    for (const [a, b] of [
      ['Example Health Service', 'EXAMPLE HEALTH SERVICES PTY LTD'],
      ['NSW Example Fire Service', 'Example Fire Service of New South Wales'],
      ['EFS', 'Example Fire Service'],
      ['Exampel Ambulence', 'Example Ambulance Service'],
      ['Example', 'Example Minerals Ltd'],
    ])
      assert.ok(!plainlyDifferent(a, b) && !plainlyDifferent(b, a), `${a} / ${b}`);
    assert.ok(plainlyDifferent('Example Health Service', 'Example Fire Service'));
    assert.ok(plainlyDifferent('NSW Sample Service', 'NSW Example Service'));
    assert.ok(namesMatch('Ōtaki & Example Pty. Ltd.', 'OTAKI AND EXAMPLE'));
  });
});

describe("a pending file with the applicant's number", () => {
  const stations = [{ frequencyHz: 148_987_500, position: north(400), ...APPLICANTS }];
  const beside = (name, more = '', own = {}) => ({
    ...example({}, { applicant: { client: APPLICANTS.client, ...own }, stations }),
    pending: {
      'other.paging.yaml':
        example({ site: siteNorth(5) }, { applicant: { name, client: APPLICANTS.client } }).text + more,
    },
  });

  it("is another applicant's when the register has no such name for the number", () =>
    void expectFindings(beside('Western Example Health Service'), 'warning reuse-distance'));

  it("is the applicant's own under a name that is borne out, or vouched for", () => {
    for (const name of ['Example Health Service P/L', 'EHS']) expectFindings(beside(name));
    expectFindings(beside('Western Campus', 'accept: [{ rule: applicant-mismatch, reason: Seen on the licence }]\n'));
  });

  it('is doubted as this file is, when both have the same wrong name', () =>
    void expectFindings(beside('Sample Couriers', '', { name: 'Sample Couriers' }), MISMATCH));
});
