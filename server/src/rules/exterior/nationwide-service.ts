// What the two rules that protect a nationwide service have in common.
import { coChannelWith } from '../../radio/channel-plan';
import { CAPITAL_PROTECTION_KM } from '../../radio/figures';
import { formatDistance, formatFrequency } from '../../radio/format';
import type { Register } from '../../register/register';
import type { Station } from '../../register/station';
import { listed } from '../../text/phrases';
import { nearestCapital } from '../environment/capitals';
import type { Environment } from '../environment/environment';
import type { Known } from '../environment/proposal';
import { errorIfMain, failed, givenRegister, passed, type Check } from '../rule';

export const NATIONWIDE_READING = `A capital is a point at its centre. The RALI does not say whether Canberra, Hobart and Darwin count, so near
them the finding is a warning, as it is for a supplementary transmitter. The RALI protects an *existing* service: if
the register shows no exterior transmitter on the nationwide channel anywhere, the finding is a warning that says so.
A criteria file can add channels that have become nationwide since 2016.`;

export function exteriorTransmittersOn(channelHz: number, register: Register): Station[] {
  return register
    .stationsIn(coChannelWith(channelHz))
    .filter((station) => station.transmits && station.service === 'exterior');
}

/** Judges a transmitter that would bear on these nationwide channels if it were near a capital. */
export function checkNearCapital(
  transmitter: Known<'position'>,
  environment: Environment,
  channelsHz: readonly number[],
  fault: string,
): Check {
  const { city, distanceKm, mainland } = nearestCapital(transmitter.position);
  const where = `${formatDistance(distanceKm, CAPITAL_PROTECTION_KM)} from ${city.name}`;
  const limit = `${CAPITAL_PROTECTION_KM} km of a capital`;
  if (distanceKm > CAPITAL_PROTECTION_KM) return passed(() => `The site is ${where}; the rule holds within ${limit}.`);

  const { register } = environment;
  const empty = register !== undefined && channelsHz.every((hz) => exteriorTransmittersOn(hz, register).length === 0);
  const doubts = [
    ...(empty
      ? [`the register shows no exterior transmitter on ${listed(channelsHz.map(formatFrequency), 'or')} anywhere`]
      : []),
    ...(mainland ? [] : [`the RALI does not say whether ${city.name} counts`]),
  ];
  const but = doubts.length > 0 ? `, but ${listed(doubts)}` : '';
  return givenRegister(
    environment,
    failed({
      severity: doubts.length > 0 ? 'warning' : errorIfMain(transmitter),
      at: ['frequency'],
      message: `${fault}, and the site is ${where}; that is barred within ${limit}${but}`,
    }),
  );
}
