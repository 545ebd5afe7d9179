// Other application files, as assignments that are not yet in the register.
import type { Span } from '../dialect/source';
import type { Register } from '../register/register';
import { Identity } from '../rules/environment/identity';
import type { Proposal } from '../rules/environment/proposal';
import { resolve } from '../rules/environment/resolve';
import { mixersOf } from '../rules/working';
import type { PendingApplication, Sources } from './assessment';
import type { Finding } from './finding';

interface Resolved {
  readonly register: Register | undefined;
  readonly applicant: Identity;
  readonly proposals: readonly Proposal[];
  /** The same, as another file of the same applicant sees them. */
  readonly asOwn: readonly Proposal[];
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
    .flatMap((other) => (applicant.isSameAs(other.applicant) ? other.asOwn : other.proposals));
}

function resolvedWith(pending: PendingApplication, register: Register | undefined): Resolved {
  const known = resolved.get(pending);
  if (known && known.register === register) return known;
  const { application } = pending.document;
  const applicant = new Identity(application.applicant, register);
  const { source, label } = pending;
  const pendingIn = { source, label, applicantName: application.applicant.name, isOwn: false };
  const proposals = resolve(application.transmitters, { applicant, register, pendingIn }).proposals.filter(
    ({ type, unchanged }) => type && !unchanged,
  );
  const own = { ...pendingIn, isOwn: true };
  const asOwn = proposals.map((proposal) => ({ ...proposal, pendingIn: own }));
  const result = { register, applicant, proposals, asOwn };
  resolved.set(pending, result);
  return result;
}

/** A pending transmitter that a finding names, and where it is written. */
export interface PendingPlace {
  readonly application: PendingApplication;
  readonly name: string;
  readonly span: Span;
}

/** Nearest first, and then those that the transmitter mixes with. */
export function pendingPlaces({ parties, workings }: Finding, { pending }: Sources): PendingPlace[] {
  if (pending.length === 0) return [];
  const mixers = workings.flatMap((working) => (working.kind === 'intermodulation' ? mixersOf(working) : []));
  return [...new Set([...parties.map(({ station }) => station), ...mixers])].flatMap((other) => {
    return (other.kind === 'proposed' && locatePending(other, pending, 'frequency')) || [];
  });
}

/** Where a key of a pending transmitter is written. Undefined for a transmitter of the file being checked. */
export function locatePending(
  { pendingIn, entry, name }: Proposal,
  pending: readonly PendingApplication[],
  key: 'name' | 'frequency',
): PendingPlace | undefined {
  const application = pending.find(({ source }) => source === pendingIn?.source);
  if (!application) return undefined;
  const { document } = application;
  return {
    application,
    name,
    span: document.spanAt(['transmitters', document.application.transmitters.indexOf(entry), key]),
  };
}
