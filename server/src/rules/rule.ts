import type { Acceptance, Applicant, TransmitterType } from '../application/model';
import type { Path, Severity } from '../dialect/source';
import type { Measure } from '../radio/measure';
import type { ExampleExtract, ExampleStation } from '../register/example-station';
import type { Environment } from './environment/environment';
import type { Party } from './environment/party';
import type { Known, Proposal } from './environment/proposal';
import type { Remedy } from './remedy';
import type { Working } from './working';

/** What `explain` and the rule's page say. Prose is Markdown. */
export interface RuleDescription {
  readonly id: string;
  /** A few plain words that stand for the id wherever a person reads it, whether the rule passes or fails. */
  readonly title: string;
  /** Of RALI LM 2, such as `5.1` or `App. A`. Empty for a rule about the file and not the RALI. */
  readonly clause: string;
  /** The fault, in one line. */
  readonly summary: string;
  readonly checks: string;
  /** How we read the RALI where it is silent or ambiguous. */
  readonly reading?: string;
  readonly examples: { readonly failing: Example; readonly passing: Example };
}

export interface Example {
  /** The application file. */
  readonly text: string;
  /** The fictional register that it is checked against, or `none` for no register at all. */
  readonly stations?: readonly ExampleStation[] | 'none';
  /** For a register that stands for a real extract. */
  readonly extract?: ExampleExtract;
  /** The criteria file, if there is one. */
  readonly criteria?: string;
}

export type Value = 'frequencyHz' | 'position' | 'eirp';

export interface Rule<Needs extends Value = Value> extends RuleDescription {
  readonly appliesTo: readonly TransmitterType[];
  /** The rule does not run unless these are known. */
  readonly needs: readonly Needs[];
  /** Other keys that it reads, such as `baud` or `applicant.client`. It does not run while one is unreadable. */
  readonly reads?: readonly string[];
  /**
   * - `allocation` decides whether the frequency may be used at all. Its error silences the rules that need one.
   * - `channel` depends on the choice of channel, so it counts in channel ranking.
   * - `station` is about the transmitter's power and siting.
   * - `paperwork` binds an unchanged existing assignment as much as a new one.
   * - `form` is a contradiction in the file. It binds every transmitter, and cannot be accepted.
   */
  readonly kind: 'allocation' | 'channel' | 'station' | 'paperwork' | 'form';
  /** For a rule of another kind: the faults that would bar moving a transmitter to the frequency it has in `after`. */
  barsMove?(
    after: Known<Needs | 'type'>,
    environment: Environment,
    before: { proposal: Proposal; environment: Environment },
  ): Check;
  /** It reads transmitters anywhere in the file, so its result is never reused after an edit. */
  readonly readsWholeFile?: boolean;
  /**
   * It mixes the transmitter with its neighbours in the file, so it runs again when one of them is edited. It must
   * honour `Environment.mixingOnlyWith`.
   */
  readonly mixes?: boolean;
  /** It reads the file's transmitters at the same site, without mixing them. */
  readonly readsNeighbours?: boolean;
  /** It judges the power itself, so a row whose EIRP is only assumed excuses none of its faults. */
  readonly restsOnEirp?: boolean;
  check(transmitter: Known<Needs | 'type'>, environment: Environment): Check;
}

/** A rule about the application as a whole. */
export interface ApplicationRule extends RuleDescription {
  /** An `accept` at the top of the file can cover it. */
  readonly acceptable?: boolean;
  /** `setAsideBeyond` gives what would count against the transmitters if the applicant had only those numbers. */
  check(environment: Environment, setAsideBeyond: (applicant: Applicant) => SetAside[]): Check;
}

/** A fault that a transmitter is spared, or that counts for less, because of who the applicant says it is. */
export interface SetAside {
  readonly transmitter: Proposal;
  readonly rule: string;
  readonly party: Party | undefined;
}

/** For `Rule.reads`: the keys that decide which stations are the applicant's. */
export const IDENTITY_KEYS: readonly string[] = ['applicant.client', 'applicant.abn'];

export function defineRule<const Needs extends Value = never>(rule: Rule<Needs>): Rule {
  return rule;
}

