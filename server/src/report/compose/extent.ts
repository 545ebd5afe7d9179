// How much is printed of each transmitter, and the words for what is left out.
import { counted } from '../../text/phrases';

export interface Extent {
  /** A large network's form: a page or two for each transmitter. */
  readonly brief: boolean;
  /** The most rows of one table that show a conflict, and the most that show a pass. */
  readonly conflictRows: number;
  readonly passingRows: number;
}

export const MOST_IN_FULL = 10;

export function extentFor(transmitters: number, complete = false): Extent {
  if (complete) return { brief: false, conflictRows: Infinity, passingRows: Infinity };
  return transmitters > MOST_IN_FULL
    ? { brief: true, conflictRows: 5, passingRows: 0 }
    : { brief: false, conflictRows: 100, passingRows: 10 };
}

/** Undefined when every row is shown. */
export function leftOut(shown: number, total: number, which: string): string | undefined {
  if (shown >= total) return undefined;
  return `Left out: ${counted(total - shown, 'row')} of ${total.toLocaleString('en-AU')}, ${which}. A complete report has them.`;
}
