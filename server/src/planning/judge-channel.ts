// Judges a frequency for a transmitter by running the same rules on the file as it would be.
import type { Assessment } from '../assessment/assessment';
import { attempt } from '../assessment/attempt';
import { weighedFaults } from '../assessment/soften';
import { messageOf, ofSeverity, partiesOf } from '../assessment/wording';
import { channelNumber, coChannelWith, isInteriorPrimary } from '../radio/channel-plan';
import { distanceKm, leastDistanceKm } from '../radio/geodesy';
import { RULES } from '../rules/catalogue';
import { nearestUsers } from '../rules/environment/channel-users';
import { mixingRadiusKm, type Environment } from '../rules/environment/environment';
import { isOnAir, Network } from '../rules/environment/network';
import { positionOf, type Party } from '../rules/environment/party';
import { isExterior, type Proposal } from '../rules/environment/proposal';
import { retuned } from '../rules/environment/resolve';
import { apartKm } from '../rules/interference/products';
import { severityOf, type Check, type Rule, type Fault } from '../rules/rule';
import type { ChannelJudgement, ChannelStatus, Objection } from './judgement';
import { sharedTest } from './shared-warnings';

const CHANNEL_RULES = RULES.filter(
  (rule) => rule.kind === 'allocation' || rule.kind === 'channel' || 'barsMove' in rule,
);
const MIXING_RULES = RULES.filter(({ mixes }) => mixes);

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
  const neighbours = new Set(
    group.flatMap(({ position }) => (position ? environment.network.near(position, mixingRadiusKm(environment)) : [])),
  );
  for (const neighbour of neighbours)
    if (group.includes(neighbour) || !isExterior(neighbour)) neighbours.delete(neighbour);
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
        const check = run(rule, before, moved, after);
        const severity = judgement.weigh(rule, moved, check, (warnings) => isShared(rule, before, warnings));
        if (severity === 'error' && (rule.kind === 'allocation' || extent === 'until-blocked')) return judgement;
      }
    }
    // A product can hit a receiver that is within range of the neighbour, and not of the transmitter that moves.
    const mixing: Environment = { ...after, mixingOnlyWith: groupNetwork.with(moves) };
    for (const neighbour of neighbours) {
      for (const rule of MIXING_RULES) {
        const check = attempt(rule, neighbour, mixing);
        // A neighbour's own unreadable value has its own finding, and says nothing of this channel.
        if (check.lacks !== 'value' && check.lacks !== 'coordination') judgement.weigh(rule, neighbour, check);
      }
    }
    return judgement;
  };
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

type IsShared = (warnings: readonly Fault[]) => boolean;

/** It works out its wording and its nearest user only when asked, since assigning a network judges thousands. */
class Judgement implements ChannelJudgement {
  readonly channel: number | undefined;
  readonly secondary: boolean;
  readonly objections: Objection[] = [];
  private unchecked = false;
  private use: { byApplicant: boolean; nearest: Party | undefined } | undefined;

  constructor(
    readonly frequencyHz: number,
    private readonly group: readonly Proposal[],
    private readonly environment: Environment,
  ) {
    this.channel = channelNumber(frequencyHz);
    const exterior = group.some(isExterior);
    this.secondary = this.channel !== undefined && exterior === isInteriorPrimary(frequencyHz);
  }

  weigh(rule: Rule, proposal: Proposal, check: Check, isShared?: IsShared): Objection['severity'] | undefined {
    if (check.lacks) this.unchecked = true;
    if (check.faults.length === 0) return undefined;
    const faults = weighedFaults(rule, proposal, check);
    const found = (['error', 'warning'] as const).flatMap((severity): Objection | [] => {
      const members = faults.filter((fault) => severityOf(fault) === severity);
      return members.length > 0 ? new LazyObjection(rule, severity, proposal.name, check, members, isShared) : [];
    });
    this.objections.push(...found);
    this.objections.sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
    return found[0]?.severity;
  }

  get status(): ChannelStatus {
    if (this.objections[0]?.severity === 'error') return 'blocked';
    if (this.unchecked || !this.environment.register) return 'unknown';
    return this.secondary || this.objections.some(({ shared }) => !shared) ? 'caution' : 'free';
  }

  get usedByApplicant(): boolean {
    return (this.use ??= this.findUse()).byApplicant;
  }

  get nearestUser(): Party | undefined {
    return (this.use ??= this.findUse()).nearest;
  }

  private findUse(): { byApplicant: boolean; nearest: Party | undefined } {
    const { frequencyHz, group, environment } = this;
    const { applicant, register, network } = environment;
    const nearest = nearestUserOf(group, environment);
    const registered = register?.stationsIn(coChannelWith(frequencyHz)) ?? [];
    const byApplicant =
      registered.some(
        (station) => station.frequencyHz === frequencyHz && station.transmits && applicant.holds(station),
      ) || network.proposals.some((other) => other.frequencyHz === frequencyHz && !group.includes(other));
    return { byApplicant, nearest };
  }
}

/** The nearest to any member of a group that shares a frequency. */
function nearestUserOf(group: readonly Proposal[], environment: Environment): Party | undefined {
  const members = group.filter(isOnAir);
  const [head] = members;
  if (!head) return undefined;
  const count = members.length === 1 ? 1 : Infinity;
  const users = nearestUsers(count, head, environment, (other) => !environment.applicant.holds(other));
  const spreadKm = Math.max(...members.map(({ position }) => apartKm(head.position, position)));
  let [nearest] = users;
  for (const { station, distanceKm: fromHeadKm } of users) {
    const at = positionOf(station);
    if (!at || !nearest || fromHeadKm - spreadKm >= nearest.distanceKm) break;
    for (const { position } of members) {
      const km: number = leastDistanceKm(position, at) < nearest.distanceKm ? distanceKm(position, at) : Infinity;
      if (km < nearest.distanceKm) nearest = { station, distanceKm: km };
    }
  }
  return nearest;
}

class LazyObjection implements Objection {
  readonly rule: string;

  constructor(
    private readonly objector: Rule,
    readonly severity: Objection['severity'],
    readonly transmitter: string,
    private readonly check: Check,
    readonly faults: readonly Fault[],
    private readonly isShared: IsShared | undefined,
  ) {
    this.rule = objector.id;
  }

  get message(): string {
    return messageOf(this.objector, this.check, ofSeverity(this.severity, this.faults));
  }

  get shared(): boolean {
    return this.severity === 'warning' && this.isShared?.(this.faults) === true;
  }

  get parties(): Party[] {
    return partiesOf(ofSeverity(this.severity, this.faults));
  }
}
