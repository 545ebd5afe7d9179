import type { Band } from '../radio/figures';
import type { Position } from '../radio/geodesy';
import type { Licence, Licensee, Site, SitedStation, Station } from './station';

export const ACMA_CREDIT = 'Based on Australian Communications and Media Authority information';

/**
 * The questions that can be asked of a register. It never changes, and no query touches a file.
 * A radius is inclusive and geodesic. Numbers are matched by `identifierKey`. Ties keep the extract's order.
 */
export interface Register {
  readonly about: RegisterDescription;

  /** Stations whose centre frequency is in the band, nearest first. */
  stationsNear(position: Position, radiusKm: number, band?: Band): Nearby[];
  /** Receivers whose occupied width (centre ± half of `bandwidthHz`, if known) overlaps the band, nearest first. */
  receiversNear(position: Position, radiusKm: number, band: Band): Nearby[];
  /** Stations anywhere whose centre frequency is in the band, sited or not, by ascending frequency. */
  stationsIn(band: Band): readonly Station[];
  stationsOf(licence: string): readonly Station[];

  site(id: string): Site | undefined;
  /** The nearest site within the radius that has a density area. */
  nearestClassifiedSite(position: Position, radiusKm: number): { site: Site; distanceKm: number } | undefined;
  /** The states of the sites within the radius. */
  statesNear(position: Position, radiusKm: number): ReadonlySet<string>;
  /**
   * The client number of everyone who has a device within the radius, on any frequency: this includes the
   * devices that are too far from the paging band to be kept as stations. An unknown licensee is `undefined`.
   */
  clientsNear(position: Position, radiusKm: number): ReadonlySet<string | undefined>;
  /** Sites whose name holds every word of the text, or whose id starts with it, best first. */
  searchSites(text: string, limit: number): Site[];

  licence(number: string): Licence | undefined;
  licencesOf(client: string): Licence[];
  licensee(client: string): Licensee | undefined;
  licensees(): readonly Licensee[];
  /** The client numbers that share this ABN, given as digits alone. */
  clientsWithAbn(abn: string): string[];
}

export interface Nearby {
  readonly station: SitedStation;
  readonly distanceKm: number;
}

export interface RegisterDescription {
  /** The name of the zip or folder that was imported, with no path. */
  readonly name: string;
  /** A fictional register must be labelled so wherever it is shown. */
  readonly fictional: boolean;
  /** As YYYY-MM-DD, from the dates of the extract's files. */
  readonly extractDate: string | undefined;
  /** SHA-256 of the content that was kept, in hexadecimal. The same extract always gives the same hash. */
  readonly hash: string;
}

/** A register, or the reason that there is none: a full sentence that names the path and the cause. */
export type RegisterState =
  | { readonly status: 'ready'; readonly register: Register; readonly path: string }
  | { readonly status: 'none' }
  | { readonly status: 'unreadable'; readonly problem: string };
