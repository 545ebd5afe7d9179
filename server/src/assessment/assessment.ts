// What goes into an assessment, and what comes out.
import type { ApplicationDocument } from '../application/document';
import type { Application } from '../application/model';
import type { Criteria } from '../radio/criteria';
import type { RegisterState } from '../register/register';
import type { Environment } from '../rules/environment/environment';
import type { Proposal } from '../rules/environment/proposal';
import type { TerrainSource } from '../rules/environment/terrain';
import type { Finding } from './finding';
import type { RuleResult } from './rule-result';

/** Everything outside the file that bears on it. */
export interface Sources {
  readonly register: RegisterState;
  readonly criteria: CriteriaState;
  /** Other application files. Those of the same applicant mix with this one, and are no conflict on the channel. */
  readonly pending: readonly PendingApplication[];
  /** The day of the check, as YYYY-MM-DD. Nothing that judges reads the clock. */
  readonly today: string;
  /** For a file that has `coverage`. Without it, the rule that uses terrain is not checked. */
  readonly terrain?: TerrainSource;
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
  readonly sources: Sources;
  readonly verdict: Verdict;
  /** All of them, in the file's order. */
  readonly findings: readonly Finding[];
  /** One for each of `application.transmitters`. */
  readonly transmitters: readonly TransmitterAssessment[];
  /** Of the rules about the application as a whole. */
  readonly results: readonly RuleResult[];
  /** The applicant's identity, the register and the criteria, as the rules saw them. */
  readonly environment: Environment;
}

export type Verdict = 'fail' | 'incomplete' | 'review' | 'pass';

export interface TransmitterAssessment {
  readonly index: number;
  readonly proposal: Proposal;
  /** No better than `review` while there are `doubts`. */
  readonly verdict: Verdict;
  /** By its own findings alone. */
  readonly ownVerdict: Verdict;
  readonly findings: readonly Finding[];
  /** The warnings and departures about what its checks rest on: the register, the criteria and who the applicant is. */
  readonly doubts: readonly Finding[];
  /** One for every transmitter rule, in the order of `RULES`. */
  readonly results: readonly RuleResult[];
}
