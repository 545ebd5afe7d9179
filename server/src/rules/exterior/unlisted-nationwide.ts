// Services that have become nationwide on channels which the RALI does not list.
import { nationwideChannelsHz, widened } from '../../radio/channel-plan';
import {
  CAPITAL_PROTECTION_KM,
  CHANNEL_WIDTH_HZ,
  MAINLAND_CAPITALS,
  SERVICE_AREA_KM,
  type Band,
} from '../../radio/figures';
import { formatDistance, formatFrequency } from '../../radio/format';
import { tooNear } from '../../radio/measure';
import type { Register } from '../../register/register';
import type { Station } from '../../register/station';
import { nearestCapital } from '../environment/capitals';
import type { Environment } from '../environment/environment';
import { holderName } from '../environment/party';
import type { Known } from '../environment/proposal';
import { failed, passed, type Check } from '../rule';

export const UNLISTED_CHECKS = `any other channel on which one other licensee has an exterior transmitter within 40 km of each of the five
mainland capitals, when the site is within 100 km of a capital.`;

export const UNLISTED_READING = `A service on a channel that the RALI does not list is only inferred from the register, so it brings a warning.
Client numbers that share an ABN count as one licensee.`;

const byRegister = new WeakMap<Register, Map<number, readonly Station[]>>();

/** Undefined unless another licensee has such a service on the transmitter's channel, or beside it. */
export function checkUnlistedServices(
  { frequencyHz, position }: Known<'frequencyHz' | 'position'>,
  { register, criteria, applicant }: Environment,
  relation: 'on' | 'beside',
): Check | undefined {
  const listedHz = nationwideChannelsHz(criteria?.addedNationwideHz ?? []);
  const service = (register ? nationwideServices(register, frequencyHz) : []).find((station) => {
    const offsetHz = Math.abs(station.frequencyHz - frequencyHz);
    const bears = relation === 'on' ? offsetHz < CHANNEL_WIDTH_HZ : offsetHz === CHANNEL_WIDTH_HZ;
    return bears && !listedHz.includes(station.frequencyHz) && !applicant.holds(station);
  });
  if (!service) return undefined;
  const { city, distanceKm } = nearestCapital(position);
  const where = `${formatDistance(distanceKm, CAPITAL_PROTECTION_KM)} from ${city.name}`;
  const use = `${holderName(service)} uses ${formatFrequency(service.frequencyHz)} in all five mainland capitals`;
  const limit = `${CAPITAL_PROTECTION_KM} km of a capital`;
  if (distanceKm > CAPITAL_PROTECTION_KM)
    return passed(() => `${use}. The site is ${where}; the rule holds within ${limit}.`);
  const barred = relation === 'on' ? 'that channel' : `${formatFrequency(frequencyHz)}, next to it,`;
  return failed({
    severity: 'warning',
    at: ['frequency'],
    found: [tooNear(distanceKm)],
    message: `${use}, and the site is ${where}. If that is a nationwide service, ${barred} is barred within ${limit}; choose another channel, or confirm that it is not one`,
  });
}

/** One station for each licensee and channel that covers all the mainland capitals, on or beside the frequency. */
function nationwideServices(register: Register, frequencyHz: number): readonly Station[] {
  const known = byRegister.get(register) ?? new Map<number, readonly Station[]>();
  const services =
    known.get(frequencyHz) ??
    servicesIn(register, widened({ fromHz: frequencyHz, toHz: frequencyHz }, CHANNEL_WIDTH_HZ));
  byRegister.set(register, known.set(frequencyHz, services));
  return services;
}

function servicesIn(register: Register, band: Band): Station[] {
  let common: Map<string, Station> | undefined;
  for (const { position } of MAINLAND_CAPITALS) {
    const here = register
      .stationsNear(position, SERVICE_AREA_KM, band)
      .filter(({ station }) => station.transmits && station.service === 'exterior')
      .map(({ station }) => [`${station.frequencyHz} ${holderKey(station, register)}`, station] as const);
    common = new Map(here.filter(([key]) => common?.has(key) ?? true));
    if (common.size === 0) break;
  }
  return [...(common?.values() ?? [])];
}

/** Where the register has lost the licences, they may all be one licensee's. */
function holderKey({ licensee, licence }: Station, register: Register): string {
  return licensee?.abn ? `ABN ${licensee.abn}` : `client ${register.licence(licence)?.client ?? 'unknown'}`;
}
