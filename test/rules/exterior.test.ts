import assert from 'node:assert/strict';
import { destination } from '../../server/src/radio/geodesy';
import { APPLICANTS, example, north, siteNorth } from '../../server/src/rules/example';
import { afterFix, expectFindings, expectMarked, fixTitles, messageOf, resultOf } from '../support/findings';

const CHANNEL_9 = 148_212_500;
const CAPITALS = {
  Sydney: [-33.8678, 151.2077],
  Melbourne: [-37.8136, 144.9631],
  Brisbane: [-27.4679, 153.0281],
  Adelaide: [-34.9269, 138.5995],
  Perth: [-31.9517, 115.8589],
  Canberra: [-35.2781, 149.128],
  Hobart: [-42.8824, 147.33],
  Darwin: [-12.4611, 130.8418],
};
const MAINLAND = Object.keys(CAPITALS).slice(0, 5);
const from = (city, km) => destination({ latitude: CAPITALS[city][0], longitude: CAPITALS[city][1] }, 0, km);
const siteFrom = (city, km) => JSON.stringify(from(city, km));
const own = { applicant: { client: APPLICANTS.client } };
const supplementary = (keys = {}) => ({
  name: 'Valley',
  type: 'supplementary',
  main: 'Hilltop',
  frequency: undefined,
  eirp: '50 W',
  ...keys,
});

describe('reuse-distance', () => {
  const against = (station, options = {}) =>
    example({}, { stations: [{ frequencyHz: CHANNEL_9, position: north(50), ...station }], ...options });

  it('underlines the frequency once, however many stations conflict', () => {
    const stations = [80, 0.5, 30, 120].map((km) => ({ frequencyHz: 148_987_500, position: north(km) }));
    const { findings } = expectMarked(
      `applicant:
  name: Example Health Service
transmitters:
  - name: Hill
    type: main
    frequency: 148.9875 MHz # to be confirmed
    #          ^^^^^^^^^^^^ error reuse-distance
    eirp: 250 W
    site: { latitude: -33.2833, longitude: 149.1 }
`,
      { stations },
    );
    assert.equal(
      findings[0].message,
      '148.9875 MHz is used 0.5 km away by Example Fire Service (licence 9000102/1) and at 2 more sites; the reuse distance is 100 km (RALI LM 2 §5.1)',
    );
    assert.deepEqual(
      findings[0].parties.map(({ distanceKm }) => distanceKm.toFixed(3)),
      ['0.500', '30.000', '80.000'],
    );
  });

  it('holds under 100 km, and a near miss does not read as the limit', () => {
    assert.match(
      messageOf(expectFindings(against({ position: north(99.999) }), 'error reuse-distance'), 'reuse-distance'),
      /99\.999 km away/,
    );
    expectFindings(against({ position: north(100.001) }));
  });

  it('takes co-channel as under 25 kHz apart', () => {
    for (const offsetHz of [-24_999, 24_999])
      expectFindings(against({ frequencyHz: CHANNEL_9 + offsetHz }), 'error reuse-distance');
    for (const offsetHz of [-25_000, 25_000]) expectFindings(against({ frequencyHz: CHANNEL_9 + offsetHz }));
  });

  it("counts another's supplementary, but no dead licence", () => {
    expectFindings(against({ supplementary: true }), 'error reuse-distance');
    expectFindings(against({ expired: true }));
  });

  it('knows the applicant by client number or ABN', () => {
    const abn = '11000000001';
    const sibling = {
      frequencyHz: CHANNEL_9,
      position: north(50),
      client: '9000077',
      licensee: APPLICANTS.licensee,
      abn,
    };
    const far = { frequencyHz: 148_987_500, position: north(500), ...APPLICANTS };
    expectFindings(against(APPLICANTS, { applicant: { client: '009000001' } }));
    expectFindings(example({}, { stations: [sibling], applicant: { abn: '11 000 000 001' } }));
    expectFindings(example({}, { stations: [sibling, { ...far, abn }], ...own }));
    expectFindings(example({}, { stations: [{ ...sibling, abn: undefined }, far], ...own }), 'error reuse-distance');
  });

  it('takes a matching name only as a reason to offer the client number', () => {
    const assessment = expectFindings(
      against({ client: '9000001', licensee: 'EXAMPLE HEALTH SERVICE PTY. LTD.' }),
      'error reuse-distance',
    );
    assert.match(afterFix(assessment, 'reuse-distance', /^Add client number 9000001/), /client: .?9000001/);
    assert.ok(
      !fixTitles(expectFindings(against({}), 'error reuse-distance'), 'reuse-distance').some((title) =>
        /client/.test(title),
      ),
    );
  });

  it('warns a supplementary', () => {
    const stations = [{ frequencyHz: CHANNEL_9, position: north(120) }];
    const { findings } = expectFindings(
      example([{}, supplementary({ site: siteNorth(30) })], { stations }),
      'warning reuse-distance',
    );
    assert.equal(findings[0].transmitterIndex, 1);
  });

  it('gives the nearest station and the margin as evidence of a pass', () => {
    assert.match(
      resultOf(expectFindings(against({ position: north(312) })), 'reuse-distance').evidence(),
      /312 km away: Example Fire Service.* 212 km beyond/,
    );
  });
});

