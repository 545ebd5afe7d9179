// The products with registered transmitters that could be strong enough to matter. A city has hundreds of transmitters
// and receivers in range, so this starts from each receiver: the proposal's level there says how loud the other signal
// must be, and the two frequencies say where it must lie.
import type { IntermodulationCriteria } from '../../radio/criteria';
import { CHANNEL_WIDTH_HZ } from '../../radio/figures';
import { leastDistanceKm } from '../../radio/geodesy';
import * as method from '../../radio/intermodulation';
import { toDbm } from '../../radio/power';
import { firstFrom } from '../../radio/sorted';
import type { Nearby } from '../../register/register';
import type { Known } from '../environment/proposal';
import type { Hit } from './products';

export type Radiator = Known<'frequencyHz' | 'position' | 'eirp'>;

/** What the search needs of a neighbourhood, whatever the channel. */
export class LoudHits {
  private readonly transmitters: readonly Nearby[];
  private readonly transmittersHz: Float64Array;
  private readonly eirpsDbm: Float64Array;
  private readonly strongestDbm: number;
  private readonly receiversHz: Float64Array;
  /** For each receiver: the path loss from the proposal, less that at 1 km, and its widest window. */
  private readonly spreadsDb: Float64Array;
  private readonly windowsHz: Float64Array;

  constructor(
    transmitters: readonly Nearby[],
    private readonly receivers: readonly Nearby[],
    private readonly figures: IntermodulationCriteria,
  ) {
    this.transmitters = transmitters.toSorted((a, b) => a.station.frequencyHz - b.station.frequencyHz);
    this.transmittersHz = new Float64Array(this.transmitters.map(({ station }) => station.frequencyHz));
    this.eirpsDbm = new Float64Array(this.transmitters.map(({ station }) => toDbm(station.eirp)));
    this.strongestDbm = this.eirpsDbm.reduce((most, each) => Math.max(most, each), -Infinity);
    this.receiversHz = new Float64Array(receivers.map(({ station }) => station.frequencyHz));
    this.spreadsDb = new Float64Array(receivers.map(({ distanceKm }) => this.spreadDb(distanceKm)));
    const widestHz = method.widestWindowHz(figures);
    this.windowsHz = new Float64Array(receivers.map(({ station }) => widestHz + (station.bandwidthHz ?? 0) / 2));
  }

  /** Visits at least every hit that reaches the sensitivity, of transmitters no more than `spacingHz` apart. */
  forEach(transmitter: Radiator, spacingHz: number, visit: (hit: Hit) => void): void {
    const { figures, receiversHz, spreadsDb, windowsHz, transmittersHz, eirpsDbm } = this;
    const ownHz = transmitter.frequencyHz;
    const rejectionDb = method.leastSelectivity(figures);
    const ownAtKmDbm = toDbm(transmitter.eirp.power) + method.gainAtKmDb(ownHz, figures);
    const otherGainDb = method.gainAtKmDb(ownHz - spacingHz, figures);
    const loudestDbm = this.strongestDbm - this.spreadDb(0);
    for (const order of method.ORDERS) {
      const [a, b] = method.coefficients(order);
      const neededDb = figures.sensitivityDbm - method.productDbm(order, 0, 0, figures) - ROUNDING_DB;
      for (const proposalIsA of [true, false]) {
        const [ownTimes, otherTimes] = proposalIsA ? [a, -b] : [-b, a];
        for (let place = 0; place < receiversHz.length; place++) {
          const receiverHz = receiversHz[place] ?? NaN;
          const centreHz = (receiverHz - ownTimes * ownHz) / otherTimes;
          const slackHz = (windowsHz[place] ?? NaN) / Math.abs(otherTimes);
          const ownDbm = ownAtKmDbm - (spreadsDb[place] ?? NaN) - rejectionDb(Math.abs(ownHz - receiverHz));
          // The least EIRP that the other would need, were it 1 km from the receiver.
          const leastDbm =
            (neededDb - Math.abs(ownTimes) * ownDbm) / Math.abs(otherTimes) -
            otherGainDb +
            rejectionDb(Math.abs(centreHz - receiverHz) - slackHz);
          if (leastDbm > loudestDbm) continue;
          const toHz = Math.min(centreHz + slackHz, ownHz + spacingHz);
          let next = firstFrom(transmittersHz, Math.max(centreHz - slackHz, ownHz - spacingHz));
          for (; (transmittersHz[next] ?? Infinity) <= toHz; next++) {
            const [receiver, nearby] = [this.receivers[place], this.transmitters[next]];
            if (!receiver || !nearby) continue;
            const spareDb = (eirpsDbm[next] ?? NaN) - leastDbm;
            if (spareDb < this.spreadDb(Math.abs(nearby.distanceKm - receiver.distanceKm))) continue;
            const hit = this.hitOf(transmitter, order, proposalIsA, nearby, receiver);
            if (
              hit &&
              spareDb >= this.spreadDb(leastDistanceKm(nearby.station.site.position, receiver.station.site.position))
            )
              visit(hit);
          }
        }
      }
    }
  }

  private hitOf(
    { frequencyHz, bandwidthHz }: Radiator,
    order: method.Order,
    proposalIsA: boolean,
    { station: other }: Nearby,
    receiver: Nearby,
  ): Hit | undefined {
    const { station } = receiver;
    if (other === station || other.frequencyHz === frequencyHz) return undefined;
    const productHz = proposalIsA
      ? method.productHz(order, frequencyHz, other.frequencyHz)
      : method.productHz(order, other.frequencyHz, frequencyHz);
    const widerHz = Math.max(bandwidthHz, other.bandwidthHz ?? CHANNEL_WIDTH_HZ);
    const windowHz = method.hitWindowHz(order, widerHz, station.bandwidthHz, this.figures);
    if (Math.abs(productHz - station.frequencyHz) > windowHz) return undefined;
    return { order, other, proposalIsA, receiver, productHz, windowHz };
  }

  private spreadDb(distanceKm: number): number {
    return 20 * Math.log10(Math.max(distanceKm, this.figures.leastDistanceKm));
  }
}

/** So that a product exactly at the sensitivity is never lost to the order of the arithmetic. */
const ROUNDING_DB = 0.001;
