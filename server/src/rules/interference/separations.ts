// Finding the stations beyond the band that §5.2 protects, and the separation that each needs.
import { around, coChannelWith, inBand } from '../../radio/channel-plan';
import type { Criteria } from '../../radio/criteria';
import { ADJACENT_BAND, CHANNEL_WIDTH_HZ, PAGING_BAND } from '../../radio/figures';
import { exceeds } from '../../radio/power';
import { formulaSeparationKm, separationReachKm, separationSpanHz, tableSeparationKm } from '../../radio/separation';
import type { Nearby, Register } from '../../register/register';
import type { Station } from '../../register/station';
import type { Environment } from '../environment/environment';
import type { Known } from '../environment/proposal';
import type { SeparationWorking } from '../working';

export type Radiator = Known<'frequencyHz' | 'position' | 'eirp'>;

/** The separation falls steeply with offset, so each wider span of frequency is searched over a smaller radius. */
const SEARCH_OFFSETS_HZ = [0, 25_000, 100_000, 400_000];

/** The stations that need a separation, as far as `extraKm` beyond it. */
export function separationsOf(
  transmitter: Radiator,
  environment: Environment,
  register: Register,
  criteria: Criteria,
  extraKm = 0,
): SeparationWorking[] {
  return candidates(transmitter, register, criteria, extraKm)
    .filter(({ station }) => concerns(station, transmitter, environment))
    .map((nearby) => workingOf(transmitter, nearby, criteria))
    .filter(({ requiredKm }) => requiredKm > 0);
}

function candidates(
  { frequencyHz, position }: Radiator,
  register: Register,
  { separationTables }: Criteria,
  extraKm: number,
): Nearby[] {
  return SEARCH_OFFSETS_HZ.flatMap((fromHz, tier) => {
    const belowHz = SEARCH_OFFSETS_HZ[tier + 1] ?? separationSpanHz(separationTables) + 1;
    return register
      .stationsNear(position, separationReachKm(fromHz, separationTables) + extraKm, around(frequencyHz, belowHz - 1))
      .filter(({ station }) => Math.abs(station.frequencyHz - frequencyHz) >= fromHz);
  });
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
