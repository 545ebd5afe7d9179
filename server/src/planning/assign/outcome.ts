// What a plan did with each transmitter, and why it left one out.
import type { Assessment } from '../../assessment/assessment';
import { formatFrequency } from '../../radio/format';
import { titleOf } from '../../rules/catalogue';
import { BY_ID, describeBlockage, reasonFor, type Naming } from '../channel-wording';
import { rankChannels } from '../rank-channels';
import type { WaysOut } from '../ways-out/model';
import { searchWaysOut } from '../ways-out/ways-out';
import type { System } from './systems';

export interface Outcome {
  readonly name: string;
  /** `kept` is a licensed system, or one in another band. */
  readonly status: 'assigned' | 'kept' | 'unassigned';
  readonly formerHz: number | undefined;
  readonly frequencyHz: number | undefined;
  readonly addedConditions: readonly string[];
  /** Whole sentences, for one that is unassigned. */
  readonly obstacle: string | undefined;
  /** The same, with the rules' titles for their ids. */
  readonly plainObstacle: string | undefined;
  /** For the head of a system whose channels are all blocked, in the file as the plan leaves it. */
  readonly waysOut: WaysOut | undefined;
}

interface Checks {
  readonly before: Assessment;
  readonly after: Assessment;
  readonly serviceHz: number | undefined;
}

/** Gives the outcome of each of the system's transmitters, by its place in the file. */
export function* outcomeOf(
  system: System,
  isAssigned: boolean,
  checks: Checks,
): Generator<void, (index: number) => Outcome> {
  const status = isAssigned ? 'assigned' : system.keptHz === undefined ? 'unassigned' : 'kept';
  const [head] = system.indexes;
  const [byId, byTitle] =
    status === 'unassigned' ? [BY_ID, titleOf].map((nameOf) => obstacleTo(system, checks, nameOf)) : [];
  const isBlocked =
    status === 'unassigned' &&
    system.standing === 'movable' &&
    rankChannels(checks.after, head)[0]?.status === 'blocked';
  const waysOut = isBlocked ? yield* searchWaysOut(checks.after, head) : undefined;
  return (index) => {
    const [was, now] = [checks.before, checks.after].map(({ transmitters }) => transmitters[index]?.proposal);
    const follows = byId && index !== head ? `It follows its main, "${now?.main?.name}".` : undefined;
    return {
      name: now?.name ?? '',
      status,
      formerHz: was?.frequencyHz,
      frequencyHz: now?.frequencyHz,
      addedConditions: now?.entry.conditions.filter((condition) => !was?.entry.conditions.includes(condition)) ?? [],
      obstacle: follows ?? byId,
      plainObstacle: follows ?? byTitle,
      waysOut: index === head ? waysOut : undefined,
    };
  };
}

function obstacleTo({ indexes, standing }: System, { after, serviceHz }: Checks, nameOf: Naming): string {
  if (standing === 'other-band')
    return 'Its type does not use the 50 paging channels, so choose its frequency by hand.';
  const ranking = standing === 'movable' ? rankChannels(after, indexes[0]) : [];
  const [best] = ranking;
  if (!best || best.status === 'unknown') return `Its channels cannot be judged. ${faultOf(indexes, after)}`.trim();
  if (best.status === 'blocked') {
    const leastBlocked = `The least blocked is ${formatFrequency(best.frequencyHz)}, by ${reasonFor(best, nameOf)}.`;
    return `${describeBlockage(ranking, Infinity, nameOf)} ${leastBlocked}`;
  }
  const service = ranking.find(({ frequencyHz }) => frequencyHz === serviceHz);
  return service?.status === 'blocked'
    ? `A nationwide service keeps to one channel, and ${formatFrequency(service.frequencyHz)} is blocked here by ${reasonFor(service, nameOf)}.`
    : 'Every channel that it could take mixes with another transmitter in this file.';
}

/** The finding that keeps the rules from running. A missing frequency is not one, since the plan would give it. */
function faultOf(indexes: readonly number[], { findings }: Assessment): string {
  const causes = findings.filter(
    ({ rule, clause, message, transmitterIndex }) =>
      (transmitterIndex === undefined || indexes.includes(transmitterIndex)) &&
      (clause === '' || rule === 'supplementary-without-main') &&
      !(rule === 'missing-key' && /^[^"]*"frequency"[^"]*$/.test(message)),
  );
  const cause = causes.find(({ transmitterIndex }) => transmitterIndex !== undefined) ?? causes[0];
  return cause ? `${cause.message}.` : '';
}
