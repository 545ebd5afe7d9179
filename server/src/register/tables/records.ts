import type { Licence, Licensee, Site, Station } from '../station';
import { NO_ROW, rowCount, textAt, valueAt } from './columns';
import type { RegisterTables } from './tables';

export const GRANTED = 'Granted';

/** Makes the object for a row when it is first asked for, and gives the same one from then on. */
export class Records {
  private readonly stations: RowCache<Station>;
  private readonly sites: RowCache<Site>;
  private readonly licences: RowCache<Licence>;
  private readonly licensees: RowCache<Licensee>;

  constructor(private readonly tables: RegisterTables) {
    this.stations = new RowCache(tables.stations.site.length);
    this.sites = new RowCache(rowCount(tables.sites.id));
    this.licences = new RowCache(rowCount(tables.licences.number));
    this.licensees = new RowCache(rowCount(tables.clients.number));
  }

  station(row: number): Station {
    return this.stations.get(row) ?? this.stations.set(row, this.makeStation(row));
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
    const { number, kind, name, tradingName, abn } = this.tables.clients;
    if (row === NO_ROW || valueAt(kind, row) === 'unlisted') return undefined;
    const isPerson = valueAt(kind, row) === 'person';
    return (
      this.licensees.get(row) ??
      this.licensees.set(row, {
        client: textAt(number, row),
        name: isPerson ? 'Individual licensee' : textAt(name, row),
        tradingName: textAt(tradingName, row) || undefined,
        abn: textAt(abn, row) || undefined,
        isPerson,
      })
    );
  }

  clientNumber(row: number): string | undefined {
    return row === NO_ROW ? undefined : (this.licensee(row)?.client ?? textAt(this.tables.clients.number, row));
  }

  private makeStation(row: number): Station {
    const { stations, licences } = this.tables;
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
      frequencyHz: valueAt(stations.frequencyHz, row),
      bandwidthHz: use.bandwidthHz,
      emission: use.emission,
      transmits: use.transmits,
      receives: use.receives,
      service: use.service,
      serviceName: use.serviceName,
      supplementary: use.supplementary,
      eirp: { amount, unit },
      eirpBasis: basis,
      heightM: valueAt(stations.heightM, row) ?? undefined,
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
