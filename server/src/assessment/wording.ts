// Puts a rule's faults of one severity into the words of a finding.
import type { Severity } from '../dialect/source';
import { nearestFirst } from '../rules/environment/party';
import { citation, severityOf, type Check, type Fault, type Faults, type RuleDescription } from '../rules/rule';

/** Nearest first. */
export function ofSeverity(severity: Severity, faults: readonly Fault[]): Fault[] {
  return faults
    .filter((fault) => severityOf(fault) === severity)
    .sort((a, b) => (a.party && b.party ? nearestFirst(a.party, b.party) : 0));
}

/** The value found, the limit and the clause; then the basis, and why the fault counts for less, if it does. */
export function messageOf(rule: RuleDescription, { basis }: Check, faults: readonly Fault[]): string {
  const registered = faults.filter(({ softened }) => softened?.by !== 'pending');
  const pending = faults.filter(({ softened }) => softened?.by === 'pending');
  const statements = [registered, pending]
    .flatMap((some) => groupedBy(some, ({ message }) => message))
    .map((alike) => (typeof alike[0].message === 'string' ? alike[0].message : alike[0].message(alike)));
  const reasons = reasonsOf(faults);
  const lapsed = faults.find((fault) => fault.lapsed)?.lapsed;
  return [
    `${statements.join('. ')}${rule.clause && ` (${citation(rule.clause)})`}`,
    ...(basis ? [`Basis: ${basis}`] : []),
    ...(faults.some(({ softened }) => softened?.by === 'unchanged') ? [UNCHANGED] : []),
    ...new Set(faults.flatMap(({ unexcused }) => (unexcused ? UNEXCUSED[unexcused] : []))),
    ...(lapsed ? [`The acceptance has lapsed: ${lapsed.why}`] : []),
    ...(reasons.length > 0 ? [`Accepted: ${reasons.join('; ')}`] : []),
  ].join('. ');
}

const UNCHANGED = 'This existing assignment has this as registered, and may continue unchanged';

const UNEXCUSED = {
  'not-as-registered':
    'The register does not show that the assignment already has this, so its licence does not excuse it',
  'eirp-assumed': 'The register gives no power for the assignment, so its licence does not excuse this',
  provisional: 'Its licence is not yet granted in full, so this is judged as a new assignment',
  'new-product': 'The product is made with a new or varied transmitter, so the licence does not excuse it',
};

export function reasonsOf(faults: readonly Fault[]): string[] {
  return [...new Set(faults.flatMap(({ softened }) => (softened?.by === 'acceptance' ? softened.reason : [])))];
}

export function groupedBy(faults: readonly Fault[], keyOf: (fault: Fault) => unknown): Faults[] {
  const groups = new Map<unknown, [Fault, ...Fault[]]>();
  for (const fault of faults) {
    const group = groups.get(keyOf(fault));
    if (group) group.push(fault);
    else groups.set(keyOf(fault), [fault]);
  }
  return [...groups.values()];
}
