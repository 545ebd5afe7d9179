// Finding the stations beyond the band that §5.2 protects, and the separation that each needs.
import { around, coChannelWith, inBand, widened } from '../../radio/channel-plan';
import type { Criteria } from '../../radio/criteria';
import { ADJACENT_BAND, CHANNEL_WIDTH_HZ, PAGING_BAND, type Band } from '../../radio/figures';
import type { Position } from '../../radio/geodesy';
import { exceeds } from '../../radio/power';
import {
  clearBeyondHz,
  formulaSeparationKm,
  separationReachKm,
  separationSpanHz,
  tableSeparationKm,
} from '../../radio/separation';
import type { Nearby, Register } from '../../register/register';
import type { Station } from '../../register/station';
import type { Environment } from '../environment/environment';
import { neighbourhoodOf, perNeighbourhood } from '../environment/neighbourhood';
import type { Known } from '../environment/proposal';
import type { SeparationWorking } from '../working';

export type Radiator = Known<'frequencyHz' | 'position' | 'eirp'>;

/** The separation falls steeply with offset, so each wider span of frequency is searched over a smaller radius. */
const SEARCH_OFFSETS_HZ = [0, 25_000, 100_000, 400_000];

/** Once a site has been asked about this many channels, its stations are found for all 50 together. */
const CHANNELS_BEFORE_KEEPING = 4;

interface Threat extends Nearby {
  readonly clearBeyondHz: number;
}

const keptAt = perNeighbourhood((): { asked: number; threats?: readonly Threat[] } => ({ asked: 0 }));

/** The stations that are nearer than the separation that they need. */
export function breachesOf(
  transmitter: Radiator,
  environment: Environment,
  register: Register,
  criteria: Criteria,
): SeparationWorking[] {
  const { frequencyHz, position } = transmitter;
  const kept = keptAt(neighbourhoodOf(position, register, criteria), criteria);
  const usesKept = inBand(frequencyHz, PAGING_BAND) && ++kept.asked > CHANNELS_BEFORE_KEEPING;
  const threats = usesKept
    ? (kept.threats ??= threatsTo(PAGING_BAND, position, register, criteria))
    : threatsTo(around(frequencyHz, 0), position, register, criteria);
  return threats
    .filter(({ station, clearBeyondHz }) => Math.abs(station.frequencyHz - frequencyHz) <= clearBeyondHz)
    .filter(({ station }) => concerns(station, transmitter, environment))
    .map((nearby) => workingOf(transmitter, nearby, criteria))
    .filter(({ marginKm }) => marginKm < 0);
}

/** The stations that need a separation, as far as `extraKm` beyond it. */
export function separationsOf(
  transmitter: Radiator,
  environment: Environment,
  register: Register,
  criteria: Criteria,
  extraKm: number,
): SeparationWorking[] {
  return candidates(around(transmitter.frequencyHz, 0), transmitter.position, register, criteria, extraKm)
    .filter(({ station }) => concerns(station, transmitter, environment))
    .map((nearby) => workingOf(transmitter, nearby, criteria))
    .filter(({ requiredKm }) => requiredKm > 0);
}

/** Those that could be too near for some frequency in the band. Their order does not depend on the band. */
function threatsTo(band: Band, position: Position, register: Register, criteria: Criteria): Threat[] {
  return candidates(band, position, register, criteria, 0)
    .map(({ station, distanceKm }) => ({
      station,
      distanceKm,
      clearBeyondHz: clearBeyondHz(distanceKm, criteria.separationTables),
    }))
    .filter(({ station, clearBeyondHz }) => offsetFrom(band, station) <= clearBeyondHz)
    .sort(
      (a, b) =>
        a.distanceKm - b.distanceKm ||
        offsetFrom(PAGING_BAND, a.station) - offsetFrom(PAGING_BAND, b.station) ||
        a.station.frequencyHz - b.station.frequencyHz,
    );
}

function candidates(
  band: Band,
  position: Position,
  register: Register,
  { separationTables }: Criteria,
  extraKm: number,
): Nearby[] {
  return SEARCH_OFFSETS_HZ.flatMap((fromHz, tier) => {
    const belowHz = SEARCH_OFFSETS_HZ[tier + 1] ?? separationSpanHz(separationTables) + 1;
    return register
      .stationsNear(position, separationReachKm(fromHz, separationTables) + extraKm, widened(band, belowHz - 1))
      .filter(({ station }) => offsetFrom(band, station) >= fromHz);
  });
}

function offsetFrom({ fromHz, toHz }: Band, { frequencyHz }: Station): number {
  return Math.max(0, fromHz - frequencyHz, frequencyHz - toHz);
}

export function concerns(station: Station, { frequencyHz }: Radiator, { applicant, network }: Environment): boolean {
  if (station.service === 'other') return true;
  // On a legacy channel, the applicant's other transmitters are its own simulcast network.
  const simulcast = inBand(station.frequencyHz, coChannelWith(frequencyHz)) && applicant.holds(station);
  return !isInsideBand(station) && !simulcast && !network.replaces(station);
}

export function isInsideBand({ frequencyHz }: Station): boolean {
  return frequencyHz > PAGING_BAND.fromHz && frequencyHz < PAGING_BAND.toHz;
}

function workingOf(transmitter: Radiator, { station, distanceKm }: Nearby, criteria: Criteria): SeparationWorking {
  const offsetHz = Math.abs(station.frequencyHz - transmitter.frequencyHz);
  const highPower = exceeds(transmitter.eirp.power, ADJACENT_BAND.formulaAbove);
  const widthHz = station.bandwidthHz ?? CHANNEL_WIDTH_HZ;
  const table = highPower ? undefined : criteria.separationTables.find(({ bandwidthHz }) => bandwidthHz >= widthHz);
  const requiredKm = table ? tableSeparationKm(table, offsetHz) : formulaSeparationKm(offsetHz);
  const basis = highPower ? 'formula' : table ? 'table' : 'screening';
  return { kind: 'separation', station, distanceKm, offsetHz, requiredKm, marginKm: distanceKm - requiredKm, basis };
}
