import assert from 'node:assert/strict';
import { affectedBy } from '../../server/src/assessment/affected';
import { APPLICANTS, example, north, siteNorth } from '../../server/src/rules/example';
import { afterFix, assessed, expectFindings, messageOf } from '../support/findings';

const applicant = { client: APPLICANTS.client };
const licence = '9000101/1';
const ROW = { frequencyHz: 148_212_500, position: north(0), eirpW: 250, licence, ...APPLICANTS };
const rival = { frequencyHz: 148_212_500, position: north(50), licence: '9000200/1' };
const VARIES = 'info varies-assignment';
const against = (keys, ...stations) => example(keys, { applicant, stations });

describe('an existing assignment', () => {
  const continued = (keys = {}, row = {}) =>
    against({ licence, eirp: '1000 W', ...keys }, { ...ROW, eirpW: 1000, ...row }, rival);
  const EXCUSED = ['info excess-power', 'info reuse-distance'];
  const AS_NEW = ['error excess-power', 'error reuse-distance'];

  it('continues unchanged, with its errors as notes', () => {
    const assessment = expectFindings(continued(), ...EXCUSED);
    assert.equal(assessment.verdict, 'pass');
    assert.match(messageOf(assessment, 'excess-power'), /unchanged/);
    expectFindings(continued({ eirp: '600 W' }, { position: north(0.199) }), ...EXCUSED, VARIES);
    expectFindings(continued({ eirp: '60 dBm' }), ...EXCUSED);
  });

  for (const [what, keys, row, ...more] of [
    ['moves over 200 m', {}, { position: north(0.201) }],
    ['gains EIRP', { eirp: '1001 W' }, {}],
    ['gains power', { power: '101 W' }, { powerW: 100 }],
    ['changes frequency', {}, { frequencyHz: 148_237_500 }],
    ['rises by over 1 m', { antenna: '{ height: 31.1 m }' }, { heightM: 30 }],
    ['is wider', { bandwidth: '25 kHz' }, { bandwidthHz: 12_500 }],
    ['has a wider emission', { emission: '16K0F2D' }, { emission: '10K1F2D' }],
    ['has an emission wider than the row', { emission: '30K0F2D' }, {}, 'error excess-bandwidth'],
    ['is promoted from a supplementary', {}, { supplementary: true }],
  ]) {
    it(`is new once it ${what}`, () => void expectFindings(continued(keys, row), ...AS_NEW, VARIES, ...more));
  }

  it('compares a height only when both give one, and allows 1 m', () => {
    expectFindings(continued({ antenna: '{ height: 31 m }' }, { heightM: 30 }), ...EXCUSED);
    expectFindings(continued({ antenna: '{ height: 90 m }' }), ...EXCUSED);
  });

  it("gains nothing from a licence that is not the applicant's, in force and granted", () => {
    expectFindings(continued({ licence: '123/1' }), 'error unverified-licence', ...AS_NEW);
    expectFindings(continued({}, { expired: true }), 'error unverified-licence', ...AS_NEW);
    expectFindings(continued({ licence: rival.licence }), 'error unverified-licence', ...AS_NEW);
    expectFindings(continued({}, { provisional: true }), ...AS_NEW);
    expectFindings(continued({}, { service: 'interior' }), ...AS_NEW);
  });

  it('takes a number with no suffix for the current licence, and mends an earlier one', () => {
    const reissued = { licence: '9000101/3' };
    expectFindings(continued({ licence: '9000101' }, reissued), ...EXCUSED);
    const earlier = expectFindings(continued({}, reissued), 'error unverified-licence', ...AS_NEW);
    assert.match(afterFix(earlier, 'unverified-licence', /current/), /licence: 9000101\/3/);
  });

  it('is continued by one entry, the nearest', () => {
    const copies = [{ name: 'Copy', site: siteNorth(0.1) }, {}].map((keys) => ({ licence, ...keys }));
    const { transmitters } = assessed(against(copies, ROW, rival));
    assert.deepEqual(
      transmitters.map(({ verdict, proposal }) => `${proposal.assignment.status} ${verdict}`),
      ['new fail', 'continuing pass'],
    );
  });

  it('continues on a legacy channel, beside the rest of its network', () => {
    const stations = [0, 30].map((km) => ({ ...ROW, frequencyHz: 149_787_500, position: north(km) }));
    const legacy = (eirp) => against({ licence, frequency: '149.7875', eirp }, ...stations);
    expectFindings(legacy('250 W'), 'info legacy-channel');
    expectFindings(legacy('251 W'), 'error legacy-channel', VARIES);
  });

  it('keeps only the stations that its row has, at its registered position', () => {
    const moved = { licence, site: siteNorth(0.15) };
    const beyond = { ...rival, position: north(100.1), licence: '9000201/1' };
    const { findings } = expectFindings(
      against(moved, ROW, rival, beyond),
      'error reuse-distance',
      'info reuse-distance',
      VARIES,
    );
    const error = findings.find(({ severity }) => severity === 'error');
    assert.deepEqual(
      error.parties.map(({ station }) => station.licence),
      [beyond.licence],
    );
    assert.match(error.message, /does not show that the assignment already has this/);
  });

  it('has its warnings excused as its errors are', () => {
    const supplementary = { licence, type: 'supplementary', main: licence, eirp: '50 W' };
    const rows = [
      { ...ROW, eirpW: 50, supplementary: true },
      { ...ROW, position: north(-20) },
    ];
    assert.equal(expectFindings(against(supplementary, ...rows, rival), 'info reuse-distance').verdict, 'pass');
  });

  describe('that is interior', () => {
    const interior = (keys, row = {}) =>
      against({ licence, type: 'interior', eirp: '5 W', ...keys }, { ...ROW, service: 'interior', eirpW: 5, ...row });

    it('is excused no power by an assumed EIRP', () => {
      expectFindings(interior({ eirp: '80 W' }, { eirpW: 83, eirpBasis: 'assumed' }), 'error excess-power');
      expectFindings(interior({ eirp: '80 W' }, { eirpW: 83, eirpBasis: 'derived' }), 'info excess-power');
    });

    it("cannot put a leaky feeder's power into an antenna, or any power into a feeder", () => {
      const feeder = { eirpW: 82, eirpBasis: 'derived', powerW: 50, antennaType: 'Radiax' };
      expectFindings(interior({ eirp: '80 W' }, feeder), 'error excess-power', VARIES);
      expectFindings(interior({ power: '400 W', antenna: '{ type: leaky-feeder }' }), 'error excess-power');
    });

    it('is excused a height only if the register gives it', () => {
      const outdoors = { antenna: '{ location: outdoor, height: 20 m }' };
      expectFindings(interior(outdoors, { heightM: 20 }), 'info antenna-too-high');
      expectFindings(interior(outdoors), 'error antenna-too-high');
    });

    it('is never excused primary status', () =>
      void expectFindings(interior({ status: 'primary' }), 'error primary-status-unavailable'));

    it('is not continued by talkback or a loop on its channel', () => {
      for (const type of ['talkback', 'inductive-loop'])
        expectFindings(interior({ type }), 'error frequency-not-allocated');
    });
  });

  describe('at a shared site', () => {
    // 2 × 148.2125 − 148.4125 = 148.0125 MHz
    const receiver = {
      frequencyHz: 148_012_500,
      position: north(0.1),
      service: 'exterior',
      receives: true,
      ...APPLICANTS,
      licence: '9000300/1',
    };
    const MIXES = ['warning transmitter-intermodulation', 'warning receiver-intermodulation'];

    it('does not mix with the row that it replaces, and says that the row is taken to close', () => {
      const stations = [{ ...ROW, frequencyHz: 148_412_500 }, receiver];
      const retuned = expectFindings(against({ licence }, ...stations), VARIES);
      assert.match(messageOf(retuned, 'varies-assignment'), /from 148\.4125 MHz to 148\.2125 MHz.*taken to close/);
      expectFindings(against({}, ...stations), ...MIXES);
    });

    it('keeps a product with a new transmitter as a warning, and one with a registered one as a note', () => {
      const second = { name: 'Second', frequency: '148.4125 MHz' };
      const first = (given) =>
        assessed(given)
          .transmitters[0].findings.map(({ severity, rule }) => `${severity} ${rule}`)
          .sort();
      assert.deepEqual(first(against([{ licence }, second], ROW, receiver)), MIXES.toSorted());
      assert.deepEqual(
        first(against([{ licence }, { ...second, licence }], ROW, { ...ROW, frequencyHz: 148_412_500 }, receiver)),
        ['info receiver-intermodulation', 'info transmitter-intermodulation'],
      );
    });

    it("mixes with the applicant's other pending file, which is no conflict on the channel", () => {
      const other = (frequency) => ({ 'other.paging.yaml': example({ frequency }, { applicant }).text });
      expectFindings({ ...against({}, receiver), pending: other('148.4125 MHz') }, ...MIXES);
      expectFindings({ ...against({}, receiver), pending: other('148.2125 MHz') });
    });
  });
});

