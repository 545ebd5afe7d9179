// What the open items ask of a transmitter's site.
import { inBand } from '../radio/channel-plan';
import { CO_SITED_KM, SERVICE_AREA_KM } from '../radio/figures';
import { formatDistanceMargin } from '../radio/format';
import { exceeds } from '../radio/power';
import { COMMUNAL_SITE, LOW_RISK_EXPOSURE } from '../radio/record-figures';
import type { Environment } from './environment/environment';
import type { Proposal } from './environment/proposal';
import { distanceFromMainKm } from './siting/supplementary-outside-service-area';
import { otherLicenseesAtSite } from './siting/unwanted-emissions';

/** A talkback transmitter is carried, and an inductive loop has no assignment. */
export function isFixedApparatus({ type }: Proposal): boolean {
  return type !== 'inductive-loop' && type !== 'talkback';
}

/** The file's own transmitters count towards a communal site, since they will be assigned. */
export function needsLabel(proposal: Proposal, { register, network }: Environment): boolean {
  const { position, eirp } = proposal;
  const { labelledAbove, band, radiusKm, leastTransmitters } = COMMUNAL_SITE;
  if (!position || !eirp || !isFixedApparatus(proposal) || !exceeds(eirp.power, labelledAbove)) return false;
  const registered = (register?.stationsNear(position, radiusKm, band) ?? []).filter(
    ({ station }) => station.transmits && !network.replaces(station),
  );
  const own = network
    .near(position, radiusKm)
    .filter((other) => isFixedApparatus(other) && inBand(other.frequencyHz, band));
  return registered.length + own.length >= leastTransmitters;
}

export type ExposureRoute = 'height' | 'power' | 'neither' | 'unknown';

/** The route to low risk that the file's figures point to. With no `power`, the EIRP stands for it. */
export function exposureRoute({ eirp, entry }: Proposal): ExposureRoute {
  const { leastHeightM, mostEirp, mostPower } = LOW_RISK_EXPOSURE;
  const { heightM } = entry.antenna;
  if (!eirp) return 'unknown';
  if (heightM !== undefined && heightM >= leastHeightM && !exceeds(eirp.power, mostEirp)) return 'height';
  if (!exceeds(entry.power ?? eirp.power, mostPower)) return 'power';
  const heightRuledOut = heightM !== undefined || exceeds(eirp.power, mostEirp);
  return heightRuledOut && entry.power ? 'neither' : 'unknown';
}

export function describeEdge(proposal: Proposal): string {
  const awayKm = distanceFromMainKm(proposal);
  if (awayKm === undefined) return `${proposal.name}, at an unknown distance from the edge`;
  const side = awayKm > SERVICE_AREA_KM ? 'outside' : 'inside';
  return `${proposal.name}, ${formatDistanceMargin(awayKm, SERVICE_AREA_KM)} ${side} the edge`;
}

/** The applicant's own equipment mixes too. With no register, no site is known to be unshared. */
export function mayShareSite(proposal: Proposal, environment: Environment): boolean {
  const { position, replaces, entry } = proposal;
  const { register, network } = environment;
  if (!register || !position) return true;
  return (
    entry.neighbours.length > 0 ||
    otherLicenseesAtSite(proposal, environment) > 0 ||
    network.placedNear(position, CO_SITED_KM).length > 1 ||
    register.stationsNear(position, CO_SITED_KM).some(({ station }) => !replaces.includes(station))
  );
}
