// Other applicants' files, as assignments that are not yet in the register.
import type { Span } from '../application/source';
import type { Register } from '../register/register';
import { Identity } from '../rules/subject/identity';
import type { Proposal } from '../rules/subject/proposal';
import { resolve } from '../rules/subject/resolve';
import type { Finding, PendingApplication, Surroundings } from './assessment';

interface Resolved {
  readonly register: Register | undefined;
  readonly applicant: Identity;
  readonly proposals: readonly Proposal[];
}

const resolved = new WeakMap<PendingApplication, Resolved>();

/** An unchanged transmitter is left out, since the register has it already. */
export function pendingProposals(
  pending: readonly PendingApplication[],
  applicant: Identity,
  register: Register | undefined,
): Proposal[] {
  return pending
    .map((application) => resolvedWith(application, register))
    .flatMap((other) => (applicant.isSameAs(other.applicant) ? [] : other.proposals));
}

function resolvedWith(pending: PendingApplication, register: Register | undefined): Resolved {
  const known = resolved.get(pending);
  if (known && known.register === register) return known;
  const { application } = pending.document;
  const applicant = new Identity(application.applicant, register);
  const pendingIn = { source: pending.source, label: pending.label, applicantName: application.applicant.name };
  const { proposals } = resolve(application.transmitters, { applicant, register, pendingIn });
  const result = { register, applicant, proposals: proposals.filter(({ type, unchanged }) => type && !unchanged) };
  resolved.set(pending, result);
  return result;
}

/** A pending transmitter that a finding names, and where it is written. */
export interface PendingPlace {
  readonly application: PendingApplication;
  readonly name: string;
  /** Its frequency, or its name if it takes its main's. */
  readonly span: Span;
}

/** Nearest first, and then those that the transmitter mixes with. */
export function pendingPlaces({ parties, workings }: Finding, { pending }: Surroundings): PendingPlace[] {
  if (pending.length === 0) return [];
  const mixers = workings.flatMap((working) => (working.kind === 'intermodulation' ? working.other : []));
  return [...new Set([...parties.map(({ station }) => station), ...mixers])].flatMap((other) => {
    if (other.kind !== 'proposed') return [];
    const application = pending.find(({ source }) => source === other.pendingIn?.source);
    if (!application) return [];
    const { document } = application;
    const index = document.application.transmitters.indexOf(other.entry);
    return { application, name: other.name, span: document.spanAt(['transmitters', index, 'frequency']) };
  });
}