describe('varies-assignment', () => {
  it('gives each field as registered and as sought, and where a registered EIRP came from', () => {
    const row = { ...ROW, eirpW: 83, eirpBasis: 'assumed', heightM: 20 };
    const assessment = expectFindings(against({ licence, antenna: '{ height: 45 m }' }, row), VARIES);
    assert.match(
      messageOf(assessment, 'varies-assignment'),
      /EIRP from 83 W \(assumed: .*\) to 250 W; antenna height from 20 m to 45 m\. It is judged as new/,
    );
  });

  it('is not given for a transmitter that is added beside the rows that the file lists', () =>
    void expectFindings(against([{ licence }, { licence, name: 'Second', site: siteNorth(300) }], ROW)));
});

describe('a registered supplementary', () => {
  const filler = { ...ROW, position: north(30), eirpW: 50, supplementary: true, siteName: 'Valley' };
  const STRANDED = ['warning stranded-supplementary', VARIES];
  const listed = {
    name: 'Valley',
    type: 'supplementary',
    main: licence,
    licence,
    frequency: undefined,
    eirp: '50 W',
    site: siteNorth(30),
  };

  it('is stranded when its main moves beyond 40 km, unless another main takes it over', () => {
    expectFindings(against({ licence, site: siteNorth(-9.9) }, ROW, filler), VARIES);
    const moved = { licence, site: siteNorth(-10.1) };
    const assessment = expectFindings(against(moved, ROW, filler), ...STRANDED);
    assert.match(messageOf(assessment, 'stranded-supplementary'), /Valley .* 40\.1 km from its main/);
    assert.deepEqual(
      affectedBy(assessment.transmitters[0]).map(({ how }) => how),
      ['stranded'],
    );
    expectFindings(against([moved, { name: 'Second', site: siteNorth(60) }], ROW, filler), VARIES);
  });

  it('is stranded when its main is retuned, and a fix retunes it too', () => {
    const retuned = expectFindings(against({ licence, frequency: '148.4125 MHz' }, ROW, filler), ...STRANDED);
    const text = afterFix(retuned, 'stranded-supplementary', /^Retune/);
    expectFindings({ text, stations: [ROW, filler] }, VARIES, VARIES);
  });

  it('is not blamed on a main that comes nearer to it', () =>
    void expectFindings(against({ licence, site: siteNorth(5) }, ROW, { ...filler, position: north(60) }), VARIES));

  it('is judged against a main that has moved, when the file lists it', () => {
    const moved = [{ licence, site: siteNorth(-20) }, listed];
    expectFindings(against(moved, ROW, filler), 'error supplementary-outside-service-area', VARIES);
  });

  it('has no main once the file makes that a supplementary', () => {
    const demoted = { licence, type: 'supplementary', main: 'New', eirp: '50 W' };
    const file = [{ name: 'New', site: siteNorth(-20) }, demoted, listed];
    expectFindings(against(file, ROW, filler), 'error supplementary-without-main', VARIES);
  });

  it("takes its licence's nearest main, whether the file lists that or not", () => {
    const far = { ...ROW, position: north(-300) };
    const mains = [{ licence, name: 'Far', site: siteNorth(-300) }, { licence }];
    expectFindings(against([...mains, listed], far, ROW, filler));
    expectFindings(against([mains[0], listed], far, ROW, filler));
  });
});

