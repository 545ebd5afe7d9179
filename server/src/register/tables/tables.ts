import type { Power } from '../../radio/power';
import type { Licence, Site, Station } from '../station';
import type { CodedColumn, Groups, KeyColumn, TextColumn } from './columns';

/** A register as columns and indexes, with rows in the extract's order. A change here is a new snapshot version. */
export interface RegisterTables {
  readonly stations: StationTable;
  readonly sites: SiteTable;
  readonly licences: LicenceTable;
  readonly clients: ClientTable;
}

export interface StationTable {
  /** Its values ascend. */
  readonly frequencyHz: CodedColumn<number>;
  readonly use: CodedColumn<StationUse>;
  readonly eirp: CodedColumn<Power & { readonly basis: Station['eirpBasis'] }>;
  readonly heightM: CodedColumn<number | null>;
  readonly licence: Int32Array;
  readonly site: Int32Array;
  /** Grouped by frequency code. */
  readonly byFrequency: Groups;
  /** By ascending frequency within each site. */
  readonly bySite: Groups;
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
  readonly terms: CodedColumn<Pick<Licence, 'inForce' | 'status' | 'category' | 'isMarineRescue'> | null>;
  readonly expires: CodedColumn<string | null>;
}

export interface ClientTable {
  readonly number: KeyColumn;
  /** Unlisted: licences name the client, and the extract lacks its row. */
  readonly kind: CodedColumn<'organisation' | 'person' | 'unlisted'>;
  readonly name: TextColumn;
  readonly tradingName: TextColumn;
  readonly abn: TextColumn;
}
