// Finding the intermodulation products of a transmitter and one other that fall on a receiver.
import type { IntermodulationCriteria } from '../../radio/criteria';
import { CHANNEL_WIDTH_HZ } from '../../radio/figures';
import { distanceKm, type Position } from '../../radio/geodesy';
import { hitWindowHz, ORDERS, productHz, widestWindowHz, type Order } from '../../radio/intermodulation';
import type { Nearby } from '../../register/register';
import type { Environment } from '../environment/environment';
import { positionOf, type Other } from '../environment/party';
import type { Known } from '../environment/proposal';
import type { Receivers } from '../environment/receivers';
import type { IntermodulationWorking } from '../working';

export type Mixer = Known<'frequencyHz' | 'position'>;

export interface Hit {
  readonly order: Order;
  readonly other: Other;
  readonly proposalIsA: boolean;
  readonly receiver: Nearby;
  readonly productHz: number;
  readonly windowHz: number;
}

/** The other transmitters within the radius: the register's, this file's and those of pending applications. */
export function othersToMixWith(
  transmitter: Mixer,
  registered: readonly Nearby[],
  radiusKm: number,
  environment: Environment,
): Other[] {
  const { network, pending, mixingOnlyWith } = environment;
  const others: Other[] = (mixingOnlyWith ?? network).near(transmitter.position, radiusKm);
  if (!mixingOnlyWith) {
    for (const { station } of registered) if (!network.replaces(station)) others.push(station);
    others.push(...pending.near(transmitter.position, radiusKm));
  }
  return others.filter((other) => other.frequencyHz !== transmitter.frequencyHz);
}

/** Of proposals that are alike in all that mixing depends on, the first alone: the rest would find the same faults. */
export function withoutTwins(others: readonly Other[]): Other[] {
  const firstOn = new Map<number, Mixer>();
  return others.filter((other) => {
    if (other.kind === 'registered') return true;
    const first = firstOn.get(other.frequencyHz);
    if (!first) firstOn.set(other.frequencyHz, other);
    return !first || !areTwins(first, other);
  });
}

function areTwins(a: Mixer, b: Mixer): boolean {
  return (
    a.position.latitude === b.position.latitude &&
    a.position.longitude === b.position.longitude &&
    a.bandwidthHz === b.bandwidthHz &&
    a.eirp?.power.amount === b.eirp?.power.amount &&
    a.eirp?.power.unit === b.eirp?.power.unit &&
    a.unchanged === b.unchanged &&
    a.pendingIn === b.pendingIn
  );
}

/** Visits each third- and fifth-order product that hits a receiver, for pairs no further apart than `spacingHz` gives. */
export function forEachHit(
  transmitter: Mixer,
  others: readonly Other[],
  receivers: Receivers,
  criteria: IntermodulationCriteria,
  spacingHz: (order: Order) => number,
  visit: (hit: Hit) => void,
): void {
  if (receivers.all.length === 0) return;
  const reachHz = widestWindowHz(criteria);
  const ownHz = transmitter.frequencyHz;
  for (const order of ORDERS) {
    const greatestHz = spacingHz(order);
    for (const other of others) {
      if (Math.abs(other.frequencyHz - ownHz) > greatestHz) continue;
      const widerHz = Math.max(transmitter.bandwidthHz, other.bandwidthHz ?? CHANNEL_WIDTH_HZ);
      for (const proposalIsA of [true, false]) {
        const atHz = proposalIsA
          ? productHz(order, ownHz, other.frequencyHz)
          : productHz(order, other.frequencyHz, ownHz);
        receivers.around(atHz, reachHz, (receiver) => {
          const { station } = receiver;
          const windowHz = hitWindowHz(order, widerHz, station.bandwidthHz, criteria);
          if (station === other || Math.abs(atHz - station.frequencyHz) > windowHz) return;
          visit({ order, other, proposalIsA, receiver, productHz: atHz, windowHz });
        });
      }
    }
  }
}

export function workingOf(
  transmitter: Mixer,
  hit: Hit,
  levels?: IntermodulationWorking['levels'],
): IntermodulationWorking {
  const { order, other, proposalIsA, receiver, windowHz } = hit;
  const [aHz, bHz] = proposalIsA
    ? [transmitter.frequencyHz, other.frequencyHz]
    : [other.frequencyHz, transmitter.frequencyHz];
  return {
    kind: 'intermodulation',
    order,
    aHz,
    bHz,
    proposalIsA,
    productHz: hit.productHz,
    other,
    otherDistanceKm: apartKm(transmitter.position, positionOf(other) ?? transmitter.position),
    receiver: receiver.station,
    distanceKm: receiver.distanceKm,
    offsetHz: Math.abs(hit.productHz - receiver.station.frequencyHz),
    windowHz,
    levels,
  };
}

const measured = new WeakMap<Position, WeakMap<Position, number>>();

/** `distanceKm`, remembered, since the same stations meet again on channel after channel. */
export function apartKm(from: Position, to: Position): number {
  let known = measured.get(from);
  if (!known) measured.set(from, (known = new WeakMap()));
  let km = known.get(to);
  if (km === undefined) known.set(to, (km = distanceKm(from, to)));
  return km;
}
