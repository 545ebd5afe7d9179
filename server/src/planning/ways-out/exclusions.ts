// A station that blocks a channel by distance alone blocks it at every site as near. What the rules find at one site
// so settles thousands of others. This only spares work: a site is never offered unless the rules have passed it.
import { CAPITAL_PROTECTION_KM, REUSE_DISTANCE_KM } from '../../radio/figures';
import { leastDistanceKm, type Position } from '../../radio/geodesy';
import type { NearbySite } from '../../register/register';
import { RULES } from '../../rules/catalogue';
import { nearestCapital } from '../../rules/environment/capitals';
import { positionOf } from '../../rules/environment/party';
import type { Known } from '../../rules/environment/proposal';
import { nationwideAdjacent } from '../../rules/exterior/nationwide-adjacent';
import { nationwideChannel } from '../../rules/exterior/nationwide-channel';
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
  /** Of each disc that has been met, with the greatest radius. */
  readonly radiiKm: Map<Position, number>;
}

/** `leastDistanceKm` is never this much under the true distance. */
const SAFETY = 1.02;

export class Exclusions {
  private readonly zones = new Map<number, Zone>();
  private readonly fromHeadKm: (to: Position) => number;

  constructor(private readonly head: Known<'position'>) {
    this.fromHeadKm = distancesFrom(head.position);
  }

  learn({ frequencyHz, errors }: ChannelJudgement): void {
    const zone = this.zones.get(frequencyHz) ?? { coveredKm: 0, discs: [], radiiKm: new Map<Position, number>() };
    this.zones.set(frequencyHz, zone);
    const own = errors.filter(({ transmitter }) => transmitter === this.head.name);
    for (const { centre, radiusKm } of own.flatMap((error) => discsOf(error, this.head.position))) {
      if (radiusKm <= (zone.radiiKm.get(centre) ?? 0)) continue;
      zone.radiiKm.set(centre, radiusKm);
      const awayKm = this.fromHeadKm(centre);
      if (awayKm + radiusKm > zone.coveredKm) zone.discs.push({ centre, radiusKm });
      zone.coveredKm = Math.max(zone.coveredKm, radiusKm - awayKm);
    }
  }

  /** Those of the frequencies that are not known to be blocked at the site. */
  leftOpen({ site, distanceKm }: NearbySite, frequenciesHz: readonly number[]): number[] {
    const awayKm = distancesFrom(site.position);
    const holds = ({ centre, radiusKm }: Disc): boolean => awayKm(centre) < radiusKm;
    return frequenciesHz.filter((frequencyHz) => {
      const zone = this.zones.get(frequencyHz);
      return !zone || (distanceKm >= zone.coveredKm && !zone.discs.some(holds));
    });
  }
}

/** Never under the true distance. One station blocks many channels, so each is worked out once. */
function distancesFrom(from: Position): (to: Position) => number {
  const known = new Map<Position, number>();
  return (to) => {
    let km = known.get(to);
    if (km === undefined) known.set(to, (km = leastDistanceKm(from, to) * SAFETY));
    return km;
  };
}

/** Where the error would hold too. */
function discsOf({ rule, faults }: Objection, from: Position): Disc[] {
  if (RULES.some(({ id, needs }) => id === rule && !needs.includes('position')))
    return [{ centre: from, radiusKm: Infinity }];
  if (rule === nationwideChannel.id || rule === nationwideAdjacent.id)
    return [{ centre: nearestCapital(from).city.position, radiusKm: CAPITAL_PROTECTION_KM }];
  const discs: Disc[] = [];
  for (const { party, working } of faults) {
    const centre = party && positionOf(party.station);
    if (!centre) continue;
    if (working?.kind === 'separation') discs.push({ centre, radiusKm: working.requiredKm });
    else if (rule === reuseDistance.id) discs.push({ centre, radiusKm: REUSE_DISTANCE_KM });
  }
  return discs;
}
