// The products of two co-sited transmitters that fall on a co-sited receiver.
import type { Criteria } from '../../radio/criteria';
import { CO_SITED_KM } from '../../radio/figures';
import type { Nearby, Register } from '../../register/register';
import type { Environment } from '../environment/environment';
import { neighbourhoodOf } from '../environment/neighbourhood';
import type { Other } from '../environment/party';
import type { IntermodulationWorking } from '../working';
import { forEachHit, othersToMixWith, withoutTwins, workingOf, type Hit, type Mixer } from './products';
import { standingOf, WorstHits } from './worst-hits';

export interface TransmitterProducts {
  readonly transmitters: () => readonly Other[];
  readonly receivers: () => readonly Nearby[];
  /** For each receiver that is hit, the worst product. */
  readonly worst: readonly IntermodulationWorking[];
  /** How many products hit that receiver. Transmitters that share a frequency make one between them. */
  readonly countOn: (receiver: Other) => number;
  /** Every hit, the worst first. */
  readonly all: () => IntermodulationWorking[];
}

export function transmitterProducts(
  transmitter: Mixer,
  environment: Environment,
  register: Register,
  criteria: Criteria,
): TransmitterProducts {
  const { coSiteSpanHz } = criteria.intermodulation;
  const neighbourhood = neighbourhoodOf(transmitter.position, register, criteria);
  const coSitedReceivers = neighbourhood.coSitedReceivers();
  const inSpan = ({ frequencyHz }: { frequencyHz: number }): boolean =>
    Math.abs(frequencyHz - transmitter.frequencyHz) <= coSiteSpanHz;
  const others = (): Other[] =>
    othersToMixWith(transmitter, neighbourhood.coSitedTransmitters(), CO_SITED_KM, environment);
  const search = (among: readonly Other[], visit: (hit: Hit) => void): void => {
    forEachHit(
      transmitter,
      among,
      coSitedReceivers,
      criteria.intermodulation,
      () => coSiteSpanHz,
      (hit) => {
        if (inSpan(hit.receiver.station)) visit(hit);
      },
    );
  };

  const hits: Hit[] = [];
  const worst = new WorstHits<Hit>();
  search(coSitedReceivers.all.length === 0 ? [] : withoutTwins(others()), (hit) => hits.push(hit));
  for (const hit of hits) {
    const { station } = hit.receiver;
    const depth = Math.abs(hit.productHz - station.frequencyHz) / hit.windowHz;
    worst.offer(station, hit, standingOf(hit.other, transmitter), -hit.order - depth);
  }
  let sums: Map<Other, Set<string>> | undefined;
  const sumsByReceiver = (): Map<Other, Set<string>> => {
    const found = new Map<Other, Set<string>>();
    for (const { receiver, order, proposalIsA, productHz } of hits)
      found.set(
        receiver.station,
        (found.get(receiver.station) ?? new Set<string>()).add(`${order} ${proposalIsA} ${productHz}`),
      );
    return found;
  };
  return {
    transmitters: () => others().filter(inSpan),
    receivers: () => coSitedReceivers.all.filter(({ station }) => inSpan(station)),
    worst: worst.hits.map((hit) => workingOf(transmitter, hit)),
    countOn: (receiver) => (sums ??= sumsByReceiver()).get(receiver)?.size ?? 0,
    all: () => {
      const rows: IntermodulationWorking[] = [];
      search(others(), (hit) => rows.push(workingOf(transmitter, hit)));
      return rows.sort((a, b) => a.order - b.order || a.offsetHz - b.offsetHz);
    },
  };
}
