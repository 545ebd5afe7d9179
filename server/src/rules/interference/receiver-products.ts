// The products that form inside a nearby receiver, and how strong each is.
import type { IntermodulationCriteria, Criteria } from '../../radio/criteria';
import { distanceKm, leastDistanceKm } from '../../radio/geodesy';
import { arrivingDbm, criteriaFor, productDbm, type Order } from '../../radio/intermodulation';
import { toDbm } from '../../radio/power';
import type { Nearby, Register } from '../../register/register';
import type { Environment } from '../environment/environment';
import { furthestSpacingHz, neighbourhoodOf, perNeighbourhood } from '../environment/neighbourhood';
import { eirpOf, positionOf, type Other } from '../environment/party';
import type { IntermodulationWorking } from '../working';
import { LoudHits, type Radiator } from './loud-hits';
import { apartKm, forEachHit, othersToMixWith, withoutTwins, workingOf, type Hit } from './products';
import { standingOf, WorstHits } from './worst-hits';

type Levels = NonNullable<IntermodulationWorking['levels']>;

export interface ReceiverProducts {
  readonly receivers: readonly Nearby[];
  /** For each receiver whose sensitivity is reached, the strongest product. */
  readonly breaches: readonly IntermodulationWorking[];
  /** Every hit within the greatest spacing, and those beyond it that reach the sensitivity. The strongest is first. */
  readonly all: () => IntermodulationWorking[];
}

const loudHitsOf = perNeighbourhood(
  ({ nearbyTransmitters, nearbyReceivers }, { intermodulation }) =>
    new LoudHits(nearbyTransmitters(), nearbyReceivers().all, furthestSpacingHz(intermodulation), intermodulation),
);

export function receiverProducts(
  transmitter: Radiator,
  environment: Environment,
  register: Register,
  criteria: Criteria,
): ReceiverProducts {
  const figures = criteria.intermodulation;
  const neighbourhood = neighbourhoodOf(transmitter.position, register, criteria);
  const nearbyReceivers = neighbourhood.nearbyReceivers();
  if (nearbyReceivers.all.length === 0) return { receivers: [], breaches: [], all: () => [] };
  const others = (registered: readonly Nearby[]): Other[] =>
    othersToMixWith(transmitter, registered, figures.transmitterRadiusKm, environment);
  const furthestHz = furthestSpacingHz(figures);
  const isBeyond = ({ order, other }: Hit): boolean => isBeyondSpacing(order, transmitter, other, figures);

  const forEachBreach = (proposed: readonly Other[], visit: (hit: Hit, levels: Levels) => void): void => {
    const measure = (hit: Hit): void => {
      const levels = levelsOf(transmitter, hit, figures, apartKm);
      if (levels && levels.marginDb <= 0) visit(hit, levels);
    };
    forEachHit(
      transmitter,
      proposed,
      nearbyReceivers,
      figures,
      () => furthestHz,
      // Most hits pass even at the least distance that they could be, which spares solving a geodesic.
      (hit) => (levelsOf(transmitter, hit, figures, leastDistanceKm)?.marginDb ?? 1) <= 0 && measure(hit),
    );
    if (environment.mixingOnlyWith) return;
    loudHitsOf(neighbourhood, criteria).forEach(transmitter, (hit) => {
      if (hit.other.kind === 'registered' && !environment.network.replaces(hit.other)) measure(hit);
    });
  };
  const all = (): IntermodulationWorking[] => {
    const rows: IntermodulationWorking[] = [];
    const greatestHz = (order: Order): number => criteriaFor(order, figures).greatestSpacingHz;
    forEachHit(transmitter, others(neighbourhood.nearbyTransmitters()), nearbyReceivers, figures, greatestHz, (hit) => {
      const levels = levelsOf(transmitter, hit, figures, distanceKm);
      if (levels) rows.push(workingOf(transmitter, hit, levels));
    });
    forEachBreach(others([]), (hit, levels) => isBeyond(hit) && rows.push(workingOf(transmitter, hit, levels)));
    return rows.sort((a, b) => (a.levels?.marginDb ?? 0) - (b.levels?.marginDb ?? 0));
  };

  const worst = new WorstHits<{ hit: Hit; levels: Levels }>();
  forEachBreach(withoutTwins(others([])), (hit, levels) => {
    // One within the spacing is an error, so it speaks for its receiver however strong those beyond are.
    const badness = (isBeyond(hit) ? 0 : WITHIN_SPACING) - levels.marginDb;
    worst.offer(hit.receiver.station, { hit, levels }, standingOf(hit.other, transmitter), badness);
  });
  return {
    receivers: nearbyReceivers.all,
    breaches: worst.hits.map(({ hit, levels }) => workingOf(transmitter, hit, levels)),
    all,
  };
}

/** More decibels than any product can fail by. */
const WITHIN_SPACING = 10_000;

export function isBeyondSpacing(order: Order, own: Radiator, other: Other, figures: IntermodulationCriteria): boolean {
  return Math.abs(other.frequencyHz - own.frequencyHz) > criteriaFor(order, figures).greatestSpacingHz;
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
