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
  const { coSitedTransmitters, coSitedReceivers } = neighbourhoodOf(transmitter.position, register, criteria);
  const inSpan = ({ frequencyHz }: { frequencyHz: number }): boolean =>
    Math.abs(frequencyHz - transmitter.frequencyHz) <= coSiteSpanHz;
  const others = (): Other[] => othersToMixWith(transmitter, coSitedTransmitters, CO_SITED_KM, environment);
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

  const worst = new WorstHits<Hit>();
  search(coSitedReceivers.all.length === 0 ? [] : withoutTwins(others()), (hit) =>
    worst.offer(
      hit.receiver.station,
      hit,
      standingOf(hit.other, transmitter),
      -hit.order - Math.abs(hit.productHz - hit.receiver.station.frequencyHz) / hit.windowHz,
    ),
  );
  return {
    transmitters: () => others().filter(inSpan),
    receivers: () => coSitedReceivers.all.filter(({ station }) => inSpan(station)),
    worst: worst.hits.map((hit) => workingOf(transmitter, hit)),
    all: () => {
      const rows: IntermodulationWorking[] = [];
      search(others(), (hit) => rows.push(workingOf(transmitter, hit)));
      return rows.sort((a, b) => a.order - b.order || a.offsetHz - b.offsetHz);
    },
  };
}
