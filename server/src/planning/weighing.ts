// Gathers what each rule makes of a frequency into one judgement.
import { weighedFaults } from '../assessment/soften';
import { messageOf, ofSeverity } from '../assessment/wording';
import { channelNumber, coChannelWith, isInteriorPrimary } from '../radio/channel-plan';
import { distanceKm, leastDistanceKm } from '../radio/geodesy';
import { nearestUsers } from '../rules/environment/channel-users';
import type { Environment } from '../rules/environment/environment';
import { isOnAir } from '../rules/environment/network';
import { partiesOf, positionOf, type Party } from '../rules/environment/party';
import { isExterior, type Proposal } from '../rules/environment/proposal';
import { apartKm } from '../rules/interference/products';
import { severityOf, type Check, type Fault, type Rule } from '../rules/rule';
import type { ChannelJudgement, ChannelStatus, Objection } from './judgement';

type IsShared = (warnings: readonly Fault[]) => boolean;

/** It works out its wording and its nearest user only when asked, since assigning a network judges thousands. */
export class Judgement implements ChannelJudgement {
  readonly channel: number | undefined;
  readonly secondary: boolean;
  readonly errors: Objection[] = [];
  /** In the order of their rules. A function stands for one that is put off. */
  private readonly warnings: (Objection | (() => Objection | undefined))[] = [];
  private all: Objection[] | undefined;
  private unchecked = false;
  private isUsed: boolean | undefined;
  private nearest: { readonly user: Party | undefined } | undefined;

  constructor(
    readonly frequencyHz: number,
    private readonly group: readonly Proposal[],
    private readonly environment: Environment,
  ) {
    this.channel = channelNumber(frequencyHz);
    const exterior = group.some(isExterior);
    this.secondary = this.channel !== undefined && exterior === isInteriorPrimary(frequencyHz);
  }

  weigh(rule: Rule, proposal: Proposal, check: Check, isShared?: IsShared): void {
    if (check.lacks) this.unchecked = true;
    if (check.faults.length === 0) return;
    const { error, warning } = objectionsIn(rule, proposal, check, isShared);
    if (error) this.errors.push(error);
    if (warning) this.warnings.push(warning);
  }

  /** For a rule that can only warn, on a channel that is blocked already: it runs when the objections are asked for. */
  weighLater(rule: Rule, proposal: Proposal, run: () => Check, isShared: IsShared): void {
    this.warnings.push(() => objectionsIn(rule, proposal, run(), isShared).warning);
  }

  get objections(): readonly Objection[] {
    return (this.all ??= [
      ...this.errors,
      ...this.warnings.flatMap((warning) => (typeof warning === 'function' ? (warning() ?? []) : warning)),
    ]);
  }

  get isBlocked(): boolean {
    return this.errors.length > 0;
  }

  get status(): ChannelStatus {
    if (this.isBlocked) return 'blocked';
    if (this.unchecked || !this.environment.register) return 'unknown';
    return this.secondary || this.objections.some(({ shared }) => !shared) ? 'caution' : 'free';
  }

  get usedByApplicant(): boolean {
    return (this.isUsed ??= this.findUse());
  }

  get nearestUser(): Party | undefined {
    return (this.nearest ??= { user: nearestUserOf(this.group, this.environment) }).user;
  }

  private findUse(): boolean {
    const { frequencyHz, group, environment } = this;
    const { applicant, register, network } = environment;
    const registered = register?.stationsIn(coChannelWith(frequencyHz)) ?? [];
    return (
      registered.some(
        (station) => station.frequencyHz === frequencyHz && station.transmits && applicant.holds(station),
      ) || network.proposals.some((other) => other.frequencyHz === frequencyHz && !group.includes(other))
    );
  }
}

function objectionsIn(
  rule: Rule,
  proposal: Proposal,
  check: Check,
  isShared: IsShared | undefined,
): Record<Objection['severity'], Objection | undefined> {
  const faults = weighedFaults(rule, proposal, check);
  const of = (severity: Objection['severity']): Objection | undefined => {
    const members = faults.filter((fault) => severityOf(fault) === severity);
    return members.length > 0 ? new LazyObjection(rule, severity, proposal.name, check, members, isShared) : undefined;
  };
  return { error: of('error'), warning: of('warning') };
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
