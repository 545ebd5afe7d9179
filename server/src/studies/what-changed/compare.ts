// The conflicts that an application gains and loses when the register changes.
import type { Assessment, Sources, Verdict } from '../../assessment/assessment';
import { toDbm } from '../../radio/power';
import { daysAfter, daysBetween } from '../../register/description';
import type { Register, RegisterState } from '../../register/register';
import type { Licence, Station } from '../../register/station';
import { stemOf } from '../../rules/environment/licences';
import { Conflicts, type Conflict } from './conflicts';
import { NewMixers } from './new-mixers';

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

/** The sources with the old register, on the day when it was as old as the new one is now: age alone is no change. */
export function sourcesBefore(sources: Sources, old: RegisterState): Sources {
  const [then, now] = [old, sources.register].map((state) =>
    state.status === 'ready' && !state.register.about.fictional ? state.register.about.extractDate : undefined,
  );
  const today = then ? daysAfter(then, now ? daysBetween(now, sources.today) : 0) : sources.today;
  return { ...sources, register: old, today };
}

/** Both assess the same text. Undefined unless each had a register. */
export function changesBetween(before: Assessment, after: Assessment): Changes | undefined {
  const [old, current] = [before.environment.register, after.environment.register];
  if (!old || !current) return undefined;
  const [had, has] = [new Conflicts(before), new Conflicts(after)];
  const newMixers = new NewMixers(old, after);
  const causeAmong = (licences: readonly (string | undefined)[]): Cause | undefined =>
    licences.flatMap((licence) => (licence === undefined ? [] : (changeTo(licence, old, current) ?? [])))[0];
  const only = (these: Conflicts, others: Conflicts): ChangedConflict[] =>
    these.all.flatMap((conflict) => {
      const { finding, party } = conflict;
      // A note that becomes an error, or the reverse, is told once, as the error.
      const same = others.like(conflict).filter((other) => [other.finding.severity, 'info'].includes(finding.severity));
      if (same.length === 0) {
        const own = after.application.transmitters[finding.transmitterIndex ?? -1];
        return {
          ...conflict,
          cause: causeAmong([party?.station.licence, ...mixersOf(conflict), own?.licence, own?.main]),
        };
      }
      // A receiver that was hit already can be hit again, by a product with a new transmitter.
      const cause = these === has ? causeAmong(newMixers.of(conflict)) : undefined;
      return cause ? { ...conflict, cause } : [];
    });
  return { verdictBefore: before.verdict, verdict: after.verdict, gained: only(has, had), lost: only(had, has) };
}

/** The licences of the transmitters that mix into the conflict's station. */
function mixersOf({ finding, party }: Conflict): string[] {
  return finding.workings
    .flatMap((row) => (row.kind === 'intermodulation' && row.receiver === party?.station ? [row.other, row.third] : []))
    .flatMap((other) => (other?.kind === 'registered' ? other.licence : []));
}

function changeTo(licence: string, old: Register, current: Register): Cause | undefined {
  const [was, now] = [issueIn(old, licence), issueIn(current, licence)];
  const [rowsWere, rows] = [old.stationsOf(was?.number ?? licence), current.stationsOf(now?.number ?? licence)];
  const cause = (change: string): Cause => ({
    licence: (now ?? was)?.number ?? licence,
    licensee: (now?.licensee ?? was?.licensee)?.name,
    change,
  });
  if (!was && rowsWere.length === 0) return now || rows.length > 0 ? cause('is new') : undefined;
  if (!now && rows.length === 0) return cause('has left the register');
  if (was && now && was.inForce !== now.inForce) return cause(`is now ${now.status}`);
  if (was?.client !== now?.client) return cause('has changed hands');
  if (outlineOf(rowsWere) !== outlineOf(rows)) return cause('has been varied');
  return was && now && was.number !== now.number ? cause(`replaces ${was.number}`) : undefined;
}

/** That licence, under whichever suffix the register has it in force. */
function issueIn(register: Register, number: string): Licence | undefined {
  const exact = register.licence(number);
  return exact?.inForce ? exact : (register.currentLicence(stemOf(number)) ?? exact);
}

/** All that the rules read of a licence's stations. */
function outlineOf(stations: readonly Station[]): string {
  return stations
    .map(({ frequencyHz, bandwidthHz, transmits, receives, service, supplementary, eirp, heightM, site, area }) =>
      JSON.stringify([
        frequencyHz,
        bandwidthHz,
        transmits,
        receives,
        service,
        supplementary,
        toDbm(eirp),
        heightM,
        site?.position,
        area,
      ]),
    )
    .sort()
    .join();
}
