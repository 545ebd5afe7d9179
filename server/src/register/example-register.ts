import { watts } from '../radio/power';
import type { ExampleExtract, ExampleStation } from './example-station';
import { identifierKey } from './identifiers';
import type { Register } from './register';
import { isLeakyFeeder, pagingServiceOf, SERVICES } from './services';
import { SNAPSHOT_VERSION } from './snapshot';
import { censusOf, noCounts } from './summary';
import { RegisterBuilder } from './tables/builder';
import { NO_ROW } from './tables/columns';
import { IndexedRegister } from './tables/indexed-register';
import { GRANTED } from './tables/records';

/** A fictional register of these stations. Where several share a licence, client or site, the first describes it. */
export function exampleRegister(stations: readonly ExampleStation[], extract: ExampleExtract = {}): Register {
  const examples = stations.map(withDefaults);
  const builder = new RegisterBuilder();
  for (const { client, licensee, tradingName, abn, isPerson = false } of examples) {
    builder.addClient({ client, name: licensee, tradingName, abn, isPerson });
  }
  const counts = { ...noCounts(), devices: extract.devices ?? examples.length };
  for (const example of examples) {
    const {
      licence,
      client,
      expired,
      provisional = false,
      service,
      position,
      siteId,
      siteName,
      state,
      density,
    } = example;
    const isNew = builder.addLicence({
      number: licence,
      client,
      inForce: !expired,
      provisional,
      expired,
      status: expired ? 'Expired' : provisional ? 'Prov. Assigned' : GRANTED,
      category: SERVICES[service].name,
      isMarineRescue: service === 'marine-rescue',
      expires: example.expires,
    });
    if (isNew && !expired && (service === 'exterior' || service === 'interior')) counts.pagingLicences++;
    if (position) builder.addSite({ id: siteId, name: siteName, position, state, density, precision: undefined });
  }
  for (const example of examples) addDevice(builder, example);
  counts.stations = examples.filter(({ expired }) => !expired).length;

  const description = { name: 'example', fictional: extract.date === undefined, extractDate: extract.date };
  const { about, tables } = builder.finish(description, censusOf(counts, SNAPSHOT_VERSION));
  return new IndexedRegister(about, tables);
}

type WithoutDefault =
  | 'position'
  | 'area'
  | 'abn'
  | 'tradingName'
  | 'isPerson'
  | 'expires'
  | 'provisional'
  | 'eirpBasis'
  | 'powerW'
  | 'heightM'
  | 'emission'
  | 'antennaType';
export type CompleteExample = Required<Omit<ExampleStation, WithoutDefault>> & Pick<ExampleStation, WithoutDefault>;

const DEFAULT_CLIENT = '9000002';

/** `index` is the station's place in its register. */
export function withDefaults(station: ExampleStation, index: number): CompleteExample {
  const client = station.client ?? DEFAULT_CLIENT;
  const clientKey = identifierKey(client);
  const siteId = station.siteId ?? String(900_001 + index);
  return {
    ...station,
    service: station.service ?? (station.receives ? 'land-mobile' : 'exterior'),
    receives: station.receives ?? false,
    supplementary: station.supplementary ?? false,
    eirpW: station.eirpW ?? 100,
    bandwidthHz: station.bandwidthHz ?? 25_000,
    licence: station.licence ?? `${9_000_101 + index}/1`,
    expired: station.expired ?? false,
    client,
    licensee:
      station.licensee ?? (clientKey === DEFAULT_CLIENT ? 'Example Fire Service' : `Example Licensee ${clientKey}`),
    siteId,
    siteName: station.siteName ?? `Example Site ${siteId}`,
    state: station.state ?? 'NSW',
    density: station.density ?? 'low',
  };
}

function addDevice(builder: RegisterBuilder, example: CompleteExample): void {
  const licenceRow = builder.licenceRow(example.licence);
  const inForce = builder.termsOf(licenceRow)?.inForce;
  const siteRow = builder.siteRow(example.siteId);
  const service = SERVICES[example.service];
  const type = example.antennaType;
  const isPaging = pagingServiceOf(service.id) !== 'other';
  if (!inForce && !isPaging) return;
  if (inForce) builder.addOccupant(licenceRow, siteRow);
  builder[inForce ? 'stations' : 'lapsed'].add(licenceRow, siteRow, {
    frequencyHz: example.frequencyHz,
    bandwidthHz: example.bandwidthHz,
    emission: example.emission,
    transmits: !example.receives,
    receives: example.receives,
    service: pagingServiceOf(service.id),
    serviceName: service.name,
    supplementary: example.supplementary,
    eirp: watts(example.eirpW),
    eirpBasis: example.eirpBasis ?? 'registered',
    power: example.powerW === undefined ? undefined : watts(example.powerW),
    heightM: example.heightM,
    antenna: isPaging ? { leakyFeeder: isLeakyFeeder(type ?? ''), ...(type && { type }) } : undefined,
    area: siteRow === NO_ROW ? example.area : undefined,
  });
}
