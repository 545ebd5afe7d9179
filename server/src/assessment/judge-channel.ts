// Judges a frequency for a transmitter by running the same rules on the file as it would be.
import { channelNumber, coChannelWith, isInteriorPrimary } from '../radio/channel-plan';
import { RULES } from '../rules/catalogue';
import type { Check, Rule } from '../rules/rule';
import { nearestUsers } from '../rules/subject/channel-users';
import { isOnAir, Network } from '../rules/subject/network';
import { nearestFirst, type Party } from '../rules/subject/party';
import { isExterior, type Proposal } from '../rules/subject/proposal';
import { retuned } from '../rules/subject/resolve';
import type { Setting, Subject } from '../rules/subject/subject';
import type { Assessment, ChannelJudgement, ChannelStatus, Objection } from './assessment';
import { attempt, standingsOf, type Standing } from './attempt';
import { ofSeverity, partiesOf, word } from './draft';
import { mixingRadiusKm } from './groundwork';

const CHANNEL_RULES = RULES.filter(
  (rule) => rule.kind === 'allocation' || rule.kind === 'channel' || 'barsMove' in rule,
);
const MIXING_RULES = RULES.filter(({ mixes }) => mixes);

export function judgeChannel({ setting }: Assessment, transmitterIndex: number, frequencyHz: number): ChannelJudgement {
  return channelJudge(setting, groupOf(setting, transmitterIndex))(frequencyHz);
}

/** The transmitters that must share a channel with this one: a main first, then its supplementaries. */
export function groupOf({ network }: Setting, transmitterIndex: number): Proposal[] {
  const proposal = network.proposals[transmitterIndex];
  const head = proposal?.main ?? proposal;
  return head ? [head, ...network.proposals.filter(({ main }) => main === head)] : [];
}

/** The group's members, each with itself as it would be on the frequency. */
export function movesOf(setting: Setting, group: readonly Proposal[], frequencyHz: number): Map<Proposal, Proposal> {
  const moves = new Map<Proposal, Proposal>();
  for (const member of group)
    moves.set(member, retuned(member, frequencyHz, member.main && moves.get(member.main), setting));
  return moves;
}

export function channelJudge(setting: Setting, group: readonly Proposal[]): (frequencyHz: number) => ChannelJudgement {
  const groupNetwork = Network.of(group);
  const neighbours = new Set(
    group.flatMap(({ position }) => (position ? setting.network.near(position, mixingRadiusKm(setting)) : [])),
  );
  for (const neighbour of neighbours)
    if (group.includes(neighbour) || !isExterior(neighbour)) neighbours.delete(neighbour);

  return (frequencyHz) => {
    const moves = movesOf(setting, group, frequencyHz);
    const after: Setting = { ...setting, network: setting.network.with(moves) };
    const judgement = new Judgement(frequencyHz, [...moves.values()], after);
    for (const [before, moved] of moves) {
      for (const rule of CHANNEL_RULES) {
        const check = attempt(rule, moved, after, (transmitter) =>
          rule.barsMove
            ? rule.barsMove(transmitter, after, { proposal: before, subject: setting })
            : rule.check(transmitter, after),
        );
        if (judgement.weigh(rule, moved, check) === 'error' && rule.kind === 'allocation') return judgement;
      }
    }
    // A product can hit a receiver that is within range of the neighbour, and not of the transmitter that moves.
    const mixing: Subject = { ...after, mixingOnlyWith: groupNetwork.with(moves) };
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
    private readonly setting: Setting,
  ) {
    this.channel = channelNumber(frequencyHz);
    const exterior = group.some(isExterior);
    this.secondary = this.channel !== undefined && exterior === isInteriorPrimary(frequencyHz);
  }

  weigh(rule: Rule, proposal: Proposal, check: Check): Objection['severity'] | undefined {
    if (check.lacks) this.unchecked = true;
    if (check.faults.length === 0) return undefined;
    const standings = standingsOf(rule, proposal, check);
    const found = (['error', 'warning'] as const).flatMap((severity): Objection | [] => {
      const members = standings.filter((standing) => standing.severity === severity);
      return members.length > 0 ? new LazyObjection(rule, severity, proposal.name, check, members) : [];
    });
    this.objections.push(...found);
    this.objections.sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
    return found[0]?.severity;
  }

  get status(): ChannelStatus {
    if (this.objections[0]?.severity === 'error') return 'blocked';
    if (this.unchecked || !this.setting.register) return 'unknown';
    return this.objections.length > 0 || this.secondary ? 'caution' : 'free';
  }

  get usedByApplicant(): boolean {
    return (this.use ??= this.findUse()).byApplicant;
  }

  get nearestUser(): Party | undefined {
    return (this.use ??= this.findUse()).nearest;
  }

  private findUse(): { byApplicant: boolean; nearest: Party | undefined } {
    const { frequencyHz, group, setting } = this;
    const { applicant, register, network } = setting;
    const [nearest] = group
      .filter(isOnAir)
      .flatMap((member) => nearestUsers(1, member, setting, (other) => !applicant.holds(other)))
      .sort(nearestFirst);
    const registered = register?.stationsIn(coChannelWith(frequencyHz)) ?? [];
    const byApplicant =
      registered.some(
        (station) => station.frequencyHz === frequencyHz && station.transmits && applicant.holds(station),
      ) || network.proposals.some((other) => other.frequencyHz === frequencyHz && !group.includes(other));
    return { byApplicant, nearest };
  }
}

class LazyObjection implements Objection {
  readonly rule: string;

  constructor(
    private readonly objector: Rule,
    readonly severity: Objection['severity'],
    readonly transmitter: string,
    private readonly check: Check,
    private readonly members: readonly Standing[],
  ) {
    this.rule = objector.id;
  }

  get message(): string {
    return word(this.objector, this.check, ofSeverity(this.severity, this.members));
  }

  get parties(): Party[] {
    return partiesOf(ofSeverity(this.severity, this.members));
  }
}
