// The assignment against trying every plan.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readApplication } from '../../server/src/application/document';
import { assess } from '../../server/src/assessment/assess';
import { LEFT_OUT, WARNING } from '../../server/src/planning/assign/puzzle';
import { search } from '../../server/src/planning/assign/search';
import { destination } from '../../server/src/radio/geodesy';
import { APPLICANT_CLIENT, APPLICANTS, example, EXAMPLE_SITE, north } from '../../server/src/rules/example';
import { sourcesOf } from '../support/findings';
import { allBut, finished, hzOf, planned } from '../support/plans';

function everyPick<Item>(lists: Item[][]): Item[][] {
  return lists.reduce((picks, list) => picks.flatMap((pick) => list.map((item) => [...pick, item])), [[]]);
}

const byScore = (a: number[], b: number[]) => a.map((part, index) => part - b[index]).find(Boolean) ?? 0;

describe('the assignment, against the ordinary check of every plan', () => {
  const OPEN = [9, 12, 17, 21];
  const open = fc.constantFrom(...OPEN);
  /** The sites lie on a line, at these distances in km. The first three are co-sited. */
  const SITES_KM = [0, 0.08, 0.16, 0.6];

  /** A user of the channel just within 100 km of the sites on one side of a gap, and just beyond it of the rest. */
  const blocker = fc
    .tuple(open, fc.constantFrom(0.04, 0.12, 0.4), fc.constantFrom(100, -100))
    .map(([channel, gapKm, side]) => ({ frequencyHz: hzOf(channel), position: north(gapKm + side) }));
  /** On a product of two open channels. Harm to the applicant's own is a warning. */
  const receiver = fc
    .tuple(fc.shuffledSubarray(OPEN, { minLength: 2, maxLength: 2 }), fc.constantFrom(0.05, 0.3), fc.boolean())
    .map(([[a, b], km, isOwn]) => ({
      frequencyHz: 2 * hzOf(a) - hzOf(b),
      position: destination(EXAMPLE_SITE, 90, km),
      receives: true,
      ...(isOwn && APPLICANTS),
    }));
  const areaWide = open.map((channel) => ({ frequencyHz: hzOf(channel), area: 'Australia Wide' }));
  const cases = fc.record({
    blockers: fc.array(blocker, { minLength: 3, maxLength: 6 }),
    receivers: fc.array(receiver, { maxLength: 3 }),
    areas: fc.array(areaWide, { maxLength: 1 }),
    last: fc.constantFrom('main', 'licensed', 'licensed', 'supplementary', 'supplementary', 'interior'),
    licensedOn: open,
    // Only these are left at the last site.
    lastMay: fc.constantFrom(OPEN, OPEN, [9], []),
  });

  it('serves the most sites, on the fewest channels, with the fewest warnings', () => {
    const seen = { severalChannels: 0, leftOut: 0, ownProducts: 0 };
    const property = fc.property(cases, ({ blockers, receivers, areas, last, licensedOn, lastMay }) => {
      const licence = { frequencyHz: hzOf(licensedOn), position: north(0.1), licence: '9000001/1', ...APPLICANTS };
      const stations = [...allBut(OPEN, north(50)), ...blockers, ...receivers, ...areas];
      for (const channel of OPEN.filter((each) => !lastMay.includes(each)))
        stations.push({ frequencyHz: hzOf(channel), position: north(100.4) });
      if (last === 'licensed') stations.push(licence);
      const lastKeys = {
        main: {},
        licensed: {
          licence: licence.licence,
          frequency: `${licence.frequencyHz} Hz`,
          site: JSON.stringify(north(0.1)),
        },
        supplementary: { type: 'supplementary', main: 'T0' },
        interior: { type: 'interior', eirp: '5 W' },
      }[last];
      const textOf = (channels: (number | undefined)[]) =>
        example(
          SITES_KM.map((km, index) => ({
            name: `T${index}`,
            eirp: '80 W',
            frequency: channels[index] && `${hzOf(channels[index])} Hz`,
            site: JSON.stringify(north(km)),
            ...(index === 3 && lastKeys),
          })),
          { applicant: { client: APPLICANT_CLIENT } },
        ).text;

      /** The sites left out, the channels and the warnings; or nothing, if the plan has an error. */
      const scoreOf = ({ findings, transmitters }) => {
        const faults = findings.filter(({ rule }) => rule !== 'missing-key');
        if (faults.some(({ workings }) => workings.some(({ other }) => other?.kind === 'proposed'))) seen.ownProducts++;
        if (faults.some(({ severity }) => severity === 'error')) return undefined;
        const frequencies = transmitters.map(({ proposal }) => proposal.frequencyHz);
        return [
          transmitters.filter(({ proposal }) => !proposal.frequencyHz && !proposal.main).length,
          new Set(frequencies.filter(Boolean)).size,
          faults.filter(({ severity }) => severity === 'warning').length,
        ];
      };
      const sources = sourcesOf({ stations });
      const free = last === 'main' || last === 'interior' ? 4 : 3;
      const picks = everyPick(Array(free).fill([undefined, ...OPEN]));
      // An interior transmitter beyond 40 km of the other channels' users could take one of those.
      const [best] = picks
        .map((channels) => scoreOf(assess(readApplication(textOf(channels)), sources)))
        .filter(Boolean)
        .sort(byScore);

      const plan = planned({ text: textOf([]), stations });
      const score = scoreOf(plan.after);
      assert.ok(score, 'The plan has an error');
      const keepsToOpen = plan.outcomes.every(
        ({ frequencyHz }) => !frequencyHz || OPEN.map(hzOf).includes(frequencyHz),
      );
      if (keepsToOpen) assert.deepEqual(score, best);
      else assert.ok(last === 'interior' && byScore(score, best) <= 0);
      assert.ok(plan.fewestChannels && plan.fewestWarnings);
      assert.deepEqual(planned({ text: plan.after.document.text, stations }).edits, []);

      if (best[0] > 0) seen.leftOut++;
      if (best[1] > 1) seen.severalChannels++;
    });
    fc.assert(property, { seed: 7, numRuns: 16, endOnFailure: true });
    for (const [kind, count] of Object.entries(seen)) assert.ok(count > 0, `No case had ${kind}`);
  });
});

