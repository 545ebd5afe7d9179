// The faults that count for less than their rule says, before any `accept`.
import { mixingRadiusKm, type Environment } from '../rules/environment/environment';
import { Network } from '../rules/environment/network';
import { isPending, type Other } from '../rules/environment/party';
import type { Proposal } from '../rules/environment/proposal';
import type { Check, Fault, Rule } from '../rules/rule';
import { mixersOf } from '../rules/working';
import { attempt } from './attempt';
import { excused, markedIfProvisional } from './excuse';

export function weighedFaults(rule: Rule, proposal: Proposal, { faults, madeIn: environment }: Check): Fault[] {
  if (!environment)
    return faults.map((fault) =>
      involvesPending(fault) ? asPending(fault) : markedIfProvisional(rule, proposal, fault),
    );

  // An existing assignment is in the register already, where another applicant's check will meet it.
  const standing = (some: readonly Fault[]): Fault[] =>
    excused(
      rule,
      proposal,
      some.filter((fault) => !othersIn(fault).some(isAnotherApplicants)),
      environment,
    );
  const fresh = rule.mixes ? freshNeighbours(proposal, environment) : [];
  if (fresh.length === 0) return standing(faults).map((fault) => (involvesPending(fault) ? asPending(fault) : fault));

  // A rule gives only the worst product on each receiver, so the old products and the new are sought apart.
  const withFresh = attempt(rule, proposal, { ...environment, mixingOnlyWith: Network.of(fresh) });
  const without = attempt(rule, proposal, withoutThese(fresh, environment));
  if (withFresh.lacks || without.lacks) return [...faults];
  const old = standing(without.faults);
  const stands = new Set(
    old.flatMap((fault) => (fault.softened || fault.severity === 'info' ? [] : fault.party?.station)),
  );
  const added = withFresh.faults.filter(
    (fault) => !stands.has(fault.party?.station) && !othersIn(fault).some(isAnotherApplicants),
  );
  return [...old, ...added.map(asNewProduct)];
}

/** The station harmed, and the transmitters that a product is made with. */
export function othersIn({ party, working }: Fault): Other[] {
  return [...(party ? [party.station] : []), ...(working?.kind === 'intermodulation' ? mixersOf(working) : [])];
}

export function isAnotherApplicants(other: Other): boolean {
  return other.kind === 'proposed' && other.pendingIn !== undefined && !other.pendingIn.isOwn;
}

function involvesPending(fault: Fault): boolean {
  return othersIn(fault).some(isPending);
}

/** A note stays one, unless it is the only word of another applicant's clash. */
function asPending(fault: Fault): Fault {
  const isClash = fault.party !== undefined && isAnotherApplicants(fault.party.station);
  return fault.severity === 'info' && !isClash ? fault : { ...fault, softened: { by: 'pending', to: 'warning' } };
}

function asNewProduct(fault: Fault): Fault {
  if (fault.severity === 'info') return fault;
  const by = involvesPending(fault) ? 'pending' : 'new-product';
  return { ...fault, unexcused: 'new-product', softened: { by, to: 'warning' } };
}

/** The applicant's new and varied transmitters that are near enough to mix with this one. */
function freshNeighbours({ position }: Proposal, environment: Environment): Proposal[] {
  const { network, pending, mixingOnlyWith } = environment;
  if (!position) return [];
  return (mixingOnlyWith ? [mixingOnlyWith] : [network, pending])
    .flatMap((some) => some.near(position, mixingRadiusKm(environment)))
    .filter((other) => !other.unchanged && !isAnotherApplicants(other));
}

/** With those transmitters off the air, and no pending ones. The rows that they replace stay replaced. */
function withoutThese(fresh: readonly Proposal[], environment: Environment): Environment {
  const { network, mixingOnlyWith } = environment;
  const silenced = new Set(fresh);
  return {
    ...environment,
    network: network.silencing(silenced),
    pending: Network.of([]),
    mixingOnlyWith: mixingOnlyWith?.silencing(silenced),
  };
}
