// A station that blocks a channel by distance alone blocks it at every site as near. What the rules find at one site
// so settles thousands of others. This only spares work: a site is never offered unless the rules have passed it.
import { REUSE_DISTANCE_KM } from '../../radio/figures';
import { leastDistanceKm, type Position } from '../../radio/geodesy';
import type { NearbySite } from '../../register/register';
import { positionOf, type Other } from '../../rules/environment/party';
import type { Known } from '../../rules/environment/proposal';
import { reuseDistance } from '../../rules/exterior/reuse-distance';
import type { ChannelJudgement, Objection } from '../judgement';

interface Disc {
  readonly centre: Position;
  readonly radiusKm: number;
}

interface Zone {
  /** Everything this near to the present site is inside one disc. */
  coveredKm: number;
  readonly discs: Disc[];
  readonly stations: Set<Other>;
}

/** `leastDistanceKm` is never this much under the true distance. */
const SAFETY = 1.02;

export class Exclusions {
  private readonly zones = new Map<number, Zone>();

  constructor(private readonly head: Known<'position'>) {}

  learn({ frequencyHz, objections }: ChannelJudgement): void {
    const zone = this.zones.get(frequencyHz) ?? { coveredKm: 0, discs: [], stations: new Set<Other>() };
    this.zones.set(frequencyHz, zone);
    const errors = objections.filter(
      ({ severity, transmitter }) => severity === 'error' && transmitter === this.head.name,
    );
    for (const { station, radiusKm } of errors.flatMap(leastDistances)) {
      const centre = positionOf(station);
      if (!centre || zone.stations.has(station)) continue;
      zone.stations.add(station);
      const awayKm = leastDistanceKm(this.head.position, centre) * SAFETY;
      if (awayKm + radiusKm > zone.coveredKm) zone.discs.push({ centre, radiusKm });
      zone.coveredKm = Math.max(zone.coveredKm, radiusKm - awayKm);
    }
  }

  /** Those of the frequencies that are not known to be blocked at the site. */
  leftOpen({ site, distanceKm }: NearbySite, frequenciesHz: readonly number[]): number[] {
    const holds = ({ centre, radiusKm }: Disc): boolean => leastDistanceKm(centre, site.position) * SAFETY < radiusKm;
    return frequenciesHz.filter((frequencyHz) => {
      const zone = this.zones.get(frequencyHz);
      return !zone || (distanceKm >= zone.coveredKm && !zone.discs.some(holds));
    });
  }
}

function leastDistances({ rule, faults }: Objection): { station: Other; radiusKm: number }[] {
  return faults.flatMap(({ party, working }) => {
    if (working?.kind === 'separation') return { station: working.station, radiusKm: working.requiredKm };
    return party && rule === reuseDistance.id ? { station: party.station, radiusKm: REUSE_DISTANCE_KM } : [];
  });
}
