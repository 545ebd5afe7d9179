// A warning that all 50 channels share, against the same station, says nothing of which channel to choose.
import { CHANNELS_HZ } from '../radio/channel-plan';
import { partiesOf, type Other } from '../rules/environment/party';
import type { Proposal } from '../rules/environment/proposal';
import type { Fault, Rule } from '../rules/rule';

/** The two ends and the middle come first, since most warnings are lost by one of them. */
const FAR_APART_FIRST = [...new Set([0, 49, 24, ...CHANNELS_HZ.keys()])].flatMap((index) => CHANNELS_HZ[index] ?? []);

export type SharedTest = (rule: Rule, member: Proposal, warnings: readonly Fault[]) => boolean;

/** `warningsOn` gives a rule's warnings for a member of the group, with the group on that frequency. */
export function sharedTest(
  warningsOn: (rule: Rule, member: Proposal, frequencyHz: number) => readonly Fault[],
): SharedTest {
  const known = new Map<Proposal, Map<Rule, ReadonlySet<Other>>>();
  const stationsOf = (rule: Rule, member: Proposal): ReadonlySet<Other> => {
    let common: Set<Other> | undefined;
    for (const frequencyHz of FAR_APART_FIRST) {
      const stations = partiesOf(warningsOn(rule, member, frequencyHz)).map(({ station }) => station);
      common = new Set(stations.filter((station) => common?.has(station) ?? true));
      if (common.size === 0) break;
    }
    return common ?? new Set();
  };
  return (rule, member, warnings) => {
    if (warnings.some(({ party }) => !party)) return false;
    const byRule = known.get(member) ?? new Map<Rule, ReadonlySet<Other>>();
    const stations = byRule.get(rule) ?? stationsOf(rule, member);
    known.set(member, byRule.set(rule, stations));
    return warnings.every(({ party }) => party && stations.has(party.station));
  };
}
