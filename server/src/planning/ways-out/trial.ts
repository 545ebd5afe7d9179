// The file as it would be with one transmitter changed, and what the ordinary rules make of its channels.
import type { Transmitter } from '../../application/model';
import type { Assessment } from '../../assessment/assessment';
import { registerSeenBy } from '../../assessment/environment';
import { resultsOn } from '../../assessment/run-rules';
import type { Change } from '../../dialect/change';
import { CHANNELS_HZ } from '../../radio/channel-plan';
import { formatFrequency } from '../../radio/format';
import { titleOf } from '../../rules/catalogue';
import type { Environment } from '../../rules/environment/environment';
import { Network } from '../../rules/environment/network';
import type { Known, Proposal } from '../../rules/environment/proposal';
import { retuned } from '../../rules/environment/resolve';
import { counted, listed } from '../../text/phrases';
import { channelJudge, movesOf } from '../judge-channel';
import type { ChannelJudgement } from '../judgement';
import { changesToMove } from '../move';
import { bestFirst } from '../rank-channels';
import type { Costs, Opening } from './model';

/** A transmitter that needs a way out, as the file has it. */
export interface Predicament {
  readonly assessment: Assessment;
  readonly index: number;
  readonly head: Known<'position' | 'eirp'>;
  /** The head, and then its supplementaries. */
  readonly group: readonly Proposal[];
  readonly ranking: readonly ChannelJudgement[];
  readonly blocked: readonly ChannelJudgement[];
}

export class Trial {
  /** It stops at a channel's first error. */
  readonly judge: (frequencyHz: number) => ChannelJudgement;
  private readonly environment: Environment;
  private readonly group: readonly Proposal[];
  private readonly judged = new Map<number, ChannelJudgement>();

  constructor(
    private readonly predicament: Predicament,
    entry: Transmitter,
    place?: Pick<Proposal, 'position' | 'registeredSite'>,
  ) {
    const { assessment, head, group } = predicament;
    const { environment, sources } = assessment;
    const changed = new Map<Proposal, Proposal>();
    for (const member of group) {
      const altered = member === head ? { ...head, entry, ...place } : member;
      const main = member.main && changed.get(member.main);
      changed.set(member, retuned(altered, member.frequencyHz ?? CHANNELS_HZ[0] ?? NaN, main, environment));
    }
    const proposals = environment.network.proposals.map((proposal) => changed.get(proposal) ?? proposal);
    const register =
      entry.neighbours.length > 0
        ? registerSeenBy(
            proposals.map((proposal) => proposal.entry),
            sources,
          )
        : environment.register;
    this.environment = { ...environment, register, network: Network.of(proposals) };
    this.group = [...changed.values()];
    const judge = channelJudge(this.environment, this.group, 'until-blocked');
    this.judge = (frequencyHz) => {
      const judgement = this.judged.get(frequencyHz) ?? judge(frequencyHz);
      this.judged.set(frequencyHz, judgement);
      return judgement;
    };
  }

  isUsable(frequencyHz: number): boolean {
    return ['free', 'caution'].includes(this.judge(frequencyHz).status);
  }

  /**
   * What the change gives, of the channels that it could leave usable. Undefined if it opens none, or if it brings an
   * error of its own, such as a supplementary left outside the service area.
   */
  opening(
    candidatesHz: readonly number[],
    action: string,
    changes: readonly Change[],
    { drawback, costs }: Costs,
  ): Opening | undefined {
    const { assessment, index, head, blocked } = this.predicament;
    const usable = candidatesHz.filter((frequencyHz) => this.isUsable(frequencyHz)).map(this.judge);
    const opened = usable.filter((one) => blocked.some(({ frequencyHz }) => frequencyHz === one.frequencyHz));
    const chosen = opened.find(({ frequencyHz }) => frequencyHz === head.frequencyHz) ?? opened.sort(bestFirst)[0];
    if (!chosen) return undefined;
    const { frequencyHz } = chosen;
    const findings = this.findingsOn(frequencyHz);
    if (findings.some(({ severity, isNew }) => severity === 'error' && isNew)) return undefined;
    const warned = new Set(findings.flatMap(({ severity, rule }) => (severity === 'warning' ? titleOf(rule) : [])));
    const channel = formatFrequency(frequencyHz);
    const more = blocked.length < CHANNELS_HZ.length ? 'more ' : '';
    return {
      title: `${action}${frequencyHz === head.frequencyHz ? '' : ` and use ${channel}`}: opens ${counted(opened.length, `${more}channel`)}`,
      drawback,
      toReview: [...warned],
      costs: [
        ...costs,
        ...(chosen.secondary ? [`${channel} gives only secondary status.`] : []),
        ...(warned.size > 0 ? [`On ${channel} there is still this to review: ${listed([...warned])}.`] : []),
      ],
      usable: usable.length,
      opened: opened.length,
      frequencyHz,
      changes: [...changes, ...changesToMove(assessment, index, frequencyHz)],
    };
  }

  private findingsOn(frequencyHz: number): { rule: string; severity: string; isNew: boolean }[] {
    const { assessment, group } = this.predicament;
    const moves = movesOf(this.environment, this.group, frequencyHz);
    const after = { ...this.environment, network: this.environment.network.with(moves) };
    return [...moves.values()].flatMap((moved, place) => {
      const before = assessment.transmitters.find(({ proposal }) => proposal === group[place])?.findings ?? [];
      return (
        resultsOn(moved, after)
          .flatMap(({ findings }) => findings)
          // The edit adds the condition that its channel needs.
          .filter(({ rule }) => rule !== 'missing-condition')
          .map(({ rule, severity }) => ({
            rule,
            severity,
            isNew: !before.some((finding) => finding.rule === rule && finding.severity === severity),
          }))
      );
    });
  }
}
