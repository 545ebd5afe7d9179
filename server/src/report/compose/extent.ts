// How much is printed of each transmitter, and the words for what is left out.
import type { TransmitterAssessment } from '../../assessment/assessment';
import { counted } from '../../text/phrases';
import type { RichCell } from '../model';

export interface Extent {
  /** `brief` has no chart, and no working but a breach's. `complete` leaves nothing out. */
  readonly form: 'brief' | 'full' | 'complete';
  /** The most rows of one table that show a conflict, and the most that show a pass. */
  readonly conflictRows: number;
  readonly passingRows: number;
}

export interface Plan {
  /** For the tables about the application as a whole. */
  readonly extent: Extent;
  /** The transmitters that have a section, in the file's order. The rest have their row of the schedule. */
  readonly sections: ReadonlyMap<TransmitterAssessment, Extent>;
}

export const MOST_IN_FULL = 10;

const COMPLETE: Extent = { form: 'complete', conflictRows: Infinity, passingRows: Infinity };
const FULL: Extent = { form: 'full', conflictRows: 40, passingRows: 3 };
const BRIEF: Extent = { form: 'brief', conflictRows: 5, passingRows: 0 };

/** Room goes to what is sought or has failed, and to a continuing assignment in doubt while there are few of those. */
export function planFor(transmitters: readonly TransmitterAssessment[], complete = false): Plan {
  if (complete) return { extent: COMPLETE, sections: new Map(transmitters.map((each) => [each, COMPLETE])) };
  const sought = transmitters.filter((each) => !isContinuing(each));
  const inDoubt = transmitters.filter((each) => isContinuing(each) && each.ownVerdict !== 'pass');
  const sections = new Map<TransmitterAssessment, Extent>();
  for (const each of transmitters) {
    if (!isContinuing(each)) sections.set(each, sought.length > MOST_IN_FULL ? BRIEF : FULL);
    else if (each.ownVerdict === 'fail' || (each.ownVerdict !== 'pass' && inDoubt.length <= MOST_IN_FULL))
      sections.set(each, transmitters.length > MOST_IN_FULL ? BRIEF : FULL);
  }
  return { extent: FULL, sections };
}

export function isContinuing({ proposal }: TransmitterAssessment): boolean {
  return proposal.assignment.status === 'continuing';
}

export function sectionIdOf({ index }: TransmitterAssessment): string {
  return `transmitter-${index + 1}`;
}

/** It leads to the transmitter's section, if it has one. */
export function nameCell(transmitter: TransmitterAssessment, { sections }: Plan): RichCell {
  return { text: transmitter.proposal.name, see: sections.has(transmitter) ? sectionIdOf(transmitter) : undefined };
}

/** Undefined when every row is shown. */
export function leftOut(shown: number, total: number, which: string): string | undefined {
  if (shown >= total) return undefined;
  return `Left out: ${counted(total - shown, 'row')} of ${total.toLocaleString('en-AU')}, ${which}. A complete report has them.`;
}
