import type { Power } from '../../radio/power';
import type { Census } from '../register';
import type { Licence, RegisteredAntenna, Site, Station } from '../station';
import type { CodedColumn, Groups, KeyColumn, TextColumn } from './columns';

/** A register as columns and indexes, with rows in the extract's order. A change here is a new snapshot version. */
export interface RegisterTables {
  readonly stations: StationTable;
  /** The paging stations of expired licences. */
  readonly lapsed: StationRows;
  readonly sites: SiteTable;
  readonly licences: LicenceTable;
  readonly clients: ClientTable;
  readonly census: Census;
}

export interface StationRows {
  /** Its values ascend. */
  readonly frequencyHz: CodedColumn<number>;
  readonly use: CodedColumn<StationUse>;
  readonly eirp: CodedColumn<Power & { readonly basis: Station['eirpBasis'] }>;
  readonly power: CodedColumn<Power | null>;
  readonly heightM: CodedColumn<number | null>;
  readonly antenna: CodedColumn<RegisteredAntenna | null>;
  readonly licence: Int32Array;
  readonly site: Int32Array;
}

export interface StationTable extends StationRows {
  /** Grouped by frequency code. */
  readonly byFrequency: Groups;
  /** By ascending frequency within each site. */
  readonly bySite: Groups;
  /** The rows that are wider than 25 kHz and reach below 520 MHz. */
  readonly wide: Int32Array;
}

export type StationUse = Pick<
  Station,
  'bandwidthHz' | 'emission' | 'transmits' | 'receives' | 'service' | 'serviceName' | 'supplementary' | 'area'
>;

export interface SiteTable {
  readonly id: KeyColumn;
  readonly name: TextColumn;
  readonly latitude: Float64Array;
  readonly longitude: Float64Array;
  readonly setting: CodedColumn<Pick<Site, 'state' | 'density' | 'precision'>>;
  /** For each site, the rows of the clients with a device there, or `NO_ROW` for an unknown one. */
  readonly clients: Groups;
  /** A KDBush of longitudes and latitudes. */
  readonly tree: Uint8Array;
}

export interface LicenceTable {
  readonly number: KeyColumn;
  readonly client: Int32Array;
  /** Null for a licence that devices name and the extract lacks. */
  readonly terms: CodedColumn<LicenceTerms | null>;
  readonly expires: CodedColumn<string | null>;
}

export type LicenceTerms = Omit<Licence, 'number' | 'client' | 'licensee' | 'expires'>;

export interface ClientTable {
  readonly number: KeyColumn;
  /** Unlisted: licences name the client, and the extract lacks its row. */
  readonly kind: CodedColumn<'organisation' | 'person' | 'unlisted'>;
  readonly name: TextColumn;
  readonly tradingName: TextColumn;
  readonly abn: TextColumn;
}
