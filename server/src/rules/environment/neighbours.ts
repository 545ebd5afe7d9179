// `neighbours` join the register as stations, so that every rule meets them without asking.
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

/** The transmitters of one file. */
export interface Listing {
  readonly entries: readonly Transmitter[];
  /** The file's label. Absent for the file being checked. */
  readonly listedIn?: string;
}

interface Host {
  readonly position: Position;
  readonly name: string | undefined;
  readonly neighbours: readonly Neighbour[];
  readonly listedIn: string | undefined;
}

/** Equipment that is listed twice at one position counts once, as the first listing has it. */
export function withNeighbours(register: Register, listings: readonly Listing[]): Register {
  const hosts = listings.flatMap(({ entries, listedIn }) =>
    entries.flatMap(({ site, neighbours }): Host | [] => {
      const position = neighbours.length > 0 && (site.position ?? register.site(site.id ?? '')?.position);
      return position ? { position, name: site.name, neighbours, listedIn } : [];
    }),
  );
  if (hosts.length === 0) return register;
  const key = JSON.stringify(hosts);
  const kept = joined.get(register) ?? new Map<string, Register>();
  const result = kept.get(key) ?? including(register, withoutRepeats(hosts).flatMap(stationsAt));
  kept.delete(key);
  joined.set(register, kept.set(key, result));
  if (kept.size > MOST_KEPT) kept.delete(kept.keys().next().value ?? '');
  return result;
}

function withoutRepeats(hosts: readonly Host[]): Host[] {
  const seen = new Set<string>();
  return hosts.map((host) => ({
    ...host,
    neighbours: host.neighbours.filter((one) => seen.size < seen.add(JSON.stringify([host.position, one])).size),
  }));
}

function stationsAt({
  position,
  neighbours,
  listedIn,
  name = `a site in ${listedIn ?? 'this file'}`,
}: Host): SitedStation[] {
  const site: Site = { id: '', name, position, state: undefined, density: undefined, precision: undefined };
  return neighbours.flatMap((neighbour) => {
    const { transmitsHz, receivesHz } = neighbour;
    return [
      ...(transmitsHz === undefined ? [] : [stationOf(neighbour, { site, listedIn }, transmitsHz, true)]),
      ...(receivesHz === undefined ? [] : [stationOf(neighbour, { site, listedIn }, receivesHz, false)]),
    ];
  });
}

function stationOf(
  neighbour: Neighbour,
  { site, listedIn }: Pick<SitedStation, 'site' | 'listedIn'>,
  frequencyHz: number,
  transmits: boolean,
): SitedStation {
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
    serviceName: `A neighbour in ${listedIn ?? 'this file'}`,
    supplementary: false,
    eirp: eirp ?? ASSUMED_EIRP,
    eirpBasis: eirp ? 'registered' : 'assumed',
    power: undefined,
    heightM,
    antenna: undefined,
    site,
    area: undefined,
    listedIn,
  };
  declared.add(station);
  return station;
}

function including(register: Register, stations: readonly SitedStation[]): Register {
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
