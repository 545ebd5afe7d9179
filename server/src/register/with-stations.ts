import { inBand, widened } from '../radio/channel-plan';
import type { Band } from '../radio/figures';
import { distanceKm, leastDistanceKm, type Position } from '../radio/geodesy';
import type { Nearby, Register } from './register';
import type { SitedStation } from './station';

/** The register, with a few more stations in its answers about what is near a place. */
export function withStations(register: Register, stations: readonly SitedStation[]): Register {
  const merged = (known: Nearby[], from: Position, radiusKm: number, more: readonly SitedStation[]): Nearby[] => {
    const added = more
      .filter(({ site }) => leastDistanceKm(from, site.position) <= radiusKm)
      .map((station) => ({ station, distanceKm: distanceKm(from, station.site.position) }))
      .filter((nearby) => nearby.distanceKm <= radiusKm);
    return added.length === 0 ? known : [...known, ...added].sort((a, b) => a.distanceKm - b.distanceKm);
  };
  const widerAnswers: Pick<Register, 'stationsNear' | 'receiversNear'> = {
    stationsNear(position, radiusKm, band) {
      const more = band ? stations.filter(({ frequencyHz }) => inBand(frequencyHz, band)) : stations;
      return merged(register.stationsNear(position, radiusKm, band), position, radiusKm, more);
    },
    receiversNear(position, radiusKm, band) {
      const more = stations.filter((station) => receivesIn(station, band));
      return merged(register.receiversNear(position, radiusKm, band), position, radiusKm, more);
    },
  };
  return Object.assign(Object.create(register) as Register, widerAnswers);
}

function receivesIn({ receives, frequencyHz, bandwidthHz = 0 }: SitedStation, band: Band): boolean {
  return receives && inBand(frequencyHz, widened(band, bandwidthHz / 2));
}
