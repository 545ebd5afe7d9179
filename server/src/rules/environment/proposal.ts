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
  /** It continues one of those rows on the same frequency, within 200 m, at no higher EIRP. */
  readonly unchanged: boolean;
  /** Set when the transmitter is in someone else's application. */
  readonly pendingIn: PendingSource | undefined;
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
}

/** A proposal whose named values are known. */
export type Known<Key extends keyof Proposal> = Proposal & { readonly [K in Key]: NonNullable<Proposal[K]> };

export function isExterior({ type }: Proposal): boolean {
  return type === 'main' || type === 'supplementary';
}
