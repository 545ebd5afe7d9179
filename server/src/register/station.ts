import type { Density } from '../radio/figures';
import type { Position } from '../radio/geodesy';
import type { Power } from '../radio/power';

/** One device of a licence. A register gives the same object for the same device every time. */
export interface Station {
  readonly kind: 'registered';
  /** The number as the register prints it, such as `1918219/2`. */
  readonly licence: string;
  /** Absent when the register lacks the licence or its client. */
  readonly licensee: Licensee | undefined;
  /** The licence's status in words, when it is in force but not plainly Granted. */
  readonly unusualStatus: string | undefined;
  /** Its licence is preliminary or provisional. */
  readonly provisional: boolean;
  readonly frequencyHz: number;
  readonly bandwidthHz: number | undefined;
  readonly emission: string | undefined;
  /** A device with a frequency and no type counts as both. */
  readonly transmits: boolean;
  readonly receives: boolean;
  /** As its own `SS_ID` says, or else its licence's category. */
  readonly service: 'exterior' | 'interior' | 'other';
  /** Such as "Paging System - Exterior" or "Amateur Repeater". */
  readonly serviceName: string;
  readonly supplementary: boolean;
  /** In dBm when it is derived. It means nothing for a receiver. */
  readonly eirp: Power;
  readonly eirpBasis: 'registered' | 'derived' | 'assumed';
  /** The transmitter's own power, as registered. */
  readonly power: Power | undefined;
  /** Absent where the register shows 0, which stands for unknown. */
  readonly heightM: number | undefined;
  /** Kept for paging stations alone. */
  readonly antenna: RegisteredAntenna | undefined;
  /** Absent when the device has no site, or names one that the register lacks or cannot place. */
  readonly site: Site | undefined;
  /** For a device with no site: its access area as the ACMA names it, such as "New South Wales" or "Perth MD". */
  readonly area: string | undefined;
  /** For equipment that the register lacks: the other application that lists it under `neighbours`. */
  readonly listedIn?: string | undefined;
}

export interface RegisteredAntenna {
  /** The ACMA's words, such as "Dipole". */
  readonly type?: string;
  /** Its type or model says "Radiax" or "leaky". */
  readonly leakyFeeder: boolean;
  readonly gainDbi?: number;
  readonly feederLossDb?: number;
  readonly azimuthDeg?: number;
  /** The ACMA's code, such as `V` or `H`. */
  readonly polarisation?: string;
}

export interface SitedStation extends Station {
  readonly site: Site;
}

export interface Site {
  readonly id: string;
  readonly name: string;
  readonly position: Position;
  /** Upper case, such as `NSW`. */
  readonly state: string | undefined;
  readonly density: Density | undefined;
  /** Such as "Within 10 metres". */
  readonly precision: string | undefined;
}

export interface Licensee {
  /** With no leading zeros. */
  readonly client: string;
  /** "Individual licensee" for a person, whose name is never kept. */
  readonly name: string;
  readonly tradingName: string | undefined;
  /** Digits alone. */
  readonly abn: string | undefined;
  readonly isPerson: boolean;
}

export interface Licence {
  readonly number: string;
  /** With no leading zeros. It is known even when the register lacks the client's own row. */
  readonly client: string | undefined;
  readonly licensee: Licensee | undefined;
  /** False for an expired, refused, modified, revoked, cancelled or surrendered licence. */
  readonly inForce: boolean;
  /** Status 2 or 4: preliminary or provisional. It counts as in force. */
  readonly provisional: boolean;
  /** Status 10. */
  readonly expired: boolean;
  /** Such as "Granted" or "Expired". */
  readonly status: string;
  readonly category: string;
  readonly isMarineRescue: boolean;
  /** As YYYY-MM-DD. */
  readonly expires: string | undefined;
}
