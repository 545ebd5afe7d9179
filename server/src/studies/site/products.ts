// Every product of a transmitter that hits a receiver at its site, and what the check makes of each.
import type { RuleResult } from '../../assessment/rule-result';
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
import { severityOf } from '../../rules/rule';
import { describeSum, termsOf } from '../../rules/working';
import { transmits } from './equipment';
import type { SiteProduct } from './model';

export interface Setting {
  readonly environment: Environment;
  readonly register: Register;
  readonly criteria: Criteria;
  readonly occupants: readonly SitedParty[];
  /** Of the ordinary check of the transmitter. */
  readonly results: readonly RuleResult[];
}

interface Found {
  readonly terms: readonly Term[];
  readonly productHz: number;
  readonly receiver: Other;
  readonly windowHz: number;
  readonly rule: string | undefined;
  readonly standing: Standing;
}

const GRAVITY = { error: 0, warning: 1, info: 2, none: 3 };

/** The gravest first, and then the nearest to its receiver's centre. */
export function productsOf(transmitter: Mixer, setting: Setting): SiteProduct[] {
  const places = new Map<Other, number>();
  const onFrequency = new Map<number, number[]>();
  setting.occupants.forEach(({ station }, place) => {
    places.set(station, place);
    if (transmits(station))
      onFrequency.set(station.frequencyHz, [...(onFrequency.get(station.frequencyHz) ?? []), place]);
  });
  onFrequency.set(transmitter.frequencyHz, [0]);
  const weigh = weigher(setting.results);
  return [...thirdOrder(transmitter, setting), ...fifthOrder(transmitter, setting), ...harmonics(transmitter, setting)]
    .map((found): SiteProduct => {
      const { terms, productHz, receiver, windowHz } = found;
      const severity = weigh(found);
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
        offsetHz: Math.abs(productHz - receiver.frequencyHz),
        windowHz,
        rule: severity === 'none' ? undefined : found.rule,
        severity,
      };
    })
    .sort((a, b) => GRAVITY[a.severity] - GRAVITY[b.severity] || a.offsetHz - b.offsetHz || a.productHz - b.productHz);
}

function thirdOrder(transmitter: Mixer, { occupants, criteria: { intermodulation } }: Setting): Found[] {
  const inReach = occupants.filter(({ station }) => inBand(station.frequencyHz, SITE_EQUIPMENT_BAND));
  const others = inReach
    .map(({ station }) => station)
    .filter((other) => transmits(other) && other.frequencyHz !== transmitter.frequencyHz);
  const carriers = [...site.carriersOf(transmitter, others).values()];
  const found: Found[] = [];
  const ruleFor = (hit: site.SiteHit): string | undefined => {
    if (site.isInCoSiteSpan(transmitter, hit, intermodulation)) return transmitterIntermodulation.id;
    const { first, second = first, receiver } = hit;
    const covered = isInMixingBand(first) && isInMixingBand(second) && isSiteReceiver(receiver.station);
    return covered ? siteIntermodulation.id : undefined;
  };
  const receivers = new Receivers(inReach.filter(isReceiver));
  const mix = { singly: carriers, leading: carriers, rest: [] };
  site.forEachMixedHit(transmitter, mix, receivers, intermodulation, (hit) => {
    const { receiver, productHz, windowHz } = hit;
    const { standing } = site.deciding(hit);
    const terms = site.termsOfHit(transmitter, hit);
    found.push({ terms, productHz, receiver: receiver.station, windowHz, rule: ruleFor(hit), standing });
  });
  return found;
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
    found.set(key, { terms: termsOf(working), productHz, receiver, windowHz: widestHz, rule, standing });
  }
  return [...found.values()];
}

function harmonics({ position, frequencyHz }: Mixer, { register, criteria }: Setting): Found[] {
  const { harmonicReceivers } = neighbourhoodOf(position, register, criteria);
  return harmonicHits(harmonicReceivers(), frequencyHz, criteria.harmonics).map((working) => ({
    ...working,
    terms: termsOf(working),
    rule: harmonic.id,
    standing: 'settled',
  }));
}

/** A rule keeps one fault for each receiver and standing, and that speaks for every product like it. */
function weigher(results: readonly RuleResult[]): (found: Found) => SiteProduct['severity'] {
  const faultsOf = new Map(results.map(({ rule, faults }) => [rule.id, faults]));
  return ({ rule, receiver, standing, terms }) => {
    const faults = faultsOf.get(rule ?? '')?.filter(({ party }) => party?.station === receiver) ?? [];
    const alike = faults.find(({ working }) =>
      working?.kind === 'harmonic'
        ? working.order === terms[0]?.times
        : working?.kind === 'intermodulation' && (standing === 'new') === isNew(working.other),
    );
    const fault = alike ?? faults[0];
    if (!fault) return 'none';
    const severity = severityOf(fault);
    return standing === 'pending' && severity === 'error' ? 'warning' : severity;
  };
}

function isNew(other: Other): boolean {
  return other.kind === 'proposed' && !other.unchanged;
}
