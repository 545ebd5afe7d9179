import type { Band, Density } from '../../radio/figures';
import type { Position } from '../../radio/geodesy';
import { identifierKey } from '../identifiers';
import type { Census, Nearby, NearbySite, Register, RegisterDescription } from '../register';
import { pagingServiceOfCategory } from '../services';
import type { Licence, Licensee, Site, SitedStation, Station } from '../station';
import { findRow, groupRows, membersOf, NO_ROW, rowCount, textAt, valueAt, type Groups } from './columns';
import { Records } from './records';
import { SiteIndex, type Hit } from './site-index';
import { SiteSearch } from './site-search';
import { StationSearch } from './station-search';
import type { RegisterTables } from './tables';

/** A licence's number takes the next suffix when it is issued again. None is known to have come near this. */
const HIGHEST_SUFFIX = 99;

export class IndexedRegister implements Register {
  private readonly records: Records;
  private readonly sites: SiteIndex;
  private readonly stations: StationSearch;
  // Made on first use, since most checks need none of them.
  private siteSearch?: SiteSearch;
  private stationsByLicence?: Groups;
  private licencesByClient?: Groups;
  private clientsByAbn?: Map<string, number[]>;
  private allLicensees?: readonly Licensee[];

  constructor(
    readonly about: RegisterDescription,
    private readonly tables: RegisterTables,
  ) {
    this.records = new Records(tables);
    this.sites = new SiteIndex(tables.sites);
    this.stations = new StationSearch(tables.stations, this.sites);
  }

  get census(): Census {
    return this.tables.census;
  }

  stationsNear(position: Position, radiusKm: number, band?: Band): Nearby[] {
    return this.nearby(this.stations.near(position, radiusKm, band ?? { fromHz: -Infinity, toHz: Infinity }));
  }

  receiversNear(position: Position, radiusKm: number, band: Band): Nearby[] {
    return this.nearby(this.stations.receiversNear(position, radiusKm, band));
  }

  stationsIn(band: Band): readonly Station[] {
    return this.stationsAt(this.stations.centredIn(band));
  }

  stationsOverlapping(band: Band): readonly Station[] {
    return this.stationsAt(this.stations.overlapping(band));
  }

  unsitedIn(band: Band): readonly Station[] {
    const { site } = this.tables.stations;
    return this.stationsAt(this.stations.centredIn(band).filter((row) => site[row] === NO_ROW));
  }

  lapsedStations(): readonly Station[] {
    return this.records.lapsedStations();
  }

  expiredPagingLicences(): Licence[] {
    const { values, codes } = this.tables.licences.terms;
    const isWanted = values.map((terms) => terms?.expired && pagingServiceOfCategory(terms.category) !== 'other');
    const licences: (Licence | undefined)[] = [];
    codes.forEach((code, row) => isWanted[code] && licences.push(this.records.licence(row)));
    return licences.filter((licence) => licence !== undefined);
  }

  stationsOf(licence: string): readonly Station[] {
    const { stations, licences } = this.tables;
    this.stationsByLicence ??= groupRows(stations.licence, rowCount(licences.number));
    return this.stationsAt(membersOf(this.stationsByLicence, findRow(licences.number, licence)));
  }

  site(id: string): Site | undefined {
    const row = findRow(this.tables.sites.id, id);
    return row === NO_ROW ? undefined : this.records.site(row);
  }

  nearestClassifiedSite(position: Position, radiusKm: number): NearbySite | undefined {
    const { setting } = this.tables.sites;
    const nearest = this.sites.nearest(position, radiusKm, (row) => valueAt(setting, row).density !== undefined);
    return nearest && this.nearbySite(nearest);
  }

  nearestSite(position: Position, radiusKm: number, density?: Density): NearbySite | undefined {
    const { setting } = this.tables.sites;
    const nearest = this.sites.nearest(
      position,
      radiusKm,
      (row) => !density || valueAt(setting, row).density === density,
    );
    return nearest && this.nearbySite(nearest);
  }

