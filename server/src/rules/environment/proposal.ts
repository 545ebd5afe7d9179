import type { Transmitter, TransmitterType } from '../../application/model';
import type { Position } from '../../radio/geodesy';
import type { Power } from '../../radio/power';
import type { Site, Station } from '../../register/station';

/**
 * A transmitter of an application, with its defaults and references worked out. What cannot be worked out is
 * undefined. It holds no place in the file, so it stays the same object while edits go on around it.
 */
export interface Proposal {
  readonly kind: 'proposed';
  /** Its own name, or "Transmitter 3" if it has none. */
  readonly name: string;
  /** As written. */
  readonly entry: Transmitter;
  readonly type: TransmitterType | undefined;
  /** Its own, or its main's. */
  readonly frequencyHz: number | undefined;
  /** Its own coordinates, or else those of `registeredSite`. */
  readonly position: Position | undefined;
  /** The site that `site.id` names. */
  readonly registeredSite: Site | undefined;
  readonly eirp: Eirp | undefined;
  /** The wider of `bandwidth` and `emission`; 25 kHz with neither. */
  readonly bandwidthHz: number;
  /** For a supplementary: its main, if that is in the same file. */
  readonly main: Proposal | undefined;
  /** For a supplementary whose `main` is a licence of the applicant's: that licence's main transmitters. */
  readonly registeredMains: readonly Station[];
  /** The register's rows that this entry continues or varies, under a verified `licence`. */
  readonly replaces: readonly Station[];
  readonly assignment: Assignment;
  /** It continues a row, and exceeds it in nothing. So it may keep the findings that the row has. */
  readonly unchanged: boolean;
  /** Set when the transmitter is in another application. */
  readonly pendingIn: PendingSource | undefined;
}

/** What the entry asks of the register. */
export interface Assignment {
  /** `continuing` differs from its row in nothing. `varied` differs, if only by a lower power. */
  readonly status: 'new' | 'varied' | 'continuing';
  /** The row that it continues or replaces. A new assignment has one only under a provisional licence. */
  readonly row: Station | undefined;
  readonly changes: readonly FieldChange[];
}

export interface FieldChange {
  readonly field: 'type' | 'frequency' | 'site' | 'eirp' | 'power' | 'bandwidth' | 'emission' | 'height' | 'antenna';
  /** To stand in a sentence: "EIRP", "antenna height". */
  readonly label: string;
  /** In words, with the unit: "164 W (derived from its power)". */
  readonly registered: string;
  readonly sought: string;
  /** This change makes the rules judge the transmitter as new. */
  readonly exceeds: boolean;
}

export interface Eirp {
  /** The one that counts. */
  readonly power: Power;
  readonly basis: 'stated' | 'derived';
  /** From `power` + gain − feeder loss, when `power` is given. */
  readonly derived: Power | undefined;
  /** The derivation takes the gain of a dipole, since the file gives none. */
  readonly gainAssumed: boolean;
}

export interface PendingSource {
  /** The front's own name for the file: a URI in the editor, a path on the command line. */
  readonly source: string;
  /** For messages, such as `dubbo.paging.yaml`. */
  readonly label: string;
  readonly applicantName: string | undefined;
  /** It is another file of the applicant whose file is being checked. */
  readonly isOwn: boolean;
}

/** A proposal whose named values are known. */
export type Known<Key extends keyof Proposal> = Proposal & { readonly [K in Key]: NonNullable<Proposal[K]> };

export function isExterior({ type }: Proposal): boolean {
  return type === 'main' || type === 'supplementary';
}
