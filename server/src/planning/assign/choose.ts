// Chooses each system's channel: the most sites, then clear of pending applications, then the fewest channels.
import { during } from '../../assessment/steps';
import type { Progress } from '../../files/progress';
import type { Environment } from '../../rules/environment/environment';
import { choicesFor, cleared, leastClashing, type Choice } from './choices';
import { clashFinder, linkNeighbours } from './mixing';
import { keepToOneChannel } from './nationwide';
import type { Site } from './puzzle';
import { search } from './search';
import { keptChannels, type System } from './systems';

export interface Chosen {
  readonly assigned: ReadonlyMap<System, number>;
  /** The one channel of a nationwide service. */
  readonly serviceHz: number | undefined;
  readonly fewestChannels: boolean;
  readonly fewestWarnings: boolean;
  readonly avoidsPending: boolean;
}

type Options = ReadonlyMap<System, readonly Choice[]>;

export function* choose(systems: readonly System[], file: Environment): Generator<Progress, Chosen> {
  const base = cleared(file, systems);
  const every = new Map<System, readonly Choice[]>();
  for (const system of systems) {
    every.set(system, choicesFor(system, file, base));
    yield { step: 'Judging the channels at each site', fraction: 0.05 + (0.55 * every.size) / systems.length };
  }
  const clear = new Map([...every].map(([system, choices]) => [system, leastClashing(choices)]));
  const isNarrowed = (system: System): boolean => clear.get(system)?.length !== every.get(system)?.length;
  const avoidsPending = systems.some(isNarrowed);
  const { sites, ...first } = yield* chooseAmong(clear, base);
  const left = systems.filter((system) => !first.assigned.has(system) && (every.get(system)?.length ?? 0) > 1);
  if (!avoidsPending || left.length === 0) return { ...first, avoidsPending };

  // A clash is better than no channel, so those that are left out, and all that bear on them, may now have one.
  const concerned = new Set(left.map((system) => sites.get(system)));
  for (const site of concerned) for (const neighbour of site?.neighbours ?? []) concerned.add(neighbour);
  const mayClash = (system: System): boolean => first.serviceHz !== undefined || concerned.has(sites.get(system));
  const wider = new Map(
    [...every].map(([system, all]) => [system, mayClash(system) ? all : (clear.get(system) ?? [])]),
  );
  const second = yield* chooseAmong(wider, base);
  // Its clashes were weighed only as warnings, so another plan may have fewer.
  return second.assigned.size > first.assigned.size
    ? {
        assigned: second.assigned,
        serviceHz: second.serviceHz,
        fewestChannels: false,
        fewestWarnings: false,
        avoidsPending,
      }
    : { ...first, avoidsPending };
}

function* chooseAmong(
  options: Options,
  base: Environment,
): Generator<Progress, Omit<Chosen, 'avoidsPending'> & { sites: ReadonlyMap<System, Site<Choice>> }> {
  const systems = [...options.keys()];
  const sites = new Map<System, Site<Choice>>();
  for (const [system, choices] of options) sites.set(system, { choices, neighbours: [] });
  linkNeighbours(sites, base);
  const serviceHz = base.application.service === 'nationwide' ? keepToOneChannel(sites, base) : undefined;

  const puzzle = { sites: [...sites.values()], keptChannels: keptChannels(systems), clash: clashFinder(base) };
  const { choices, fewestChannels, fewestWarnings } = yield* during(search(puzzle), (done) => ({
    step: 'Searching for the fewest channels',
    fraction: 0.6 + 0.2 * done,
  }));
  const assigned = new Map<System, number>();
  for (const [system, site] of sites) {
    const frequencyHz = choices.get(site)?.frequencyHz;
    if (frequencyHz !== undefined) assigned.set(system, frequencyHz);
  }
  // A nationwide service was offered one channel, so the search proves nothing unless that one does for all.
  const isWhole =
    serviceHz === undefined ||
    systems.every(
      (system) => system.standing === 'other-band' || (assigned.get(system) ?? system.keptHz) === serviceHz,
    );
  return {
    sites,
    assigned,
    serviceHz,
    fewestChannels: fewestChannels && isWhole,
    fewestWarnings: fewestWarnings && isWhole,
  };
}
