// Writes what the register holds as an application, to vary or audit it.
import type { Service } from '../application/model';
import { parseEmission, parseName } from '../application/values/text';
import * as figures from '../radio/figures';
import { decimal, formatFrequency, formatKhz } from '../radio/format';
import { isWithinKm } from '../radio/geodesy';
import { toDbm } from '../radio/power';
import { creditedLabel } from '../register/description';
import type { Register } from '../register/register';
import type { SitedStation, Station } from '../register/station';
import { conditionFor } from '../rules/channels/missing-condition';
import { nearestOf, typeOfRow } from '../rules/environment/existing';
import { UNKNOWN_LICENSEE } from '../rules/identity/claims';
import { counted, listed } from '../text/phrases';
import { pagingTransmittersOf, type Holding } from './holdings';
import { mapOf, nameGiver, newFileText, type NewTransmitter } from './new-file';
import { writtenPower } from './registered-power';

export interface FromRegister {
  readonly text: string;
  /** One sentence. */
  readonly summary: string;
  /** What was left out or assumed. They are in the file's comments too. */
  readonly notes: readonly string[];
}

/** `registerKey` is the value for the file's `register:` key, if it is to have one. */
export function applicationFrom(holding: Holding, register: Register, registerKey?: string): FromRegister {
  const { client, licensee, subject } = holding;
  const sited = holding.stations.filter((station): station is SitedStation => station.site !== undefined);
  const stations = withoutRepeats(sited).sort(inListOrder);
  const unique = nameGiver();
  const names = new Map<Station, string>(stations.map((station) => [station, unique(nameOf(station))]));
  const held = client === undefined ? stations : pagingTransmittersOf(client, register);
  const mains = held.filter((station) => typeOfRow(station) === 'main');
  const notes = notesOn(holding, sited.length - stations.length, register);
  const hasWeather = stations.some(({ frequencyHz }) => frequencyHz === figures.WEATHER_CHANNEL_HZ);
  const text = newFileText({
    comments: [`From the register: ${creditedLabel(register.about)}.`, ...notes],
    head: {
      title: `Paging assignments of ${subject}`,
      register: registerKey,
      applicant: mapOf({
        name: licensee?.name ?? UNKNOWN_LICENSEE,
        client,
        'marine-rescue-licence': hasWeather ? marineRescueLicenceOf(client, register) : undefined,
      }),
      service: serviceOf(stations, held),
    },
    transmitters: stations.map((station) => transmitterOf(station, names, mains)),
  });
  const licences = counted(new Set(stations.map(({ licence }) => licence)).size, 'licence');
  const summary = `${counted(stations.length, 'transmitter')} of ${licensee?.name ?? 'an unknown licensee'}, under ${licences}.`;
  return { text, summary, notes };
}

/** The register does not say. Holding a nationwide channel at a few sites does not make a nationwide service. */
function serviceOf(stations: readonly Station[], held: readonly Station[]): Service | undefined {
  const channelsHz = [
    ...new Set(stations.flatMap(({ service, frequencyHz }) => (service === 'exterior' ? frequencyHz : []))),
  ];
  const serves = (channelHz: number, { position }: figures.City): boolean =>
    held.some(
      ({ service, frequencyHz, site }) =>
        service === 'exterior' &&
        frequencyHz === channelHz &&
        site &&
        isWithinKm(position, site.position, figures.SERVICE_AREA_KM),
    );
  if (channelsHz.length === 0) return undefined;
  if (channelsHz.every((hz) => hz === figures.WEATHER_CHANNEL_HZ)) return 'weather';
  return channelsHz.every((hz) => figures.MAINLAND_CAPITALS.every((city) => serves(hz, city)))
    ? 'nationwide'
    : undefined;
}

