import type { Party } from '../rules/environment/party';
import type { Fault } from '../rules/rule';

export type ChannelStatus = 'free' | 'caution' | 'unknown' | 'blocked';

/** One frequency, judged for a transmitter together with the main and supplementaries that must share it. */
export interface ChannelJudgement {
  readonly frequencyHz: number;
  /** Undefined for a frequency that is not one of the 50. */
  readonly channel: number | undefined;
  readonly status: ChannelStatus;
  /** The errors and warnings that it would bring, errors first. If blocked, it omits a supplementary's products. */
  readonly objections: readonly Objection[];
  /** Those of them that block it. They are quicker to have than the rest. */
  readonly errors: readonly Objection[];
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
  readonly faults: readonly Fault[];
  /** A warning that all 50 channels bring against the same stations. It does not count in the status. */
  readonly shared: boolean;
}
