// What each rule makes of one transmitter.
import type { Acceptance } from '../application/model';
import { RULES } from '../rules/catalogue';
import type { Check, Lack, Rule, RuleDescription } from '../rules/rule';
import type { Proposal } from '../rules/subject/proposal';
import type { Setting } from '../rules/subject/subject';
import type { Outcome, RuleResult } from './assessment';
import { attempt, guarded, needsAllocation, SILENCED, standingsOf } from './attempt';
import { withAcceptance, type Departure } from './departures';
import { draftsOf, type Draft } from './draft';

export interface Ruling extends RuleResult {
  readonly drafts: readonly Draft[];
  readonly lacks: Lack | undefined;
  /** Those of the transmitter's that covered a fault. */
  readonly acceptances: readonly Acceptance[];
}

/** A transmitter's rulings from before an edit that left it as it was. */
export interface Earlier {
  readonly rulings: readonly Ruling[];
  readonly neighbourEdited: boolean;
}

/** One for each rule. Earlier ones are reused, unless they rest on something that was edited. */
export function rulingsOn(proposal: Proposal, setting: Setting, earlier?: Earlier, rules = RULES): Ruling[] {
  let unallocated = false;
  return rules.map((rule, index) => {
    const outdated = rule.readsWholeFile || (rule.mixes && earlier?.neighbourEdited);
    const reused = outdated ? undefined : earlier?.rulings[index];
    const ruling =
      reused ??
      ruleOn(
        rule,
        proposal,
        unallocated && needsAllocation(rule, proposal) ? SILENCED : attempt(rule, proposal, setting),
      );
    if (rule.kind === 'allocation' && (ruling.outcome === 'failed' || ruling.lacks)) unallocated = true;
    return ruling;
  });
}

function ruleOn(rule: Rule, proposal: Proposal, check: Check): Ruling {
  if (check.faults.length === 0) return rulingOf(rule, check, []);
  if (rule.kind === 'allocation' && isItsMainsFault(rule, proposal)) return rulingOf(rule, SILENCED, []);
  return rulingOf(
    rule,
    check,
    standingsOf(rule, proposal, check).map((standing) => withAcceptance(standing, rule, proposal)),
  );
}

/** A frequency that a supplementary only inherits is reported once, on the main. */
function isItsMainsFault(rule: Rule, { entry, main, unchanged }: Proposal): boolean {
  if (!main || entry.frequencyHz !== undefined || unchanged || main.unchanged) return false;
  return !main.entry.accept.some((acceptance) => acceptance.rule === rule.id);
}

const NONE: readonly never[] = [];

export function rulingOf(rule: RuleDescription, check: Check, departures: readonly Departure[]): Ruling {
  let drafts: readonly Draft[] = NONE;
  // Wording a fault runs the rule's code too, so it can crash as well.
  const worded = guarded(() => {
    if (departures.length > 0) drafts = draftsOf(rule, check, departures);
    return check;
  });
  return new CheckedRuling(
    rule,
    worded,
    drafts,
    departures.length > 0 ? departures.flatMap((one) => one.acceptances ?? []) : NONE,
  );
}

/** A class and not closures, since a large file keeps tens of thousands of these. */
class CheckedRuling implements Ruling {
  readonly outcome: Outcome;

  constructor(
    readonly rule: RuleDescription,
    private readonly check: Check,
    readonly drafts: readonly Draft[],
    readonly acceptances: readonly Acceptance[],
  ) {
    this.outcome = outcomeOf(check, drafts);
  }

  get lacks(): Lack | undefined {
    return this.check.lacks;
  }

  get basis(): string | undefined {
    return this.check.basis;
  }

  evidence(): string {
    const { lacks, basis, evidence } = this.check;
    if (lacks === 'crash') return `The rule crashed: ${evidence()}`;
    if (lacks) return this.check === SILENCED ? evidence() : LACKS[lacks];
    return basis ? `${evidence()} Basis: ${basis}.` : evidence();
  }

  workings(): ReturnType<RuleResult['workings']> {
    return this.check.workings?.() ?? NONE;
  }
}

const LACKS: Record<Exclude<Lack, 'crash'>, string> = {
  register: 'There is no register to check against.',
  criteria: 'The criteria file is broken.',
  value: 'A value that it needs is missing or unreadable.',
  coordination: 'Only frequencies from 148 to 150 MHz can be coordinated.',
};

function outcomeOf({ applies, lacks }: Check, drafts: readonly Draft[]): Outcome {
  if (drafts.some(({ severity }) => severity === 'error')) return 'failed';
  if (lacks) return 'not-checked';
  if (drafts.some(({ severity }) => severity === 'warning')) return 'to-review';
  if (drafts.some(({ acceptedBecause }) => acceptedBecause.length > 0)) return 'accepted';
  return applies ? 'passed' : 'not-applicable';
}
