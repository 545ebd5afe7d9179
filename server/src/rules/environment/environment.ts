import type { Application } from '../../application/model';
import type { Criteria } from '../../radio/criteria';
import { CO_SITED_KM } from '../../radio/figures';
import type { Register } from '../../register/register';
import type { Identity } from './identity';
import type { Network } from './network';
import type { TerrainSource } from './terrain';

/** The radio environment of an application: who and what its transmitters are checked against. */
export interface Environment {
  /** Not its transmitters: a result that is kept for reuse must not keep a whole earlier file alive. */
  readonly application: Pick<Application, 'applicant' | 'service' | 'coverage'>;
  readonly applicant: Identity;
  readonly register: Register | undefined;
  /** Undefined when the criteria file is broken. */
  readonly criteria: Criteria | undefined;
  /** The day of the check, as YYYY-MM-DD. */
  readonly today: string;
  readonly terrain?: TerrainSource;
  /** The file's transmitters. */
  readonly network: Network;
  /** The new or changed transmitters of other files, the applicant's own among them. */
  readonly pending: Network;
  /** When set, only these count as the other transmitter of an intermodulation product. */
  readonly mixingOnlyWith?: Network;
}

/** How far away one of a file's transmitters can bear on another. */
export function mixingRadiusKm({ criteria }: Environment): number {
  return Math.max(CO_SITED_KM, criteria?.intermodulation.transmitterRadiusKm ?? 0);
}
