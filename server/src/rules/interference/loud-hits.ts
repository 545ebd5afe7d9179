// The products with registered transmitters that could be strong enough to matter. A city has hundreds of transmitters
// and receivers in range, so this starts from each receiver: the proposal's level there says how loud the other signal
// must be, and the two frequencies say where it must lie.
import { COORDINATED_BAND, type IntermodulationCriteria } from '../../radio/criteria';
import { CHANNEL_WIDTH_HZ } from '../../radio/figures';
import { leastDistanceKm } from '../../radio/geodesy';
import * as method from '../../radio/intermodulation';
import { toDbm } from '../../radio/power';
import { firstFrom } from '../../radio/sorted';
import type { Nearby } from '../../register/register';
import type { Known } from '../environment/proposal';
import type { Hit } from './products';

export type Radiator = Known<'frequencyHz' | 'position' | 'eirp'>;

/** One kind of product on one receiver, which some channel could make strong enough. */
interface Exposure {
  readonly receiver: Nearby;
  readonly order: method.Order;
  readonly proposalIsA: boolean;
  /** What multiplies each of the two frequencies. */
  readonly ownTimes: number;
  readonly otherTimes: number;
  /** How far the other's frequency may be from the one that would hit the receiver's centre. */
  readonly slackHz: number;
  /** The least EIRP that the other needs, were it 1 km from a receiver with no selectivity, and the proposal 0 dBm. */
  readonly neededDbm: number;
}

/** What the search needs of a neighbourhood, whatever the channel. */
export class LoudHits {
  private readonly transmitters: readonly Nearby[];
  private readonly transmittersHz: Float64Array;
  private readonly eirpsDbm: Float64Array;
  /** The strongest EIRP at the least distance, as the EIRP at 1 km that would arrive as loud. */
  private readonly loudestDbm: number;
  private readonly rejectionDb: (offsetHz: number) => number;
  /** For proposals up to this EIRP. */
  private exposed: { readonly eirpDbm: number; readonly exposures: readonly Exposure[] } | undefined;

  /** The two signals of a product are no more than `spacingHz` apart. */
  constructor(
    transmitters: readonly Nearby[],
    private readonly receivers: readonly Nearby[],
    private readonly spacingHz: number,
    private readonly figures: IntermodulationCriteria,
  ) {
    this.transmitters = transmitters.toSorted((a, b) => a.station.frequencyHz - b.station.frequencyHz);
    this.transmittersHz = new Float64Array(this.transmitters.map(({ station }) => station.frequencyHz));
    this.eirpsDbm = new Float64Array(this.transmitters.map(({ station }) => toDbm(station.eirp)));
    this.loudestDbm = this.eirpsDbm.reduce((most, each) => Math.max(most, each), -Infinity) - this.spreadDb(0);
    this.rejectionDb = method.leastSelectivity(figures);
  }

  /** Visits at least every hit that reaches the sensitivity. */
  forEach(transmitter: Radiator, visit: (hit: Hit) => void): void {
    const { transmittersHz, spacingHz } = this;
    const [ownHz, eirpDbm] = [transmitter.frequencyHz, toDbm(transmitter.eirp.power)];
    if (!this.exposed || eirpDbm > this.exposed.eirpDbm) this.exposed = { eirpDbm, exposures: this.exposures(eirpDbm) };
    for (const exposure of this.exposed.exposures) {
      const { receiver, ownTimes, otherTimes, slackHz } = exposure;
      const { frequencyHz, site } = receiver.station;
      const leastDbm = this.leastDbm(exposure, eirpDbm, Math.abs(ownHz - frequencyHz));
      if (leastDbm > this.loudestDbm) continue;
      const centreHz = (frequencyHz - ownTimes * ownHz) / otherTimes;
      const toHz = Math.min(centreHz + slackHz, ownHz + spacingHz);
      let next = firstFrom(transmittersHz, Math.max(centreHz - slackHz, ownHz - spacingHz));
      for (; (transmittersHz[next] ?? Infinity) <= toHz; next++) {
        const other = this.transmitters[next];
        const spareDb = (this.eirpsDbm[next] ?? NaN) - leastDbm;
        if (!other || spareDb < this.spreadDb(Math.abs(other.distanceKm - receiver.distanceKm))) continue;
        const hit = this.hitOf(transmitter, exposure, other);
        if (hit && spareDb >= this.spreadDb(leastDistanceKm(other.station.site.position, site.position))) visit(hit);
      }
    }
  }

  private exposures(eirpDbm: number): Exposure[] {
    const { figures } = this;
    const { fromHz, toHz } = COORDINATED_BAND;
    const widestHz = method.widestWindowHz(figures);
    const [ownGainDb, otherGainDb] = [
      method.gainAtKmDb(fromHz, figures),
      method.gainAtKmDb(fromHz - this.spacingHz, figures),
    ];
    const exposures: Exposure[] = [];
    for (const order of method.ORDERS) {
      const [a, b] = method.coefficients(order);
      const neededDb = figures.sensitivityDbm - method.productDbm(order, 0, 0, figures) - ROUNDING_DB;
      for (const proposalIsA of [true, false]) {
        const [ownTimes, otherTimes] = proposalIsA ? [a, -b] : [-b, a];
        for (const receiver of this.receivers) {
          const { frequencyHz, bandwidthHz = 0 } = receiver.station;
          const ownDb = Math.abs(ownTimes) * (ownGainDb - this.spreadDb(receiver.distanceKm));
          const neededDbm = (neededDb - ownDb) / Math.abs(otherTimes) - otherGainDb;
          const slackHz = (widestHz + bandwidthHz / 2) / Math.abs(otherTimes);
          const exposure = { receiver, order, proposalIsA, ownTimes, otherTimes, slackHz, neededDbm };
          const nearestHz = Math.max(0, fromHz - frequencyHz, frequencyHz - toHz);
          if (this.leastDbm(exposure, eirpDbm, nearestHz) <= this.loudestDbm) exposures.push(exposure);
        }
      }
    }
    return exposures;
  }

  /** The least EIRP that the other needs at 1 km. Its offset from the receiver is in proportion to the proposal's. */
  private leastDbm({ ownTimes, otherTimes, slackHz, neededDbm }: Exposure, eirpDbm: number, offsetHz: number): number {
    const share = Math.abs(ownTimes / otherTimes);
    return neededDbm - share * (eirpDbm - this.rejectionDb(offsetHz)) + this.rejectionDb(share * offsetHz - slackHz);
  }

  private hitOf(
    { frequencyHz, bandwidthHz }: Radiator,
    { order, proposalIsA, receiver }: Exposure,
    { station: other }: Nearby,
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
