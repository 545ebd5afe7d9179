// The conflicts that an application gains and loses when the register changes.
import type { Assessment, Verdict } from '../../assessment/assessment';
import type { Finding } from '../../assessment/finding';
import { toDbm } from '../../radio/power';
import type { Register } from '../../register/register';
import type { Station } from '../../register/station';
import type { Party } from '../../rules/environment/party';

export interface Changes {
  readonly verdictBefore: Verdict;
  readonly verdict: Verdict;
  readonly gained: readonly ChangedConflict[];
  readonly lost: readonly ChangedConflict[];
}

export interface Compared {
  /** The application's file name. */
  readonly label: string;
  readonly changes: Changes;
}

/** An error or warning, taken one licence at a time. */
interface Conflict {
  readonly finding: Finding;
  readonly transmitter: string | undefined;
  /** The licence's nearest station. Undefined for a finding that names no station. */
  readonly party: (Party & { readonly station: Station }) | undefined;
}

export interface ChangedConflict extends Conflict {
  /** Undefined when the register is the same for each licence involved. */
  readonly cause: Cause | undefined;
}

/** The licence whose change brought or ended a conflict. In intermodulation it may be the other transmitter's. */
export interface Cause {
  readonly licence: string;
  readonly licensee: string | undefined;
  /** Words that follow its name, such as "is new" or "is now Expired". */
  readonly change: string;
}

/** Both assess the same text. Undefined unless each had a register. */
export function changesBetween(before: Assessment, after: Assessment): Changes | undefined {
  const [old, current] = [before.environment.register, after.environment.register];
  if (!old || !current) return undefined;
  const [had, has] = [conflictsOf(before), conflictsOf(after)];
  const only = (these: Map<string, Conflict>, others: Map<string, Conflict>): ChangedConflict[] =>
    [...these].flatMap(([key, conflict]) => {
      if (others.has(key)) return [];
      const causes = suspectsOf(conflict, after).flatMap((licence) => changeTo(licence, old, current) ?? []);
      return { ...conflict, cause: causes[0] };
    });
  return { verdictBefore: before.verdict, verdict: after.verdict, gained: only(has, had), lost: only(had, has) };
}

function conflictsOf({ findings, transmitters }: Assessment): Map<string, Conflict> {
  const conflicts = new Map<string, Conflict>();
  for (const finding of findings) {
    const { rule, severity, transmitterIndex, parties } = finding;
    if (severity === 'info') continue;
    const transmitter = transmitters[transmitterIndex ?? -1]?.proposal.name;
    const registered = parties.flatMap(({ station, distanceKm }) =>
      station.kind === 'registered' ? { station, distanceKm } : [],
    );
    for (const party of parties.length === 0 ? [undefined] : registered) {
      const key = `${transmitterIndex} ${rule} ${severity} ${party?.station.licence}`;
      if (!conflicts.has(key)) conflicts.set(key, { finding, transmitter, party });
    }
  }
  return conflicts;
}

/** The station's licence, those of the transmitters that mix into it, and then the applicant's own. */
function suspectsOf({ finding, party }: Conflict, { application }: Assessment): string[] {
  const mixers = finding.workings.flatMap((working) =>
    working.kind === 'intermodulation' &&
    working.receiver.licence === party?.station.licence &&
    working.other.kind === 'registered'
      ? working.other.licence
      : [],
  );
  const own = application.transmitters[finding.transmitterIndex ?? -1];
  return [party?.station.licence, ...mixers, own?.licence, own?.main].filter((licence) => licence !== undefined);
}

function changeTo(licence: string, old: Register, current: Register): Cause | undefined {
  const [was, now] = [old.licence(licence), current.licence(licence)];
  const [rowsWere, rows] = [old.stationsOf(licence), current.stationsOf(licence)];
  const cause = (change: string): Cause => ({
    licence: (now ?? was)?.number ?? licence,
    licensee: (now?.licensee ?? was?.licensee)?.name,
    change,
  });
  if (!was && rowsWere.length === 0) return now || rows.length > 0 ? cause('is new') : undefined;
  if (!now && rows.length === 0) return cause('has left the register');
  if (was && now && was.inForce !== now.inForce) return cause(`is now ${now.status}`);
  if (was?.client !== now?.client) return cause('has changed hands');
  return outlineOf(rowsWere) === outlineOf(rows) ? undefined : cause('has been varied');
}

/** All that the rules read of a licence's stations. */
function outlineOf(stations: readonly Station[]): string {
  return stations
    .map(({ frequencyHz, bandwidthHz, transmits, receives, service, supplementary, eirp, site, area }) =>
      JSON.stringify([
        frequencyHz,
        bandwidthHz,
        transmits,
        receives,
        service,
        supplementary,
        toDbm(eirp),
        site?.position,
        area,
      ]),
    )
    .sort()
    .join();
}