export interface Check {
  /** False when the rule has nothing to say of this transmitter; `evidence` then says why. */
  readonly applies: boolean;
  readonly faults: readonly Fault[];
  /** What was examined, for the report. A pass gives the nearest station and the margin. */
  readonly evidence: () => string;
  /** The source of its figures, where that is not the RALI. */
  readonly basis?: string;
  /** What the rule lacked. It may still have found faults, but their absence proves nothing. */
  readonly lacks?: Lack;
  /** Every row of its arithmetic, passing or not, worst first. */
  readonly workings?: () => readonly Working[];
  /** How far a pass is from its limit, as a share of the limit: 110 km against 100 km is 0.1. */
  readonly leeway?: () => number | undefined;
  /** Set by the assessment for an unchanged assignment with faults, since weighing them runs the rule again. */
  readonly madeIn?: Environment;
}

/** `value` is one that is missing from the file or unreadable, and so has a finding of its own. With `terrain`, the evidence says why. */
export type Lack = 'register' | 'criteria' | 'value' | 'coordination' | 'terrain' | 'crash';

export interface Fault {
  readonly severity: Severity;
  /** The value at fault, from the transmitter down; or from the top of the file, with `inApplication`. */
  readonly at: Path;
  readonly inApplication?: boolean;
  /** The station harmed or in conflict. A fault with one is accepted by naming that station's licence. */
  readonly party?: Party;
  readonly working?: Working;
  /**
   * The figures that say how bad it is, which `accept` records as `found`. By default they are the margin of its
   * working, or else the distance of its party.
   */
  readonly found?: readonly Measure[];
  /** Faults that share one function are worded together. It has no full stop and no clause. */
  readonly message: string | ((faults: Faults) => string);
  /** Worked out for the faults of one finding together. */
  readonly remedies?: (faults: Faults) => readonly Remedy[];
  /** Set by the assessment, never by a rule, when the fault counts for less than its `severity`. */
  readonly softened?: Softening;
  /** Set by the assessment: why it stands in spite of the transmitter's licence. */
  readonly unexcused?: 'not-as-registered' | 'eirp-assumed' | 'provisional' | 'new-product';
  /** Set by the assessment: the acceptances that would cover it, but for their `found`. */
  readonly lapsed?: { readonly why: string; readonly acceptances: readonly Acceptance[] };
}

export type Softening =
  | { readonly by: 'pending' | 'new-product'; readonly to: 'warning' }
  | { readonly by: 'unchanged'; readonly to: 'info' }
  | {
      readonly by: 'acceptance';
      readonly to: 'info';
      readonly reason: string;
      readonly acceptances: readonly Acceptance[];
    };

/** What the fault counts for in the verdict. */
export function severityOf({ severity, softened }: Fault): Severity {
  return softened?.to ?? severity;
}

/** Nearest first. */
export type Faults = readonly [Fault, ...Fault[]];

export type { Remedy };

export function passed(evidence: () => string): Check {
  return { applies: true, faults: [], evidence };
}

/** For a rule whose message is all its evidence. */
export function failed(...faults: Fault[]): Check {
  return { applies: true, faults, evidence: () => '' };
}

export function notApplicable(reason: string): Check {
  return { applies: false, faults: [], evidence: () => reason };
}

export function lacking(lacks: Lack): Check {
  return { applies: true, faults: [], evidence: () => '', lacks };
}

/** The same check, marked as unfinished when there was no register to consult. */
export function givenRegister({ register }: Environment, check: Check): Check {
  return register ? check : { ...check, lacks: 'register' };
}

export function givenCriteria({ criteria }: Environment, check: Check): Check {
  return criteria ? check : { ...check, lacks: 'criteria' };
}

/** §5.1 binds main transmitters. Appendix B asks for whole systems to be coordinated, so a supplementary is warned. */
export function errorIfMain({ type }: Proposal): Severity {
  return type === 'main' ? 'error' : 'warning';
}

/** "RALI LM 2 §5.1, App. B", or nothing for a rule with no clause. */
export function citation(clause: string): string {
  return clause && `RALI LM 2 ${clause.replace(/(^|, )(?=\d)/g, '$1§')}`;
}
