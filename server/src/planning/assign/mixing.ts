// What the network's own transmitters do to one another, by the ordinary rules.
import { attempt } from '../../assessment/attempt';
import { weighedFaults } from '../../assessment/soften';
import { mixingRadiusKm, type Environment } from '../../rules/environment/environment';
import type { Proposal } from '../../rules/environment/proposal';
import { receiverIntermodulation } from '../../rules/interference/receiver-intermodulation';
import { siteIntermodulation } from '../../rules/interference/site-intermodulation';
import { transmitterIntermodulation } from '../../rules/interference/transmitter-intermodulation';
import { interiorNearby } from '../../rules/interior/interior-nearby';
import { severityOf, type Rule } from '../../rules/rule';
import { warningKey, type Choice } from './choices';
import type { Clash, Puzzle, Site } from './puzzle';
import { membersOf, type System } from './systems';

const MIXING_RULES = [receiverIntermodulation, transmitterIntermodulation, siteIntermodulation];
const NO_CLASH: Clash = [];
/** Running the rules on a pair takes about as long as this many steps of the search. */
const STEPS_A_PAIR = 200;

/** Tells each site which others are near enough to mix with it. */
export function linkNeighbours(sites: ReadonlyMap<System, Site<Choice>>, base: Environment): void {
  const siteOf = new Map<Proposal, Site<Choice>>();
  for (const [{ indexes }, site] of sites) for (const member of membersOf(indexes, base)) siteOf.set(member, site);
  const radiusKm = mixingRadiusKm(base);
  for (const [{ indexes }, site] of sites) {
    const near = membersOf(indexes, base).flatMap(({ position }) =>
      position ? base.network.placedNear(position, radiusKm) : [],
    );
    for (const other of new Set(near.map((proposal) => siteOf.get(proposal))))
      if (other && other !== site) site.neighbours.push(other);
  }
}

/** Each pair is worked out once. Two systems that both stay as they are owe nothing to the plan. */
export function clashFinder(base: Environment): Puzzle<Choice>['clash'] {
  const known = new Map<Choice, Map<Choice, Clash>>();
  const keep = (a: Choice, b: Choice, clash: Clash): unknown =>
    known.set(a, (known.get(a) ?? new Map<Choice, Clash>()).set(b, clash));
  return (a, b, effort) => {
    effort.spend(1);
    if (a.channel === b.channel && (a.channel === undefined || !isInterior(a) || !isInterior(b))) return NO_CLASH;
    const found = known.get(a)?.get(b);
    if (found) return found;
    effort.spend(STEPS_A_PAIR);
    const first = harmOf(a, b, base);
    const second = first === 'barred' ? first : harmOf(b, a, base);
    const clash = first === 'barred' || second === 'barred' ? 'barred' : [...first, ...second];
    keep(a, b, clash);
    keep(b, a, clash);
    return clash;
  };
}

function isInterior({ network }: Choice): boolean {
  return network().proposals[0]?.type === 'interior';
}

/** What the other's transmitters bring on these, by mixing with them or by sharing an interior channel. */
function harmOf(own: Choice, other: Choice, base: Environment): Clash {
  const environment = { ...base, mixingOnlyWith: other.network() };
  const warnings: string[] = [];
  const runs: [Rule, Environment][] = MIXING_RULES.map((rule) => [rule, environment]);
  if (isInterior(own) && isInterior(other)) runs.push([interiorNearby, { ...base, network: other.network() }]);
  for (const proposal of own.network().proposals) {
    for (const [rule, among] of runs) {
      const severities = weighedFaults(rule, proposal, attempt(rule, proposal, among))
        .filter(({ party }) => rule.mixes ?? party?.station.kind === 'proposed')
        .map(severityOf);
      if (severities.includes('error')) return 'barred';
      const key = warningKey(rule.id, proposal.name);
      if (severities.includes('warning') && !own.warnings().has(key)) warnings.push(key);
    }
  }
  return warnings;
}
