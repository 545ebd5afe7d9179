// The third-order products of a transmitter and one or two others at its site. Each sum is looked up among the sorted
// receivers, so the work grows with the square of the transmitters and not with the cube of the site.
import { inBand } from '../../radio/channel-plan';
import type { Criteria, IntermodulationCriteria } from '../../radio/criteria';
import { CHANNEL_WIDTH_HZ, CO_SITED_KM } from '../../radio/figures';
import { distanceKm } from '../../radio/geodesy';
import { hitWindowHz, widestWindowHz } from '../../radio/intermodulation';
import { SITE_MIXING_BAND } from '../../radio/site-figures';
import { forEachThirdOrder, inWrittenOrder, type Multiples, type Term } from '../../radio/third-order';
import type { Nearby, Register } from '../../register/register';
import type { Environment } from '../environment/environment';
import { neighbourhoodOf } from '../environment/neighbourhood';
import { positionOf, type Other } from '../environment/party';
import type { Receivers } from '../environment/receivers';
import type { IntermodulationWorking } from '../working';
import { othersToMixWith, type Mixer } from './products';
import { standingOf, WorstHits, type Standing } from './worst-hits';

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

export interface SiteProducts {
  readonly carriers: () => readonly Carrier[];
  readonly receivers: readonly Nearby[];
  /** For each receiver that is hit, the nearest product. */
  readonly worst: readonly IntermodulationWorking[];
  /** How many products hit that receiver. */
  readonly countOn: (receiver: Other) => number;
  /** Every hit, the nearest first. */
  readonly all: () => IntermodulationWorking[];
}

export function siteProducts(
  transmitter: Mixer,
  environment: Environment,
  register: Register,
  criteria: Criteria,
): SiteProducts {
  const figures = criteria.intermodulation;
  const { siteTransmitters, siteReceivers } = neighbourhoodOf(transmitter.position, register, criteria);
  const carriersIn = (among: Environment): Carrier[] =>
    carriersOf(transmitter, othersToMixWith(transmitter, siteTransmitters, CO_SITED_KM, among).filter(isInMixingBand));
  const search = (visit: (hit: SiteHit) => void): void => {
    const leading = siteReceivers.all.length === 0 ? [] : carriersIn(environment);
    // When only products with certain transmitters are wanted, the third signal may still be anyone's.
    const rest =
      environment.mixingOnlyWith && leading.length > 0
        ? carriersIn({ ...environment, mixingOnlyWith: undefined }).filter(({ frequencyHz }) =>
            leading.every((carrier) => carrier.frequencyHz !== frequencyHz),
          )
        : [];
    forEachSiteHit(transmitter, [...leading, ...rest], leading.length, siteReceivers, figures, (hit) => {
      if (!isInCoSiteSpan(transmitter, hit, figures)) visit(hit);
    });
  };

  const worst = new WorstHits<SiteHit>();
  const counts = new Map<Other, number>();
  search((hit) => {
    const { station } = hit.receiver;
    counts.set(station, (counts.get(station) ?? 0) + 1);
    worst.offer(station, hit, deciding(hit).standing, -Math.abs(hit.productHz - station.frequencyHz) / hit.windowHz);
  });
  return {
    carriers: () => carriersIn(environment),
    receivers: siteReceivers.all,
    worst: worst.hits.map((hit) => siteWorkingOf(transmitter, hit)),
    countOn: (receiver) => counts.get(receiver) ?? 0,
    all: () => {
      const rows: IntermodulationWorking[] = [];
      search((hit) => rows.push(siteWorkingOf(transmitter, hit)));
      return rows.sort((a, b) => a.offsetHz / a.windowHz - b.offsetHz / b.windowHz);
    },
  };
}

export function isInMixingBand({ frequencyHz }: { readonly frequencyHz: number }): boolean {
  return inBand(frequencyHz, SITE_MIXING_BAND);
}

export function carriersOf(transmitter: Mixer, others: readonly Other[]): Carrier[] {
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
  return [...carriers.values()];
}

/** Visits each product that hits a receiver, and that takes at least one of the first `leading` carriers. */
export function forEachSiteHit(
  transmitter: Mixer,
  carriers: readonly Carrier[],
  leading: number,
  receivers: Receivers,
  figures: IntermodulationCriteria,
  visit: (hit: SiteHit) => void,
): void {
  const reachHz = widestWindowHz(figures);
  forEachThirdOrder(transmitter.frequencyHz, carriers, leading, (productHz, multiples, first, second) => {
    if (!receivers.mayBeAround(productHz, reachHz)) return;
    const widestHz = Math.max(transmitter.bandwidthHz, first.bandwidthHz, second?.bandwidthHz ?? 0);
    receivers.around(productHz, reachHz, (receiver) => {
      const { station } = receiver;
      const windowHz = hitWindowHz(3, widestHz, station.bandwidthHz, figures);
      if (Math.abs(productHz - station.frequencyHz) > windowHz) return;
      // A device that does both is not receiving while it transmits.
      if (isOnly(station, first) || isOnly(station, second)) return;
      visit({ multiples, first, second, receiver, productHz, windowHz });
    });
  });
}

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

function siteWorkingOf(transmitter: Mixer, hit: SiteHit): IntermodulationWorking {
  const { first, second, receiver, productHz, windowHz } = hit;
  const decider = deciding(hit);
  const [other] = decider.sources;
  const terms = termsOfHit(transmitter, hit);
  const [aHz = NaN, bHz = NaN] = terms.map(({ frequencyHz }) => frequencyHz);
  return {
    kind: 'intermodulation',
    order: 3,
    aHz,
    bHz,
    terms,
    proposalIsA: aHz === transmitter.frequencyHz,
    productHz,
    other,
    third: second && (decider === first ? second : first).sources[0],
    otherDistanceKm: distanceKm(transmitter.position, positionOf(other) ?? transmitter.position),
    receiver: receiver.station,
    distanceKm: receiver.distanceKm,
    offsetHz: Math.abs(productHz - receiver.station.frequencyHz),
    windowHz,
  };
}
