import { frequencyValue } from '../application/values/frequency';
import type { Assessment } from '../assessment/assessment';
import type { Change } from '../dialect/change';
import { conditionNeeded } from '../rules/channels/missing-condition';
import { groupOf } from './judge-channel';

/** Moves a transmitter, with the main and supplementaries that share its channel, and adds the conditions needed. */
export function changesToMove({ environment }: Assessment, transmitterIndex: number, frequencyHz: number): Change[] {
  return groupOf(environment, transmitterIndex).flatMap((member) => {
    const { entry } = member;
    const path = ['transmitters', environment.network.proposals.indexOf(member)];
    const follows =
      member.main !== undefined && entry.frequencyHz === undefined && !entry.unreadable.includes('frequency');
    const condition = conditionNeeded(member, frequencyHz);
    const changes: Change[] = [];
    if (!follows && member.frequencyHz !== frequencyHz)
      changes.push({ set: [...path, 'frequency'], to: frequencyValue(frequencyHz) });
    if (condition && !entry.conditions.includes(condition))
      changes.push({ append: [...path, 'conditions'], item: condition });
    return changes;
  });
}
