import type { TaskOptions } from '../../files/progress';

export interface Job extends TaskOptions {
  /** The application's, with no path. */
  readonly fileName: string;
  /** Leaves no row out of a report. */
  readonly complete?: boolean;
  /** A sentence on each file or folder that the search for pending applications could not read. */
  readonly unreadPending?: readonly string[];
}
