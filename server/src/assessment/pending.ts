// Other application files, as assignments that are not yet in the register.
import type { Application } from '../application/model';
import type { Span } from '../dialect/source';
import type { Register } from '../register/register';
import { Identity } from '../rules/environment/identity';
import { Network } from '../rules/environment/network';
import type { Proposal } from '../rules/environment/proposal';
import { resolve } from '../rules/environment/resolve';
import { applicantMismatch } from '../rules/identity/applicant-mismatch';
import { applicantWith, claimsOf } from '../rules/identity/claims';
import { mixersOf } from '../rules/working';
import type { PendingApplication, Sources } from './assessment';
import type { Finding } from './finding';

interface Resolved {
  readonly register: Register | undefined;
  readonly applicant: Identity;
  /** The same, with only the numbers that are borne out. */
  readonly proven: Identity;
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
    .flatMap((other) => (isOwn(other, applicant) ? other.asOwn : other.proposals));
}

/** A wrong number in another file is reported there alone, so it must not hide that file's clash from this one. */
function isOwn(other: Resolved, applicant: Identity): boolean {
  return (
    applicant.isSameAs(other.applicant) && (applicant.hasNameOf(other.applicant) || applicant.isSameAs(other.proven))
  );
}

function provenIdentity(
  { applicant, accept }: Application,
  proposals: readonly Proposal[],
  register: Register,
): Identity {
  const isVouchedFor = accept.some(({ rule, reason }) => rule === applicantMismatch.id && reason?.trim());
  const claims = claimsOf(applicant, register, Network.of(proposals)).filter(
    ({ verified }) => verified || isVouchedFor,
  );
  return new Identity(applicantWith(applicant, claims), register);
}

function resolvedWith(pending: PendingApplication, register: Register | undefined): Resolved {
  const known = resolved.get(pending);
  if (known && known.register === register) return known;
  const { application } = pending.document;
  const applicant = new Identity(application.applicant, register);
  const { source, label } = pending;
  const pendingIn = { source, label, applicantName: application.applicant.name, isOwn: false };
  const all = resolve(application.transmitters, { applicant, register, pendingIn }).proposals;
  const proposals = all.filter(({ type, unchanged }) => type && !unchanged);
  const proven = register ? provenIdentity(application, all, register) : applicant;
  const own = { ...pendingIn, isOwn: true };
  const asOwn = proposals.map((proposal) => ({ ...proposal, pendingIn: own }));
  const result = { register, applicant, proven, proposals, asOwn };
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
