// What each system could do, judged by the ordinary rules with the other movable systems off the air.
import { resultsOn } from '../../assessment/run-rules';
import { CHANNELS_HZ } from '../../radio/channel-plan';
import type { Environment } from '../../rules/environment/environment';
import { Network } from '../../rules/environment/network';
import { once } from '../../rules/environment/once';
import type { Proposal } from '../../rules/environment/proposal';
import { resolve } from '../../rules/environment/resolve';
import { channelJudge, movesOf } from '../judge-channel';
import type { ChannelJudgement } from '../judgement';
import { pendingClashes } from '../pending-clashes';
import { bestFirst } from '../rank-channels';
import { LEFT_OUT, WARNING, type Priced } from './puzzle';
import { keepsOwnFrequency, membersOf, type System } from './systems';

export interface Choice extends Priced {
  readonly frequencyHz: number | undefined;
  /** By `pendingClashes`. */
  readonly clashes: number;
  /** The system's transmitters as they would be. */
  readonly network: () => Network;
  /** The warnings that they have whatever the other movable systems do, each by `warningKey`. */
  readonly warnings: () => ReadonlySet<string>;
}

/** Between plans with as many warnings: primary status, then staying on a channel, then its rank at the site. */
const SECONDARY = 100;
const MOVED = 50;

export function warningKey(rule: string, transmitter: string): string {
  return `${rule} ${transmitter}`;
}

/** The file with no frequency on a movable system, and each licensed system on its licence's. */
export function cleared(environment: Environment, systems: readonly System[]): Environment {
  const entries = environment.network.proposals.map(({ entry }) => entry);
  for (const { indexes, standing, keptHz } of systems) {
    if (standing !== 'movable' && standing !== 'licensed') continue;
    for (const index of indexes) {
      const proposal = environment.network.proposals[index];
      if (!proposal || keepsOwnFrequency(proposal)) continue;
      entries[index] = { ...proposal.entry, frequencyHz: keptHz };
    }
  }
  return { ...environment, network: Network.of(resolve(entries, environment).proposals) };
}

/** Cheapest first. The last leaves the system as it is. A channel that could not be fully checked is not among them. */
export function choicesFor(system: System, file: Environment, base: Environment): Choice[] {
  const members = membersOf(system.indexes, base);
  if (system.standing !== 'movable') return [staying(members, 0, base)];
  const written = membersOf(system.indexes, file);
  const names = new Set(members.map(({ name }) => name));

  const choiceOf = (judgement: ChannelJudgement, rank: number): Choice => {
    const { channel, frequencyHz, objections, secondary } = judgement;
    // A warning on a neighbour is counted with the pair, since several systems may bring the same one.
    const warnings = objections.flatMap(({ rule, transmitter }) =>
      names.has(transmitter) ? warningKey(rule, transmitter) : [],
    );
    const moved = written[0]?.frequencyHz !== frequencyHz;
    return {
      channel,
      frequencyHz,
      clashes: pendingClashes(judgement),
      cost: warnings.length * WARNING + (secondary ? SECONDARY : 0) + (moved ? MOVED : 0) + rank,
      network: once(() => Network.of([...movesOf(base, members, frequencyHz).values()])),
      warnings: once(() => new Set(warnings)),
    };
  };
  const usable = CHANNELS_HZ.map(channelJudge(base, members))
    .filter(({ status }) => status === 'free' || status === 'caution')
    .sort(bestFirst)
    .map(choiceOf);
  return [...usable.sort((a, b) => a.cost - b.cost), staying(written, LEFT_OUT, base)];
}

/** The channels that clash least with pending applications, and the choice of staying as it is. */
export function leastClashing(choices: readonly Choice[]): Choice[] {
  const least = Math.min(...choices.flatMap(({ channel, clashes }) => (channel === undefined ? [] : clashes)));
  return choices.filter(({ clashes }) => clashes <= least);
}

function staying(members: readonly Proposal[], cost: number, base: Environment): Choice {
  const warningsOn = (member: Proposal): string[] =>
    resultsOn(member, base)
      .flatMap(({ findings }) => findings)
      .flatMap(({ rule, severity }) => (severity === 'warning' ? warningKey(rule, member.name) : []));
  return {
    channel: undefined,
    frequencyHz: undefined,
    clashes: 0,
    cost,
    network: once(() => Network.of(members)),
    warnings: once(() => new Set(members.flatMap(warningsOn))),
  };
}