describe('who is affected', () => {
  it('tells a displaced interior licensee from a conflict, and both from what exists already', () => {
    const hospital = { ...rival, service: 'interior', position: north(10), licence: '9000201/1' };
    const effects = (keys) =>
      affectedBy(assessed(against(keys, ROW, rival, hospital)).transmitters[0]).map(({ how }) => how);
    assert.deepEqual(effects({}), ['displaced', 'conflict']);
    assert.deepEqual(effects({ licence }), ['existing', 'existing']);
  });
});

describe('an entry that could replace any of several mains', () => {
  const mains = [
    { ...ROW, siteName: 'Near Hill' },
    { ...ROW, position: north(300), siteName: 'Far Hill' },
  ];
  const filler = { ...ROW, position: north(30), eirpW: 50, supplementary: true };
  const movedTo = (km) => ({ licence, site: siteNorth(km) });
  const kept = (km) => ({ ...movedTo(km), name: 'Kept' });
  const STRANDED = 'warning stranded-supplementary';

  it('says which they are', () =>
    assert.match(
      messageOf(expectFindings(against(movedTo(-15), ...mains), VARIES), 'varies-assignment'),
      /at Near Hill and .* at Far Hill\. It is judged as new/,
    ));

  it("is warned of the supplementary that taking the nearest one's place would strand", () => {
    const moved = expectFindings(against(movedTo(-10.1), ...mains, filler), VARIES, STRANDED);
    assert.match(messageOf(moved, 'stranded-supplementary'), /^If this replaces the main at Near Hill, .* 40\.1 km/);
    expectFindings(against(movedTo(-9.9), ...mains, filler), VARIES);
    expectFindings(against({ ...movedTo(1), frequency: '148.4125 MHz' }, ...mains, filler), VARIES, STRANDED);
  });

  it('is settled by listing the mains that stay', () => {
    expectFindings(against([movedTo(-15), kept(0)], ...mains, filler), VARIES);
    expectFindings(against([movedTo(-15), kept(300)], ...mains, filler), VARIES, STRANDED);
  });
});

describe('a licence that does not excuse a finding', () => {
  it('says so when it is provisional', () => {
    const assessment = assessed(against({ licence }, { ...ROW, provisional: true }, rival));
    assert.match(messageOf(assessment, 'reuse-distance'), /not yet granted in full, so this is judged as a new/);
  });

  it('says so when the register gives no power', () => {
    const row = { ...ROW, service: 'interior', eirpW: 83, eirpBasis: 'assumed' };
    const assessment = assessed(against({ licence, type: 'interior', eirp: '20 W' }, row));
    assert.match(messageOf(assessment, 'excess-power'), /register gives no power/);
  });
});
