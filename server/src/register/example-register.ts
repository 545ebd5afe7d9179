import { watts } from '../radio/power';
import type { ExampleStation } from './example-station';
import { identifierKey } from './identifiers';
import type { Register } from './register';
import { pagingServiceOf, SERVICES } from './services';
import { RegisterBuilder } from './tables/builder';
import { NO_ROW } from './tables/columns';
import { IndexedRegister } from './tables/indexed-register';
import { GRANTED } from './tables/records';

/** A fictional register of these stations. Where several share a licence, client or site, the first describes it. */
export function exampleRegister(stations: readonly ExampleStation[]): Register {
  const examples = stations.map(withDefaults);
  const builder = new RegisterBuilder();
  for (const { client, licensee, abn } of examples) {
    builder.addClient({ client, name: licensee, tradingName: undefined, abn, isPerson: false });
  }
  for (const { licence, client, expired, service, position, siteId, siteName, state, density } of examples) {
    builder.addLicence({
      number: licence,
      client,
      inForce: !expired,
      status: expired ? 'Expired' : GRANTED,
      category: SERVICES[service].name,
      isMarineRescue: service === 'marine-rescue',
      expires: undefined,
    });
    if (position) builder.addSite({ id: siteId, name: siteName, position, state, density, precision: undefined });
  }
  for (const example of examples) addDevice(builder, example);

  const { about, tables } = builder.finish({ name: 'example', fictional: true, extractDate: undefined });
  return new IndexedRegister(about, tables);
}

type WithoutDefault = 'position' | 'area' | 'abn';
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
  if (!builder.termsOf(licenceRow)?.inForce) return;
  const siteRow = builder.siteRow(example.siteId);
  const service = SERVICES[example.service];
  builder.addOccupant(licenceRow, siteRow);
  builder.addStation(licenceRow, siteRow, {
    frequencyHz: example.frequencyHz,
    bandwidthHz: example.bandwidthHz,
    emission: undefined,
    transmits: !example.receives,
    receives: example.receives,
    service: pagingServiceOf(service.id),
    serviceName: service.name,
    supplementary: example.supplementary,
    eirp: watts(example.eirpW),
    eirpBasis: 'registered',
    heightM: undefined,
    area: siteRow === NO_ROW ? example.area : undefined,
  });
}