function transmitterOf(
  station: SitedStation,
  names: ReadonlyMap<Station, string>,
  mains: readonly Station[],
): NewTransmitter {
  const { licence, frequencyHz, bandwidthHz, emission, heightM, antenna, site } = station;
  const type = typeOfRow(station);
  const main = type === 'supplementary' ? mainOf(station, mains) : undefined;
  const condition = conditionFor(station.service === 'exterior', frequencyHz);
  const { eirp, power, gain, feederLoss, remark } = writtenPower(station, type, main);
  const value = mapOf({
    name: names.get(station),
    type,
    main: main && (names.get(main) ?? main.licence),
    licence,
    frequency: formatFrequency(frequencyHz),
    eirp,
    power,
    'feeder-loss': feederLoss,
    bandwidth: bandwidthHz && bandwidthHz !== figures.CHANNEL_WIDTH_HZ ? formatKhz(bandwidthHz) : undefined,
    emission: emission && 'value' in parseEmission(emission) ? emission : undefined,
    site: mapOf({
      id: site.id,
      latitude: decimal(site.position.latitude, 7),
      longitude: decimal(site.position.longitude, 7),
    }),
    antenna: mapOf({
      height: heightM ? `${decimal(heightM, 2)} m` : undefined,
      gain,
      type: type === 'interior' && antenna?.leakyFeeder ? 'leaky-feeder' : undefined,
    }),
    conditions: condition && { list: [condition] },
  });
  const conditions = 'the channel needs it; confirm that the licence has it';
  return { value: value ?? '', remarks: { eirp: remark, power: remark, conditions } };
}

/** The nearest on its frequency: under its own licence, or else under any of the client's. */
function mainOf({ licence, frequencyHz, site }: SitedStation, mains: readonly Station[]): Station | undefined {
  const onChannel = mains.filter((main) => main.frequencyHz === frequencyHz);
  const own = onChannel.filter((main) => main.licence === licence);
  return nearestOf(own.length > 0 ? own : onChannel, site.position);
}

function nameOf({ site }: SitedStation): string {
  const parsed = parseName(site.name);
  return ('value' in parsed && parsed.value) || `Site ${site.id}`;
}

/** Of the rows that a licence has for one frequency at one site, the strongest. */
function withoutRepeats(stations: readonly SitedStation[]): SitedStation[] {
  const weakestFirst = stations.toSorted((a, b) => toDbm(a.eirp) - toDbm(b.eirp));
  const keyOf = (row: SitedStation): string => `${row.licence} ${row.frequencyHz} ${row.site.id} ${typeOfRow(row)}`;
  return [...new Map(weakestFirst.map((row) => [keyOf(row), row])).values()];
}

const COLLATOR = new Intl.Collator('en-AU', { numeric: true });

function inListOrder(a: SitedStation, b: SitedStation): number {
  return (
    a.frequencyHz - b.frequencyHz ||
    COLLATOR.compare(a.licence, b.licence) ||
    Number(a.supplementary) - Number(b.supplementary) ||
    COLLATOR.compare(a.site.name, b.site.name)
  );
}

function marineRescueLicenceOf(client: string | undefined, register: Register): string | undefined {
  return register.licencesOf(client ?? '').find(({ inForce, isMarineRescue }) => inForce && isMarineRescue)?.number;
}

function notesOn({ stations, licensee, client, kind }: Holding, repeats: number, register: Register): string[] {
  const unplaced = stations.flatMap(({ site, area, licence, frequencyHz }) =>
    site
      ? []
      : `Left out: ${formatFrequency(frequencyHz)} under licence ${licence}, which has ${area ? `an area (${area}) and no site` : 'a site that the register lacks'}.`,
  );
  const sisters = (kind === 'client' && licensee?.abn ? register.clientsWithAbn(licensee.abn) : []).filter(
    (other) => other !== client && pagingTransmittersOf(other, register).length > 0,
  );
  return [
    ...new Set(unplaced),
    ...(repeats > 0 ? [`Left out: ${counted(repeats, 'weaker repeat')} of a frequency at the same site.`] : []),
    ...(sisters.length > 0 ? [`The same ABN has more paging licences under client ${listed(sisters)}.`] : []),
    ...(licensee?.isPerson ? ["The licensee is a person, whose name is not kept. Give the applicant's name."] : []),
    ...(client === undefined ? ['The register lacks the holder of this licence, so it cannot be verified.'] : []),
  ];
}
