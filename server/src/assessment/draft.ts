// Gathers a rule's faults into one finding for each severity.
import type { Path, Severity } from '../application/source';
import { citation, type Check, type Fault, type Faults, type Remedy, type RuleDescription } from '../rules/rule';
import { nearestFirst, type Party } from '../rules/subject/party';
import type { Working } from '../rules/working';
import type { Standing } from './attempt';

/** A finding that is not yet tied to a place in the text, so it outlives edits elsewhere in the file. */
export interface Draft {
  readonly rule: RuleDescription;
  readonly severity: Severity;
  readonly message: string;
  readonly at: Path;
  readonly inApplication?: boolean;
  readonly parties: readonly Party[];
  readonly workings: readonly Working[];
  readonly acceptedBecause: readonly string[];
  readonly remedies: () => readonly Remedy[];
}

export interface Decided extends Standing {
  readonly acceptedBecause?: string;
}

export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'info'];

export function draftsOf(rule: RuleDescription, check: Check, decided: readonly Decided[]): Draft[] {
  if (decided.length === 0) return [];
  return SEVERITIES.flatMap((severity) => {
    const members = ofSeverity(severity, decided);
    const [first] = members;
    if (!first) return [];
    return {
      rule,
      severity,
      message: word(rule, check, members),
      at: first.fault.at,
      inApplication: first.fault.inApplication,
      parties: partiesOf(members),
      workings: members.flatMap(({ fault }) => fault.working ?? []),
      acceptedBecause: reasonsOf(members),
      remedies: () =>
        groupedBy(members, ({ fault }) => fault.remedies).flatMap((faults) => faults[0].remedies?.(faults) ?? []),
    };
  });
}

/** A finding that has no rule's check behind it. */
export function notice(rule: RuleDescription, severity: Severity, at: Path, message: string): Draft {
  return { rule, severity, at, message, parties: [], workings: [], acceptedBecause: [], remedies: () => [] };
}

/** Nearest first. */
export function ofSeverity<Member extends Standing>(severity: Severity, members: readonly Member[]): Member[] {
  return members
    .filter((member) => member.severity === severity)
    .sort(({ fault: a }, { fault: b }) => (a.party && b.party ? nearestFirst(a.party, b.party) : 0));
}

export function partiesOf(members: readonly Standing[]): Party[] {
  const parties = new Map<Party['station'], Party>();
  for (const { fault } of members)
    if (fault.party && !parties.has(fault.party.station)) parties.set(fault.party.station, fault.party);
  return [...parties.values()];
}

/** The value found, the limit and the clause; then the basis, and why the fault counts for less, if it does. */
export function word(rule: RuleDescription, { basis }: Check, members: readonly Decided[]): string {
  const registered = members.filter(({ because }) => because !== 'pending');
  const pending = members.filter(({ because }) => because === 'pending');
  const statements = [registered, pending]
    .flatMap((some) => groupedBy(some, ({ fault }) => fault.message))
    .map((faults) => (typeof faults[0].message === 'string' ? faults[0].message : faults[0].message(faults)));
  const reasons = reasonsOf(members);
  return [
    `${statements.join('. ')}${rule.clause && ` (${citation(rule.clause)})`}`,
    ...(basis ? [`Basis: ${basis}`] : []),
    ...(members.some(({ because }) => because === 'unchanged') ? [UNCHANGED] : []),
    ...(reasons.length > 0 ? [`Accepted: ${reasons.join('; ')}`] : []),
  ].join('. ');
}

const UNCHANGED = 'This existing assignment is unchanged, so it may continue';

function reasonsOf(members: readonly Decided[]): string[] {
  return [...new Set(members.flatMap(({ acceptedBecause }) => acceptedBecause ?? []))];
}

function groupedBy(members: readonly Standing[], keyOf: (member: Standing) => unknown): Faults[] {
  const groups = new Map<unknown, [Fault, ...Fault[]]>();
  for (const member of members) {
    const group = groups.get(keyOf(member));
    if (group) group.push(member.fault);
    else groups.set(keyOf(member), [member.fault]);
  }
  return [...groups.values()];
}
