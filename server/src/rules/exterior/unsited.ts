// Other licensees' stations that have no known site, and which of them could be near a transmitter.
import { landmarkFor } from '../../geography/locality';
import { around, coChannelWith, inBand } from '../../radio/channel-plan';
import {
  ADJACENT_BAND,
  CHANNEL_WIDTH_HZ,
  CITY_AREA_REACH_KM,
  DENSITY_AREA_CITIES,
  REUSE_DISTANCE_KM,
} from '../../radio/figures';
import { formatFrequency } from '../../radio/format';
import { distanceKm, type Position } from '../../radio/geodesy';
import { UNSITED_OFFSET_HZ } from '../../radio/register-figures';
import type { Register } from '../../register/register';
import type { Station } from '../../register/station';
import { firstFew } from '../../text/phrases';
import type { Environment } from '../environment/environment';
import { STATES } from '../environment/names';
import { isOnAir } from '../environment/network';
import { isExterior, type Known } from '../environment/proposal';
import { isInsideBand } from '../interference/separations';

const MOST_NAMED = 12;

type Transmitter = Known<'frequencyHz' | 'position'>;

/** Those on the channel or wide enough to cover it; and for an exterior transmitter, those of §5.2 within 100 kHz. */
export function unsitedCloseTo(transmitter: Transmitter, { applicant }: Environment, register: Register): Station[] {
  const { frequencyHz } = transmitter;
  return unsitedAround(frequencyHz, register).filter((station) => {
    if (applicant.holds(station)) return false;
    if (inBand(station.frequencyHz, coChannelWith(frequencyHz)) || covers(station, frequencyHz)) return true;
    const offsetHz = Math.abs(station.frequencyHz - frequencyHz);
    return isExterior(transmitter) && offsetHz <= UNSITED_OFFSET_HZ && needsSeparation(station);
  });
}

/** For the report's open items: the rest of those that §5.2 could ask a separation from. */
export function unsitedOpenItem(environment: Environment, mostNamed = Infinity): string | undefined {
  const { register, network } = environment;
  if (!register) return undefined;
  const stations = network.proposals.filter(isOnAir).flatMap((each) => unsitedFurtherOff(each, environment, register));
  const names = [...new Set(stations)].map(
    ({ licence, frequencyHz }) => `${licence} on ${formatFrequency(frequencyHz)}`,
  );
  if (names.length === 0) return undefined;
  const named = firstFew([...new Set(names)], Math.min(mostNamed, MOST_NAMED));
  return `No station that has no known site, and is from 100 kHz to 2 MHz from an exterior transmitter, is nearer to it than §5.2 allows. The licences are: ${named}.`;
}

function unsitedFurtherOff(transmitter: Transmitter, environment: Environment, register: Register): Station[] {
  if (!isExterior(transmitter)) return [];
  const close = new Set(unsitedCloseTo(transmitter, environment, register));
  const isElsewhere = elsewhereTest(transmitter.position, register);
  return unsitedAround(transmitter.frequencyHz, register).filter(
    (station) =>
      !close.has(station) && needsSeparation(station) && !environment.applicant.holds(station) && !isElsewhere(station),
  );
}

/** Whether there is evidence that a station's area is far from the position. */
export function elsewhereTest(position: Position, register: Register): (station: Station) => boolean {
  return ({ area }) => {
    const name = area?.trim().toLowerCase() ?? '';
    const [state] = Object.entries(STATES).find((names) => names.some((each) => each.toLowerCase() === name)) ?? [];
    if (state !== undefined) {
      const states = statesAround(position, register);
      return states.size > 0 && !states.has(state);
    }
    const city = DENSITY_AREA_CITIES.find((candidate) => name.startsWith(candidate.name.toLowerCase()));
    return city !== undefined && distanceKm(position, city.position) > CITY_AREA_REACH_KM;
  };
}

const statesKept = new WeakMap<Register, WeakMap<Position, ReadonlySet<string | undefined>>>();

/** Those of the register's sites in reach, if it has any, and the town's. They are kept, since each channel asks. */
function statesAround(position: Position, register: Register): ReadonlySet<string | undefined> {
  const kept = statesKept.get(register) ?? new WeakMap<Position, ReadonlySet<string | undefined>>();
  let states = kept.get(position);
  if (!states) {
    const ofSites = register.statesNear(position, REUSE_DISTANCE_KM);
    states = ofSites.size > 0 ? new Set([...ofSites, landmarkFor(position).state]) : ofSites;
    statesKept.set(register, kept.set(position, states));
  }
  return states;
}

function needsSeparation(station: Station): boolean {
  return station.service === 'other' || !isInsideBand(station);
}

export function covers({ frequencyHz: centreHz, bandwidthHz = 0 }: Station, frequencyHz: number): boolean {
  return Math.abs(centreHz - frequencyHz) < (bandwidthHz + CHANNEL_WIDTH_HZ) / 2;
}

const byFrequency = new WeakMap<Register, Map<number, readonly Station[]>>();

/** As far as §5.2.1 reaches. They are kept, since every transmitter asks about the same channels. */
function unsitedAround(frequencyHz: number, register: Register): readonly Station[] {
  const kept = byFrequency.get(register) ?? new Map<number, readonly Station[]>();
  const stations = kept.get(frequencyHz) ?? register.unsitedIn(around(frequencyHz, ADJACENT_BAND.greatestOffsetHz));
  byFrequency.set(register, kept.set(frequencyHz, stations));
  return stations;
}