describe('the search, against trying every choice', () => {
  const CHANNELS = [1, 2, 31, 32, 33, 50];
  const site = fc.record({
    channels: fc.subarray(CHANNELS, { maxLength: 3 }),
    warnings: fc.array(fc.nat(2), { minLength: 3, maxLength: 3 }),
    isOnAir: fc.boolean(),
  });
  const puzzles = fc.record({
    given: fc.array(site, { minLength: 3, maxLength: 6 }),
    keptChannels: fc.subarray(CHANNELS, { maxLength: 1 }),
    links: fc.func(fc.boolean()),
    effect: fc.func(fc.constantFrom('barred', [], [], ['x'], ['y', 'z'])),
  });

  function puzzleOf({ given, keptChannels, links, effect }) {
    const sites = given.map(({ channels, warnings, isOnAir }, index) => ({
      index,
      neighbours: [],
      choices: [
        ...channels.map((channel, place) => ({ index, channel, cost: warnings[place] * WARNING + place })),
        { index, channel: undefined, cost: LEFT_OUT, isSilent: !isOnAir },
      ].sort((a, b) => a.cost - b.cost),
    }));
    const pairs = sites.flatMap((a) =>
      sites.filter((b) => a.index < b.index && links(a.index, b.index)).map((b) => [a, b]),
    );
    for (const [a, b] of pairs) {
      a.neighbours.push(b);
      b.neighbours.push(a);
    }
    const clash = (a, b) => {
      if (a.index > b.index) return clash(b, a);
      if (a.channel === b.channel || a.isSilent || b.isSilent) return [];
      const found = effect(a.index, a.channel, b.index, b.channel);
      return found === 'barred' ? found : found.map((rule) => `${rule} ${a.index}`);
    };
    const scoreOf = (picks) => {
      const clashes = pairs.flatMap(([a, b]) => clash(picks[a.index], picks[b.index]));
      if (clashes.includes('barred')) return undefined;
      const served = picks.filter(({ channel }) => channel);
      return [
        picks.length - served.length,
        new Set([...keptChannels, ...served.map(({ channel }) => channel)]).size,
        served.reduce((sum, { cost }) => sum + Math.floor(cost / WARNING), new Set(clashes).size),
      ];
    };
    const [best] = everyPick(sites.map(({ choices }) => choices))
      .map(scoreOf)
      .filter(Boolean)
      .sort(byScore);
    const solved = (steps?: number) => {
      const solution = finished(search({ sites, keptChannels, clash }, steps));
      return { ...solution, score: scoreOf(sites.map((one) => solution.choices.get(one))) };
    };
    return { best, solved };
  }

  it('finds the best, and says so', () => {
    const property = fc.property(puzzles, (given) => {
      const { best, solved } = puzzleOf(given);
      const { score, fewestChannels, fewestWarnings } = solved();
      assert.deepEqual([score, fewestChannels, fewestWarnings], [best, true, true]);
    });
    fc.assert(property, { seed: 11, numRuns: 300 });
  });

  it('when it is cut short, gives a plan with no error and claims only what is true', () => {
    let missed = 0;
    const property = fc.property(puzzles, fc.constantFrom(0, 20, 100, 400), (given, steps) => {
      const { best, solved } = puzzleOf(given);
      const { score, fewestChannels, fewestWarnings } = solved(steps);
      assert.ok(score);
      if (fewestChannels) assert.deepEqual(score.slice(0, 2), best.slice(0, 2));
      if (fewestWarnings) assert.deepEqual(score, best);
      if (byScore(score, best) > 0) missed++;
    });
    fc.assert(property, { seed: 13, numRuns: 300 });
    assert.ok(missed > 0, 'No search was cut short of the best');
  });
});
