// What an application says of a site that it shares.
import type { Power } from '../radio/power';

export type Filter = 'isolator' | 'cavity' | 'low-pass';

/** Equipment at a transmitter's site that the register lacks. */
export interface Neighbour {
  readonly name?: string;
  readonly transmitsHz?: number;
  readonly receivesHz?: number;
  readonly eirp?: Power;
  readonly bandwidthHz?: number;
  readonly heightM?: number;
  readonly licence?: string;
}
