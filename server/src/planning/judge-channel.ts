// Judges a frequency for a transmitter by running the same rules on the file as it would be.
import type { Assessment } from '../assessment/assessment';
import { attempt } from '../assessment/attempt';
import { weighedFaults } from '../assessment/soften';
import { CO_SITED_KM } from '../radio/figures';
import { RULES } from '../rules/catalogue';
import { mixingRadiusKm, type Environment } from '../rules/environment/environment';
import { Network } from '../rules/environment/network';
import { once } from '../rules/environment/once';
import { isExterior, type Proposal } from '../rules/environment/proposal';
import { retuned } from '../rules/environment/resolve';
import { harmonic } from '../rules/interference/harmonic';
import { receiverIntermodulation } from '../rules/interference/receiver-intermodulation';
import { siteIntermodulation } from '../rules/interference/site-intermodulation';
import { severityOf, type Check, type Fault, type Rule } from '../rules/rule';
import type { ChannelJudgement } from './judgement';
import { sharedTest } from './shared-warnings';
import { Judgement } from './weighing';

const CHANNEL_RULES = RULES.filter(
  (rule) => rule.kind === 'allocation' || rule.kind === 'channel' || 'barsMove' in rule,
);
const MIXING_RULES = RULES.filter(({ mixes }) => mixes);
/** They are the slowest, and could add no error to a channel that is blocked already. */
const ONLY_WARN_SUPPLEMENTARIES = new Set([...MIXING_RULES, harmonic]);

export function judgeChannel(
  { environment }: Assessment,
  transmitterIndex: number,
  frequencyHz: number,
): ChannelJudgement {
  return channelJudge(environment, groupOf(environment, transmitterIndex))(frequencyHz);
}

/** The transmitters that must share a channel with this one: a main first, then its supplementaries. */
export function groupOf({ network }: Environment, transmitterIndex: number): Proposal[] {
  const proposal = network.proposals[transmitterIndex];
  const head = proposal?.main ?? proposal;
  return head ? [head, ...network.proposals.filter(({ main }) => main === head)] : [];
}

/** The group's members, each with itself as it would be on the frequency. */
export function movesOf(
  environment: Environment,
  group: readonly Proposal[],
  frequencyHz: number,
): Map<Proposal, Proposal> {
  const moves = new Map<Proposal, Proposal>();
  for (const member of group)
    moves.set(member, retuned(member, frequencyHz, member.main && moves.get(member.main), environment));
  return moves;
}

/** With `until-blocked`, a blocked channel has only its first error, which is all that a search needs. */
export function channelJudge(
  environment: Environment,
  group: readonly Proposal[],
  extent: 'whole' | 'until-blocked' = 'whole',
): (frequencyHz: number) => ChannelJudgement {
  const groupNetwork = Network.of(group);
  const neighbours = once(() => neighboursOf(group, environment));
  const tunings = new Map<number, Tuning>();
  const tunedTo = (frequencyHz: number): Tuning => {
    const tuning = tunings.get(frequencyHz) ?? tuningOf(environment, group, frequencyHz);
    tunings.set(frequencyHz, tuning);
    return tuning;
  };
  const run = (rule: Rule, before: Proposal, moved: Proposal, after: Environment): Check =>
    attempt(rule, moved, after, (transmitter) =>
      rule.barsMove
        ? rule.barsMove(transmitter, after, { proposal: before, environment })
        : rule.check(transmitter, after),
    );
  const isShared = sharedTest((rule, member, frequencyHz) => {
    const { moves, after } = tunedTo(frequencyHz);
    const moved = moves.get(member) ?? member;
    return weighedFaults(rule, moved, run(rule, member, moved, after)).filter(
      (fault) => severityOf(fault) === 'warning',
    );
  });

  return (frequencyHz) => {
    const { moves, after } = tunedTo(frequencyHz);
    const judgement = new Judgement(frequencyHz, [...moves.values()], after);
    for (const [before, moved] of moves) {
      for (const rule of CHANNEL_RULES) {
        if (judgement.isBlocked && moved.type === 'supplementary' && ONLY_WARN_SUPPLEMENTARIES.has(rule)) continue;
        const check = (): Check => run(rule, before, moved, after);
        const areShared = (warnings: readonly Fault[]): boolean => isShared(rule, before, warnings);
        const errors = judgement.errors.length;
        if (judgement.isBlocked && rule === siteIntermodulation) judgement.weighLater(rule, moved, check, areShared);
        else judgement.weigh(rule, moved, check(), areShared);
        if (judgement.errors.length > errors && (rule.kind === 'allocation' || extent === 'until-blocked'))
          return judgement;
      }
    }
    // A product can hit a receiver that is within range of the neighbour, and not of the transmitter that moves.
    const mixing: Environment = { ...after, mixingOnlyWith: groupNetwork.with(moves) };
    for (const [neighbour, rules] of neighbours()) {
      for (const rule of rules) {
        const check = attempt(rule, neighbour, mixing);
        // A neighbour's own unreadable value has its own finding, and says nothing of this channel.
        if (check.lacks !== 'value' && check.lacks !== 'coordination') judgement.weigh(rule, neighbour, check);
      }
    }
    return judgement;
  };
}

/** The file's other exterior transmitters that the group could mix with, each with the rules that reach that far. */
function neighboursOf(group: readonly Proposal[], environment: Environment): Map<Proposal, readonly Rule[]> {
  const members = new Set(group);
  const neighbours = new Map<Proposal, readonly Rule[]>();
  const reaches = [
    [mixingRadiusKm(environment), [receiverIntermodulation]],
    [CO_SITED_KM, MIXING_RULES],
  ] as const;
  for (const [radiusKm, rules] of reaches) {
    for (const other of group.flatMap(({ position }) => (position ? environment.network.near(position, radiusKm) : [])))
      if (!members.has(other) && isExterior(other)) neighbours.set(other, rules);
  }
  return neighbours;
}

/** The file with the group on one frequency. */
interface Tuning {
  readonly moves: ReadonlyMap<Proposal, Proposal>;
  readonly after: Environment;
}

function tuningOf(environment: Environment, group: readonly Proposal[], frequencyHz: number): Tuning {
  const moves = movesOf(environment, group, frequencyHz);
  return { moves, after: { ...environment, network: environment.network.with(moves) } };
}
