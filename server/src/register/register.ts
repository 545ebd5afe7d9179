import type { Band, Density } from '../radio/figures';
import type { Position } from '../radio/geodesy';
import type { Licence, Licensee, Site, SitedStation, Station } from './station';

export const ACMA_CREDIT = 'Based on Australian Communications and Media Authority information';

/**
 * The questions that can be asked of a register. It never changes, and no query touches a file.
 * A radius is inclusive and geodesic. Numbers are matched by `identifierKey`. Ties keep the extract's order.
 */
export interface Register {
  readonly about: RegisterDescription;
  readonly census: Census;

  /** Stations whose centre frequency is in the band, nearest first. */
  stationsNear(position: Position, radiusKm: number, band?: Band): Nearby[];
  /** Receivers whose occupied width (centre ± half of `bandwidthHz`, if known) overlaps the band, nearest first. */
  receiversNear(position: Position, radiusKm: number, band: Band): Nearby[];
  /** Stations anywhere whose centre frequency is in the band, sited or not, by ascending frequency. */
  stationsIn(band: Band): readonly Station[];
  /**
   * Stations anywhere whose occupied width (25 kHz, if unknown) shares more than an edge with the band, which must be
   * under 520 MHz.
   */
  stationsOverlapping(band: Band): readonly Station[];
  /** Those of `stationsIn` that have no site. */
  unsitedIn(band: Band): readonly Station[];
  stationsOf(licence: string): readonly Station[];
  /** The paging stations of expired licences, which no other query gives. A format 1 snapshot has none. */
  lapsedStations(): readonly Station[];
  expiredPagingLicences(): Licence[];

  site(id: string): Site | undefined;
  /** The nearest site within the radius that has a density area. */
  nearestClassifiedSite(position: Position, radiusKm: number): NearbySite | undefined;
  /** The nearest site within the radius; or with `density`, the nearest in an area of that density. */
  nearestSite(position: Position, radiusKm: number, density?: Density): NearbySite | undefined;
  /** Sites within the radius, in use or not, nearest first. A `limit` makes a wide search quick. */
  sitesNear(position: Position, radiusKm: number, limit?: number): NearbySite[];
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
  /**
   * The licence that a number with no `/n` suffix, or an earlier one, stands for today: the one named if it is in force,
   * or else the latest issue that is, or else the latest that is listed.
   */
  currentLicence(number: string): Licence | undefined;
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

export interface NearbySite {
  readonly site: Site;
  readonly distanceKm: number;
}

/** How much of the ACMA's register this one holds, and the losses that can be seen. */
export interface Census {
  /**
   * That of the snapshot into which the extract was imported. Format 1 has no lapsed stations, no `power` and no
   * `antenna`, and from 30 to 520 MHz it is whole only in `FORMAT_1_BAND`.
   */
  readonly format: number;
  /** The rows of the extract's device table. */
  readonly devices: number;
  readonly stations: number;
  /** Those in force. */
  readonly pagingLicences: number;
  readonly pagingLicencesWithoutDevice: number;
  /** Those in force. Format 1 did not count them. */
  readonly landMobileLicences: number;
  readonly landMobileWithoutDevice: number;
  /** Stations that name a site which the extract lacks, or cannot place; and, if they are many, those with no site or area. */
  readonly withoutSite: number;
  /** Stations whose licence the extract lacks. */
  readonly withoutLicence: number;
  /** Transmitters whose EIRP had to be derived, and whose antenna the extract lacks. */
  readonly withoutAntenna: number;
}

/** A format 1 snapshot has every transmitter and receiver between these frequencies. */
export const FORMAT_1_BAND: Band = { fromHz: 102_000_000, toHz: 196_000_000 };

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
