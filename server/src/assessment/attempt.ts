// Running the rules on one transmitter. Findings and channel ranking both come through here.
import type { Severity } from '../application/source';
import { inBand } from '../radio/channel-plan';
import { COORDINATED_BAND } from '../radio/criteria';
import { listed } from '../radio/format';
import { lacking, notApplicable, type Check, type Fault, type Rule, type Value } from '../rules/rule';
import { isPending } from '../rules/subject/party';
import { isExterior, type Known, type Proposal } from '../rules/subject/proposal';
import type { Subject } from '../rules/subject/subject';

export type Ready = Known<Value | 'type'>;

const LACKS_VALUE = lacking('value');
const outOfScope = new WeakMap<Rule, Check>();

/** Runs a rule if it applies and has what it needs. It never throws. */
export function attempt(
  rule: Rule,
  proposal: Proposal,
  subject: Subject,
  run = (transmitter: Ready): Check => rule.check(transmitter, subject),
): Check {
  if (proposal.type === undefined) return LACKS_VALUE;
  if (!rule.appliesTo.includes(proposal.type)) return notForThisType(rule);
  if (!hasWhatItNeeds(rule, proposal) || rule.reads?.some((key) => isUnreadable(key, proposal, subject)))
    return LACKS_VALUE;
  if (rule.kind === 'channel' && isExterior(proposal) && !inBand(proposal.frequencyHz, COORDINATED_BAND)) {
    return proposal.unchanged
      ? notApplicable('This existing assignment is outside the VHF paging band.')
      : lacking('coordination');
  }
  return guarded(() => run(proposal));
}

export function guarded(run: () => Check): Check {
  try {
    return run();
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    return { ...lacking('crash'), evidence: () => cause };
  }
}

/** What a rule that needs a frequency gives while that frequency is not allocated. */
export const SILENCED: Check = { ...LACKS_VALUE, evidence: () => 'The frequency is not allocated.' };

export function needsAllocation(rule: Rule, { type }: Proposal): boolean {
  return (
    rule.kind !== 'allocation' &&
    rule.needs.includes('frequencyHz') &&
    type !== undefined &&
    rule.appliesTo.includes(type)
  );
}

export interface Standing {
  readonly fault: Fault;
  readonly severity: Severity;
  readonly because?: 'pending' | 'unchanged';
}

/** How much each fault counts, before any `accept`. */
export function standingsOf(rule: Rule, proposal: Proposal, { faults }: Check): Standing[] {
  return faults.flatMap((fault): Standing | [] => {
    // An existing assignment is in the register already, where the other applicant's check will meet it.
    if (involvesPending(fault)) return proposal.unchanged ? [] : { fault, severity: 'warning', because: 'pending' };
    const bindsExisting = rule.kind === 'paperwork' || rule.kind === 'form';
    if (proposal.unchanged && fault.severity === 'error' && !bindsExisting)
      return { fault, severity: 'info', because: 'unchanged' };
    return { fault, severity: fault.severity };
  });
}

function involvesPending({ party, working }: Fault): boolean {
  return (
    (party !== undefined && isPending(party.station)) ||
    (working?.kind === 'intermodulation' && isPending(working.other))
  );
}

function hasWhatItNeeds(rule: Rule, proposal: Proposal): proposal is Ready {
  return rule.needs.every((value) => proposal[value] !== undefined);
}

function isUnreadable(key: string, { entry }: Proposal, { application }: Subject): boolean {
  if (key === 'service') return application.service === undefined;
  const { unreadable } = application.applicant;
  if (!key.startsWith('applicant.')) return entry.unreadable.includes(key);
  return unreadable.length > 0 && unreadable.includes(key.slice('applicant.'.length));
}

function notForThisType(rule: Rule): Check {
  const check = outOfScope.get(rule) ?? notApplicable(`It is for ${listed(rule.appliesTo)} transmitters.`);
  outOfScope.set(rule, check);
  return check;
}
