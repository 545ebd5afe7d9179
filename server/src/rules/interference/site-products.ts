// The products of `site-intermodulation`. Pairs of registered transmitters are sorted once for a site, so a channel
// costs one search for each receiver, and not the cube of the site's size.
import { inBand } from '../../radio/channel-plan';
import type { Criteria } from '../../radio/criteria';
import { CO_SITED_KM } from '../../radio/figures';
import { PairTable } from '../../radio/pair-table';
import { SITE_MIXING_BAND } from '../../radio/site-figures';
import type { Nearby, Register } from '../../register/register';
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
  let counts: Map<Other, number> | undefined;
  const countAll = (): Map<Other, number> => {
    const tally = new Map<Other, number>();
    search('every', ({ receiver: { station } }) => tally.set(station, (tally.get(station) ?? 0) + 1));
    return tally;
  };
  return {
    carriers: () => carriersIn(environment).size,
    receivers: siteReceivers.all,
    worst: worst.hits.map((hit) => siteWorkingOf(transmitter, hit)),
    countOn: (receiver) => (counts ??= countAll()).get(receiver) ?? 0,
    all: () => {
      const rows: IntermodulationWorking[] = [];
      search('every', (hit) => rows.push(siteWorkingOf(transmitter, hit)));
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

function siteWorkingOf(transmitter: Mixer, hit: site.SiteHit): IntermodulationWorking {
  const { first, second, receiver, productHz, windowHz } = hit;
  const decider = site.deciding(hit);
  const [other] = decider.sources;
  const terms = site.termsOfHit(transmitter, hit);
  const aHz = terms[0]?.frequencyHz ?? NaN;
  return {
    kind: 'intermodulation',
    order: 3,
    aHz,
    bHz: terms[1]?.frequencyHz ?? NaN,
    terms,
    proposalIsA: aHz === transmitter.frequencyHz,
    productHz,
    other,
    third: second && (decider === first ? second : first).sources[0],
    otherDistanceKm: apartKm(transmitter.position, positionOf(other) ?? transmitter.position),
    receiver: receiver.station,
    distanceKm: receiver.distanceKm,
    offsetHz: Math.abs(productHz - receiver.station.frequencyHz),
    windowHz,
  };
}
