// The products that form inside a nearby receiver, and how strong each is.
import type { IntermodulationCriteria, Criteria } from '../../radio/criteria';
import { distanceKm, leastDistanceKm } from '../../radio/geodesy';
import { arrivingDbm, criteriaFor, productDbm, type Order } from '../../radio/intermodulation';
import { toDbm } from '../../radio/power';
import type { Nearby, Register } from '../../register/register';
import type { Environment } from '../environment/environment';
import { neighbourhoodOf } from '../environment/neighbourhood';
import { eirpOf, positionOf, type Other } from '../environment/party';
import type { Known } from '../environment/proposal';
import type { IntermodulationWorking } from '../working';
import { forEachHit, othersToMixWith, withoutTwins, workingOf, type Hit } from './products';
import { standingOf, WorstHits } from './worst-hits';

export type Radiator = Known<'frequencyHz' | 'position' | 'eirp'>;

type Levels = NonNullable<IntermodulationWorking['levels']>;

export interface ReceiverProducts {
  readonly receivers: readonly Nearby[];
  /** For each receiver whose sensitivity is reached, the strongest product. */
  readonly breaches: readonly IntermodulationWorking[];
  /** Every hit, the strongest first. */
  readonly all: () => IntermodulationWorking[];
}

export function receiverProducts(
  transmitter: Radiator,
  environment: Environment,
  register: Register,
  criteria: Criteria,
): ReceiverProducts {
  const figures = criteria.intermodulation;
  const { nearbyTransmitters, nearbyReceivers } = neighbourhoodOf(transmitter.position, register, criteria);
  const others = (): Other[] =>
    nearbyReceivers.all.length === 0
      ? []
      : othersToMixWith(transmitter, nearbyTransmitters, figures.transmitterRadiusKm, environment);
  const spacingHz = (order: Order): number => criteriaFor(order, figures).greatestSpacingHz;
  const search = (among: readonly Other[], visit: (hit: Hit) => void): void =>
    forEachHit(transmitter, among, nearbyReceivers, figures, spacingHz, visit);
  const all = (): IntermodulationWorking[] => {
    const rows: IntermodulationWorking[] = [];
    search(others(), (hit) => {
      const levels = levelsOf(transmitter, hit, figures, distanceKm);
      if (levels) rows.push(workingOf(transmitter, hit, levels));
    });
    return rows.sort((a, b) => (a.levels?.marginDb ?? 0) - (b.levels?.marginDb ?? 0));
  };

  const worst = new WorstHits<{ hit: Hit; levels: Levels }>();
  search(withoutTwins(others()), (hit) => {
    // Most hits pass even at the least distance that they could be, which spares solving a geodesic.
    if ((levelsOf(transmitter, hit, figures, leastDistanceKm)?.marginDb ?? 1) > 0) return;
    const levels = levelsOf(transmitter, hit, figures, distanceKm);
    if (levels && levels.marginDb <= 0)
      worst.offer(hit.receiver.station, { hit, levels }, standingOf(hit.other, transmitter), -levels.marginDb);
  });
  return {
    receivers: nearbyReceivers.all,
    breaches: worst.hits.map(({ hit, levels }) => workingOf(transmitter, hit, levels)),
    all,
  };
}

function levelsOf(
  transmitter: Radiator,
  { order, other, proposalIsA, receiver }: Hit,
  figures: IntermodulationCriteria,
  measureKm: typeof distanceKm,
): Levels | undefined {
  const otherEirp = eirpOf(other);
  const otherPosition = positionOf(other);
  if (!otherEirp || !otherPosition) return undefined;
  const { frequencyHz: receiverHz, site } = receiver.station;
  const own = {
    frequencyHz: transmitter.frequencyHz,
    eirpDbm: toDbm(transmitter.eirp.power),
    distanceKm: receiver.distanceKm,
  };
  const theirs = {
    frequencyHz: other.frequencyHz,
    eirpDbm: toDbm(otherEirp),
    distanceKm: measureKm(otherPosition, site.position),
  };
  const aDbm = arrivingDbm(proposalIsA ? own : theirs, receiverHz, figures);
  const bDbm = arrivingDbm(proposalIsA ? theirs : own, receiverHz, figures);
  const levelDbm = productDbm(order, aDbm, bDbm, figures);
  return {
    aDbm,
    bDbm,
    productDbm: levelDbm,
    sensitivityDbm: figures.sensitivityDbm,
    marginDb: figures.sensitivityDbm - levelDbm,
  };
}
