// What goes into an assessment, and what comes out.
import type { ApplicationDocument } from '../application/document';
import type { Application } from '../application/model';
import type { Severity, Span, TextFix } from '../application/source';
import type { Criteria } from '../radio/criteria';
import type { RegisterState } from '../register/register';
import type { RuleDescription } from '../rules/rule';
import type { Party } from '../rules/subject/party';
import type { Proposal } from '../rules/subject/proposal';
import type { Setting } from '../rules/subject/subject';
import type { Working } from '../rules/working';

/** Everything outside the file that bears on it. */
export interface Surroundings {
  readonly register: RegisterState;
  readonly criteria: CriteriaState;
  /** Other application files. Those of the same applicant are left out by the assessment. */
  readonly pending: readonly PendingApplication[];
}

/** The problem is a full sentence that names the file and the cause. */
export type CriteriaState =
  { readonly status: 'ready'; readonly criteria: Criteria } | { readonly status: 'broken'; readonly problem: string };

/** Give the same object for as long as the file is unchanged, so that work on it can be reused. */
export interface PendingApplication {
  /** The front's own name for the file: a URI in the editor, a path on the command line. */
  readonly source: string;
  /** For messages, such as `dubbo.paging.yaml`. */
  readonly label: string;
  readonly document: ApplicationDocument;
}

export interface Assessment {
  readonly document: ApplicationDocument;
  readonly application: Application;
  readonly surroundings: Surroundings;
  readonly verdict: Verdict;
  /** All of them, in the file's order. */
  readonly findings: readonly Finding[];
  /** One for each of `application.transmitters`. */
  readonly transmitters: readonly TransmitterAssessment[];
  /** Of the rules about the application as a whole. */
  readonly results: readonly RuleResult[];
  /** The applicant's identity, the register and the criteria, as the rules saw them. */
  readonly setting: Setting;
}

export type Verdict = 'fail' | 'incomplete' | 'review' | 'pass';

export interface TransmitterAssessment {
  readonly index: number;
  readonly proposal: Proposal;
  readonly verdict: Verdict;
  readonly findings: readonly Finding[];
  /** One for every transmitter rule, in the order of `RULES`. */
  readonly results: readonly RuleResult[];
}

export type Outcome = 'passed' | 'failed' | 'to-review' | 'accepted' | 'not-applicable' | 'not-checked';

export interface RuleResult {
  readonly rule: RuleDescription;
  readonly outcome: Outcome;
  /** What was examined, or why the rule does not apply or did not run. It may be empty beside a finding. */
  evidence(): string;
  /** The source of the figures that it used, where that is not the RALI. The evidence names it too. */
  readonly basis: string | undefined;
  /** Every row of an interference rule's arithmetic, passing or not, worst first. */
  workings(): readonly Working[];
}

/** There is one for each transmitter, rule and severity, except that each fault of form has its own. */
export interface Finding {
  readonly rule: string;
  readonly severity: Severity;
  /** Empty for a finding about the file and not the RALI. */
  readonly clause: string;
  readonly message: string;
  readonly span: Span;
  readonly transmitterIndex: number | undefined;
  /** The stations harmed or in conflict, all of them, nearest first. For intermodulation, the receivers. */
  readonly parties: readonly Party[];
  /** The rows of arithmetic that it rests on. */
  readonly workings: readonly Working[];
  /** The engineer's reasons, when it is an accepted departure. */
  readonly acceptedBecause: readonly string[];
  /** The rule's own fixes. `fixesFor` adds those that need the channels ranked. */
  readonly fixes: () => readonly TextFix[];
}

export type ChannelStatus = 'free' | 'caution' | 'unknown' | 'blocked';

/** One frequency, judged for a transmitter together with the main and supplementaries that must share it. */
export interface ChannelJudgement {
  readonly frequencyHz: number;
  /** Undefined for a frequency that is not one of the 50. */
  readonly channel: number | undefined;
  readonly status: ChannelStatus;
  /** The errors and warnings that it would bring, errors first. */
  readonly objections: readonly Objection[];
  /** The transmitter would have secondary status. */
  readonly secondary: boolean;
  /** The applicant uses it already, in the register or elsewhere in this file. */
  readonly usedByApplicant: boolean;
  /** Another licensee's or applicant's nearest co-channel transmitter, at any distance. */
  readonly nearestUser: Party | undefined;
}

export interface Objection {
  readonly rule: string;
  readonly severity: 'error' | 'warning';
  /** The transmitter that would have the finding. */
  readonly transmitter: string;
  readonly message: string;
  readonly parties: readonly Party[];
}
