import type { Acceptance } from '../application/model';
import type { Check, Fault, Lack, RuleDescription } from '../rules/rule';
import type { Working } from '../rules/working';
import { guarded, SILENCED } from './attempt';
import { findingsOf, type UnplacedFinding } from './finding';

export type Outcome = 'passed' | 'failed' | 'to-review' | 'accepted' | 'not-applicable' | 'not-checked';

const NONE: readonly never[] = [];

/** A rule's check, once its faults are weighed. A class and not closures, since a large file keeps tens of thousands. */
export class RuleResult {
  readonly outcome: Outcome;
  readonly findings: readonly UnplacedFinding[];
  private readonly check: Check;

  constructor(
    readonly rule: RuleDescription,
    check: Check,
    readonly faults: readonly Fault[],
  ) {
    let findings: readonly UnplacedFinding[] = NONE;
    // Wording a fault runs the rule's code too, so it can crash as well.
    this.check = guarded(() => {
      if (faults.length > 0) findings = findingsOf(rule, check, faults);
      return check;
    });
    this.findings = findings;
    this.outcome = outcomeOf(this.check, findings);
  }

  get lacks(): Lack | undefined {
    return this.check.lacks;
  }

  /** The source of the figures that it used, where that is not the RALI. The evidence names it too. */
  get basis(): string | undefined {
    return this.check.basis;
  }

  /** Whether that acceptance is for one of its faults, even if it has lapsed. */
  uses(acceptance: Acceptance): boolean {
    return this.faults.some(({ softened, lapsed }) =>
      (softened?.by === 'acceptance' ? softened : lapsed)?.acceptances.includes(acceptance),
    );
  }

  /** What was examined, or why the rule does not apply or did not run. It may be empty beside a finding. */
  evidence(): string {
    const { lacks, basis, evidence } = this.check;
    if (lacks === 'crash') return `The rule crashed: ${evidence()}`;
    if (lacks === 'terrain') return evidence();
    if (lacks) return this.check === SILENCED ? evidence() : LACKS[lacks];
    return basis ? `${evidence()} Basis: ${basis}.` : evidence();
  }

  /** How far a pass is from its limit, as a share of the limit, for a rule that measures that. */
  leeway(): number | undefined {
    return this.check.leeway?.();
  }

  /** Every row of an interference rule's arithmetic, passing or not, worst first. */
  workings(): readonly Working[] {
    return this.check.workings?.() ?? NONE;
  }
}

const LACKS: Record<Exclude<Lack, 'crash' | 'terrain'>, string> = {
  register: 'There is no register to check against.',
  criteria: 'The criteria file is broken.',
  value: 'A value that it needs is missing or unreadable.',
  coordination: 'Only frequencies from 148 to 150 MHz can be coordinated.',
};

function outcomeOf({ applies, lacks }: Check, findings: readonly UnplacedFinding[]): Outcome {
  if (findings.some(({ severity }) => severity === 'error')) return 'failed';
  if (lacks) return 'not-checked';
  if (findings.some(({ severity }) => severity === 'warning')) return 'to-review';
  if (findings.some(({ acceptedBecause }) => acceptedBecause.length > 0)) return 'accepted';
  return applies ? 'passed' : 'not-applicable';
}
