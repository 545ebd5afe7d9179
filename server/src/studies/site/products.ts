// Every product of a transmitter that hits a receiver at its site, and what the check makes of each.
import type { RuleResult } from '../../assessment/rule-result';
import { groupedBy } from '../../assessment/wording';
import { inBand } from '../../radio/channel-plan';
import type { Criteria } from '../../radio/criteria';
import { SITE_EQUIPMENT_BAND } from '../../radio/register-figures';
import type { Term } from '../../radio/third-order';
import type { Nearby, Register } from '../../register/register';
import type { Environment } from '../../rules/environment/environment';
import { isSiteReceiver, neighbourhoodOf } from '../../rules/environment/neighbourhood';
import type { Other, SitedParty } from '../../rules/environment/party';
import { Receivers } from '../../rules/environment/receivers';
import { harmonic } from '../../rules/interference/harmonic';
import { harmonicHits } from '../../rules/interference/harmonic-hits';
import type { Mixer } from '../../rules/interference/products';
import * as site from '../../rules/interference/site-hits';
import { siteIntermodulation } from '../../rules/interference/site-intermodulation';
import { isInMixingBand } from '../../rules/interference/site-products';
import { transmitterIntermodulation } from '../../rules/interference/transmitter-intermodulation';
import { transmitterProducts } from '../../rules/interference/transmitter-products';
import { standingOf, type Standing } from '../../rules/interference/worst-hits';
import { severityOf, type Faults } from '../../rules/rule';
import { describeSum, termsOf } from '../../rules/working';
import { transmits } from './equipment';
import type { SiteProduct, SiteStudy } from './model';

export interface Setting {
  readonly environment: Environment;
  readonly register: Register;
  readonly criteria: Criteria;
  readonly occupants: readonly SitedParty[];
  /** Of the ordinary check of the transmitter. */
  readonly results: readonly RuleResult[];
}

interface Found {
  readonly terms: () => readonly Term[];
  readonly productHz: number;
  readonly receiver: Other;
  readonly windowHz: number;
  readonly rule: string | undefined;
  readonly standing: Standing;
}

interface Weighed {
  readonly found: Found;
  readonly severity: SiteProduct['severity'];
  readonly offsetHz: number;
}

export interface Products extends Pick<SiteStudy, 'products'> {
  /** These count them all, listed or not. */
  readonly counts: Readonly<Record<SiteProduct['severity'], number>>;
  readonly receiversHit: number;
}

const GRAVITY = { error: 0, warning: 1, info: 2, none: 3 };

/** It lists no more than `most`: the gravest first, and then the nearest to its receiver's centre. */
export function productsOf(transmitter: Mixer, setting: Setting, most: number): Products {
  const weigh = weigher(setting.results);
  const counts = { error: 0, warning: 0, info: 0, none: 0 };
  const receivers = new Set<Other>();
  const kept: Weighed[] = [];
  let mildest: Weighed | undefined;
  const trim = (): Weighed[] => {
    kept.sort(gravestFirst).splice(most);
    return kept;
  };
  const offer = (found: Found): void => {
    const one = { found, severity: weigh(found), offsetHz: Math.abs(found.productHz - found.receiver.frequencyHz) };
    counts[one.severity]++;
    receivers.add(found.receiver);
    if ((!mildest || gravestFirst(one, mildest) < 0) && kept.push(one) > 2 * most) mildest = trim().at(-1);
  };
  forEachThirdOrder(transmitter, setting, offer);
  [...fifthOrder(transmitter, setting), ...harmonics(transmitter, setting)].forEach(offer);
  return { products: trim().map(describer(transmitter, setting)), counts, receiversHit: receivers.size };
}

function gravestFirst(a: Weighed, b: Weighed): number {
  return GRAVITY[a.severity] - GRAVITY[b.severity] || a.offsetHz - b.offsetHz || a.found.productHz - b.found.productHz;
}

function describer(transmitter: Mixer, { occupants }: Setting): (weighed: Weighed) => SiteProduct {
  const places = new Map<Other, number>();
  const onFrequency = new Map<number, number[]>();
  occupants.forEach(({ station }, place) => {
    places.set(station, place);
    if (transmits(station))
      onFrequency.set(station.frequencyHz, [...(onFrequency.get(station.frequencyHz) ?? []), place]);
  });
  onFrequency.set(transmitter.frequencyHz, [0]);
  return ({ found, severity, offsetHz }) => {
    const { productHz, receiver, windowHz } = found;
    const terms = found.terms();
    return {
      kind: terms.length === 1 ? 'harmonic' : 'intermodulation',
      order: terms.reduce((sum, { times }) => sum + Math.abs(times), 0),
      terms: terms.map(({ times, frequencyHz }) => ({
        times,
        frequencyHz,
        equipment: onFrequency.get(frequencyHz) ?? [],
      })),
      productHz,
      sum: describeSum(terms, productHz),
      receiver: places.get(receiver) ?? -1,
      offsetHz,
      windowHz,
      rule: severity === 'none' ? undefined : found.rule,
      severity,
    };
  };
}

