import assert from 'node:assert/strict';
import { MAINLAND_CAPITALS } from '../../server/src/radio/figures';
import { destination } from '../../server/src/radio/geodesy';
import { APPLICANT_CLIENT, APPLICANTS, example, north } from '../../server/src/rules/example';
import { unsitedOpenItem } from '../../server/src/rules/exterior/unsited';
import { assessed, expectFindings, messageOf } from '../support/findings';

const CHANNEL_HZ = 148_212_500;
const INTERIOR = { type: 'interior', frequency: '148.3375 MHz', eirp: '5 W' };
const asApplicant = { applicant: { client: APPLICANT_CLIENT } };

describe('stale-register', () => {
  const on = (today) => ({ ...example({}), extract: { date: '2026-08-15', devices: 2_100_000 }, today });

  it('warns from the 31st day, and gives the age', () => {
    expectFindings(on('2026-08-01'));
    expectFindings(on('2026-09-14'));
    const assessment = expectFindings(on('2026-09-15'), 'warning stale-register');
    assert.match(messageOf(assessment, 'stale-register'), /15 August 2026 is 31 days old.*download the latest/);
  });

  it('never ages a fictional register', () => void expectFindings({ ...example({}), today: '2040-01-01' }));
});

describe('lapsed-licence', () => {
  const lapsed = (more = {}) => ({
    frequencyHz: CHANNEL_HZ,
    position: north(60),
    expired: true,
    expires: '2026-08-01',
    ...more,
  });
  const against = (stations, keys = {}, options = {}) => ({
    ...example(keys, { stations, ...options }),
    extract: { date: '2026-08-15', devices: 2_100_000 },
  });

  it("counts 60 days back from the extract's date, and not from the day of the check", () => {
    // June has 30 days and July 31, so 16 June is 14 + 31 + 15 days before 15 August.
    const assessment = expectFindings(against([lapsed({ expires: '2026-06-16' })]), 'warning lapsed-licence');
    assert.match(
      messageOf(assessment, 'lapsed-licence'),
      /60 km away .* expired on 16 June 2026 .* until 15 August 2026.* reuse-distance/,
    );
    expectFindings(against([lapsed({ expires: '2026-06-15' })]));
    for (const expires of [undefined, '2027-08-01']) expectFindings(against([lapsed({ expires })]));
  });

  it('is only for what would be an error', () => {
    expectFindings(against([lapsed({ position: north(99.9) })]), 'warning lapsed-licence');
    expectFindings(against([lapsed({ position: north(100.1) })]));
    expectFindings(against([lapsed({ service: 'interior', position: north(1) })]));
    const interior = (km) => against([lapsed({ frequencyHz: 148_337_500, position: north(km) })], INTERIOR);
    expectFindings(interior(39), 'warning lapsed-licence');
    expectFindings(interior(41));
  });

  it('finds a lapsed transmitter that would mix into a receiver in force', () => {
    // 2 × 148.9875 − 148.6875 = 149.2875 MHz.
    const receiver = { frequencyHz: 149_287_500, position: north(0.3), receives: true };
    const mixer = lapsed({ frequencyHz: 148_687_500, position: north(0.8), eirpW: 250, licence: '9000302/1' });
    const assessment = assessed(against([receiver, mixer], { frequency: '148.9875 MHz', eirp: '500 W' }));
    assert.match(messageOf(assessment, 'lapsed-licence'), /9000302\/1.* receiver-intermodulation/);
    assert.equal(messageOf(assessment, 'receiver-intermodulation'), '');
  });

  it("leaves out the applicant's own, and one that has been issued again", () => {
    expectFindings(against([lapsed(APPLICANTS)], {}, asApplicant));
    const moved = { frequencyHz: CHANNEL_HZ, position: north(300), licence: '9000200/2' };
    expectFindings(against([lapsed({ licence: '9000200/1' }), moved]));
  });
});