describe('interior services near an exterior transmitter', () => {
  const near = (frequencyHz, km, more = {}) =>
    example(
      { frequency: `${frequencyHz} Hz`, conditions: 'secondary' },
      { stations: [{ frequencyHz, service: 'interior', position: north(km), ...more }], ...own },
    );

  it('protects a primary one within 40 km', () => {
    expectFindings(near(148_162_500, 39.999), 'error interior-primary-nearby');
    expectFindings(near(148_162_500, 40.001));
    expectFindings(near(148_162_500, 1, APPLICANTS));
  });

  it('notes a secondary one within 40 km', () => {
    assert.equal(expectFindings(near(CHANNEL_9, 39.999), 'info displaces-interior').verdict, 'pass');
    expectFindings(near(CHANNEL_9, 40.001));
  });
});

describe('the nationwide channels', () => {
  const stations = [148_087_500, 148_637_500].map((frequencyHz) => ({
    frequencyHz,
    position: { latitude: -23, longitude: 134 },
  }));
  const at = (frequency, city, km, options = {}) =>
    example({ frequency, site: siteFrom(city, km) }, { stations, ...options });

  for (const [frequency, rule] of [
    ['148.6375', 'nationwide-channel'],
    ['148.6625', 'nationwide-adjacent'],
  ]) {
    it(`${rule} holds within 100 km of each capital, as a warning for the three that the RALI leaves open`, () => {
      for (const city of Object.keys(CAPITALS)) {
        const assessment = expectFindings(
          at(frequency, city, 99.999),
          `${MAINLAND.includes(city) ? 'error' : 'warning'} ${rule}`,
        );
        assert.ok(messageOf(assessment, rule).includes(city));
        expectFindings(at(frequency, city, 100.001));
      }
    });
  }

  it('protects one channel on either side, and no more', () => {
    for (const frequency of ['148.0625', '148.1125', '148.6125'])
      expectFindings(at(frequency, 'Perth', 5), 'error nationwide-adjacent');
    for (const frequency of ['148.0375', '148.1375', '148.6875']) expectFindings(at(frequency, 'Perth', 5));
  });

  it('only warns where the register shows no service to protect', () => {
    assert.match(
      messageOf(expectFindings(at('148.5875', 'Sydney', 5), 'warning nationwide-adjacent'), 'nationwide-adjacent'),
      /no exterior transmitter on 148\.5625 MHz/,
    );
    expectFindings(at('148.5625', 'Sydney', 5), 'warning nationwide-channel');
    expectFindings(
      at('148.5625', 'Sydney', 5, { stations: 'none' }),
      'error nationwide-channel',
      'warning no-register',
    );
  });

  it('protects a channel that the criteria add', () => {
    const options = {
      criteria: 'nationwide-channels: [148.9875 MHz]\n',
      stations: [{ ...stations[0], frequencyHz: 148_987_500 }],
    };
    expectFindings(at('148.9875', 'Sydney', 5, options), 'error nationwide-channel');
    expectFindings(at('149.0125', 'Sydney', 5, options), 'error nationwide-adjacent');
    expectFindings(at('148.9875', 'Sydney', 5, { stations: options.stations }));
  });

  const network = (frequency, kms = {}, options = {}) =>
    example(
      MAINLAND.map((name) => ({ name, frequency, site: siteFrom(name, kms[name] ?? 5) })),
      { service: 'nationwide', stations, ...options },
    );

  it("admits a nationwide service to an empty channel or its own, but not to another's", () => {
    expectFindings(network('148.5625'));
    expectFindings(network('148.6375', {}, { ...own, stations: [...stations, { ...stations[1], ...APPLICANTS }] }));
    expectFindings(network('148.6375'), ...MAINLAND.map(() => 'error nationwide-channel'));
  });

  it('names each mainland capital with no transmitter within 40 km', () => {
    expectFindings(network('148.5625', { Perth: 39.999 }));
    const assessment = expectFindings(
      network('148.5625', { Perth: 40.001, Brisbane: 60 }),
      'error nationwide-coverage',
    );
    assert.match(messageOf(assessment, 'nationwide-coverage'), /of Brisbane or Perth;/);
  });

  it("counts the applicant's registered transmitters towards coverage, and no one else's", () => {
    const inPerth = { frequencyHz: CHANNEL_9, position: from('Perth', 1) };
    expectFindings(network('148.2125', { Perth: 200 }, { ...own, stations: [{ ...inPerth, ...APPLICANTS }] }));
    expectFindings(network('148.2125', { Perth: 200 }, { ...own, stations: [inPerth] }), 'error nationwide-coverage');
  });
});

