// The faults that count for less than their rule says, before any `accept`.
import { isPending } from '../rules/environment/party';
import type { Proposal } from '../rules/environment/proposal';
import type { Check, Fault, Rule } from '../rules/rule';

export function weighedFaults(rule: Rule, proposal: Proposal, { faults }: Check): Fault[] {
  return faults.flatMap((fault): Fault | [] => {
    // An existing assignment is in the register already, where the other applicant's check will meet it.
    if (involvesPending(fault))
      return proposal.unchanged ? [] : { ...fault, softened: { by: 'pending', to: 'warning' } };
    const bindsExisting = rule.kind === 'paperwork' || rule.kind === 'form';
    if (proposal.unchanged && fault.severity === 'error' && !bindsExisting)
      return { ...fault, softened: { by: 'unchanged', to: 'info' } };
    return fault;
  });
}

function involvesPending({ party, working }: Fault): boolean {
  return (
    (party !== undefined && isPending(party.station)) ||
    (working?.kind === 'intermodulation' && isPending(working.other))
  );
}
