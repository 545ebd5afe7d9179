import type { Band } from '../../radio/figures';
import { boxAround, type Position } from '../../radio/geodesy';
import type { Nearby, Register, RegisterDescription } from '../register';
import type { Licence, Licensee, Site, SitedStation, Station } from '../station';
import { findRow, groupRows, membersOf, NO_ROW, rowCount, textAt, valueAt, type Groups } from './columns';
import { Records } from './records';
import { SiteIndex } from './site-index';
import { SiteSearch } from './site-search';
import type { RegisterTables } from './tables';

/** Roughly how many stations can be tested against a box in the time that the tree takes for a kilometre of city. */
const SCANNED_STATIONS_PER_KM = 1000;

/** Frequency codes from `from` up to, but not including, `to`. */
interface CodeRange {
  readonly from: number;
  readonly to: number;
}

type RowTest = (row: number) => boolean;

interface Hit {
  readonly row: number;
  readonly distanceKm: number;
}

export class IndexedRegister implements Register {
  private readonly records: Records;
  private readonly sites: SiteIndex;
  // Made on first use, since most checks need none of them.
  private widestReceiverHz?: number;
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
  }

  stationsNear(position: Position, radiusKm: number, band?: Band): Nearby[] {
    return this.near(position, radiusKm, band ?? { fromHz: -Infinity, toHz: Infinity });
  }

  receiversNear(position: Position, radiusKm: number, { fromHz, toHz }: Band): Nearby[] {
    const { use, frequencyHz } = this.tables.stations;
    this.widestReceiverHz ??= use.values.reduce(
      (widest, { receives, bandwidthHz = 0 }) => (receives ? Math.max(widest, bandwidthHz) : widest),
      0,
    );
    const centres = { fromHz: fromHz - this.widestReceiverHz / 2, toHz: toHz + this.widestReceiverHz / 2 };
    return this.near(position, radiusKm, centres, (row) => {
      const { receives, bandwidthHz = 0 } = valueAt(use, row);
      const centreHz = valueAt(frequencyHz, row);
      return receives && centreHz + bandwidthHz / 2 >= fromHz && centreHz - bandwidthHz / 2 <= toHz;
    });
  }

  stationsIn(band: Band): readonly Station[] {
    return this.stationsAt(this.rowsOn(this.codesIn(band)));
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

  nearestClassifiedSite(position: Position, radiusKm: number): { site: Site; distanceKm: number } | undefined {
    const { setting } = this.tables.sites;
    const nearest = this.sites.nearest(position, radiusKm, (row) => valueAt(setting, row).density !== undefined);
    return nearest && { site: this.records.site(nearest.row), distanceKm: nearest.distanceKm };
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
    const clients = new Set<string | undefined>();
    for (const row of this.sites.candidates(position, radiusKm)) {
      const occupants = membersOf(this.tables.sites.clients, row);
      if (occupants.length === 0 || this.sites.distanceWithin(position, radiusKm, row) === undefined) continue;
      for (const client of occupants) clients.add(this.records.clientNumber(client));
    }
    return clients;
  }

  searchSites(text: string, limit: number): Site[] {
    this.siteSearch ??= new SiteSearch(this.tables.sites);
    return this.siteSearch.search(text, limit).map((row) => this.records.site(row));
  }

  licence(number: string): Licence | undefined {
    return this.records.licence(findRow(this.tables.licences.number, number));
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

  private near(position: Position, radiusKm: number, band: Band, wanted?: RowTest): Nearby[] {
    const codes = this.codesIn(band);
    const rows = this.rowsOn(codes);
    const hits =
      rows.length < SCANNED_STATIONS_PER_KM * radiusKm
        ? this.hitsAmong(rows, position, radiusKm, wanted)
        : this.hitsAtSitesNear(position, radiusKm, codes, wanted);
    hits.sort((first, second) => first.distanceKm - second.distanceKm || first.row - second.row);
    return hits.map(({ row, distanceKm }) => ({ station: this.records.station(row) as SitedStation, distanceKm }));
  }

  private stationsAt(rows: Int32Array): Station[] {
    const stations: Station[] = [];
    for (const row of rows) stations.push(this.records.station(row));
    return stations;
  }

  private codesIn({ fromHz, toHz }: Band): CodeRange {
    const { values } = this.tables.stations.frequencyHz;
    return { from: countWhile(values, (hz) => hz < fromHz), to: countWhile(values, (hz) => hz <= toHz) };
  }

  private rowsOn({ from, to }: CodeRange): Int32Array {
    const { starts, members } = this.tables.stations.byFrequency;
    return members.subarray(starts[from], starts[to]);
  }

  private hitsAmong(rows: Int32Array, position: Position, radiusKm: number, wanted?: RowTest): Hit[] {
    const siteOf = this.tables.stations.site;
    const box = boxAround(position, radiusKm);
    const hits: Hit[] = [];
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index] ?? 0;
      const site = siteOf[row] ?? NO_ROW;
      if (site === NO_ROW || !this.sites.isInBox(site, box) || wanted?.(row) === false) continue;
      const distanceKm = this.sites.distanceWithin(position, radiusKm, site);
      if (distanceKm !== undefined) hits.push({ row, distanceKm });
    }
    return hits;
  }

  private hitsAtSitesNear(position: Position, radiusKm: number, { from, to }: CodeRange, wanted?: RowTest): Hit[] {
    const { starts, members } = this.tables.stations.bySite;
    const { codes } = this.tables.stations.frequencyHz;
    const hits: Hit[] = [];
    for (const site of this.sites.candidates(position, radiusKm)) {
      const end = starts[site + 1] ?? 0;
      for (let index = starts[site] ?? 0; index < end; index++) {
        const row = members[index] ?? 0;
        const code = codes[row] ?? 0;
        if (code >= to) break;
        if (code < from || wanted?.(row) === false) continue;
        const distanceKm = this.sites.distanceWithin(position, radiusKm, site);
        if (distanceKm === undefined) break;
        hits.push({ row, distanceKm });
      }
    }
    return hits;
  }
}

/** How many of the ascending values pass a test that holds up to some point and not after it. */
function countWhile(values: readonly number[], holds: (value: number) => boolean): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(values[middle] ?? NaN)) low = middle + 1;
    else high = middle;
  }
  return low;
}
