// The third-order products of a transmitter and one or two others that hit a receiver at its site.
import type { IntermodulationCriteria } from '../../radio/criteria';
import { CHANNEL_WIDTH_HZ } from '../../radio/figures';
import { hitWindowHz, widestWindowHz } from '../../radio/intermodulation';
import type { PairTable } from '../../radio/pair-table';
import { forEachOfThree, forEachOfTwo, inWrittenOrder, type Multiples, type Term } from '../../radio/third-order';
import type { Nearby } from '../../register/register';
import type { Other } from '../environment/party';
import type { Receivers } from '../environment/receivers';
import type { Mixer } from './products';
import { standingOf, type Standing } from './worst-hits';

/** The transmitters on one frequency, which all make the same products. */
export interface Carrier {
  readonly frequencyHz: number;
  /** Of the widest. */
  bandwidthHz: number;
  /** The one that counts for most comes first. */
  readonly sources: [Other, ...Other[]];
  standing: Standing;
}

export interface SiteHit {
  readonly multiples: Multiples;
  readonly first: Carrier;
  readonly second: Carrier | undefined;
  readonly receiver: Nearby;
  readonly productHz: number;
  readonly windowHz: number;
}

export function carriersOf(transmitter: Mixer, others: readonly Other[]): Map<number, Carrier> {
  const carriers = new Map<number, Carrier>();
  for (const other of others) {
    const { frequencyHz, bandwidthHz = CHANNEL_WIDTH_HZ } = other;
    const standing = standingOf(other, transmitter);
    const known = carriers.get(frequencyHz);
    if (!known) {
      carriers.set(frequencyHz, { frequencyHz, bandwidthHz, sources: [other], standing });
      continue;
    }
    known.bandwidthHz = Math.max(known.bandwidthHz, bandwidthHz);
    const leads = known.standing === 'pending' ? standing !== 'pending' : standing === 'new';
    known.sources[leads ? 'unshift' : 'push'](other);
    if (leads) known.standing = standing;
  }
  return carriers;
}

/** The products to try: those of two signals with `singly`, and those of three that take one of `leading`. */
export interface Mix {
  readonly singly: readonly Carrier[];
  readonly leading: readonly Carrier[];
  readonly rest: readonly Carrier[];
}

/** Works out each product, and looks it up among the sorted receivers. */
export function forEachMixedHit(
  transmitter: Mixer,
  { singly, leading, rest }: Mix,
  receivers: Receivers,
  figures: IntermodulationCriteria,
  visit: (hit: SiteHit) => void,
): void {
  const reachHz = widestWindowHz(figures);
  const lookUp = (productHz: number, multiples: Multiples, first: Carrier, second: Carrier | undefined): void => {
    if (!receivers.mayBeAround(productHz, reachHz)) return;
    const widestHz = Math.max(transmitter.bandwidthHz, first.bandwidthHz, second?.bandwidthHz ?? 0);
    receivers.around(productHz, reachHz, (receiver) => {
      const { station } = receiver;
      const windowHz = hitWindowHz(3, widestHz, station.bandwidthHz, figures);
      if (Math.abs(productHz - station.frequencyHz) > windowHz) return;
      if (!isOnly(station, first) && !isOnly(station, second))
        visit({ multiples, first, second, receiver, productHz, windowHz });
    });
  };
  forEachOfTwo(transmitter.frequencyHz, singly, lookUp);
  if (leading.length > 0) forEachOfThree(transmitter.frequencyHz, [...leading, ...rest], leading.length, lookUp);
}

/** A site's sorted pairs, with the carrier on each of the table's frequencies that is to be used. */
export interface Paired {
  readonly table: PairTable;
  readonly carriers: readonly (Carrier | undefined)[];
}

/** Looks each receiver up among the sorted pairs. With `nearest`, it visits little but the nearest hit on each. */
export function forEachPairedHit(
  transmitter: Mixer,
  { table, carriers }: Paired,
  receivers: readonly Nearby[],
  figures: IntermodulationCriteria,
  extent: 'nearest' | 'every',
  visit: (hit: SiteHit) => void,
): void {
  const widestHz = carriers.reduce((most, one) => Math.max(most, one?.bandwidthHz ?? 0), transmitter.bandwidthHz);
  for (const receiver of receivers) {
    const { station } = receiver;
    const usualHz = hitWindowHz(3, transmitter.bandwidthHz, station.bandwidthHz, figures);
    const wideHz = hitWindowHz(3, widestHz, station.bandwidthHz, figures);
    const greatestHz = Math.max(usualHz, wideHz);
    let reachHz = greatestHz;
    table.around(transmitter.frequencyHz, station.frequencyHz, reachHz, (productHz, multiples, one, another) => {
      const [first, second] = [carriers[one], carriers[another]];
      if (!first || !second || isOnly(station, first) || isOnly(station, second)) return reachHz;
      const isWide = Math.max(first.bandwidthHz, second.bandwidthHz) > figures.narrowTransmitterHz;
      const windowHz = isWide ? wideHz : usualHz;
      const offsetHz = Math.abs(productHz - station.frequencyHz);
      if (offsetHz > windowHz) return reachHz;
      visit({ multiples, first, second, receiver, productHz, windowHz });
      // Frequencies are whole hertz, so half of one less leaves out the many that are just as near.
      if (extent === 'nearest') reachHz = Math.min(reachHz, (offsetHz * greatestHz) / windowHz - 0.5);
      return reachHz;
    });
  }
}

/** A device that does both is not receiving while it transmits. */
function isOnly(station: Other, carrier: Carrier | undefined): boolean {
  return carrier?.sources.length === 1 && carrier.sources[0] === station;
}

/** Whether it is a 2A − B that `transmitter-intermodulation` reports. */
export function isInCoSiteSpan(
  { frequencyHz }: Mixer,
  { multiples, first, second, receiver }: SiteHit,
  { coSiteSpanHz }: IntermodulationCriteria,
): boolean {
  return (
    !second &&
    multiples[0] * multiples[1] < 0 &&
    multiples[0] * frequencyHz + multiples[1] * first.frequencyHz > 0 &&
    Math.abs(first.frequencyHz - frequencyHz) <= coSiteSpanHz &&
    Math.abs(receiver.station.frequencyHz - frequencyHz) <= coSiteSpanHz
  );
}

/** Of the two others, the one that decides what the product counts for. */
export function deciding({ first, second }: SiteHit): Carrier {
  if (!second || first.standing === 'pending') return first;
  return second.standing === 'settled' ? first : second;
}

export function termsOfHit({ frequencyHz }: Mixer, { multiples, first, second }: SiteHit): Term[] {
  return inWrittenOrder([
    { times: multiples[0], frequencyHz },
    { times: multiples[1], frequencyHz: first.frequencyHz },
    ...(second ? [{ times: multiples[2], frequencyHz: second.frequencyHz }] : []),
  ]);
}
