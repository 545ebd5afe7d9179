import type { Application } from '../../application/model';
import type { Criteria } from '../../radio/criteria';
import type { Register } from '../../register/register';
import type { Identity } from './identity';
import type { Network } from './network';

/** What holds for every transmitter of an application. */
export interface Setting {
  /** Not its transmitters: a result that is kept for reuse must not keep a whole earlier file alive. */
  readonly application: Pick<Application, 'applicant' | 'service'>;
  readonly applicant: Identity;
  readonly register: Register | undefined;
  /** Undefined when the criteria file is broken. */
  readonly criteria: Criteria | undefined;
  /** The file's transmitters. */
  readonly network: Network;
  /** The new or changed transmitters of other applicants' files. */
  readonly pending: Network;
}

export interface Subject extends Setting {
  /** When set, only these count as the other transmitter of an intermodulation product. */
  readonly mixingOnlyWith?: Network;
}
