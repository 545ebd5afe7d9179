// `accept`: departures from the RALI that the engineer takes responsibility for.
import type { Acceptance } from '../application/model';
import { APPLICATION_RULES } from '../rules/catalogue';
import { namesLicence } from '../rules/environment/licences';
import { isUnlicensedNeighbour } from '../rules/environment/neighbours';
import type { Proposal } from '../rules/environment/proposal';
import type { Fault } from '../rules/rule';
import { whyLapsed, type Turn } from './found';
import { isAnotherApplicants, othersIn } from './soften';

/** The proposal is absent for a rule about the application as a whole. */
export function withAcceptances(
  faults: readonly Fault[],
  ruleId: string,
  accept: readonly Acceptance[],
  proposal?: Proposal,
): readonly Fault[] {
  const given = accept.filter(({ rule, reason }) => rule === ruleId && reason?.trim());
  if (given.length === 0) return faults;
  return faults.map((fault): Fault => {
    if (!canBeAccepted(fault)) return fault;
    const covering = given.flatMap((acceptance) => {
      const turn = turnIn(acceptance, fault, faults);
      return turn ? { acceptance, why: whyLapsed(acceptance.found ?? [], fault, turn, proposal) } : [];
    });
    const holding = covering.flatMap(({ acceptance, why }) => (why ? [] : acceptance));
    const acceptances = covering.map(({ acceptance }) => acceptance);
    const reason = holding[0]?.reason?.trim();
    if (reason) return { ...fault, softened: { by: 'acceptance', to: 'info', reason, acceptances: holding } };
    const why = covering[0]?.why;
    return why ? { ...fault, lapsed: { why, acceptances } } : fault;
  });
}

/** By an `accept` at the top of the file. */
export function isAcceptableForFile(id: string): boolean {
  return APPLICATION_RULES.some((rule) => rule.id === id && rule.acceptable);
}

/** Another applicant's file has no licence to name, and may change before it is granted. */
export function canBeAccepted(fault: Fault): boolean {
  return !othersIn(fault).some(isAnotherApplicants);
}

/** The licence that an acceptance must name. A transmitter of the file, or a neighbour in it, may have none. */
export function licenceToName({ party }: Fault): string | undefined {
  const station = party?.station;
  return station?.kind === 'registered' && !isUnlicensedNeighbour(station) ? station.licence : undefined;
}

/** Undefined if the acceptance is not for that fault. */
export function turnIn({ licences }: Acceptance, fault: Fault, all: readonly Fault[]): Turn | undefined {
  const licence = licenceToName(fault);
  if (licence !== undefined) {
    const index = licences.findIndex((typed) => namesLicence(typed, licence));
    return index < 0 ? undefined : { index, of: licences.length };
  }
  if (fault.party) return licences.length === 0 ? { index: 0, of: 1 } : undefined;
  const values = all.filter(({ party, severity }) => !party && severity === fault.severity);
  return { index: values.indexOf(fault), of: values.length };
}
