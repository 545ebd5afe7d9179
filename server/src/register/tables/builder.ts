import { createHash } from 'node:crypto';
import KDBush from 'kdbush';
import { abnKey, identifierKey } from '../identifiers';
import type { Census, RegisterDescription } from '../register';
import type { Licence, Licensee, Site } from '../station';
import { IntegerWriter, KeyWriter, TextWriter, writerOf } from './column-writers';
import { groupValues, NO_ROW, type Groups } from './columns';
import { packTables } from './packing';
import { StationWriter } from './station-writer';
import type { ClientTable, LicenceTable, RegisterTables, SiteTable } from './tables';

export interface BuiltRegister {
  readonly about: RegisterDescription;
  readonly tables: RegisterTables;
}

/**
 * Builds a register's tables. Add clients, then licences and sites, then devices.
 * The first row with an identifier stands: adding another returns false.
 */
export class RegisterBuilder {
  private readonly clients = {
    number: new KeyWriter(),
    kind: writerOf<ClientTable['kind']>(),
    name: new TextWriter(),
    tradingName: new TextWriter(),
    abn: new TextWriter(),
  };
  private readonly licences = {
    number: new KeyWriter(),
    client: new IntegerWriter(),
    terms: writerOf<LicenceTable['terms']>(),
    expires: writerOf<LicenceTable['expires']>(),
  };
  private readonly sites = {
    id: new KeyWriter(),
    name: new TextWriter(),
    latitude: [] as number[],
    longitude: [] as number[],
    setting: writerOf<SiteTable['setting']>(),
  };
  readonly stations = new StationWriter();
  readonly lapsed = new StationWriter();
  private readonly occupants = { site: new IntegerWriter(), client: new IntegerWriter() };

  /** The quick way to the rows that `licenceRow` and `siteRow` give. */
  readonly licencesByFingerprint = this.licences.number.byFingerprint;
  readonly sitesByFingerprint = this.sites.id.byFingerprint;

  /** Of a person, the client number alone is kept: the ACMA's terms of use forbid more. */
  addClient({ client, name, tradingName, abn, isPerson }: Licensee): boolean {
    if (this.clients.number.add(identifierKey(client)) === NO_ROW) return false;
    if (isPerson) this.describeClient('person');
    else this.describeClient('organisation', name, tradingName, abnKey(abn ?? ''));
    return true;
  }

  /** A repeated licence that is in force replaces one that is not, so that its devices are not dropped. */
  addLicence(licence: Omit<Licence, 'licensee'>): boolean {
    const { number, client, inForce, provisional, expired, status, category, isMarineRescue, expires } = licence;
    const newRow = this.licences.number.add(number);
    const row = newRow === NO_ROW ? this.licences.number.find(number) : newRow;
    if (newRow === NO_ROW && (!inForce || this.termsOf(row)?.inForce)) return false;
    this.licences.client.set(row, client === undefined ? NO_ROW : this.clientRow(client));
    this.licences.terms.set(row, { inForce, provisional, expired, status, category, isMarineRescue });
    this.licences.expires.set(row, expires ?? null);
    return newRow !== NO_ROW;
  }

  /** For dates that can be read only once all of them have been seen. `read` gives one for each that it is given. */
  rereadExpiries(read: (texts: readonly (string | null)[]) => (string | null)[]): void {
    const { values, codes } = this.licences.expires.finish();
    const dates = read(values);
    this.licences.expires = writerOf<LicenceTable['expires']>();
    for (const code of codes) this.licences.expires.add(dates[code] ?? null);
  }

  addSite({ id, name, position, state, density, precision }: Site): boolean {
    if (this.sites.id.add(id) === NO_ROW) return false;
    this.sites.name.add(name);
    this.sites.latitude.push(position.latitude);
    this.sites.longitude.push(position.longitude);
    this.sites.setting.add({ state, density, precision });
    return true;
  }

