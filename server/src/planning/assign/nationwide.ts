// Each channel of a nationwide service must reach all five capitals (§4.1), so such a service is given just one.
import { attempt } from '../../assessment/attempt';
import { CHANNELS_HZ, channelNumber } from '../../radio/channel-plan';
import type { Environment } from '../../rules/environment/environment';
import { isExterior } from '../../rules/environment/proposal';
import { nationwideCoverage } from '../../rules/exterior/nationwide-coverage';
import { movesOf } from '../judge-channel';
import type { Choice } from './choices';
import type { Site } from './puzzle';
import { keptChannels, membersOf, type System } from './systems';

/** Takes every channel but the best from the exterior systems, and gives the one that is left. */
export function keepToOneChannel(sites: ReadonlyMap<System, Site<Choice>>, base: Environment): number | undefined {
  const kept = keptChannels([...sites.keys()]);
  const candidates = CHANNELS_HZ.map((frequencyHz) => {
    const takers = [...sites].flatMap(([system, { choices }]) => {
      const choice = choices.find((each) => each.frequencyHz === frequencyHz);
      return choice ? { system, cost: choice.cost } : [];
    });
    const systems = takers.map(({ system }) => system);
    return {
      frequencyHz,
      covers: coversCapitals(frequencyHz, systems, base),
      served: takers.length,
      isKept: kept.some((channel) => channel === channelNumber(frequencyHz)),
      cost: takers.reduce((sum, { cost }) => sum + cost, 0),
    };
  });
  const [best] = candidates.sort(
    (a, b) =>
      Number(b.covers) - Number(a.covers) ||
      b.served - a.served ||
      Number(b.isKept) - Number(a.isKept) ||
      a.cost - b.cost,
  );
  for (const [{ indexes }, site] of sites) {
    if (membersOf(indexes, base).some(isExterior))
      site.choices = site.choices.filter(({ frequencyHz = best?.frequencyHz }) => frequencyHz === best?.frequencyHz);
  }
  return best?.frequencyHz;
}

function coversCapitals(frequencyHz: number, takers: readonly System[], base: Environment): boolean {
  const moves = takers.flatMap(({ indexes }) => [...movesOf(base, membersOf(indexes, base), frequencyHz)]);
  const after = { ...base, network: base.network.with(new Map(moves)) };
  const first = after.network.proposals.find((one) => isExterior(one) && one.frequencyHz === frequencyHz);
  const check = first && attempt(nationwideCoverage, first, after);
  return check !== undefined && !check.lacks && check.faults.length === 0;
}