describe('overlapping-station', () => {
  const against = (station, keys = {}, options = {}) => example(keys, { stations: [station], ...options });
  const wide = (offsetHz, km, more = {}) => ({
    frequencyHz: CHANNEL_HZ + offsetHz,
    bandwidthHz: 100_000,
    position: north(km),
    ...more,
  });

  it('warns of a wide station that reaches into the channel, within 100 km', () => {
    expectFindings(against(wide(62_000, 99.9)), 'warning overlapping-station');
    expectFindings(against(wide(62_000, 100.1)));
    // 50 kHz of its width and 12.5 kHz of the channel only touch.
    expectFindings(against(wide(62_500, 50)));
    expectFindings(against(wide(-62_000, 50, { receives: true })), 'warning overlapping-station');
  });

  it("leaves to other rules what they report, and leaves out the applicant's paging", () => {
    expectFindings(against(wide(0, 50)), 'error reuse-distance');
    expectFindings(against(wide(50_000, 10, { service: 'land-mobile' })), 'warning adjacent-band-separation');
    expectFindings(against(wide(25_000, 50, APPLICANTS), {}, asApplicant));
  });

  it('warns an interior transmitter of any other service on its channel, within 5 km', () => {
    const landMobile = (offsetHz, km) => ({
      frequencyHz: 148_337_500 + offsetHz,
      bandwidthHz: 12_500,
      service: 'land-mobile',
      position: north(km),
    });
    expectFindings(against(landMobile(12_500, 4.99), INTERIOR), 'warning overlapping-station');
    expectFindings(against(landMobile(12_500, 5.01), INTERIOR));
    expectFindings(against(landMobile(18_750, 1), INTERIOR));
    const uhf = assessed(
      against({ ...landMobile(0, 1), frequencyHz: 450_325_000 }, { ...INTERIOR, frequency: '450.325 MHz' }),
    );
    assert.match(messageOf(uhf, 'overlapping-station'), /450\.325 MHz, 12\.5 kHz wide \(Land Mobile/);
  });
});

describe('area-wide-licence, beside the channel', () => {
  const EDGE = { frequency: '149.2375 MHz' };
  const unsited = (offsetHz, more = {}) => ({
    frequencyHz: 149_237_500 + offsetHz,
    service: 'land-mobile',
    area: 'Australia-wide',
    ...more,
  });

  it('warns within 100 kHz, and leaves the rest to an open item', () => {
    const near = expectFindings(example(EDGE, { stations: [unsited(100_000)] }), 'warning area-wide-licence');
    assert.match(messageOf(near, 'area-wide-licence'), /100 kHz from this channel.* within the 9\.5 km/);
    assert.equal(unsitedOpenItem(near.environment), undefined);
    const further = expectFindings(example(EDGE, { stations: [unsited(106_250)] }));
    assert.match(unsitedOpenItem(further.environment), /9000101\/1 on 149\.34375 MHz/);
    assert.equal(unsitedOpenItem(assessed(example(EDGE, { stations: [unsited(2_006_250)] })).environment), undefined);
  });

  it('warns of one further off that is wide enough to cover the channel', () => {
    expectFindings(
      example(EDGE, { stations: [unsited(200_000, { bandwidthHz: 400_000 })] }),
      'warning area-wide-licence',
    );
  });

  it("is not for paging in the band, the applicant's own, or an interior transmitter", () => {
    expectFindings(example(EDGE, { stations: [unsited(-25_000, { service: 'exterior' })] }));
    expectFindings(example(EDGE, { stations: [unsited(25_000, APPLICANTS)], ...asApplicant }));
    expectFindings(example({ ...INTERIOR, frequency: '149.1875 MHz' }, { stations: [unsited(25_000)] }));
  });

  it("never leaves out the site's own state, though the register's sites nearby are in another", () => {
    const stations = [
      unsited(0, { area: 'New South Wales' }),
      { frequencyHz: CHANNEL_HZ, position: north(90), state: 'VIC' },
    ];
    expectFindings(example(EDGE, { stations }), 'warning area-wide-licence');
  });
});

describe('a nationwide service that the RALI does not list', () => {
  const [sydney] = MAINLAND_CAPITALS;
  const service = (change = {}) =>
    MAINLAND_CAPITALS.map(({ name, position }) => ({
      frequencyHz: 148_812_500,
      position: destination(position, 0, 39.9),
      ...(name === 'Perth' && change),
    }));
  const found = (frequency, km, stations, options = {}) => {
    const { latitude, longitude } = destination(sydney.position, 240, km);
    const site = `{ latitude: ${latitude}, longitude: ${longitude} }`;
    const { findings } = assessed(example({ frequency, site }, { stations, ...options }));
    return findings.flatMap(({ rule, severity }) => (rule.startsWith('nationwide') ? `${severity} ${rule}` : []));
  };

  it('brings a warning on its channel and beside it, within 100 km of a capital', () => {
    assert.deepEqual(found('148.8125 MHz', 99.9, service()), ['warning nationwide-channel']);
    assert.deepEqual(found('148.8375 MHz', 99.9, service()), ['warning nationwide-adjacent']);
    assert.deepEqual(found('148.7875 MHz', 10, service()), ['warning nationwide-adjacent']);
    assert.deepEqual(found('148.8375 MHz', 100.1, service()), []);
    assert.deepEqual(found('148.8625 MHz', 10, service()), []);
  });

  it('needs one other licensee, on one channel, within 40 km of all five', () => {
    const position = destination(MAINLAND_CAPITALS[4].position, 0, 40.1);
    for (const change of [{ position }, { client: '9000003' }, { frequencyHz: 148_212_500 }, { service: 'interior' }]) {
      assert.deepEqual(found('148.8375 MHz', 10, service(change)), [], JSON.stringify(change));
    }
    const own = service().map((station) => ({ ...station, ...APPLICANTS }));
    assert.deepEqual(found('148.8375 MHz', 10, own, asApplicant), []);
    const underOneAbn = service({ client: '9000003' }).map((station) => ({ ...station, abn: '51824753556' }));
    assert.deepEqual(found('148.8375 MHz', 10, underOneAbn), ['warning nationwide-adjacent']);
  });
});
