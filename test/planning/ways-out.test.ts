import assert from 'node:assert/strict';
import fc from 'fast-check';
import { applyEdits, editsFor } from '../../server/src/dialect/edits';
import { detailPlan } from '../../server/src/planning/assign/wording';
import { rankChannels } from '../../server/src/planning/rank-channels';
import { waysOutOf } from '../../server/src/planning/ways-out/ways-out';
import { destination } from '../../server/src/radio/geodesy';
import { example, EXAMPLE_SITE, north, siteNorth } from '../../server/src/rules/example';
import { runCli, SAMPLES } from '../support/cli';
import { assessed, expectFindings, fixTitles } from '../support/findings';
import { allBut, hzOf, planned } from '../support/plans';

const RULE = 'adjacent-band-separation';
/** Even channel 1, 1.275 MHz away, needs 284 m from it. */
const BLOCKER = { frequencyHz: 149_287_500, position: north(0.1), receives: true };
const siteAt = (position, siteId) => ({ frequencyHz: 80_000_000, service: 'land-mobile', position, siteId });
const waysOf = (given, index = 0) => waysOutOf(assessed(given), index);
const ofKind = (kind, given) => waysOf(given).ways.filter((way) => way.kind === kind);
const usableIn = (given) => rankChannels(assessed(given), 0).filter(({ status }) => status !== 'blocked').length;
const after = (given, { changes }) => ({
  ...given,
  text: applyEdits(given.text, editsFor(assessed(given).document, changes)),
});

describe('a lower power', () => {
  const blocked = (keys = {}) => example(keys, { stations: [BLOCKER] });

  it('opens all but the weather channel at 83 W, and leaves the LM 8 check', () => {
    const [way, ...more] = ofKind('power', blocked());
    assert.deepEqual([way.eirpW, way.usable, way.frequencyHz, more], [83, 49, hzOf(9), []]);
    assert.match(way.costs.join(' '), /RALI LM 8 Annex C2[^]* 4\.8 dB weaker/);
    assert.equal(after(blocked(), way).text, blocked({ eirp: '83 W' }).text);
  });

  it('takes the channel that is furthest from the station, where the file has none', () => {
    assert.equal(ofKind('power', blocked({ frequency: undefined }))[0].frequencyHz, hzOf(1));
  });

  it('is written as the file gives the power', () => {
    for (const keys of [{ eirp: '54 dBm' }, { eirp: undefined, power: '100 W', antenna: '{ gain: 6 dBi }' }]) {
      const edited = after(blocked(keys), ofKind('power', blocked(keys))[0]);
      assert.match(edited.text, keys.power ? /power: 20\.8 W/ : /eirp: 49\.2 dBm/);
      assert.equal(usableIn(edited), 49);
    }
  });

  it('is the highest that clears receiver intermodulation', () => {
    // Channel 28 alone has no other user. At 500 W its product fails by 11.51 dB, and
    // falls 2 dB for each of the proposal's, which gives 132.8 W.
    const stations = [
      ...allBut([28], north(90)),
      { frequencyHz: 148_987_500, position: north(0.3), receives: true },
      { frequencyHz: 148_387_500, position: north(0.8), eirpW: 250 },
    ];
    const ways = ofKind('power', example({ eirp: '500 W' }, { stations }));
    assert.deepEqual(
      ways.map(({ eirpW, usable }) => [eirpW, usable]),
      [[132, 1]],
    );
  });
});