  sitesNear(position: Position, radiusKm: number, limit = Infinity): NearbySite[] {
    return this.sites.nearestFew(position, radiusKm, limit).map((hit) => this.nearbySite(hit));
  }

  statesNear(position: Position, radiusKm: number): ReadonlySet<string> {
    const { setting } = this.tables.sites;
    const states = new Set<string>();
    const settled = new Uint8Array(setting.values.length);
    for (const row of this.sites.candidates(position, radiusKm)) {
      const code = setting.codes[row] ?? 0;
      if (settled[code] || this.sites.distanceWithin(position, radiusKm, row) === undefined) continue;
      settled[code] = 1;
      const { state } = valueAt(setting, row);
      if (state !== undefined) states.add(state);
    }
    return states;
  }

  clientsNear(position: Position, radiusKm: number): ReadonlySet<string | undefined> {
    const clients = new Set<number>();
    for (const row of this.sites.candidates(position, radiusKm)) {
      const occupants = membersOf(this.tables.sites.clients, row);
      if (occupants.length === 0 || this.sites.distanceWithin(position, radiusKm, row) === undefined) continue;
      for (const client of occupants) clients.add(client);
    }
    return new Set([...clients].map((client) => this.records.clientNumber(client)));
  }

  searchSites(text: string, limit: number): Site[] {
    this.siteSearch ??= new SiteSearch(this.tables.sites);
    return this.siteSearch.search(text, limit).map((row) => this.records.site(row));
  }

  licence(number: string): Licence | undefined {
    return this.records.licence(findRow(this.tables.licences.number, number));
  }

  currentLicence(number: string): Licence | undefined {
    const named = this.licence(number);
    const [, stem, suffix = '0'] = /^(\d+)(?:\/(\d+))?$/.exec(identifierKey(number)) ?? [];
    if (named?.inForce || stem === undefined) return named;
    let latest: Licence | undefined;
    for (let later = HIGHEST_SUFFIX; later > Number(suffix); later--) {
      const issue = this.licence(`${stem}/${later}`);
      if (issue?.inForce) return issue;
      latest ??= issue;
    }
    return latest ?? named;
  }

  licencesOf(client: string): Licence[] {
    const { licences, clients } = this.tables;
    this.licencesByClient ??= groupRows(licences.client, rowCount(clients.number));
    const rows = membersOf(this.licencesByClient, findRow(clients.number, client));
    return [...rows].flatMap((row) => this.records.licence(row) ?? []);
  }

  licensee(client: string): Licensee | undefined {
    return this.records.licensee(findRow(this.tables.clients.number, client));
  }

  licensees(): readonly Licensee[] {
    const rows = { length: rowCount(this.tables.clients.number) };
    this.allLicensees ??= Array.from(rows, (_, row) => this.records.licensee(row)).filter((each) => each !== undefined);
    return this.allLicensees;
  }

  clientsWithAbn(abn: string): string[] {
    const { abn: abns, number } = this.tables.clients;
    if (abn === '') return [];
    if (!this.clientsByAbn) {
      // ABNs are digits, so offsets in the bytes are offsets in the text.
      const digits = new TextDecoder().decode(abns.bytes);
      this.clientsByAbn = new Map();
      for (let row = 0; row < rowCount(abns); row++) {
        const key = digits.slice(abns.starts[row], abns.starts[row + 1]);
        if (key !== '' && !this.clientsByAbn.get(key)?.push(row)) this.clientsByAbn.set(key, [row]);
      }
    }
    return (this.clientsByAbn.get(abn) ?? []).map((row) => textAt(number, row));
  }

  private nearby(hits: readonly Hit[]): Nearby[] {
    return hits.map(({ row, distanceKm }) => ({ station: this.records.station(row) as SitedStation, distanceKm }));
  }

  private nearbySite({ row, distanceKm }: Hit): NearbySite {
    return { site: this.records.site(row), distanceKm };
  }

  private stationsAt(rows: Int32Array): Station[] {
    const stations: Station[] = [];
    for (const row of rows) stations.push(this.records.station(row));
    return stations;
  }
}
