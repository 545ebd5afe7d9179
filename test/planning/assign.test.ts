import assert from 'node:assert/strict';
import { readApplication } from '../../server/src/application/document';
import { planChannels } from '../../server/src/planning/assign/plan';
import { summarisePlan } from '../../server/src/planning/assign/wording';
import { MAINLAND_CAPITALS } from '../../server/src/radio/figures';
import { APPLICANT_CLIENT, APPLICANTS, example, north, siteNorth } from '../../server/src/rules/example';
import { sourcesOf } from '../support/findings';
import { allBut, finished, hzOf, planned } from '../support/plans';

const at = (km: number, keys = {}) => ({ name: `At ${km}`, frequency: undefined, site: siteNorth(km), ...keys });
const channelsOf = ({ outcomes }) => outcomes.map(({ frequencyHz }) => frequencyHz && (frequencyHz - hzOf(0)) / 25_000);
const applicant = { client: APPLICANT_CLIENT };

describe('assigning channels', () => {
  it('finds the one channel that is clear at every site', () => {
    const stations = [...allBut([9, 12], north(10)), ...allBut([12, 17], north(310)), ...allBut([12, 9], north(610))];
    const plan = planned(example([at(0, { frequency: '148.2125 MHz' }), at(300), at(600)], { stations }));
    assert.deepEqual(channelsOf(plan), [12, 12, 12]);
    assert.deepEqual(summarisePlan(plan), [
      '1 channel (148.2875 MHz) serves all 3 transmitters.',
      'The plan is proven minimal: none has fewer channels, or as few with fewer warnings.',
      'With this plan the verdict is pass (no findings).',
    ]);
  });

  it('does better than taking the most useful channel first', () => {
    const open = [[9], [9, 17], [9, 17], [12], [12, 17], [12, 17]];
    const stations = open.flatMap((channels, index) => allBut(channels, north(250 * index + 10)));
    const plan = planned(
      example(
        open.map((_, index) => at(250 * index)),
        { stations },
      ),
    );
    assert.deepEqual(channelsOf(plan), [9, 9, 9, 12, 12, 12]);
  });

  it('takes one channel with a warning over two with none, and no warning where it can', () => {
    const areaWide = { frequencyHz: hzOf(12), area: 'Australia Wide' };
    const stationsWith = (shared) => [
      ...allBut([9, ...shared], north(10)),
      ...allBut([17, ...shared], north(310)),
      areaWide,
    ];
    assert.deepEqual(channelsOf(planned(example([at(0), at(300)], { stations: stationsWith([12]) }))), [12, 12]);
    assert.deepEqual(channelsOf(planned(example([at(0), at(300)], { stations: stationsWith([12, 21]) }))), [21, 21]);
  });

  it('keeps apart two channels whose product would fall on a receiver', () => {
    const open = [9, 17, 30];
    const stations = [
      ...allBut(open, north(50)),
      // The first site can have only channel 9, and the second only 17 or 30, of which 17 has no other user.
      ...[17, 30].map((channel) => ({ frequencyHz: hzOf(channel), position: north(-99.95) })),
      { frequencyHz: hzOf(9), position: north(100.05) },
    ];
    const sites = [0, 0.1].map((km) => at(km, { eirp: '80 W', site: JSON.stringify(north(km)) }));
    const withReceiverOn = (channel) => [
      ...stations,
      { frequencyHz: hzOf(channel), position: north(0.05), receives: true },
    ];
    assert.deepEqual(channelsOf(planned(example(sites, { stations: withReceiverOn(2 * 17 - 9) }))), [9, 30]);
    assert.deepEqual(channelsOf(planned(example(sites, { stations: withReceiverOn(2 * 30 - 9) }))), [9, 17]);
  });

  it('leaves a licensed transmitter, and joins its channel', () => {
    const own = { frequencyHz: hzOf(33), position: north(0), eirpW: 250, licence: '9000001/1', ...APPLICANTS };
    const stations = [own, { frequencyHz: hzOf(33), position: north(-50) }];
    const licensed = at(0, { licence: own.licence, frequency: '148.8125 MHz' });
    const infill = at(5, { type: 'supplementary', main: 'At 0', eirp: '50 W', frequency: '148.2125 MHz' });
    const plan = planned(example([licensed, infill, at(300)], { stations, applicant }));
    assert.deepEqual(channelsOf(plan), [33, 33, 33]);
    assert.deepEqual(
      plan.outcomes.map(({ status }) => status),
      ['kept', 'kept', 'assigned'],
    );
    assert.deepEqual(channelsOf(planned(example(at(0, { licence: own.licence }), { stations, applicant }))), [33]);
  });

  it('moves supplementaries with their main, adds the condition, and changes nothing else', () => {
    const text = (main: string, infill: string, condition: string) =>
      [
        '# Kept.',
        'applicant: { name: Example Health Service }',
        'transmitters:',
        '    - name: Hill',
        '      type: main',
        `      frequency: ${main} # kept too`,
        '      eirp: 250 W',
        `      site: ${siteNorth(0)}`,
        ...(condition ? [`      conditions: ${condition}`] : []),
        `    - { name: Dale, type: supplementary, main: Hill, frequency: ${infill}, eirp: 5 W, site: ${siteNorth(5)}${condition && `, conditions: ${condition}`} }`,
        '',
      ].join('\r\n');
    const plan = planned({ text: text('148212.5 kHz', '148.2125', ''), stations: allBut([14], north(50)) });
    assert.equal(plan.after.document.text, text('148337.5 kHz', '148.3375', '[secondary]'));
    assert.equal(plan.after.verdict, 'pass');
  });

  it('leaves a clear channel as it is, and other bands alone', () => {
    const others = [
      at(1, { type: 'interior', eirp: '1 W', frequency: '40.68 MHz' }),
      at(2, { type: 'talkback', eirp: '1 W' }),
    ];
    const stations = [{ frequencyHz: hzOf(30), position: north(101) }];
    const plan = planned(example([at(0, { frequency: '148.7375 MHz' }), ...others], { stations }));
    assert.deepEqual(plan.edits, []);
    assert.match(plan.outcomes[2].obstacle, /does not use the 50 paging channels/);
  });

  it('names a site that no channel serves, and assigns the rest', () => {
    const plan = planned(example([at(0), at(300)], { stations: allBut([], north(10)) }));
    assert.deepEqual(
      plan.outcomes.map(({ status }) => status),
      ['unassigned', 'assigned'],
    );
    assert.match(plan.outcomes[0].obstacle, /reuse-distance blocks all 50.* 10 km/);
    assert.ok(summarisePlan(plan).includes('"At 0" cannot be assigned.'));
  });

  it('gives no channel to a site that it cannot judge', () => {
    const plan = planned(example([at(0, { eirp: 'lots' }), at(300, { site: '{ id: 77 }' }), at(600)]));
    assert.deepEqual(
      plan.outcomes.map(({ status }) => status),
      ['unassigned', 'unassigned', 'assigned'],
    );
    assert.match(plan.outcomes[0].obstacle, /cannot be judged\. "lots" is not a power/);
    assert.match(plan.outcomes[1].obstacle, /cannot be judged\. .*77/);
  });

  it('makes no plan without a register, or with broken criteria', () => {
    const refusal = (given) => finished(planChannels(readApplication(example(at(0)).text), sourcesOf(given))).refusal;
    assert.match(refusal({ stations: 'none' }), /no register, so no channel is known to be clear/);
    assert.match(refusal({ criteria: 'nonsense: 1' }), /criteria file.*no channel is known to be clear/);
  });

  it("avoids another applicant's pending channel", () => {
    const stations = allBut([9, 12], north(50));
    const pendingOn = (channel) => ({
      'b.paging.yaml': example({ frequency: `${hzOf(channel)} Hz` }, { applicant: { name: 'Example Mine' } }).text,
    });
    assert.deepEqual(channelsOf(planned({ ...example(at(0), { stations }), pending: pendingOn(9) })), [12]);
    assert.deepEqual(channelsOf(planned({ ...example(at(0), { stations }), pending: pendingOn(12) })), [9]);
  });

  it('keeps a nationwide service on one channel that reaches every capital', () => {
    const capitals = MAINLAND_CAPITALS.map(({ name, position }) => at(0, { name, site: JSON.stringify(position) }));
    const stations = [...allBut([9], MAINLAND_CAPITALS[4].position), ...allBut([12], north(310))];
    const whole = planned(example(capitals, { stations, service: 'nationwide' }));
    assert.deepEqual([channelsOf(whole), whole.after.verdict, whole.fewestWarnings], [[9, 9, 9, 9, 9], 'pass', true]);

    const plan = planned(example([...capitals, at(300)], { stations, service: 'nationwide' }));
    assert.deepEqual(channelsOf(plan), [9, 9, 9, 9, 9, undefined]);
    assert.match(plan.outcomes[5].obstacle, /keeps to one channel, and 148.2125 MHz is blocked here by reuse-distance/);
    assert.equal(plan.fewestChannels, false);
  });

  it('does not change the other users of an aliased frequency', () => {
    const own = { frequencyHz: hzOf(9), position: north(300), eirpW: 250, licence: '9000001/1', ...APPLICANTS };
    const sites = [at(0, { frequency: '&f 148.2125 MHz' }), at(300, { frequency: '*f', licence: own.licence })];
    const plan = planned(example(sites, { stations: [own, ...allBut([12], north(10))], applicant }));
    assert.deepEqual(channelsOf(plan), [12, 9]);
  });
});
