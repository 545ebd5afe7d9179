import { writePower } from '../../application/values/power';
import { SERVICE_AREA_KM } from '../../radio/figures';
import { formatDistance, formatFrequency } from '../../radio/format';
import { distanceKm, isWithinKm } from '../../radio/geodesy';
import { tooGreat } from '../../radio/measure';
import { roundedDown } from '../../radio/power';
import type { SitedStation, Station } from '../../register/station';
import { counted } from '../../text/phrases';
import { mainsOf } from '../environment/as-registered';
import type { Environment } from '../environment/environment';
import { isMain, nearestOf, rowsInDoubt } from '../environment/existing';
import { placeName } from '../environment/party';
import type { Known } from '../environment/proposal';
import { APPLICANT_CLIENT, APPLICANTS, example, north, siteNorth } from '../example';
import { defineRule, IDENTITY_KEYS, notApplicable, type Faults, type Remedy } from '../rule';

const licensed = { frequencyHz: 148_212_500, licence: '9000101/1', ...APPLICANTS };
const options = {
  applicant: { client: APPLICANT_CLIENT },
  stations: [
    { ...licensed, position: north(0), eirpW: 250 },
    { ...licensed, position: north(30), eirpW: 50, supplementary: true },
  ],
};

export const strandedSupplementary = defineRule({
  id: 'stranded-supplementary',
  title: 'Supplementary left behind',
  clause: 'App. A',
  summary: 'Moving or retuning a main leaves a registered supplementary with no main.',
  checks: `A warning when a registered main is moved, retuned or made a supplementary, and that leaves one of its registered
supplementaries over 40 km from a main on its frequency. One that the file lists is judged as an entry instead.

List the supplementary with its new site or frequency. If it is to be surrendered, accept the finding and say so.`,
  reading: `The register does not link a supplementary to its main. We take the nearest main on its frequency: under its own
licence, or else under any of the applicant's. Any other main of the applicant's within 40 km can take it over.

Where the entry could replace any of several mains of its licence, we try the nearest that the file does not list.`,
  examples: {
    failing: example({ licence: '9000101/1', site: siteNorth(-15) }, options),
    passing: example({ licence: '9000101/1', site: siteNorth(-5) }, options),
  },
  appliesTo: ['main', 'supplementary'],
  needs: ['frequencyHz', 'position'],
  reads: ['licence', ...IDENTITY_KEYS],
  kind: 'paperwork',
  readsWholeFile: true,
  check(transmitter, environment) {
    const { assignment, replaces } = transmitter;
    const [likeliest] = transmitter.type === 'main' ? rowsInDoubt(transmitter, environment) : [];
    const isAltered = assignment.changes.some(({ field }) => ['type', 'frequency', 'site'].includes(field));
    const row = isAltered ? assignment.row : likeliest;
    if (!row || !isMain(row)) return notApplicable('It does not move or retune a registered main.');
    const leaving = likeliest ? [likeliest] : replaces;
    const left = supplementariesOf(row, leaving, environment);
    const isMoved = transmitter.type === 'main' && transmitter.frequencyHz === row.frequencyHz;
    const awayKm = ({ site }: SitedStation): number => distanceKm(transmitter.position, site.position);
    const stranded = left.filter(
      (station) =>
        !hasMain(station, leaving, environment) &&
        !(isMoved && row.site && awayKm(station) <= distanceKm(row.site.position, station.site.position)),
    );
    const message = (faults: Faults): string => {
      const { party } = faults[0];
      if (party?.station.kind !== 'registered') return '';
      const more = faults.length > 1 ? `, and ${counted(faults.length - 1, 'other')},` : '';
      const fate = isMoved
        ? `${formatDistance(party.distanceKm ?? 0)} from its main, outside the ${SERVICE_AREA_KM} km service area`
        : `on ${formatFrequency(row.frequencyHz)} with no main`;
      const effect = `leaves the registered supplementary at ${placeName(party.station)} (licence ${party.station.licence})${more} ${fate}`;
      return likeliest
        ? `If this replaces the main at ${placeName(row)}, it ${effect}; list the licence's mains that stay, to show which is meant`
        : `This ${effect}; list it with its new site or frequency, or accept this if it is to close`;
    };
    const remedies = (faults: Faults): Remedy[] =>
      transmitter.type === 'main' && !isMoved && !likeliest ? retuneWith(transmitter, faults, environment) : [];
    return {
      applies: true,
      faults: stranded.map((station) => ({
        severity: 'warning',
        at: [isMoved ? 'site' : 'licence'],
        party: { station, distanceKm: awayKm(station) },
        found: [tooGreat('distance', awayKm(station))],
        message,
        remedies,
      })),
      evidence: () =>
        `The register has ${counted(left.length, 'supplementary', 'supplementaries')} of this main that the file does not list, and ${stranded.length || 'none'} would be left with no main.`,
    };
  },
});

type Main = Known<'frequencyHz' | 'position'>;

/** Those that the file does not list. */
function supplementariesOf(row: Station, leaving: readonly Station[], environment: Environment): SitedStation[] {
  const { register, applicant, network } = environment;
  return (register?.stationsIn({ fromHz: row.frequencyHz, toHz: row.frequencyHz }) ?? [])
    .filter((station): station is SitedStation => station.supplementary && station.site !== undefined)
    .filter((station) => station.transmits && applicant.holds(station) && !network.replaces(station))
    .filter((station) =>
      leaving.some((own) => own === nearestOf(mainsOf(station, environment), station.site.position)),
    );
}

function hasMain(
  { frequencyHz, site }: SitedStation,
  leaving: readonly Station[],
  { register, applicant, network }: Environment,
): boolean {
  const channel = { fromHz: frequencyHz, toHz: frequencyHz };
  return (
    network
      .near(site.position, SERVICE_AREA_KM)
      .some((other) => other.type === 'main' && other.frequencyHz === frequencyHz) ||
    (register?.stationsNear(site.position, SERVICE_AREA_KM, channel) ?? []).some(
      ({ station }) =>
        station.transmits &&
        isMain(station) &&
        applicant.holds(station) &&
        !network.replaces(station) &&
        !leaving.includes(station),
    )
  );
}

/** Lists them under the main, whose frequency they then take. An EIRP that the register lacks is not guessed. */
function retuneWith({ entry, position }: Main, faults: Faults, { network }: Environment): Remedy[] {
  const rows = faults.flatMap(({ party }) => (party?.station.kind === 'registered' ? party.station : []));
  const taken = new Set(network.proposals.map(({ name }) => name.toLowerCase()));
  const items = rows.flatMap(({ site, licence, eirp, eirpBasis }) => {
    if (!site || !entry.name || eirpBasis === 'assumed' || !isWithinKm(position, site.position, SERVICE_AREA_KM))
      return [];
    const name = taken.has(site.name.toLowerCase()) ? `${site.name} (${taken.size + 1})` : site.name;
    taken.add(name.toLowerCase());
    const power = writePower(eirpBasis === 'registered' ? eirp : roundedDown(eirp, 'dBm'));
    return {
      map: { name, type: 'supplementary', main: entry.name, licence, eirp: power, site: { map: { id: site.id } } },
    };
  });
  if (items.length < rows.length) return [];
  const title = `Retune ${rows.length > 1 ? `the ${rows.length} supplementaries` : 'the supplementary'} with it`;
  return [{ title, inApplication: true, changes: items.map((item) => ({ append: ['transmitters'], item })) }];
}
