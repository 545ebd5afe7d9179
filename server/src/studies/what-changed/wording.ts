// What a register update changed, in the words that the editor and the command line both use.
import { formatFrequency } from '../../radio/format';
import { describeDistance, describeHolder, placeName } from '../../rules/environment/party';
import { counted, listed } from '../../text/phrases';
import type { ChangedConflict, Changes, Compared } from './compare';

export function hasChanged({ gained, lost, verdict, verdictBefore }: Changes): boolean {
  return gained.length > 0 || lost.length > 0 || verdict !== verdictBefore;
}

/** "gained 2 conflicts and lost 1 conflict, and went from pass to fail". */
export function summariseChanges({ gained, lost, verdict, verdictBefore }: Changes): string {
  const counts = Object.entries({ gained, lost }).flatMap(([verb, { length }]) =>
    length > 0 ? `${verb} ${counted(length, 'conflict')}` : [],
  );
  const went = verdict === verdictBefore ? '' : `, and went from ${verdictBefore} to ${verdict}`;
  return `${listed(counts) || 'has the same conflicts'}${went}`;
}

/** Whole sentences: the station in conflict, and the licence that brought the change. */
export function describeConflict({ finding, party, cause, softenedBy }: ChangedConflict): string {
  const name = cause && `${cause.licence}${cause.licensee ? ` (${cause.licensee})` : ''}`;
  const why = cause
    ? ` ${cause.licence === party?.station.licence ? 'That licence' : `Licence ${name}`} ${cause.change}.`
    : '';
  if (!party) return `${finding.message}.${why}`;
  const { station, distanceKm } = party;
  const where =
    distanceKm === undefined ? `in ${placeName(station)}` : `at ${placeName(station)}, ${describeDistance(distanceKm)}`;
  const role = station.transmits ? 'transmits' : 'receives';
  return `${describeHolder(station)} ${role} on ${formatFrequency(station.frequencyHz)} ${where}.${why}${softenedBy ? ` ${SOFTENED[softenedBy]}` : ''}`;
}

const SOFTENED = {
  acceptance: 'It comes under an accepted departure.',
  unchanged: 'It is a note, since the assignment is unchanged.',
};

/** As a person would say it. */
export function severityWord({ finding: { severity } }: ChangedConflict): string {
  return severity === 'info' ? 'note' : severity;
}

/** "1 of 5 applications gained a conflict, and 2 lost one." */
export function summariseAll(all: readonly Changes[]): string {
  const [gained, lost] = [all.filter(({ gained }) => gained.length > 0), all.filter(({ lost }) => lost.length > 0)];
  const of = `of ${counted(all.length, 'application')}`;
  if (gained.length > 0)
    return `${gained.length} ${of} gained a conflict${lost.length > 0 ? `, and ${lost.length} lost one` : ''}.`;
  if (lost.length > 0) return `${lost.length} ${of} lost a conflict, and none gained one.`;
  return `No conflict was gained or lost in ${counted(all.length, 'application')}.`;
}

const MOST_NAMED = 3;

/** For a notification. A few applications are named, each with the licences behind its change. */
export function summariseUpdate(compared: readonly Compared[]): string {
  const changed = compared.filter(({ changes }) => hasChanged(changes));
  const sentences =
    changed.length > 0 && changed.length <= MOST_NAMED
      ? changed.map(({ label, changes }) => `${label} ${summariseChanges(changes)}${becauseOf(changes)}.`)
      : [summariseAll(compared.map(({ changes }) => changes))];
  return ['The register has changed.', ...sentences].join(' ');
}

function becauseOf({ gained, lost }: Changes): string {
  const licences = [...new Set([...gained, ...lost].flatMap((conflict) => licenceBehind(conflict) ?? []))];
  if (licences.length === 0) return '';
  if (licences.length > MOST_NAMED) return `, because of ${counted(licences.length, 'licence')}`;
  return `, because of ${licences.length > 1 ? 'licences' : 'licence'} ${listed(licences)}`;
}

export function licenceBehind({ cause, party }: ChangedConflict): string | undefined {
  return cause?.licence ?? party?.station.licence;
}
