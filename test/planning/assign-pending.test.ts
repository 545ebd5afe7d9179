import assert from 'node:assert/strict';
import { summarisePlan } from '../../server/src/planning/assign/wording';
import { rankChannels } from '../../server/src/planning/rank-channels';
import { example, north, siteNorth } from '../../server/src/rules/example';
import { assessed } from '../support/findings';
import { allBut, hzOf, planned } from '../support/plans';

const at = (km, keys = {}) => ({ name: `At ${km}`, frequency: undefined, site: siteNorth(km), ...keys });
const on = (channel) => ({ frequency: `${hzOf(channel)} Hz` });
const channelsOf = ({ outcomes }) => outcomes.map(({ frequencyHz }) => frequencyHz && (frequencyHz - hzOf(0)) / 25_000);
const against = (given, theirs) => ({
  ...given,
  pending: { 'other.paging.yaml': example(theirs, { applicant: { name: 'Another Applicant' } }).text },
});

describe('a plan beside pending applications', () => {
  const stations = [...allBut([9, 18], north(10)), ...allBut([12, 18], north(510))];
  const two = example([at(0), at(500)], { stations });

  it('takes another channel rather than clash with one', () => {
    assert.deepEqual(channelsOf(planned(two)), [18, 18]);
    const plan = planned(against(two, at(1, on(18))));
    assert.deepEqual([channelsOf(plan)[0], plan.after.verdict], [9, 'pass']);
    assert.match(summarisePlan(plan)[1], /none that keeps as clear of the pending applications has fewer channels/);
  });

  it('keeps clear for a supplementary too', () => {
    const infill = at(-30, { type: 'supplementary', main: 'At 0', eirp: '50 W' });
    const given = example([at(0), infill, at(500)], { stations });
    assert.deepEqual(channelsOf(planned(against(given, at(-125, on(18))))).slice(0, 2), [9, 9]);
  });

  it('keeps clear of a product made with one', () => {
    // 2 × 148.4375 − 149.2125 = 147.6625. At 83 W the receiver's separation is only a warning, on every channel.
    const receiver = { frequencyHz: 147_662_500, position: north(0.1), receives: true };
    const given = example([at(0, { eirp: '83 W' }), at(500)], { stations: [...stations, receiver] });
    assert.deepEqual(channelsOf(planned(given)), [18, 18]);
    assert.equal(channelsOf(planned(against(given, at(0.05, on(49)))))[0], 9);
  });

  it('clashes rather than leave a site out', () => {
    const plan = planned(against(two, [at(1, on(18)), at(2, on(9))]));
    assert.deepEqual([channelsOf(plan), plan.after.verdict], [[18, 18], 'review']);
  });

  it("clashes where a nationwide service's one channel must", () => {
    const given = example([at(0), at(500)], { stations, service: 'nationwide' });
    assert.deepEqual(channelsOf(planned(against(given, at(1, on(18))))), [18, 18]);
  });

  it('ranks a clash below another caution', () => {
    const given = example(at(0, on(9)), {
      stations: [...allBut([14, 18], north(10)), { frequencyHz: hzOf(14), position: north(150) }],
    });
    const order = rankChannels(assessed(against(given, at(99, on(18)))), 0).map(({ channel }) => channel);
    assert.deepEqual(order.slice(0, 2), [14, 18]);
  });
});

describe("a plan's own transmitters", () => {
  it('are kept off two channels that would make a three-signal product', () => {
    // Of the second site's channels, 148.2125 + 161 − 148.4125 = 160.8 is hit by 17 and not by 30.
    const stations = [
      ...allBut([9, 17, 30], north(50)),
      ...[17, 30].map((channel) => ({ frequencyHz: hzOf(channel), position: north(-99.95) })),
      { frequencyHz: hzOf(9), position: north(100.05) },
      { frequencyHz: 161_000_000, position: north(0.05), service: 'land-mobile' },
    ];
    const sites = [0, 0.1].map((km) => at(km, { site: JSON.stringify(north(km)) }));
    const withReceiver = (frequencyHz) =>
      example(sites, { stations: [...stations, { frequencyHz, position: north(0.05), receives: true }] });
    assert.deepEqual(channelsOf(planned(withReceiver(160_800_000))), [9, 30]);
    assert.deepEqual(channelsOf(planned(withReceiver(160_475_000))), [9, 17]);
  });

  it('share an interior channel that brings no warning, where they are within 200 m', () => {
    const ward = (km) => at(km, { type: 'interior', eirp: '5 W' });
    assert.ok([7, 14, 45, 48].includes(channelsOf(planned(example([ward(0), ward(1)])))[0]));
    assert.equal(planned(example([ward(0), ward(0.1)])).after.verdict, 'pass');
  });
});
