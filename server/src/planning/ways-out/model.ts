// The least changes to a transmitter that open a channel, as plain data.
import type { Change } from '../../dialect/change';

export interface WaysOut {
  /** The transmitter that would change: the main, when a supplementary was asked about. */
  readonly transmitter: string;
  /** The channels that are not blocked as the file stands. */
  readonly usable: number;
  /** Powers, the highest first; then sites, the nearest first. */
  readonly ways: readonly WayOut[];
  /** Whole sentences, for each kind that gave no way out or was not searched in full: what was tried, or why nothing could be. */
  readonly tried: readonly string[];
}

export type WayOut = LowerPower | OtherSite;

/** What the search for one kind gives. */
export interface Found<Way extends WayOut> {
  readonly ways: readonly Way[];
  readonly tried: readonly string[];
}

export interface Opening {
  /** "Lower the EIRP to 83 W and use 148.2125 MHz: opens 24 channels". */
  readonly title: string;
  /** The chief cost in a few words, to follow the title where there is no room for more. */
  readonly drawback: string;
  /** The titles of the rules that would still warn. */
  readonly toReview: readonly string[];
  /** Whole sentences. There is always one. */
  readonly costs: readonly string[];
  /** The channels that would not be blocked. */
  readonly usable: number;
  /** Those of them that are blocked now. */
  readonly opened: number;
  /** The channel that the edit takes: the present one if that opens, or else the best that does. */
  readonly frequencyHz: number;
  /** The whole edit, from the top of the file, for `editsFor`. */
  readonly changes: readonly Change[];
}

export type Costs = Pick<Opening, 'drawback' | 'costs'>;

export interface LowerPower extends Opening {
  readonly kind: 'power';
  readonly eirpW: number;
}

export interface OtherSite extends Opening {
  readonly kind: 'site';
  readonly siteId: string;
  readonly siteName: string;
  readonly latitude: number;
  readonly longitude: number;
  readonly distanceKm: number;
}
