// Finds the best plan: the most sites, then the fewest channels, then the fewest warnings, then the preferences.
import { clustersOf, type Answer, type Cluster, type Picks } from './cluster';
import {
  bitsIn,
  channelsOf,
  Effort,
  EVERY_CHANNEL,
  isAllowed,
  LEFT_OUT,
  sizeOf,
  WARNING,
  type Channels,
  type Priced,
  type Puzzle,
  type Site,
} from './puzzle';

export interface Solution<Choice extends Priced> {
  readonly choices: ReadonlyMap<Site<Choice>, Choice>;
  /** No plan assigns more sites, or as many on fewer channels. */
  readonly fewestChannels: boolean;
  /** Nor does any such plan have fewer warnings. */
  readonly fewestWarnings: boolean;
}

/** Each pass may take this many steps, which is about half a second. */
const STEPS_A_PASS = 10_000_000;
/** One cluster may take this share of a pass for one set of channels, and so may the preferences. */
const SHARE = 1 / 10;

/** It pauses between passes, giving the share of the work that is done. */
export function* search<Choice extends Priced>(
  puzzle: Puzzle<Choice>,
  steps = STEPS_A_PASS,
): Generator<number, Solution<Choice>> {
  yield* settleForced(puzzle);
  const serving = new Effort(steps);
  const parts: Part<Choice>[] = [];
  let mostSites = true;
  for (const cluster of clustersOf(puzzle)) {
    const filled = cluster.fill();
    const ceiling = filled.cost - (filled.cost % LEFT_OUT);
    const effort = new Effort(serving.isSpent ? 0 : steps * SHARE, serving);
    const { picks = filled, isCertain } = cluster.solve(EVERY_CHANNEL, ceiling, LEFT_OUT, effort);
    mostSites &&= isCertain;
    parts.push({ cluster, fullest: picks, answers: new Map() });
    yield 0.2;
  }

  const cover = new Cover(parts, channelsOf(puzzle.keptChannels.map((channel) => ({ channel }))), steps * SHARE);
  const fewestChannels = cover.improve(undefined, new Effort(steps)) && mostSites;
  yield 0.6;
  const fewestWarnings = cover.improve(WARNING, new Effort(steps)) && fewestChannels;
  yield 0.9;
  cover.improve(1, new Effort(steps * SHARE));

  const choices = new Map<Site<Choice>, Choice>();
  parts.forEach(({ cluster }, index) => {
    // Where the search gave up, a site that is left out may still have a channel.
    cluster.fill(cover.best.picks[index]).choices.forEach((choice, place) => {
      const site = cluster.sites[place];
      if (site) choices.set(site, choice);
    });
  });
  return { choices, fewestChannels, fewestWarnings };
}

/** A site with no channel stays as it is, which can bar its neighbours' channels and leave them with none in turn. */
function* settleForced<Choice extends Priced>({ sites, clash }: Puzzle<Choice>): Generator<number> {
  const effort = new Effort(Infinity);
  const forced = new Set(sites.filter(({ choices }) => choices.length === 1));
  for (const { choices, neighbours } of forced) {
    for (const neighbour of neighbours) {
      if (forced.has(neighbour)) continue;
      neighbour.choices = neighbour.choices.filter((own) =>
        choices.every((stays) => clash(own, stays, effort) !== 'barred'),
      );
      if (neighbour.choices.length === 1) forced.add(neighbour);
    }
    yield 0;
  }
}

interface Part<Choice extends Priced> {
  readonly cluster: Cluster<Choice>;
  /** Picks that leave out as few sites as any can. */
  readonly fullest: Picks<Choice>;
  readonly answers: Map<Channels, Answer<Choice>>;
}

interface Plan<Choice> {
  /** For each part. */
  readonly picks: readonly Picks<Choice>[];
  /** How many channels it adds to those that are kept. */
  readonly added: number;
  /** Of its warnings and preferences. */
  readonly cost: number;
}

/** Branch and bound over sets of channels. A set must reach every site, and then suit every cluster. */
class Cover<Choice extends Priced> {
  best: Plan<Choice>;
  /** The sites that every fullest plan assigns. */
  private readonly certain: readonly Site<Choice>[];
  private readonly needs: readonly Channels[];

  constructor(
    private readonly parts: readonly Part<Choice>[],
    private readonly kept: Channels,
    private readonly clusterSteps: number,
  ) {
    this.best = this.planOf(parts.map(({ fullest }) => fullest));
    this.certain = parts.flatMap(({ cluster, fullest }) => {
      const open = cluster.sites.filter(({ choices }) => choices.length > 1);
      const assigned = fullest.choices.filter(({ channel }) => channel !== undefined);
      return assigned.length === open.length ? open : [];
    });
    this.needs = hardest(this.certain.map(({ choices }) => channelsOf(choices)).filter((need) => (need & kept) === 0n));
  }