describe('another site', () => {
  const stations = [
    BLOCKER,
    siteAt(north(-0.15), '1'),
    siteAt(north(-0.9), '2'),
    siteAt(north(-1), '3'),
    siteAt(north(-9.9), '4'),
  ];

  it('is the nearest that opens a channel, and not another on the same ground', () => {
    // 1.0 km from the receiver needs an offset of 667 kHz, which leaves channels 1 to 25; 10 km leaves 1 to 48. Channel
    // 4 is the weather channel.
    assert.deepEqual(
      ofKind('site', example({}, { stations })).map(({ siteId, usable }) => [siteId, usable]),
      [
        ['2', 24],
        ['4', 47],
      ],
    );
  });

  it('replaces the site however it was written', () => {
    for (const site of [
      '-33.2833, 149.1000',
      '\n      latitude: -33.2833 # Surveyed.\n      longitude: 149.1000',
      '{ id: 1 }',
      '{ latitude: -33.2833, longitude: 149.1000, density: high, datum: GDA94 }',
    ]) {
      const given = example({ site }, { stations });
      const edited = assessed(after(given, ofKind('site', given)[0]));
      assert.deepEqual([edited.verdict, edited.transmitters[0].proposal.registeredSite.id], ['pass', '2']);
    }
  });

  it('never leaves a supplementary outside the service area', () => {
    const infill = {
      name: 'Valley',
      type: 'supplementary',
      main: 'Hilltop',
      frequency: undefined,
      eirp: '50 W',
      site: siteNorth(35),
    };
    const { transmitter, ways } = waysOf(example([{}, infill], { stations }), 1);
    assert.deepEqual([transmitter, ways.flatMap(({ siteId }) => siteId ?? [])], ['Hilltop', ['2']]);
  });

  it('is sought to the end of the reach where there are too many to try, and says that some were skipped', () => {
    // Channel 12 alone has no other user, and its harmonic hits a receiver within 200 m of every site but the last.
    const row = Array.from({ length: 61 }, (_, index) => north(-1 - index * 0.002));
    const stations = [
      ...allBut([12], north(50)),
      BLOCKER,
      { frequencyHz: 3 * hzOf(12), position: north(-1.06), receives: true },
      ...[...row, north(-1.15), north(-5)].map((position, index) => siteAt(position, `${index + 1}`)),
    ];
    const { ways, tried } = waysOf(example({}, { stations }));
    assert.deepEqual(
      ways.flatMap(({ siteId }) => siteId ?? []),
      ['63'],
    );
    assert.match(tried[0], /^Beyond 1\.1 km, only some of the sites were tried, so a nearer one may do/);
  });

  it('is the one that checking the file at every site gives', () => {
    const place = fc
      .tuple(fc.integer({ min: 0, max: 359 }), fc.integer({ min: 50, max: 1200 }))
      .map(([bearing, m]) => destination(EXAMPLE_SITE, bearing, m / 1000));
    const edge = fc.record({
      frequencyHz: fc.constantFrom(147_900_000, 147_500_000, 149_300_000, 149_800_000),
      position: place,
    });
    let found = 0;
    fc.assert(
      fc.property(
        fc.array(edge, { minLength: 2, maxLength: 4 }),
        fc.array(place, { minLength: 5, maxLength: 5 }),
        (edges, places) => {
          const all = [
            BLOCKER,
            ...edges.map((one) => ({ ...one, receives: true })),
            ...places.map((one) => siteAt(one)),
          ];
          const given = example({}, { stations: all });
          const { register } = assessed(given).environment;
          const usableAt = ({ site }) => usableIn(example({ site: `{ id: ${site.id} }` }, { stations: all }));
          const nearest = register.sitesNear(EXAMPLE_SITE, 20).find((nearby) => usableAt(nearby) > 0);
          const ways = ofKind('site', given);
          assert.equal(ways[0]?.siteId, nearest?.site.id);
          for (const way of ways) assert.equal(usableIn(after(given, way)), way.usable);
          found += ways.length;
        },
      ),
      { seed: 13, numRuns: 8, endOnFailure: true },
    );
    assert.ok(found > 3);
  });
});

describe('ways out', () => {
  it('say what was tried where there is none', () => {
    const { ways, tried } = waysOf(
      example({}, { stations: [...allBut([], north(30)), siteAt(north(-5)), siteAt(north(-21))] }),
    );
    assert.deepEqual(ways, []);
    assert.deepEqual(tried, [
      'No EIRP from 250 W down to 1 W opens a channel.',
      'The one other register site within 20 km opens no channel.',
    ]);
  });

  it('are not guessed at without a register', () => {
    assert.deepEqual(waysOf(example({}, { stations: 'none' })).tried, [
      'Nothing was tried, since there is no register.',
    ]);
  });

  it('are quick fixes once every channel is blocked, and not before', () => {
    const stations = [BLOCKER, siteAt(north(-0.9), '2')];
    const assessment = expectFindings(example({}, { stations }), `error ${RULE}`, 'info unwanted-emissions');
    assert.deepEqual(fixTitles(assessment, RULE).slice(0, 2), [
      'Lower the EIRP to 83 W: opens 49 channels; 4.8 dB weaker, and leaves the RALI LM 8 check to do',
      "Move 0.9 km to Example Site 2 (site 2): opens 24 channels; needs the site owner's agreement",
    ]);
    const some = example({}, { stations: [{ ...BLOCKER, position: north(0.35) }] });
    assert.doesNotMatch(fixTitles(assessed(some), RULE).join(), /opens/);
    assert.match(waysOf(some).ways[0].title, /opens 46 more channels$/);
  });

  it('are given for a site that a plan cannot serve', () => {
    const plan = planned(
      example([{ frequency: undefined }, { name: 'Far', site: siteNorth(300) }], { stations: [BLOCKER] }),
    );
    assert.deepEqual(
      plan.outcomes.map(({ waysOut }) => waysOut?.ways[0].eirpW),
      [83, undefined],
    );
    const { items } = detailPlan(plan, 'title').find(({ heading }) => heading.startsWith('Ways out'));
    assert.match(items[0], /^Hilltop: Lower the EIRP to 83 W and use [\d.]+ MHz: opens 49 channels\. It leaves/);
  });

  it('are in the JSON of channels --ways-out', async () => {
    const { stdout } = await runCli([
      'channels',
      `${SAMPLES}/no-channel.paging.yaml`,
      '--ways-out',
      '--format',
      'json',
    ]);
    const {
      blockage,
      waysOut: [power, site],
    } = JSON.parse(stdout);
    assert.match(blockage, /adjacent-band-separation blocks all 50/);
    assert.deepEqual([power.kind, power.eirpW, power.usable], ['power', 83, 49]);
    assert.deepEqual([site.kind, site.siteId, site.latitude, site.longitude], ['site', '900612', -23.3712, 150.5091]);
    assert.ok(Math.abs(site.distanceKm - 0.89) < 0.01);
  });
});
