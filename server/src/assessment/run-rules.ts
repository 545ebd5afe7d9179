// What each rule makes of one transmitter: its faults, weighed, and set against the departures accepted.
import { RULES } from '../rules/catalogue';
import type { Environment } from '../rules/environment/environment';
import type { Proposal } from '../rules/environment/proposal';
import type { Check, Rule } from '../rules/rule';
import { attempt, needsAllocation, SILENCED } from './attempt';
import { withAcceptances } from './departures';
import { RuleResult } from './rule-result';
import { weighedFaults } from './soften';

/** A transmitter's results from before an edit that left it as it was. */
export interface Earlier {
  readonly results: readonly RuleResult[];
  readonly neighbourEdited: boolean;
}

/** One for each rule. Earlier ones are reused, unless they rest on something that was edited. */
export function resultsOn(
  proposal: Proposal,
  environment: Environment,
  earlier?: Earlier,
  rules = RULES,
): RuleResult[] {
  let unallocated = false;
  return rules.map((rule, index) => {
    const outdated = rule.readsWholeFile || ((rule.mixes || rule.readsNeighbours) && earlier?.neighbourEdited);
    const reused = outdated ? undefined : earlier?.results[index];
    const result =
      reused ??
      ruleOn(
        rule,
        proposal,
        unallocated && needsAllocation(rule, proposal) ? SILENCED : attempt(rule, proposal, environment),
      );
    if (rule.kind === 'allocation' && (result.outcome === 'failed' || result.lacks)) unallocated = true;
    return result;
  });
}

function ruleOn(rule: Rule, proposal: Proposal, check: Check): RuleResult {
  if (check.faults.length === 0) return new RuleResult(rule, check, []);
  if (rule.kind === 'allocation' && isItsMainsFault(rule, proposal)) return new RuleResult(rule, SILENCED, []);
  const faults = weighedFaults(rule, proposal, check);
  const accept = rule.kind === 'form' ? [] : proposal.entry.accept;
  return new RuleResult(rule, check, withAcceptances(faults, rule.id, accept, proposal));
}

/** A frequency that a supplementary only inherits is reported once, on the main. */
function isItsMainsFault(rule: Rule, { entry, main, unchanged }: Proposal): boolean {
  if (!main || entry.frequencyHz !== undefined || unchanged || main.unchanged) return false;
  return !main.entry.accept.some((acceptance) => acceptance.rule === rule.id);
}
