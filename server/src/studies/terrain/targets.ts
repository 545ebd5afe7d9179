// The far end of a path.
import type { Assessment } from '../../assessment/assessment';
import { localityOf } from '../../geography/locality';
import { distanceKm, type Position } from '../../radio/geodesy';
import type { Station } from '../../register/station';
import { antennaOf, nameOf } from '../../rules/environment/emitter';
import type { Proposal } from '../../rules/environment/proposal';
import { sentence } from '../../text/phrases';
import type { Target } from './path';
import { settingsOf } from './plan';

/**
 * - `place`: a pager there.
 * - `station`: the highest antenna at that position, among the file's transmitters and the register's stations.
 * - `transmitter`: one of the file's, by its place in the list.
 * - `licence`: each of its sites.
 */
export type Destination =
  | { readonly place: Position }
  | { readonly station: Position }
  | { readonly transmitter: number }
  | { readonly licence: string };

const SAME_SITE_KM = 0.01;

/** Nearest first; or why there is none, as a sentence. */
export function targetsOf(assessment: Assessment, from: Position, to: Destination): Target[] | string {
  const { register, network, pending } = assessment.environment;
  if ('place' in to) {
    const { pagerHeightM: heightM } = settingsOf(assessment);
    const name = `A pager ${localityOf(to.place).replace(/^central/, 'in central')}`;
    return [{ name, position: to.place, heightM, heightAssumed: false, isPager: true }];
  }
  if ('transmitter' in to) {
    const target = highestOf(network.proposals.slice(to.transmitter, to.transmitter + 1));
    return target ? [target] : 'That transmitter has no position.';
  }
  if ('station' in to) {
    const proposed = [network, pending].flatMap(({ proposals }) =>
      proposals.filter(({ position }) => position && distanceKm(position, to.station) <= SAME_SITE_KM),
    );
    const registered = register?.stationsNear(to.station, SAME_SITE_KM).map(({ station }) => station) ?? [];
    const target = highestOf([...proposed, ...registered]);
    return target ? [target] : 'There is no station at that place.';
  }
  if (!register) {
    const state = assessment.sources.register;
    const why = state.status === 'unreadable' ? sentence(state.problem) : 'There is no register.';
    return `${why} So licence ${to.licence} cannot be looked up; give a position instead.`;
  }
  const licence = register.currentLicence(to.licence)?.number ?? to.licence;
  const stations = register.stationsOf(licence);
  if (stations.length === 0) {
    return register.licence(licence)
      ? `The register keeps no station of licence ${licence}: it is not in force, or is far from the paging band.`
      : `The register has no licence ${to.licence}.`;
  }
  const sites = new Set(stations.flatMap(({ site }) => site ?? []));
  const targets = [...sites].flatMap((site) => highestOf(stations.filter((station) => station.site === site)) ?? []);
  if (targets.length === 0) return `The register gives no site for licence ${licence}.`;
  return targets.sort((a, b) => distanceKm(from, a.position) - distanceKm(from, b.position));
}

/** A height that is known comes before any that is assumed. */
function highestOf(stations: readonly (Proposal | Station)[]): Target | undefined {
  return stations
    .flatMap((station): Target[] => {
      const position = station.kind === 'proposed' ? station.position : station.site?.position;
      return position ? [{ name: nameOf(station), position, ...antennaOf(station), isPager: false }] : [];
    })
    .sort((a, b) => Number(a.heightAssumed) - Number(b.heightAssumed) || b.heightM - a.heightM)[0];
}
