// A finding keeps only the worst product on each receiver, so a transmitter that adds a lesser one is sought here.
import type { Assessment, TransmitterAssessment } from '../../assessment/assessment';
import type { RuleResult } from '../../assessment/rule-result';
import { widened } from '../../radio/channel-plan';
import { COORDINATED_BAND } from '../../radio/criteria';
import { CO_SITED_KM } from '../../radio/figures';
import { SITE_MIXING_BAND } from '../../radio/site-figures';
import type { Register } from '../../register/register';
import type { Station } from '../../register/station';
import { mixingRadiusKm } from '../../rules/environment/environment';
import { stemOf } from '../../rules/environment/licences';
import { furthestSpacingHz } from '../../rules/environment/neighbourhood';
import type { Other } from '../../rules/environment/party';
import { mixersOf } from '../../rules/working';
import type { Conflict } from './conflicts';

export class NewMixers {
  private readonly newcomers = new Map<TransmitterAssessment, ReadonlySet<Other>>();
  private readonly byReceiver = new Map<RuleResult, ReadonlyMap<Station, readonly string[]>>();

  constructor(
    private readonly old: Register,
    private readonly after: Assessment,
  ) {}

  /** The licences of the transmitters that the old register lacks, and whose products harm the conflict's station. */
  of({ finding, party }: Conflict): readonly string[] {
    const transmitter = this.after.transmitters[finding.transmitterIndex ?? -1];
    const result = transmitter?.results.find(({ rule }) => rule.id === finding.rule);
    if (!transmitter || !result || !party || finding.workings[0]?.kind !== 'intermodulation') return [];
    const newcomers = this.newcomers.get(transmitter) ?? this.newNear(transmitter);
    this.newcomers.set(transmitter, newcomers);
    // Listing every product is slow at a crowded site, and most updates add nothing there.
    if (newcomers.size === 0) return [];
    const harmed = this.byReceiver.get(result) ?? harmedBy(newcomers, result);
    this.byReceiver.set(result, harmed);
    return harmed.get(party.station) ?? [];
  }

  private newNear({ proposal: { position } }: TransmitterAssessment): Set<Other> {
    const { environment } = this.after;
    const { register, criteria } = environment;
    if (!position || !register || !criteria) return new Set();
    const figures = criteria.intermodulation;
    const span = widened(COORDINATED_BAND, Math.max(figures.coSiteSpanHz, furthestSpacingHz(figures)));
    const band = { fromHz: span.fromHz, toHz: Math.max(span.toHz, SITE_MIXING_BAND.toHz) };
    const near = (some: Register, radiusKm: number): Station[] =>
      some.stationsNear(position, radiusKm, band).flatMap(({ station }) => (station.transmits ? station : []));
    const keyOf = ({ licence, frequencyHz }: Station): string => `${stemOf(licence)} ${frequencyHz}`;
    // One that has moved onto the site from nearby is new to it.
    return new Set(
      [CO_SITED_KM, mixingRadiusKm(environment)].flatMap((radiusKm) => {
        const known = new Set(near(this.old, radiusKm).map(keyOf));
        return near(register, radiusKm).filter((station) => !known.has(keyOf(station)));
      }),
    );
  }
}

function harmedBy(newcomers: ReadonlySet<Other>, result: RuleResult): Map<Station, string[]> {
  const harmed = new Map<Station, string[]>();
  for (const row of result.workings()) {
    if (row.kind !== 'intermodulation' || (row.levels && row.levels.marginDb > 0)) continue;
    for (const mixer of mixersOf(row)) {
      if (mixer.kind !== 'registered' || !newcomers.has(mixer)) continue;
      const licences = harmed.get(row.receiver) ?? [];
      if (!licences.includes(mixer.licence)) harmed.set(row.receiver, [...licences, mixer.licence]);
    }
  }
  return harmed;
}
