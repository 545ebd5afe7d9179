import type { ApplicationDocument } from '../application/document';
import { APPLICATION_RULES, RULES } from '../rules/catalogue';
import type { Rule } from '../rules/rule';
import type { Proposal } from '../rules/subject/proposal';
import type { Setting } from '../rules/subject/subject';
import type { Assessment, Finding, Surroundings, TransmitterAssessment } from './assessment';
import { guarded } from './attempt';
import { reviewAcceptances } from './departures';
import { findingOfDraft, findingOfForm } from './finding';
import { prepare, type Groundwork } from './groundwork';
import { rulingOf, rulingsOn, type Ruling } from './ruling';
import { missingInputs, unfinished } from './unchecked';
import { anyNotChecked, verdictOf } from './verdict';

export function assess(document: ApplicationDocument, surroundings: Surroundings): Assessment {
  return new Assessor().assess(document, surroundings);
}

/** Assesses one file as it is edited. A transmitter that an edit cannot affect is not assessed again. */
export class Assessor {
  private groundwork: Groundwork | undefined;

  constructor(private readonly rules: readonly Rule[] = RULES) {}

  assess(document: ApplicationDocument, surroundings: Surroundings): Assessment {
    const steps = this.steps(document, surroundings);
    for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
  }

  /** It pauses after each transmitter, so that outdated work can be dropped. What it did so far is kept. */
  *steps(document: ApplicationDocument, surroundings: Surroundings): Generator<void, Assessment> {
    const groundwork = (this.groundwork = prepare(document.application, surroundings, this.groundwork));
    const { setting, kept } = groundwork;
    const rulings = new Map<Proposal, readonly Ruling[]>();
    for (const proposal of setting.network.proposals) {
      const own = rulingsOn(proposal, setting, kept.get(proposal), this.rules);
      rulings.set(proposal, own);
      kept.set(proposal, { rulings: own, neighbourEdited: false });
      yield;
    }
    return conclude(document, surroundings, setting, rulings);
  }
}

function conclude(
  document: ApplicationDocument,
  surroundings: Surroundings,
  setting: Setting,
  rulings: ReadonlyMap<Proposal, readonly Ruling[]>,
): Assessment {
  const results = APPLICATION_RULES.map((rule) => {
    const check = guarded(() => rule.check(setting));
    return rulingOf(
      rule,
      check,
      check.faults.map((fault) => ({ fault, severity: fault.severity })),
    );
  });
  const allRulings = [results, ...rulings.values()];
  const inputs = missingInputs(surroundings, allRulings);
  const accountedFor = document.faults.length > 0 || inputs.length > 0 || allRulings.some(anyFailed);

  const { proposals } = setting.network;
  const ofTransmitters = proposals.map((proposal, index): Finding[] => {
    const own = rulings.get(proposal) ?? [];
    const drafts = [
      ...own.flatMap((ruling) => ruling.drafts),
      ...reviewAcceptances(proposal, own),
      ...unfinished(own, accountedFor),
    ];
    return drafts.map((draft) => findingOfDraft(draft, document, index));
  });
  const ofApplication = [
    ...results.flatMap((ruling) => ruling.drafts),
    ...inputs,
    ...unfinished(results, accountedFor),
  ].map((draft) => findingOfDraft(draft, document, undefined));
  for (const finding of document.faults.map(findingOfForm)) {
    (ofTransmitters[finding.transmitterIndex ?? -1] ?? ofApplication).push(finding);
  }

  const transmitters = proposals.map((proposal, index): TransmitterAssessment => {
    const findings = (ofTransmitters[index] ?? []).sort(inFileOrder);
    const own = rulings.get(proposal) ?? [];
    const incomplete = anyNotChecked(own) || proposal.entry.unreadable.length > 0;
    return { index, proposal, findings, results: own, verdict: verdictOf(findings, incomplete) };
  });
  const findings = [...ofApplication, ...ofTransmitters.flat()].sort(inFileOrder);
  const verdict = verdictOf(findings, inputs.length > 0 || allRulings.some(anyNotChecked));
  return {
    document,
    application: document.application,
    surroundings,
    verdict,
    findings,
    transmitters,
    results,
    setting,
  };
}

function anyFailed(rulings: readonly Ruling[]): boolean {
  return rulings.some(({ outcome }) => outcome === 'failed');
}

const RANK = { error: 0, warning: 1, info: 2 };

function inFileOrder(a: Finding, b: Finding): number {
  return a.span.start - b.span.start || RANK[a.severity] - RANK[b.severity];
}
