// Chooses for sites that are near enough to mix, so that each one's choice bears on the others'.
import {
  channelsOf,
  Effort,
  isAllowed,
  LEFT_OUT,
  WARNING,
  type Channels,
  type Clash,
  type Priced,
  type Puzzle,
  type Site,
} from './puzzle';

export interface Picks<Choice> {
  /** One for each of the cluster's sites. */
  readonly choices: readonly Choice[];
  readonly cost: number;
}

export interface Answer<Choice> {
  readonly picks: Picks<Choice> | undefined;
  /** False if the search gave up, so that there may be better picks, or some where it found none. */
  readonly isCertain: boolean;
}

export function clustersOf<Choice extends Priced>({ sites, clash }: Puzzle<Choice>): Cluster<Choice>[] {
  const placed = new Set<Site<Choice>>();
  return sites.flatMap((first) => {
    if (placed.has(first)) return [];
    const members = new Set([first]);
    for (const member of members) {
      placed.add(member);
      for (const neighbour of linked(member)) members.add(neighbour);
    }
    return new Cluster([...members], clash);
  });
}

/** Two sites that both stay as they are have nothing to settle. */
function linked<Choice extends Priced>({ choices, neighbours }: Site<Choice>): Site<Choice>[] {
  return neighbours.filter((other) => choices.length > 1 || other.choices.length > 1);
}

export class Cluster<Choice extends Priced> {
  /** Every channel that one of its sites could take. */
  readonly channels: Channels;
  private readonly neighbours: readonly (readonly number[])[];

  constructor(
    readonly sites: readonly Site<Choice>[],
    private readonly clash: Puzzle<Choice>['clash'],
  ) {
    const places = new Map(sites.map((site, place) => [site, place]));
    this.neighbours = sites.map((site) => linked(site).flatMap((other) => places.get(other) ?? []));
    this.channels = channelsOf(sites.flatMap(({ choices }) => choices));
  }

  /** Gives each site that is left out the cheapest channel that suits its neighbours. By default all start left out. */
  fill(start?: Picks<Choice>): Picks<Choice> {
    const effort = new Effort(Infinity);
    const choices = start
      ? [...start.choices]
      : this.sites.flatMap((site) => site.choices.filter(({ channel }) => channel === undefined));
    for (let changed = true; changed;) {
      changed = false;
      this.sites.forEach((site, place) => {
        if ((choices[place]?.cost ?? 0) < LEFT_OUT) return;
        const suits = (choice: Choice): boolean => this.against(place, choice, choices, effort) !== 'barred';
        const choice = site.choices.find(suits);
        if (choice?.channel === undefined) return;
        choices[place] = choice;
        changed = true;
      });
    }
    const warnings = new Set(choices.flatMap((choice, place) => this.against(place, choice, choices, effort)));
    return { choices, cost: totalOf(choices) + warnings.size * WARNING };
  }

  /**
   * The cheapest picks that cost under the ceiling, where a saving of less than a grain is not worth the search.
   * Every site starts on its cheapest choice. One that clashes is pinned to each of its choices in turn, and its
   * neighbours give way, so a pair is worked out only when it is about to be used.
   */
  solve(allowed: Channels, ceiling: number, grain: number, effort: Effort): Answer<Choice> {
    const domains = this.sites.map(({ choices }) => choices.filter((choice) => isAllowed(choice, allowed)));
    const pinned: (Choice | undefined)[] = domains.map(() => undefined);
    let best: Picks<Choice> | undefined;
    let isCertain = true;

    const visit = (choices: readonly Choice[], warnings: ReadonlySet<string>): void => {
      const cost = totalOf(choices) + warnings.size * WARNING;
      if (cost >= ceiling) return;
      const place = this.firstClash(choices, pinned, effort);
      if (place < 0) {
        best = { choices, cost };
        ceiling = cost - (cost % grain);
        return;
      }
      for (const choice of domains[place] ?? []) {
        if (cost - (choices[place]?.cost ?? 0) + choice.cost >= ceiling) break;
        if (effort.isSpent) {
          isCertain = false;
          break;
        }
        const clash = this.against(place, choice, pinned, effort);
        if (clash === 'barred') continue;
        pinned[place] = choice;
        const next = this.givenWay(place, choices.with(place, choice), pinned, domains, effort);
        if (next) visit(next, clash.length === 0 ? warnings : new Set([...warnings, ...clash]));
        pinned[place] = undefined;
      }
    };
    visit(
      domains.flatMap((domain) => domain.slice(0, 1)),
      new Set(),
    );
    return { picks: best, isCertain };
  }

  private firstClash(choices: readonly Choice[], pinned: readonly (Choice | undefined)[], effort: Effort): number {
    effort.spend(choices.length);
    return choices.findIndex((choice, place) => {
      const clash = pinned[place] ? [] : this.against(place, choice, choices, effort);
      return clash === 'barred' || clash.length > 0;
    });
  }

  /** Moves each neighbour to its cheapest choice that no pinned site bars. Undefined if one has none. */
  private givenWay(
    place: number,
    choices: Choice[],
    pinned: readonly (Choice | undefined)[],
    domains: readonly (readonly Choice[])[],
    effort: Effort,
  ): Choice[] | undefined {
    for (const other of this.neighbours[place] ?? []) {
      if (pinned[other]) continue;
      const least = choices[other]?.cost ?? 0;
      const choice = domains[other]?.find(
        (each) => each.cost >= least && this.against(other, each, pinned, effort) !== 'barred',
      );
      if (!choice) return undefined;
      choices[other] = choice;
    }
    return choices;
  }

  private against(place: number, choice: Choice, others: readonly (Choice | undefined)[], effort: Effort): Clash {
    const warnings: string[] = [];
    for (const neighbour of this.neighbours[place] ?? []) {
      const other = others[neighbour];
      const clash = other && this.clash(choice, other, effort);
      if (clash === 'barred') return clash;
      if (clash) warnings.push(...clash);
    }
    return warnings;
  }
}

function totalOf(choices: readonly Priced[]): number {
  return choices.reduce((sum, { cost }) => sum + cost, 0);
}
