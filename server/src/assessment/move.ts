import type { Change } from '../application/change';
import { conditionNeeded } from '../rules/channels/missing-condition';
import type { Assessment } from './assessment';
import { groupOf } from './judge-channel';

/** Moves a transmitter, with the main and supplementaries that share its channel, and adds the conditions needed. */
export function changesToMove({ setting }: Assessment, transmitterIndex: number, frequencyHz: number): Change[] {
  return groupOf(setting, transmitterIndex).flatMap((member) => {
    const { entry } = member;
    const path = ['transmitters', setting.network.proposals.indexOf(member)];
    const follows =
      member.main !== undefined && entry.frequencyHz === undefined && !entry.unreadable.includes('frequency');
    const condition = conditionNeeded(member, frequencyHz);
    const changes: Change[] = [];
    if (!follows && member.frequencyHz !== frequencyHz)
      changes.push({ set: [...path, 'frequency'], to: { frequencyHz } });
    if (condition && !entry.conditions.includes(condition))
      changes.push({ append: [...path, 'conditions'], item: condition });
    return changes;
  });
}