function forEachThirdOrder(transmitter: Mixer, { occupants, criteria }: Setting, visit: (found: Found) => void): void {
  const inReach = occupants.filter(({ station }) => inBand(station.frequencyHz, SITE_EQUIPMENT_BAND));
  const others = inReach
    .map(({ station }) => station)
    .filter((other) => transmits(other) && other.frequencyHz !== transmitter.frequencyHz);
  const carriers = [...site.carriersOf(transmitter, others).values()];
  const ruleFor = (hit: site.SiteHit): string | undefined => {
    if (site.isInCoSiteSpan(transmitter, hit, criteria.intermodulation)) return transmitterIntermodulation.id;
    const { first, second = first, receiver } = hit;
    const covered = isInMixingBand(first) && isInMixingBand(second) && isSiteReceiver(receiver.station);
    return covered ? siteIntermodulation.id : undefined;
  };
  const receivers = new Receivers(inReach.filter(isReceiver));
  const mix = { singly: carriers, leading: carriers, rest: [] };
  site.forEachMixedHit(transmitter, mix, receivers, criteria.intermodulation, (hit) => {
    const { receiver, productHz, windowHz } = hit;
    const { standing } = site.deciding(hit);
    const terms = (): Term[] => site.termsOfHit(transmitter, hit);
    visit({ terms, productHz, receiver: receiver.station, windowHz, rule: ruleFor(hit), standing });
  });
}

function isReceiver(party: SitedParty): party is Nearby {
  return party.station.kind === 'registered' && party.station.receives;
}

/** Transmitters that share a frequency make one product between them. */
function fifthOrder(transmitter: Mixer, { environment, register, criteria, occupants }: Setting): Found[] {
  const found = new Map<string, Found>();
  for (const working of transmitterProducts(transmitter, environment, register, criteria).all()) {
    if (working.order !== 5) continue;
    const { aHz, bHz, productHz, receiver, windowHz, other } = working;
    const key = `${aHz} ${bHz} ${occupants.findIndex(({ station }) => station === receiver)}`;
    const known = found.get(key);
    const standing = known && known.standing !== 'pending' ? known.standing : standingOf(other, transmitter);
    const widestHz = Math.max(windowHz, known?.windowHz ?? 0);
    const rule = transmitterIntermodulation.id;
    found.set(key, { terms: () => termsOf(working), productHz, receiver, windowHz: widestHz, rule, standing });
  }
  return [...found.values()];
}

function harmonics({ position, frequencyHz }: Mixer, { register, criteria }: Setting): Found[] {
  const { harmonicReceivers } = neighbourhoodOf(position, register, criteria);
  return harmonicHits(harmonicReceivers(), frequencyHz, criteria.harmonics).map((working) => ({
    ...working,
    terms: () => termsOf(working),
    rule: harmonic.id,
    standing: 'settled',
  }));
}

/** A rule keeps one fault for each receiver and standing, and that speaks for every product like it. */
function weigher(results: readonly RuleResult[]): (found: Found) => SiteProduct['severity'] {
  const faultsOf = new Map<string, Map<Other | undefined, Faults>>();
  for (const { rule, faults } of results) {
    const groups = groupedBy(faults, ({ party }) => party?.station);
    faultsOf.set(rule.id, new Map(groups.map((group) => [group[0].party?.station, group])));
  }
  return ({ rule, receiver, standing, terms }) => {
    const faults = rule === undefined ? undefined : faultsOf.get(rule)?.get(receiver);
    if (!faults) return 'none';
    const alike = faults.find(({ working }) =>
      working?.kind === 'harmonic'
        ? working.order === terms()[0]?.times
        : working?.kind === 'intermodulation' && (standing === 'new') === isNew(working.other),
    );
    const severity = severityOf(alike ?? faults[0]);
    return standing === 'pending' && severity === 'error' ? 'warning' : severity;
  };
}

function isNew(other: Other): boolean {
  return other.kind === 'proposed' && !other.unchanged;
}
