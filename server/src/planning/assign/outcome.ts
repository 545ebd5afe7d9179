// What a plan did with each transmitter, and why it left one out.
import type { Assessment } from '../../assessment/assessment';
import { formatFrequency } from '../../radio/format';
import { describeBlockage, reasonFor } from '../channel-wording';
import { rankChannels } from '../rank-channels';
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
}

interface Checks {
  readonly before: Assessment;
  readonly after: Assessment;
  readonly serviceHz: number | undefined;
}

/** Gives the outcome of each of the system's transmitters, by its place in the file. */
export function outcomeOf(system: System, isAssigned: boolean, checks: Checks): (index: number) => Outcome {
  const status = isAssigned ? 'assigned' : system.keptHz === undefined ? 'unassigned' : 'kept';
  const [head] = system.indexes;
  const obstacle = status === 'unassigned' ? obstacleTo(system, checks) : undefined;
  return (index) => {
    const [was, now] = [checks.before, checks.after].map(({ transmitters }) => transmitters[index]?.proposal);
    return {
      name: now?.name ?? '',
      status,
      formerHz: was?.frequencyHz,
      frequencyHz: now?.frequencyHz,
      addedConditions: now?.entry.conditions.filter((condition) => !was?.entry.conditions.includes(condition)) ?? [],
      obstacle: obstacle && index !== head ? `It follows its main, "${now?.main?.name}".` : obstacle,
    };
  };
}

function obstacleTo({ indexes, standing }: System, { after, serviceHz }: Checks): string {
  if (standing === 'other-band')
    return 'Its type does not use the 50 paging channels, so choose its frequency by hand.';
  const ranking = standing === 'movable' ? rankChannels(after, indexes[0]) : [];
  const [best] = ranking;
  if (!best || best.status === 'unknown') return `Its channels cannot be judged. ${faultOf(indexes, after)}`.trim();
  if (best.status === 'blocked') {
    const leastBlocked = `The least blocked is ${formatFrequency(best.frequencyHz)}, by ${reasonFor(best)}.`;
    return `${describeBlockage(ranking)} ${leastBlocked}`;
  }
  const service = ranking.find(({ frequencyHz }) => frequencyHz === serviceHz);
  return service?.status === 'blocked'
    ? `A nationwide service keeps to one channel, and ${formatFrequency(service.frequencyHz)} is blocked here by ${reasonFor(service)}.`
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
