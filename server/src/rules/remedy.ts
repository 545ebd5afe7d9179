import type { Change } from '../dialect/change';

export interface Remedy {
  readonly title: string;
  /** Their paths are as a fault's are. */
  readonly changes: readonly Change[];
  readonly inApplication?: boolean;
}