describe('the weather channel', () => {
  const rescue = { frequencyHz: 156_800_000, position: north(20), service: 'marine-rescue', ...APPLICANTS };
  const weather = (station, keys = {}) =>
    example(
      { frequency: '148.0875', ...keys },
      {
        service: 'weather',
        applicant: { client: APPLICANTS.client, 'marine-rescue-licence': '9000101/1' },
        stations: [station],
      },
    );

  it('is closed to other services anywhere, in place of nationwide-channel', () => {
    for (const site of [siteNorth(0), siteFrom('Sydney', 1)]) {
      expectFindings(example({ frequency: '148.0875', site }), 'error weather-channel', 'error marine-rescue-licence');
    }
  });

  it('is the only channel of a weather service', () => {
    expectFindings(weather(rescue));
    const assessment = expectFindings(weather(rescue, { frequency: '148.2125' }), 'error weather-channel');
    assert.deepEqual(
      fixTitles(assessment, 'weather-channel').flatMap((title) => /^Use (\S+)/.exec(title)?.[1] ?? []),
      ['148.0875'],
    );
  });

  it('only notes a missing marine rescue licence on an unchanged assignment', () => {
    const row = { frequencyHz: 148_087_500, position: north(0), eirpW: 250, ...APPLICANTS };
    const continued = (keys, applicant = {}) =>
      example(
        { frequency: '148.0875', licence: '9000101/1', ...keys },
        { service: 'weather', applicant: { client: APPLICANTS.client, ...applicant }, stations: [row] },
      );
    expectFindings(continued({}), 'info marine-rescue-licence');
    expectFindings(continued({ eirp: '251 W' }), 'error marine-rescue-licence', 'info varies-assignment');
    expectFindings(continued({}, { 'marine-rescue-licence': '9000999/1' }), 'error marine-rescue-licence');
  });

  it("needs the applicant's own marine rescue licence, in force", () => {
    for (const [change, cause] of [
      [{ licence: '9000999/1' }, /not in the register/],
      [{ expired: true }, /not in force/],
      [{ client: '9000002', licensee: 'Example Fire Service' }, /held by Example Fire Service/],
      [{ service: 'land-mobile' }, /not a marine rescue licence/],
    ]) {
      assert.match(
        messageOf(
          expectFindings(weather({ ...rescue, ...change }), 'error marine-rescue-licence'),
          'marine-rescue-licence',
        ),
        cause,
      );
    }
  });
});

describe('area-wide-licence', () => {
  const local = (state, km) => ({ frequencyHz: 148_987_500, position: north(km), state });
  const held = (area, others = [local('NSW', 10)], keys = {}) =>
    example(keys, { stations: [{ frequencyHz: CHANNEL_9, area }, ...others] });
  const WARNING = 'warning area-wide-licence';

  it('warns of an area that may reach here, and of a site that the register lacks', () => {
    for (const area of ['Australia-wide', 'New South Wales', 'Low Density Areas', undefined])
      expectFindings(held(area), WARNING);
    expectFindings(held('Australia-wide', [], { type: 'interior', eirp: '5 W' }), WARNING);
  });

  it('leaves out a state only when sites within 100 km show that it is not near', () => {
    expectFindings(held('Victoria'));
    expectFindings(held('Victoria', []), WARNING);
    expectFindings(held('Victoria', [local('NSW', 10), local('VIC', 99.9)]), WARNING);
    expectFindings(held('Victoria', [local('NSW', 10), local('VIC', 100.1)]));
  });

  it("leaves out a city's area beyond 300 km", () => {
    expectFindings(held('Perth MD', [], { site: siteFrom('Perth', 299.9) }), WARNING);
    expectFindings(held('Perth MD', [], { site: siteFrom('Perth', 300.1) }));
  });

  it("is not raised by the applicant's own", () => {
    expectFindings(
      example({}, { ...own, stations: [{ frequencyHz: CHANNEL_9, area: 'Australia-wide', ...APPLICANTS }] }),
    );
  });
});
