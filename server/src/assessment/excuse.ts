// The RALI binds new assignments, so an unchanged one keeps the faults that it has as registered, and no others.
import { CO_SITED_KM, HEIGHT_AGREEMENT_M } from '../radio/figures';
import { worseBy, type Measure } from '../radio/measure';
import { asRegistered } from '../rules/environment/as-registered';
import type { Environment } from '../rules/environment/environment';
import type { Party } from '../rules/environment/party';
import type { Proposal } from '../rules/environment/proposal';
import type { Fault, Rule } from '../rules/rule';
import { attempt } from './attempt';

export function excused(rule: Rule, proposal: Proposal, faults: Fault[], environment: Environment): Fault[] {
  const { row } = proposal.assignment;
  if (!row || !isExcusable(rule)) return faults;
  if (faults.every(({ severity }) => severity === 'info')) return faults;

  const registered = asRegistered(proposal, row, environment);
  const unproven = rule.restsOnEirp && row.eirpBasis === 'assumed';
  const had = unproven ? [] : attempt(rule, registered.proposal, registered.environment).faults;
  const byStation = new Map<unknown, Fault[]>();
  for (const fault of had) byStation.set(keyOf(fault.party), [...(byStation.get(keyOf(fault.party)) ?? []), fault]);
  return faults.map((fault): Fault => {
    if (fault.severity === 'info') return fault;
    return byStation.get(keyOf(fault.party))?.some((earlier) => accountsFor(earlier, fault))
      ? { ...fault, softened: { by: 'unchanged', to: 'info' } }
      : { ...fault, unexcused: unproven ? 'eirp-assumed' : 'not-as-registered' };
  });
}

/** A preliminary or provisional licence excuses nothing, which its holder would not expect without being told. */
export function markedIfProvisional(rule: Rule, { assignment }: Proposal, fault: Fault): Fault {
  return assignment.row?.provisional && fault.severity !== 'info' && isExcusable(rule)
    ? { ...fault, unexcused: 'provisional' }
    : fault;
}

function isExcusable({ kind }: Rule): boolean {
  return kind !== 'paperwork' && kind !== 'form';
}

/** Another unchanged entry of the file stands for its row. */
function keyOf(party: Party | undefined): unknown {
  const station = party?.station;
  return station?.kind === 'proposed' && station.unchanged ? station.assignment.row : station;
}

function accountsFor(earlier: Fault, fault: Fault): boolean {
  if (earlier.severity !== 'error' && earlier.severity !== fault.severity) return false;
  if (fault.party) return true;
  // With no station to go by, it must be the same value at fault, and no worse: a main may have moved away, say.
  if (earlier.at.join('.') !== fault.at.join('.')) return false;
  return (fault.found ?? []).every((measure) => {
    const before = earlier.found?.find(({ of }) => of === measure.of);
    return before !== undefined && worseBy(measure, measure.value, before.value) <= (SLACK[measure.of] ?? 0);
  });
}

/** What an unchanged entry may differ by. Both ends of a distance can move, and decibels are rounded. */
const SLACK: Partial<Record<Measure['of'], number>> = {
  distance: 2 * CO_SITED_KM,
  height: HEIGHT_AGREEMENT_M,
  margin: 0.1,
};
