// What rests on the applicant's numbers: the rules are run again for an applicant who does not give them.
import type { Applicant } from '../application/model';
import type { Environment } from '../rules/environment/environment';
import { Identity } from '../rules/environment/identity';
import { Network } from '../rules/environment/network';
import type { Other } from '../rules/environment/party';
import type { Proposal } from '../rules/environment/proposal';
import { IDENTITY_KEYS, type Fault, type Rule, type SetAside } from '../rules/rule';
import type { Sources } from './assessment';
import { attempt } from './attempt';
import { pendingProposals } from './pending';
import type { RuleResult } from './rule-result';

/** A result is reused only while all that it rests on is the same, so what it set aside can be reused with it. */
const known = new WeakMap<RuleResult, { readonly claim: string; readonly found: readonly SetAside[] }>();

/** What would count against the transmitters if the applicant were only the one given. */
export function setAsideBeyond(
  lesser: Applicant,
  environment: Environment,
  sources: Sources,
  results: ReadonlyMap<Proposal, readonly RuleResult[]>,
): SetAside[] {
  const applicant = new Identity(lesser, environment.register);
  const loaded = sources.register.status === 'ready' ? sources.register.register : undefined;
  const pending = Network.of(pendingProposals(sources.pending, applicant, loaded));
  const without: Environment = { ...environment, applicant, pending };
  const isDisowned = (other: Other): boolean =>
    other.kind === 'registered'
      ? environment.applicant.holds(other) && !applicant.holds(other)
      : other.pendingIn !== undefined && !applicant.holds(other) && isOwnFile(other, environment);
  const claim = JSON.stringify(lesser);

  return [...results].flatMap(([transmitter, own]) => [
    ...[...transmitter.replaces, ...transmitter.registeredMains].filter(isDisowned).map((station): SetAside => {
      return { transmitter, rule: 'unverified-licence', party: { station, distanceKm: undefined } };
    }),
    ...own.flatMap((result) => {
      const { rule } = result;
      if (!readsIdentity(rule)) return [];
      const kept = known.get(result);
      if (kept?.claim === claim) return kept.found;
      // Mixing finds the same products whoever holds the receiver, and is slow.
      const faults = rule.mixes ? result.faults : attempt(rule, transmitter, without).faults;
      const found = faults
        .filter((fault) => (fault.party ? isDisowned(fault.party.station) : isNew(fault, result)))
        .map(({ party }) => ({ transmitter, rule: rule.id, party }));
      known.set(result, { claim, found });
      return found;
    }),
  ]);
}

function isOwnFile({ pendingIn }: Proposal, { pending }: Environment): boolean {
  return pending.proposals.some((other) => other.pendingIn?.source === pendingIn?.source && other.pendingIn?.isOwn);
}

function isNew({ severity }: Fault, { faults }: RuleResult): boolean {
  return severity !== 'info' && !faults.some((fault) => fault.severity === severity);
}

function readsIdentity(rule: RuleResult['rule']): rule is Rule {
  return (rule as Partial<Rule>).reads?.some((key) => IDENTITY_KEYS.includes(key)) ?? false;
}
