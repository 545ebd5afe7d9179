// Divides a file into the systems that must each share a channel, and says which of them may move.
import { channelNumber } from '../../radio/channel-plan';
import { spotFrequenciesHz, usesPagingChannels } from '../../rules/channels/allocations';
import type { Environment } from '../../rules/environment/environment';
import { transmittersUnder } from '../../rules/environment/existing';
import type { Proposal } from '../../rules/environment/proposal';
import { nearestOf } from '../../rules/environment/existing';

/** A main with its supplementaries, or a transmitter by itself. */
export interface System {
  /** Places in the file's list, the main's first. */
  readonly indexes: readonly [number, ...number[]];
  /** `licensed` and `other-band` stay where they are. `unclear` has a fault that must be mended first. */
  readonly standing: 'movable' | 'licensed' | 'other-band' | 'unclear';
  /** For one that stays: the frequency that it has, or that its licence has. */
  readonly keptHz?: number;
}

export function systemsOf(environment: Environment): System[] {
  const { proposals } = environment.network;
  const byHead = new Map<Proposal, [number, ...number[]]>();
  proposals.forEach((proposal, index) => !proposal.main && byHead.set(proposal, [index]));
  proposals.forEach(({ main }, index) => main && byHead.get(main)?.push(index));
  return [...byHead].map(([head, indexes]) => ({
    indexes,
    ...badgeOf(head, membersOf(indexes, environment), environment),
  }));
}

export function membersOf(indexes: readonly number[], { network }: Environment): Proposal[] {
  return indexes.flatMap((index) => network.proposals[index] ?? []);
}

/** A licensed transmitter keeps the frequency that the file gives it, even if its main has another. */
export function keepsOwnFrequency({ entry }: Proposal): boolean {
  return entry.licence !== undefined && entry.frequencyHz !== undefined;
}

function badgeOf(head: Proposal, members: readonly Proposal[], environment: Environment): Omit<System, 'indexes'> {
  const { type, frequencyHz } = head;
  if (type === undefined || members.some(hasUnreadableLicence)) return { standing: 'unclear' };
  if (!usesPagingChannels(type) || spotFrequenciesHz(type).some((spotHz) => spotHz === frequencyHz))
    return { standing: 'other-band', keptHz: frequencyHz };
  const keptHz = members.map((member) => licensedHz(member, environment)).find((hz) => hz !== undefined);
  if (keptHz !== undefined) return { standing: 'licensed', keptHz };
  return { standing: type === 'supplementary' ? 'unclear' : 'movable' };
}

function hasUnreadableLicence({ entry }: Proposal): boolean {
  return entry.unreadable.includes('licence');
}

function licensedHz(proposal: Proposal, { applicant, register }: Environment): number | undefined {
  const { entry, frequencyHz, position, registeredMains } = proposal;
  if (entry.licence !== undefined) {
    const rows = transmittersUnder(entry.licence, applicant, register).filter(({ service }) => service !== 'other');
    return frequencyHz ?? nearestOf(rows, position)?.frequencyHz;
  }
  const followed = registeredMains.find((main) => main.frequencyHz === frequencyHz);
  return (followed ?? nearestOf(registeredMains, position))?.frequencyHz;
}

/** The channels that the licensed systems are on, which the rest can join without adding one. */
export function keptChannels(systems: readonly System[]): number[] {
  return [...new Set(systems.flatMap(({ keptHz }) => (keptHz === undefined ? [] : (channelNumber(keptHz) ?? []))))];
}
