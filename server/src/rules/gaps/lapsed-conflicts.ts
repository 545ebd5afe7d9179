// The errors that recently expired licences would bring if they were renewed. The ordinary rules decide them.
import { CHANNEL_WIDTH_HZ, PAGING_BAND, REUSE_DISTANCE_KM } from '../../radio/figures';
import { distanceKm, leastDistanceKm } from '../../radio/geodesy';
import type { Register } from '../../register/register';
import type { SitedStation } from '../../register/station';
import { withStations } from '../../register/with-stations';
import { mixingRadiusKm, type Environment } from '../environment/environment';
import type { Other } from '../environment/party';
import type { Known } from '../environment/proposal';
import { interiorPrimaryNearby } from '../exterior/interior-primary-nearby';
import { reuseDistance } from '../exterior/reuse-distance';
import { adjacentBandSeparation } from '../interference/adjacent-band-separation';
import { harmonic } from '../interference/harmonic';
import { receiverIntermodulation } from '../interference/receiver-intermodulation';
import { transmitterIntermodulation } from '../interference/transmitter-intermodulation';
import { exteriorNearby } from '../interior/exterior-nearby';
import { interiorNearby } from '../interior/interior-nearby';
import type { Fault, Lack, Rule } from '../rule';
import { isRenewable } from './renewal';

type Transmitter = Known<'type' | 'frequencyHz' | 'position'>;

export interface LapsedConflict {
  readonly station: SitedStation;
  readonly distanceKm: number;
  readonly rule: Rule;
}

interface Renewed {
  readonly today: string;
  readonly stations: readonly SitedStation[];
  /** As it would be with those stations back. */
  readonly register: Register;
}

const SPACING_RULES = [reuseDistance, interiorPrimaryNearby, interiorNearby, exteriorNearby];
const MIXING_RULES = [receiverIntermodulation, transmitterIntermodulation, harmonic];

const renewals = new WeakMap<Register, Renewed>();

export function renewableStations(register: Register, today: string): readonly SitedStation[] {
  return renewed(register, today).stations;
}

export function lapsedConflicts(
  transmitter: Transmitter,
  environment: Environment,
  register: Register,
): { conflicts: LapsedConflict[]; lacks?: Lack } {
  // Most sites have no lapsed station near, which spares looking up each one's later issues.
  if (rulesToRun(transmitter, sitedLapsed(register), environment).length === 0) return { conflicts: [] };
  const { stations, register: withRenewed } = renewed(register, environment.today);
  const others = stations.filter((station) => !environment.applicant.holds(station));
  const conflicts = new Map<Other, LapsedConflict>();
  let lacks: Lack | undefined;
  for (const rule of rulesToRun(transmitter, others, environment)) {
    if (!rule.appliesTo.includes(transmitter.type)) continue;
    const { eirp } = transmitter;
    if (rule.needs.includes('eirp') && !eirp) return { conflicts: [...conflicts.values()], lacks: 'value' };
    const check = rule.check(transmitter as Parameters<Rule['check']>[0], { ...environment, register: withRenewed });
    lacks ??= check.lacks;
    const involved = new Set(check.faults.filter(({ severity }) => severity === 'error').flatMap(stationsOf));
    for (const station of others.filter((each) => involved.has(each) && !conflicts.has(each))) {
      conflicts.set(station, { station, distanceKm: distanceKm(transmitter.position, station.site.position), rule });
    }
  }
  return { conflicts: [...conflicts.values()], lacks };
}

/** Only those on which one of the stations could bear, since a ranking asks about every channel. */
function rulesToRun(transmitter: Transmitter, stations: readonly SitedStation[], environment: Environment): Rule[] {
  const within = (km: number, { site }: SitedStation): boolean =>
    leastDistanceKm(transmitter.position, site.position) <= km;
  const mixingKm = Math.max(mixingRadiusKm(environment), environment.criteria?.intermodulation.receiverRadiusKm ?? 0);
  const isCoChannel = (station: SitedStation): boolean =>
    Math.abs(station.frequencyHz - transmitter.frequencyHz) < CHANNEL_WIDTH_HZ && within(REUSE_DISTANCE_KM, station);
  const isBeyondBand = ({ frequencyHz }: SitedStation): boolean =>
    frequencyHz <= PAGING_BAND.fromHz || frequencyHz >= PAGING_BAND.toHz;
  const isAdjacent = (station: SitedStation): boolean =>
    isBeyondBand(station) && within(2 * REUSE_DISTANCE_KM, station);
  return [
    ...(stations.some(isCoChannel) ? SPACING_RULES : []),
    ...(stations.some(isAdjacent) ? [adjacentBandSeparation] : []),
    ...(stations.some((station) => within(mixingKm, station)) ? MIXING_RULES : []),
  ];
}

function sitedLapsed(register: Register): SitedStation[] {
  return register.lapsedStations().filter((station): station is SitedStation => station.site !== undefined);
}

function stationsOf({ party, working }: Fault): Other[] {
  return [...(party ? [party.station] : []), ...(working?.kind === 'intermodulation' ? [working.other] : [])];
}

function renewed(register: Register, today: string): Renewed {
  const known = renewals.get(register);
  if (known?.today === today) return known;
  const stations = sitedLapsed(register).filter((station) => {
    const licence = register.licence(station.licence);
    return licence !== undefined && isRenewable(licence, register, today);
  });
  const made = { today, stations, register: withStations(register, stations) };
  renewals.set(register, made);
  return made;
}
