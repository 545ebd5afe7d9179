import type { ApplicationDocument } from '../application/document';
import { cutValues } from '../dialect/reading/cut-values';
import { APPLICATION_RULES, RULES } from '../rules/catalogue';
import type { Environment } from '../rules/environment/environment';
import type { Proposal } from '../rules/environment/proposal';
import type { ProposalsByKey } from '../rules/environment/resolve';
import type { Rule } from '../rules/rule';
import { reviewAcceptances } from './acceptance-review';
import type { Assessment, Sources, TransmitterAssessment } from './assessment';
import { guarded } from './attempt';
import { withAcceptances } from './departures';
import { environmentOf } from './environment';
import { placed, findingOfForm, type Finding, type UnplacedFinding } from './finding';
import { stillHolding } from './reuse';
import { RuleResult } from './rule-result';
import { resultsOn, type Earlier } from './run-rules';
import { setAsideBeyond } from './set-aside';
import { missingInputs, unfinished } from './unchecked';
import { anyNotChecked, needsReview, verdictOf } from './verdict';

export function assess(document: ApplicationDocument, sources: Sources): Assessment {
  return new Assessor().assess(document, sources);
}

/** Assesses one file as it is edited. A transmitter that an edit cannot affect is not assessed again. */
export class Assessor {
  private last: { environment: Environment; byKey: ProposalsByKey } | undefined;
  /** It starts with what can be reused, and fills as an assessment goes, so abandoned work is not lost. */
  private kept = new Map<Proposal, Earlier>();

  constructor(private readonly rules: readonly Rule[] = RULES) {}

  assess(document: ApplicationDocument, sources: Sources): Assessment {
    const steps = this.steps(document, sources);
    for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
  }

  /** It pauses after each transmitter, so that outdated work can be dropped. What it did so far is kept. */
  *steps(document: ApplicationDocument, sources: Sources): Generator<void, Assessment> {
    const before = this.last;
    const { environment } = (this.last = environmentOf(document.application, sources, before));
    const kept = (this.kept = new Map(before ? stillHolding(this.kept, before.environment, environment) : []));
    const results = new Map<Proposal, readonly RuleResult[]>();
    for (const proposal of environment.network.proposals) {
      const own = resultsOn(proposal, environment, kept.get(proposal), this.rules);
      results.set(proposal, own);
      kept.set(proposal, { results: own, neighbourEdited: false });
      yield;
    }
    return conclude(document, sources, environment, results);
  }
}

function conclude(
  document: ApplicationDocument,
  sources: Sources,
  environment: Environment,
  results: ReadonlyMap<Proposal, readonly RuleResult[]>,
): Assessment {
  const { accept } = document.application;
  const general = APPLICATION_RULES.map((rule) => {
    const check = guarded(() =>
      rule.check(environment, (lesser) => setAsideBeyond(lesser, environment, sources, results)),
    );
    return new RuleResult(rule, check, rule.acceptable ? withAcceptances(check.faults, rule.id, accept) : check.faults);
  });
  const allResults = [general, ...results.values()];
  const inputs = missingInputs(sources, allResults);
  const accountedFor = document.faults.length > 0 || inputs.length > 0 || allResults.some(anyFailed);

  const { proposals } = environment.network;
  const ofTransmitters = proposals.map((proposal, index): Finding[] => {
    const own = results.get(proposal) ?? [];
    const isReadable = !proposal.entry.unreadable.some((key) => key.startsWith('accept'));
    const findings: UnplacedFinding[] = [];
    for (const result of own) for (const finding of result.findings) findings.push(finding);
    if (isReadable) findings.push(...reviewAcceptances(proposal.entry.accept, own, 'transmitter'));
    findings.push(...unfinished(own, accountedFor));
    return findings.map((finding) => placed(finding, document, index));
  });
  const ofInputs = general.flatMap((result) => result.findings).map((finding) => placed(finding, document, undefined));
  const doubts = ofInputs.filter(needsReview);
  const ofApplication = [
    ...(document.faults.some(({ path }) => path[0] === 'accept') ? [] : reviewAcceptances(accept, general, 'file')),
    ...inputs,
    ...unfinished(general, accountedFor),
  ].map((finding) => placed(finding, document, undefined));
  const cut = cutValues(document).map((fault) => findingOfForm(fault, 'warning'));
  for (const finding of [...document.faults.map((fault) => findingOfForm(fault)), ...cut]) {
    (ofTransmitters[finding.transmitterIndex ?? -1] ?? ofApplication).push(finding);
  }

  const transmitters = proposals.map((proposal, index): TransmitterAssessment => {
    const findings = (ofTransmitters[index] ?? []).sort(inFileOrder);
    const own = results.get(proposal) ?? [];
    const incomplete = anyNotChecked(own) || proposal.entry.unreadable.length > 0;
    const ownVerdict = verdictOf(findings, incomplete);
    const verdict = ownVerdict === 'pass' && doubts.length > 0 ? 'review' : ownVerdict;
    return { index, proposal, findings, doubts, results: own, verdict, ownVerdict };
  });
  const findings = [...ofInputs, ...ofApplication, ...ofTransmitters.flat()].sort(inFileOrder);
  const verdict = verdictOf(findings, inputs.length > 0 || allResults.some(anyNotChecked));
  return {
    document,
    application: document.application,
    sources,
    verdict,
    findings,
    transmitters,
    results: general,
    environment,
  };
}

function anyFailed(results: readonly RuleResult[]): boolean {
  return results.some(({ outcome }) => outcome === 'failed');
}

const RANK = { error: 0, warning: 1, info: 2 };

function inFileOrder(a: Finding, b: Finding): number {
  return a.span.start - b.span.start || RANK[a.severity] - RANK[b.severity];
}
