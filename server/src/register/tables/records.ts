import { marksOrganisation, publicTradingName, withoutAddressee } from '../personal-names';
import { pagingServiceOfCategory } from '../services';
import type { Licence, Licensee, Site, Station } from '../station';
import { NO_ROW, rowCount, textAt, valueAt } from './columns';
import type { RegisterTables, StationRows } from './tables';

export const GRANTED = 'Granted';

/** Makes the object for a row when it is first asked for, and gives the same one from then on. */
export class Records {
  private readonly stations: RowCache<Station>;
  private readonly sites: RowCache<Site>;
  private readonly licences: RowCache<Licence>;
  private readonly licensees: RowCache<Licensee>;
  private lapsed?: readonly Station[];

  constructor(private readonly tables: RegisterTables) {
    this.stations = new RowCache(tables.stations.site.length);
    this.sites = new RowCache(rowCount(tables.sites.id));
    this.licences = new RowCache(rowCount(tables.licences.number));
    this.licensees = new RowCache(rowCount(tables.clients.number));
  }

  station(row: number): Station {
    return this.stations.get(row) ?? this.stations.set(row, this.makeStation(this.tables.stations, row));
  }

  lapsedStations(): readonly Station[] {
    const { lapsed } = this.tables;
    return (this.lapsed ??= Array.from(lapsed.site, (_, row) => this.makeStation(lapsed, row)));
  }

  site(row: number): Site {
    return this.sites.get(row) ?? this.sites.set(row, this.makeSite(row));
  }

  licence(row: number): Licence | undefined {
    if (row === NO_ROW) return undefined;
    const { number, client, terms, expires } = this.tables.licences;
    const listedTerms = valueAt(terms, row);
    if (listedTerms === null) return undefined;
    const clientRow = client[row] ?? NO_ROW;
    return (
      this.licences.get(row) ??
      this.licences.set(row, {
        number: textAt(number, row),
        client: this.clientNumber(clientRow),
        licensee: this.licensee(clientRow),
        ...listedTerms,
        expires: valueAt(expires, row) ?? undefined,
      })
    );
  }

  licensee(row: number): Licensee | undefined {
    if (row === NO_ROW || valueAt(this.tables.clients.kind, row) === 'unlisted') return undefined;
    return this.licensees.get(row) ?? this.licensees.set(row, this.makeLicensee(row));
  }

  clientNumber(row: number): string | undefined {
    return row === NO_ROW ? undefined : (this.licensee(row)?.client ?? textAt(this.tables.clients.number, row));
  }

  private get isFormat1(): boolean {
    return this.tables.census.format === 1;
  }

  /** Format 1 withheld only the clients filed as people, and kept no type, so each of its names is tested here. */
  private makeLicensee(row: number): Licensee {
    const { number, kind, name, tradingName, abn } = this.tables.clients;
    const client = textAt(number, row);
    if (valueAt(kind, row) === 'person' || (this.isFormat1 && !marksOrganisation(textAt(name, row)))) {
      return { client, name: 'Individual licensee', tradingName: undefined, abn: undefined, isPerson: true };
    }
    return {
      client,
      name: withoutAddressee(textAt(name, row)),
      tradingName: publicTradingName(textAt(tradingName, row), this.isFormat1),
      abn: textAt(abn, row) || undefined,
      isPerson: false,
    };
  }

  private makeStation(stations: StationRows, row: number): Station {
    const { licences } = this.tables;
    const licenceRow = stations.licence[row] ?? NO_ROW;
    const siteRow = stations.site[row] ?? NO_ROW;
    const licence = this.licence(licenceRow);
    const use = valueAt(stations.use, row);
    const { amount, unit, basis } = valueAt(stations.eirp, row);
    return {
      kind: 'registered',
      licence: licence?.number ?? textAt(licences.number, licenceRow),
      licensee: licence?.licensee,
      unusualStatus: licence?.status === GRANTED ? undefined : licence?.status,
      provisional: licence?.provisional ?? false,
      frequencyHz: valueAt(stations.frequencyHz, row),
      bandwidthHz: use.bandwidthHz,
      emission: use.emission,
      transmits: use.transmits,
      receives: use.receives,
      // Format 1 went by the device's own code alone.
      service: use.service === 'other' && this.isFormat1 ? pagingServiceOfCategory(licence?.category) : use.service,
      serviceName: use.serviceName,
      supplementary: use.supplementary,
      eirp: { amount, unit },
      eirpBasis: basis,
      power: valueAt(stations.power, row) ?? undefined,
      heightM: valueAt(stations.heightM, row) || undefined,
      antenna: valueAt(stations.antenna, row) ?? undefined,
      site: siteRow === NO_ROW ? undefined : this.site(siteRow),
      area: use.area,
    };
  }

  private makeSite(row: number): Site {
    const { id, name, latitude, longitude, setting } = this.tables.sites;
    const { state, density, precision } = valueAt(setting, row);
    const position = { latitude: latitude[row] ?? NaN, longitude: longitude[row] ?? NaN };
    return { id: textAt(id, row), name: textAt(name, row), position, state, density, precision };
  }
}

/** Quicker than a Map, and its zeroed index takes no memory until it is touched. */
class RowCache<T> {
  private readonly places: Uint32Array;
  private readonly items: (T | undefined)[] = [undefined];

  constructor(rows: number) {
    this.places = new Uint32Array(rows);
  }

  get(row: number): T | undefined {
    return this.items[this.places[row] ?? 0];
  }

  set(row: number, item: T): T {
    this.places[row] = this.items.push(item) - 1;
    return item;
  }
}
