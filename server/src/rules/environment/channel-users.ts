// Who else is on a transmitter's channel, in the register or in a pending application.
import { coChannelWith, inBand } from '../../radio/channel-plan';
import { formatDistance, formatDistanceMargin, formatFrequency } from '../../radio/format';
import { distanceKm, leastDistanceKm, type Position } from '../../radio/geodesy';
import { counted } from '../../text/phrases';
import type { Faults } from '../rule';
import type { Environment } from './environment';
import { isOnAir } from './network';
import { describeDistance, describeHolder, nearestFirst, positionOf, type Other, type SitedParty } from './party';

export interface OnAir {
  readonly frequencyHz: number;
  readonly position: Position;
}

/** Co-channel transmitters within the radius, nearest first, less the rows that this file replaces. */
export function usersWithin(
  radiusKm: number,
  { frequencyHz, position }: OnAir,
  environment: Environment,
): SitedParty[] {
  const band = coChannelWith(frequencyHz);
  const registered = (environment.register?.stationsNear(position, radiusKm, band) ?? []).filter(
    ({ station }) => station.transmits && !environment.network.replaces(station),
  );
  const pending = environment.pending
    .near(position, radiusKm)
    .filter((other) => inBand(other.frequencyHz, band))
    .map((station) => ({ station, distanceKm: distanceKm(position, station.position) }));
  return pending.length === 0 ? registered : [...registered, ...pending].sort(nearestFirst);
}

/** The nearest co-channel transmitters that are wanted, at any distance. */
export function nearestUsers(
  count: number,
  { frequencyHz, position }: OnAir,
  environment: Environment,
  wanted: (other: Other) => boolean,
): SitedParty[] {
  const band = coChannelWith(frequencyHz);
  const nearest: SitedParty[] = [];
  const consider = (station: Other): void => {
    const at = positionOf(station);
    const furthestKm = nearest[count - 1]?.distanceKm ?? Infinity;
    if (!at || leastDistanceKm(position, at) >= furthestKm || !wanted(station)) return;
    nearest.push({ station, distanceKm: distanceKm(position, at) });
    nearest.sort(nearestFirst).splice(count);
  };
  for (const station of environment.register?.stationsIn(band) ?? []) {
    if (station.transmits && !environment.network.replaces(station)) consider(station);
  }
  for (const other of environment.pending.proposals)
    if (isOnAir(other) && inBand(other.frequencyHz, band)) consider(other);
  return nearest;
}

/** "148.9875 MHz is used 0.5 km away by Example Fire Service (licence 9000123/1) and at 15 more sites". */
export function describeUse(frequencyHz: number, faults: Faults, limitKm: number, purpose = ''): string {
  const parties = faults.flatMap(({ party }) => party ?? []);
  const [nearest] = parties;
  if (!nearest) return `${formatFrequency(frequencyHz)} is used${purpose}`;
  const sites = new Set(parties.map(({ station }) => (station.kind === 'registered' ? station.site?.id : station)));
  const more = sites.size > 1 ? ` and at ${counted(sites.size - 1, 'more site')}` : '';
  const where = describeDistance(nearest.distanceKm ?? 0, limitKm);
  return `${formatFrequency(frequencyHz)} is used${purpose} ${where} by ${describeHolder(nearest.station)}${more}`;
}

/** The evidence for a distance rule: its nearest station, and the margin. */
export function describeNearest(what: string, limitKm: number, nearest: SitedParty | undefined): string {
  if (!nearest) return `The register shows no ${what} with a site.`;
  const marginKm = nearest.distanceKm - limitKm;
  return (
    `The nearest ${what} is ${describeDistance(nearest.distanceKm, limitKm)}: ${describeHolder(nearest.station)}. ` +
    `That is ${formatDistanceMargin(nearest.distanceKm, limitKm)} ${marginKm < 0 ? 'inside' : 'beyond'} the ${formatDistance(limitKm)} limit.`
  );
}
