// Running the rules on one transmitter. Findings and channel ranking both come through here.
import { inBand } from '../radio/channel-plan';
import { COORDINATED_BAND } from '../radio/criteria';
import type { Environment } from '../rules/environment/environment';
import { isExterior, type Known, type Proposal } from '../rules/environment/proposal';
import { lacking, notApplicable, type Check, type Rule, type Value } from '../rules/rule';
import { listed } from '../text/phrases';

export type Ready = Known<Value | 'type'>;

const LACKS_VALUE = lacking('value');
const outOfScope = new WeakMap<Rule, Check>();

/** Runs a rule if it applies and has what it needs. It never throws. */
export function attempt(
  rule: Rule,
  proposal: Proposal,
  environment: Environment,
  run = (transmitter: Ready): Check => rule.check(transmitter, environment),
): Check {
  if (proposal.type === undefined) return LACKS_VALUE;
  if (!rule.appliesTo.includes(proposal.type)) return notForThisType(rule);
  if (!hasWhatItNeeds(rule, proposal) || rule.reads?.some((key) => isUnreadable(key, proposal, environment)))
    return LACKS_VALUE;
  if (rule.kind === 'channel' && isExterior(proposal) && !inBand(proposal.frequencyHz, COORDINATED_BAND)) {
    return proposal.unchanged
      ? notApplicable('This existing assignment is outside the VHF paging band.')
      : lacking('coordination');
  }
  const check = guarded(() => run(proposal));
  return proposal.unchanged && check.faults.length > 0 ? { ...check, madeIn: environment } : check;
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

function hasWhatItNeeds(rule: Rule, proposal: Proposal): proposal is Ready {
  return rule.needs.every((value) => proposal[value] !== undefined);
}

function isUnreadable(key: string, { entry }: Proposal, { application }: Environment): boolean {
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
