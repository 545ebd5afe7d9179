import type { Application, Transmitter } from '../application/model';
import type { Register } from '../register/register';
import type { Environment } from '../rules/environment/environment';
import { Identity } from '../rules/environment/identity';
import { withNeighbours } from '../rules/environment/neighbours';
import { Network } from '../rules/environment/network';
import { resolve, type ProposalsByKey } from '../rules/environment/resolve';
import type { Sources } from './assessment';
import { pendingProposals } from './pending';

/**
 * What the rules see of an application and its sources. While the applicant, the register and the criteria stay the
 * same, a transmitter that is as it was in `before` is the same object, so its results can be reused.
 */
export function environmentOf(
  application: Application,
  sources: Sources,
  before?: { readonly environment: Environment; readonly byKey: ProposalsByKey },
): { environment: Environment; byKey: ProposalsByKey } {
  const loaded = sources.register.status === 'ready' ? sources.register.register : undefined;
  const register = registerSeenBy(application.transmitters, sources);
  const criteria = sources.criteria.status === 'ready' ? sources.criteria.criteria : undefined;
  const head = { applicant: application.applicant, service: application.service, coverage: application.coverage };
  const sameTerms =
    before?.environment.register === register &&
    before?.environment.criteria === criteria &&
    before?.environment.today === sources.today &&
    JSON.stringify(before?.environment.application) === JSON.stringify(head);
  const earlier = sameTerms ? before : undefined;

  const applicant = earlier?.environment.applicant ?? new Identity(application.applicant, register);
  const { proposals, byKey } = resolve(application.transmitters, { applicant, register }, earlier?.byKey);
  const pending = Network.of(pendingProposals(sources.pending, applicant, loaded));
  const environment = {
    application: head,
    applicant,
    register,
    criteria,
    today: sources.today,
    terrain: sources.terrain,
    network: Network.of(proposals),
    pending,
  };
  return { environment, byKey };
}

/** Equipment that a pending file lists is on the mast whether or not that file is granted, so it counts in full. */
export function registerSeenBy(entries: readonly Transmitter[], { register, pending }: Sources): Register | undefined {
  if (register.status !== 'ready') return undefined;
  const elsewhere = pending.map(({ label, document }) => ({
    entries: document.application.transmitters,
    listedIn: label,
  }));
  return withNeighbours(register.register, [{ entries }, ...elsewhere]);
}