  /** A licence that was never added gets a row too, so that its devices keep its number. */
  licenceRow(number: string): number {
    const row = this.licences.number.find(number);
    if (row !== NO_ROW) return row;
    this.licences.client.add(NO_ROW);
    this.licences.terms.add(null);
    this.licences.expires.add(null);
    return this.licences.number.add(number);
  }

  termsOf(licenceRow: number): LicenceTable['terms']['values'][number] {
    return this.licences.terms.at(licenceRow);
  }

  hasLicensee(licenceRow: number): boolean {
    const clientRow = this.licences.client.at(licenceRow);
    return clientRow !== NO_ROW && this.clients.kind.at(clientRow) !== 'unlisted';
  }

  siteRow(id: string): number {
    return this.sites.id.find(id);
  }

  /** Records that a licence has a device at a site, whether or not the device is also added as a station. */
  addOccupant(licenceRow: number, siteRow: number): void {
    if (siteRow === NO_ROW) return;
    this.occupants.site.add(siteRow);
    this.occupants.client.add(this.licences.client.at(licenceRow));
  }

  finish(about: Omit<RegisterDescription, 'hash'>, census: Census): BuiltRegister {
    const { clients, licences } = this;
    const tables: RegisterTables = {
      stations: this.stations.finishIndexed(this.sites.id.length),
      lapsed: this.lapsed.finish(),
      sites: this.finishSites(),
      licences: {
        number: licences.number.finish(),
        client: licences.client.finish(),
        terms: licences.terms.finish(),
        expires: licences.expires.finish(),
      },
      clients: {
        number: clients.number.finish(),
        kind: clients.kind.finish(),
        name: clients.name.finish(),
        tradingName: clients.tradingName.finish(),
        abn: clients.abn.finish(),
      },
      census,
    };
    const { layout, parts } = packTables(tables);
    const hash = createHash('sha256').update(layout);
    for (const part of parts) hash.update(part);
    return { about: { ...about, hash: hash.digest('hex') }, tables };
  }

  private clientRow(number: string): number {
    const row = this.clients.number.find(number);
    if (row !== NO_ROW) return row;
    this.describeClient('unlisted');
    return this.clients.number.add(identifierKey(number));
  }

  private describeClient(kind: ClientTable['kind']['values'][number], name = '', tradingName = '', abn = ''): void {
    this.clients.kind.add(kind);
    this.clients.name.add(name);
    this.clients.tradingName.add(tradingName);
    this.clients.abn.add(abn);
  }

  private finishSites(): SiteTable {
    const { id, name, latitude, longitude, setting } = this.sites;
    const tree = new KDBush(id.length, 32, Float32Array);
    latitude.forEach((degrees, row) => tree.add(longitude[row] ?? 0, degrees));
    return {
      id: id.finish(),
      name: name.finish(),
      latitude: new Float64Array(latitude),
      longitude: new Float64Array(longitude),
      setting: setting.finish(),
      clients: this.finishOccupants(),
      tree: new Uint8Array(tree.finish().data),
    };
  }

  private finishOccupants(): Groups {
    const siteCount = this.sites.id.length;
    const bySite = groupValues(this.occupants.site.finish(), siteCount, this.occupants.client.finish());
    const starts = new Uint32Array(siteCount + 1);
    const members = new IntegerWriter();
    // Indexed by client row plus one, which makes room for the unknown client.
    const lastSeenAt = new Int32Array(this.clients.number.length + 1).fill(NO_ROW);
    for (let site = 0, index = 0; site < siteCount; site++) {
      for (const end = bySite.starts[site + 1] ?? 0; index < end; index++) {
        const client = bySite.members[index] ?? NO_ROW;
        if (lastSeenAt[client + 1] !== site) members.add(client);
        lastSeenAt[client + 1] = site;
      }
      starts[site + 1] = members.length;
    }
    return { starts, members: members.finish() };
  }
}
