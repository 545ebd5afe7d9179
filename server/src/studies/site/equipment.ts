// What stands within 200 m of a transmitter.
import { CO_SITED_KM } from '../../radio/figures';
import { distanceKm } from '../../radio/geodesy';
import { toWatts } from '../../radio/power';
import type { Register } from '../../register/register';
import type { Environment } from '../../rules/environment/environment';
import { isNeighbour, isUnlicensedNeighbour } from '../../rules/environment/neighbours';
import { holderName, type Other, type SitedParty } from '../../rules/environment/party';
import type { Known } from '../../rules/environment/proposal';
import { capitalised } from '../../text/phrases';
import type { Equipment } from './model';

/** The transmitter itself first, if it has a frequency; then the rest by frequency. */
export function occupantsOf(
  transmitter: Known<'position'>,
  environment: Environment,
  register: Register,
): SitedParty[] {
  const { network, pending } = environment;
  const { position } = transmitter;
  const proposed = [...network.near(position, CO_SITED_KM), ...pending.near(position, CO_SITED_KM)];
  const parties: SitedParty[] = [
    ...register.stationsNear(position, CO_SITED_KM).filter(({ station }) => !network.replaces(station)),
    ...proposed.map((station) => ({ station, distanceKm: distanceKm(position, station.position) })),
  ];
  const place = ({ station }: SitedParty): number => (station === transmitter ? 0 : station.frequencyHz);
  return parties.sort((a, b) => place(a) - place(b));
}

export function equipmentOf({ station, distanceKm }: SitedParty, transmitter: Known<'position'>): Equipment {
  const common = { frequencyHz: station.frequencyHz, bandwidthHz: station.bandwidthHz, distanceKm };
  if (station.kind === 'proposed') {
    const { name, entry, eirp, pendingIn, type = 'paging' } = station;
    return {
      ...common,
      source: station === transmitter ? 'proposal' : pendingIn ? 'pending' : 'file',
      holder: pendingIn ? `${holderName(station)}: ${name}` : name,
      licence: entry.licence,
      service: `${capitalised(type)} transmitter, ${pendingIn ? `pending in ${pendingIn.label}` : 'in this file'}`,
      transmits: true,
      receives: false,
      eirpW: eirp && toWatts(eirp.power),
      eirpBasis: eirp?.basis,
      heightM: entry.antenna.heightM,
    };
  }
  const { transmits, receives, eirp, eirpBasis } = station;
  const listed = isNeighbour(station);
  return {
    ...common,
    source: listed ? 'neighbour' : 'register',
    holder: holderName(station),
    licence: isUnlicensedNeighbour(station) ? undefined : station.licence,
    service: station.serviceName,
    transmits,
    receives,
    eirpW: transmits ? toWatts(eirp) : undefined,
    eirpBasis: !transmits ? undefined : listed && eirpBasis === 'registered' ? 'stated' : eirpBasis,
    heightM: station.heightM,
  };
}

export function transmits(other: Other): boolean {
  return other.kind === 'proposed' || other.transmits;
}
