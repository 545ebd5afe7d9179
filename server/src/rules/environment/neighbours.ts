// A file's `neighbours` join the register as stations, so that every rule meets them without asking.
import type { Transmitter } from '../../application/model';
import type { Neighbour } from '../../application/shared-site';
import { inBand } from '../../radio/channel-plan';
import { ASSUMED_EIRP, CHANNEL_WIDTH_HZ, LEGACY_CHANNELS_HZ, PAGING_BAND, type Band } from '../../radio/figures';
import { distanceKm, isWithinKm, type Position } from '../../radio/geodesy';
import type { Nearby, Register } from '../../register/register';
import type { Site, SitedStation } from '../../register/station';
import type { Other } from './party';

/** What stands for the number of a neighbour that gives none. */
const NO_LICENCE = 'not in the register';
/** Results are reused for as long as the register is the same object, so the last few are kept. */
const MOST_KEPT = 16;

const declared = new WeakSet<Other>();
const joined = new WeakMap<Register, Map<string, Register>>();

export function isNeighbour(other: Other): boolean {
  return declared.has(other);
}

/** Such a station is accepted by an `accept` that names no licence. */
export function isUnlicensedNeighbour(other: Other): boolean {
  return other.kind === 'registered' && other.licence === NO_LICENCE && isNeighbour(other);
}

export function withNeighbours(register: Register, entries: readonly Transmitter[]): Register {
  const hosts = entries.flatMap(({ site, neighbours }) => {
    const position = neighbours.length > 0 && (site.position ?? register.site(site.id ?? '')?.position);
    return position ? { position, name: site.name, neighbours } : [];
  });
  if (hosts.length === 0) return register;
  const key = JSON.stringify(hosts);
  const kept = joined.get(register) ?? new Map<string, Register>();
  const result = kept.get(key) ?? including(register, hosts.flatMap(stationsAt));
  kept.delete(key);
  joined.set(register, kept.set(key, result));
  if (kept.size > MOST_KEPT) kept.delete(kept.keys().next().value ?? '');
  return result;
}

function stationsAt(host: { position: Position; name?: string; neighbours: readonly Neighbour[] }): SitedStation[] {
  const { position, name = 'a site in this file', neighbours } = host;
  const site: Site = { id: '', name, position, state: undefined, density: undefined, precision: undefined };
  return neighbours.flatMap((neighbour) => {
    const { transmitsHz, receivesHz } = neighbour;
    return [
      ...(transmitsHz === undefined ? [] : [stationOf(neighbour, site, transmitsHz, true)]),
      ...(receivesHz === undefined ? [] : [stationOf(neighbour, site, receivesHz, false)]),
    ];
  });
}

function stationOf(neighbour: Neighbour, site: Site, frequencyHz: number, transmits: boolean): SitedStation {
  const { name = 'A neighbour', licence = NO_LICENCE, eirp, bandwidthHz, heightM } = neighbour;
  const pages = transmits && (inBand(frequencyHz, PAGING_BAND) || LEGACY_CHANNELS_HZ.includes(frequencyHz));
  const station: SitedStation = {
    kind: 'registered',
    licence,
    licensee: { client: '', name, tradingName: undefined, abn: undefined, isPerson: false },
    unusualStatus: undefined,
    provisional: false,
    frequencyHz,
    bandwidthHz,
    emission: undefined,
    transmits,
    receives: !transmits,
    service: pages ? 'exterior' : 'other',
    serviceName: 'A neighbour in this file',
    supplementary: false,
    eirp: eirp ?? ASSUMED_EIRP,
    eirpBasis: eirp ? 'registered' : 'assumed',
    power: undefined,
    heightM,
    antenna: undefined,
    site,
    area: undefined,
  };
  declared.add(station);
  return station;
}

function including(register: Register, all: readonly SitedStation[]): Register {
  // Transmitters on one mast may each list the same neighbours.
  const stations = [...new Map(all.map((station) => [JSON.stringify(station), station])).values()];
  const merged = (found: Nearby[], from: Position, radiusKm: number, more: readonly SitedStation[]): Nearby[] => {
    const added = more
      .filter(({ site }) => isWithinKm(from, site.position, radiusKm))
      .map((station) => ({ station, distanceKm: distanceKm(from, station.site.position) }));
    return added.length === 0 ? found : [...found, ...added].sort((a, b) => a.distanceKm - b.distanceKm);
  };
  const centredIn = (band?: Band): SitedStation[] =>
    stations.filter(({ frequencyHz }) => !band || inBand(frequencyHz, band));
  const receivingIn = ({ fromHz, toHz }: Band): SitedStation[] =>
    stations.filter(
      ({ receives, frequencyHz, bandwidthHz = 0 }) =>
        receives && frequencyHz + bandwidthHz / 2 >= fromHz && frequencyHz - bandwidthHz / 2 <= toHz,
    );
  const overlapping = ({ fromHz, toHz }: Band): SitedStation[] =>
    stations.filter(
      ({ frequencyHz, bandwidthHz = CHANNEL_WIDTH_HZ }) =>
        frequencyHz + bandwidthHz / 2 > fromHz && frequencyHz - bandwidthHz / 2 < toHz,
    );
  const queries: Partial<Register> = {
    stationsNear: (from, km, band) => merged(register.stationsNear(from, km, band), from, km, centredIn(band)),
    receiversNear: (from, km, band) => merged(register.receiversNear(from, km, band), from, km, receivingIn(band)),
    stationsOverlapping: (band) => [...register.stationsOverlapping(band), ...overlapping(band)],
    stationsIn: (band) =>
      [...register.stationsIn(band), ...centredIn(band)].sort((a, b) => a.frequencyHz - b.frequencyHz),
  };
  // Every other question is the register's own to answer.
  return Object.assign(Object.create(register) as Register, queries);
}
