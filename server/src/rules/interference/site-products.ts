// The products of `site-intermodulation`. Pairs of registered transmitters are sorted once for a site, so a channel
// costs one search for each receiver, and not the cube of the site's size.
import { inBand } from '../../radio/channel-plan';
import type { Criteria } from '../../radio/criteria';
import { CO_SITED_KM } from '../../radio/figures';
import { PairTable } from '../../radio/pair-table';
import { SITE_MIXING_BAND } from '../../radio/site-figures';
import type { Term } from '../../radio/third-order';
import type { Nearby, Register } from '../../register/register';
import type { Station } from '../../register/station';
import type { Environment } from '../environment/environment';
import { neighbourhoodOf, perNeighbourhood } from '../environment/neighbourhood';
import { positionOf, type Other } from '../environment/party';
import type { IntermodulationWorking } from '../working';
import { apartKm, othersToMixWith, type Mixer } from './products';
import * as site from './site-hits';
import { WorstHits } from './worst-hits';

export interface SiteProducts {
  /** How many other frequencies are transmitted. */
  readonly carriers: () => number;
  readonly receivers: readonly Nearby[];
  /** For each receiver that is hit, the nearest product. */
  readonly worst: readonly IntermodulationWorking[];
  /** How many products hit that receiver. */
  readonly countOn: (receiver: Other) => number;
  /** Every hit, the nearest first. */
  readonly all: () => IntermodulationWorking[];
}

const pairTableOf = perNeighbourhood(({ siteTransmitters }) => {
  const frequenciesHz = new Set(siteTransmitters().map(({ station }) => station.frequencyHz));
  return new PairTable([...frequenciesHz].sort((a, b) => a - b));
});

export function siteProducts(
  transmitter: Mixer,
  environment: Environment,
  register: Register,
  criteria: Criteria,
): SiteProducts {
  const figures = criteria.intermodulation;
  const neighbourhood = neighbourhoodOf(transmitter.position, register, criteria);
  const siteReceivers = neighbourhood.siteReceivers();
  const carriersIn = (among: Environment): Map<number, site.Carrier> =>
    site.carriersOf(
      transmitter,
      othersToMixWith(transmitter, neighbourhood.siteTransmitters(), CO_SITED_KM, among).filter(isInMixingBand),
    );

  const search = (extent: 'nearest' | 'every', visit: (hit: site.SiteHit) => void): void => {
    if (siteReceivers.all.length === 0) return;
    const carriers = carriersIn(environment);
    if (carriers.size === 0) return;
    const singly = [...carriers.values()];
    const tryMix = (leading: readonly site.Carrier[], rest: readonly site.Carrier[]): void =>
      site.forEachMixedHit(transmitter, { singly, leading, rest }, siteReceivers, figures, (hit) => {
        if (!site.isInCoSiteSpan(transmitter, hit, figures)) visit(hit);
      });
    if (environment.mixingOnlyWith) {
      // When only products with certain transmitters are wanted, the third signal may still be anyone's.
      const anyone = [...carriersIn({ ...environment, mixingOnlyWith: undefined }).values()];
      return tryMix(
        singly,
        anyone.filter(({ frequencyHz }) => !carriers.has(frequencyHz)),
      );
    }
    tryMix(
      singly.filter((carrier) => !isRegistered(carrier)),
      singly.filter(isRegistered),
    );
    const table = pairTableOf(neighbourhood, criteria);
    const paired = table.frequenciesHz.map((frequencyHz) => {
      const carrier = carriers.get(frequencyHz);
      return carrier && isRegistered(carrier) ? carrier : undefined;
    });
    if (paired.length > 1)
      site.forEachPairedHit(transmitter, { table, carriers: paired }, siteReceivers.all, figures, extent, visit);
  };

  const worst = new WorstHits<site.SiteHit>();
  search('nearest', (hit) => {
    const { station } = hit.receiver;
    const depth = Math.abs(hit.productHz - station.frequencyHz) / hit.windowHz;
    worst.offer(station, hit, site.deciding(hit).standing, -depth);
  });
  let counts: Map<Other, { hits: number }> | undefined;
  const countAll = (): Map<Other, { hits: number }> => {
    const tally = new Map<Other, { hits: number }>();
    let last: Other | undefined;
    let count = { hits: 0 };
    search('every', ({ receiver: { station } }) => {
      // Most come a receiver at a time.
      if (station !== last) tally.set(station, (count = tally.get(station) ?? { hits: 0 }));
      last = station;
      count.hits++;
    });
    return tally;
  };
  return {
    carriers: () => carriersIn(environment).size,
    receivers: siteReceivers.all,
    worst: worst.hits.map((hit) => new SiteWorking(transmitter, hit)),
    countOn: (receiver) => (counts ??= countAll()).get(receiver)?.hits ?? 0,
    all: () => {
      const rows: IntermodulationWorking[] = [];
      search('every', (hit) => rows.push(new SiteWorking(transmitter, hit)));
      return rows.sort((a, b) => a.offsetHz / a.windowHz - b.offsetHz / b.windowHz);
    },
  };
}

export function isInMixingBand({ frequencyHz }: { readonly frequencyHz: number }): boolean {
  return inBand(frequencyHz, SITE_MIXING_BAND);
}

function isRegistered({ sources }: site.Carrier): boolean {
  return sources.every(({ kind }) => kind === 'registered');
}

/** Ranking a crowded site makes tens of thousands and reads few, so its sum is written out only when it is wanted. */
class SiteWorking implements IntermodulationWorking {
  readonly kind = 'intermodulation';
  readonly order = 3;
  readonly productHz: number;
  readonly other: Other;
  readonly third: Other | undefined;
  readonly receiver: Station;
  readonly distanceKm: number;
  readonly offsetHz: number;
  readonly windowHz: number;

  constructor(
    private readonly transmitter: Mixer,
    private readonly hit: site.SiteHit,
  ) {
    const { first, second, receiver } = hit;
    const decider = site.deciding(hit);
    this.productHz = hit.productHz;
    this.other = decider.sources[0];
    this.third = second && (decider === first ? second : first).sources[0];
    this.receiver = receiver.station;
    this.distanceKm = receiver.distanceKm;
    this.offsetHz = Math.abs(hit.productHz - receiver.station.frequencyHz);
    this.windowHz = hit.windowHz;
  }

  get terms(): Term[] {
    return site.termsOfHit(this.transmitter, this.hit);
  }

  get aHz(): number {
    return this.terms[0]?.frequencyHz ?? NaN;
  }

  get bHz(): number {
    return this.terms[1]?.frequencyHz ?? NaN;
  }

  get proposalIsA(): boolean {
    return this.aHz === this.transmitter.frequencyHz;
  }

  get otherDistanceKm(): number {
    const { position } = this.transmitter;
    return apartKm(position, positionOf(this.other) ?? position);
  }
}
