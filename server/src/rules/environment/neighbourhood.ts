import { inBand, widened } from '../../radio/channel-plan';
import { COORDINATED_BAND, type Criteria, type IntermodulationCriteria } from '../../radio/criteria';
import { CHANNEL_WIDTH_HZ, CO_SITED_KM, type Band } from '../../radio/figures';
import type { Position } from '../../radio/geodesy';
import { widestWindowHz } from '../../radio/intermodulation';
import { SITE_EQUIPMENT_BAND } from '../../radio/register-figures';
import { FURTHEST_SPACING_HZ, SITE_MIXING_BAND, WIDEST_SITE_RECEIVER_HZ } from '../../radio/site-figures';
import type { Nearby, Register } from '../../register/register';
import type { Station } from '../../register/station';
import { once } from './once';
import { Receivers } from './receivers';

/** Enough for a large real network. Past it, the oldest are worked out again when they are next needed. */
const MOST_KEPT = 600;

const byRegister = new WeakMap<Register, WeakMap<Criteria, Map<string, Neighbourhood>>>();
/** Making a key costs more than most rules do. */
const keys = new WeakMap<Position, string>();

/** The stations around a site that interference could involve, on whichever channel. It is kept for reuse. */
export function neighbourhoodOf(position: Position, register: Register, criteria: Criteria): Neighbourhood {
  const kept = keptFor(register, criteria);
  let key = keys.get(position);
  if (key === undefined) keys.set(position, (key = `${position.latitude} ${position.longitude}`));
  const known = kept.get(key);
  if (known) return known;
  const neighbourhood = survey(position, register, criteria);
  if (kept.size >= MOST_KEPT) kept.delete(kept.keys().next().value ?? '');
  kept.set(key, neighbourhood);
  return neighbourhood;
}

function keptFor(register: Register, criteria: Criteria): Map<string, Neighbourhood> {
  let byCriteria = byRegister.get(register);
  if (!byCriteria) byRegister.set(register, (byCriteria = new WeakMap()));
  let kept = byCriteria.get(criteria);
  if (!kept) byCriteria.set(criteria, (kept = new Map<string, Neighbourhood>()));
  return kept;
}

export interface Neighbourhood {
  readonly coSitedTransmitters: () => readonly Nearby[];
  readonly coSitedReceivers: () => Receivers;
  /** Those of `site-intermodulation`. */
  readonly siteTransmitters: () => readonly Nearby[];
  readonly siteReceivers: () => Receivers;
  readonly nearbyTransmitters: () => readonly Nearby[];
  readonly nearbyReceivers: () => Receivers;
  readonly harmonicReceivers: () => Receivers;
}

export function isSiteReceiver({ receives, frequencyHz, bandwidthHz = CHANNEL_WIDTH_HZ }: Station): boolean {
  return receives && inBand(frequencyHz, SITE_EQUIPMENT_BAND) && bandwidthHz <= WIDEST_SITE_RECEIVER_HZ;
}

/** How far apart in frequency two signals may be for receiver intermodulation to be looked for at all. */
export function furthestSpacingHz({ third, fifth }: IntermodulationCriteria): number {
  return Math.max(FURTHEST_SPACING_HZ, third.greatestSpacingHz, fifth.greatestSpacingHz);
}

/** With the other transmitter as A, a fifth-order product lies three spacings from the proposal. In whole megahertz. */
export function productBandOf(figures: IntermodulationCriteria): Band {
  return widened(COORDINATED_BAND, Math.ceil((3 * furthestSpacingHz(figures) + widestWindowHz(figures)) / 1e6) * 1e6);
}

/** Gives what `make` makes of a neighbourhood, which is kept for as long as that is. */
export function perNeighbourhood<Made extends object>(
  make: (neighbourhood: Neighbourhood, criteria: Criteria) => Made,
): typeof make {
  const kept = new WeakMap<Neighbourhood, Made>();
  return (neighbourhood, criteria) => {
    let made = kept.get(neighbourhood);
    if (!made) kept.set(neighbourhood, (made = make(neighbourhood, criteria)));
    return made;
  };
}

/** Each part is found when it is first wanted, since a search for a site drops most after one rule. */
function survey(position: Position, register: Register, { intermodulation, harmonics }: Criteria): Neighbourhood {
  const atSite = once(() => register.stationsNear(position, CO_SITED_KM, SITE_EQUIPMENT_BAND));
  const among = (wanted: (station: Station) => boolean): Nearby[] => atSite().filter(({ station }) => wanted(station));
  const span = widened(COORDINATED_BAND, intermodulation.coSiteSpanHz);
  const mixingBand = widened(COORDINATED_BAND, furthestSpacingHz(intermodulation));
  const spread = widened(COORDINATED_BAND, harmonics.spreadHz + CHANNEL_WIDTH_HZ);
  const harmonicBand = { fromHz: 2 * spread.fromHz, toHz: harmonics.highestOrder * spread.toHz };
  const receiversNear = (radiusKm: number, band: Band): Receivers =>
    new Receivers(register.receiversNear(position, radiusKm, band));
  return {
    coSitedTransmitters: once(() => among(({ transmits, frequencyHz }) => transmits && inBand(frequencyHz, span))),
    coSitedReceivers: once(
      () => new Receivers(among(({ receives, frequencyHz }) => receives && inBand(frequencyHz, span))),
    ),
    siteTransmitters: once(() =>
      among(({ transmits, frequencyHz }) => transmits && inBand(frequencyHz, SITE_MIXING_BAND)),
    ),
    siteReceivers: once(() => new Receivers(among(isSiteReceiver))),
    nearbyTransmitters: once(() =>
      register
        .stationsNear(position, intermodulation.transmitterRadiusKm, mixingBand)
        .filter(({ station }) => station.transmits),
    ),
    nearbyReceivers: once(() => receiversNear(intermodulation.receiverRadiusKm, productBandOf(intermodulation))),
    harmonicReceivers: once(() => receiversNear(CO_SITED_KM, harmonicBand)),
  };
}