  /** With no grain it seeks fewer channels; with one, a cost lower by that much. True if it ruled out anything better. */
  improve(grain: number | undefined, effort: Effort): boolean {
    let isCertain = true;
    const couldSave = (allowed: Channels): boolean =>
      grain === undefined || this.leastCost(allowed, effort) < this.best.cost - (this.best.cost % grain);

    const visit = (chosen: Channels, added: number, allowed: Channels, needs: readonly Channels[]): void => {
      const room = (): number => this.best.added - added - (grain === undefined ? 1 : 0);
      effort.spend(4 * needs.length + 1);
      if (room() < separateNeeds(needs, allowed) || !couldSave(room() === 0 ? chosen : allowed)) return;
      let branches = room() === 1 ? needs.reduce((common, need) => common & need, allowed) : scarcest(needs, allowed);
      if (needs.length === 0) {
        const { plan, wanted, doubts } = this.tryChannels(chosen, effort);
        if (doubts === 'whether' || (doubts === 'cost' && grain !== undefined)) isCertain = false;
        if (plan && (plan.added - this.best.added || plan.cost - this.best.cost) < 0) this.best = plan;
        branches = wanted & allowed & ~chosen;
      }
      for (const { bit, rest } of mostUsefulFirst(branches, needs, effort)) {
        if (room() < 1) return;
        if (effort.isSpent) isCertain = false;
        else visit(chosen | bit, added + 1, allowed, rest);
        // Every set with this channel has now been tried.
        allowed &= ~bit;
      }
    };
    visit(this.kept, 0, EVERY_CHANNEL, this.needs);
    return isCertain;
  }

  /** The best plan on these channels; or else the channels that could help a cluster that they do not suit. */
  private tryChannels(
    channels: Channels,
    effort: Effort,
  ): { plan?: Plan<Choice>; wanted: Channels; doubts?: 'whether' | 'cost' } {
    const picks: Picks<Choice>[] = [];
    let doubts: 'cost' | undefined;
    for (const { cluster, fullest, answers } of this.parts) {
      const usable = channels & cluster.channels;
      const ceiling = fullest.cost - (fullest.cost % LEFT_OUT) + LEFT_OUT;
      const answer =
        answers.get(usable) ?? cluster.solve(usable, ceiling, WARNING, new Effort(this.clusterSteps, effort));
      effort.spend(answers.has(usable) ? 10 : 60 * cluster.sites.length);
      answers.set(usable, answer);
      if (!answer.picks) return { wanted: cluster.channels, doubts: answer.isCertain ? undefined : 'whether' };
      if (!answer.isCertain) doubts = 'cost';
      picks.push(answer.picks);
    }
    return { plan: this.planOf(picks), wanted: 0n, doubts };
  }

  private planOf(picks: readonly Picks<Choice>[]): Plan<Choice> {
    const added = sizeOf(channelsOf(picks.flatMap(({ choices }) => choices)) & ~this.kept);
    return { picks, added, cost: picks.reduce((sum, { cost }) => sum + (cost % LEFT_OUT), 0) };
  }

  /** No plan on these channels costs less, since mixing only adds to the cost. */
  private leastCost(allowed: Channels, effort: Effort): number {
    let cost = 0;
    for (const { choices } of this.certain) {
      const place = choices.findIndex((choice) => isAllowed(choice, allowed));
      cost += choices[place]?.cost ?? 0;
      effort.spend(place + 1);
    }
    return cost;
  }
}

/** Scarcest first, and without a need that is met whenever another is. */
function hardest(needs: readonly Channels[]): Channels[] {
  const kept: Channels[] = [];
  const sized = [...new Set(needs)].map((need) => ({ need, size: sizeOf(need) }));
  for (const { need } of sized.sort((a, b) => a.size - b.size))
    if (!kept.some((other) => (other & need) === other)) kept.push(need);
  return kept;
}

/** Needs that have no channel in common take one each, so this many more are certain. */
function separateNeeds(needs: readonly Channels[], allowed: Channels): number {
  let count = 0;
  let taken = 0n;
  for (const need of needs) {
    const open = need & allowed;
    if (open === 0n) return Infinity;
    if ((open & taken) !== 0n) continue;
    taken |= open;
    count++;
  }
  return count;
}

/** The needs start in order of scarcity, so it is enough to compare the first few. */
function scarcest(needs: readonly Channels[], allowed: Channels): Channels {
  const leading = needs.slice(0, 8).map((need) => need & allowed);
  const sizes = leading.map(sizeOf);
  return leading[sizes.indexOf(Math.min(...sizes))] ?? 0n;
}

function mostUsefulFirst(
  channels: Channels,
  needs: readonly Channels[],
  effort: Effort,
): { bit: Channels; rest: Channels[] }[] {
  const branches = bitsIn(channels).map((bit) => ({ bit, rest: needs.filter((need) => (need & bit) === 0n) }));
  effort.spend(branches.length * (needs.length + 4));
  return branches.sort((a, b) => a.rest.length - b.rest.length);
}
