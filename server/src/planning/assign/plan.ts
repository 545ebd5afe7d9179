// Assigns channels to a whole network, and checks the result as any other file is checked.
import { readApplication, type ApplicationDocument } from '../../application/document';
import { Assessor } from '../../assessment/assess';
import type { Assessment, Sources } from '../../assessment/assessment';
import { during } from '../../assessment/steps';
import type { Change } from '../../dialect/change';
import { applyEdits, editsFor } from '../../dialect/edits';
import type { TextEdit } from '../../dialect/source';
import type { Progress } from '../../files/progress';
import type { Environment } from '../../rules/environment/environment';
import { changesToMove } from '../move';
import { choicesFor, cleared, type Choice } from './choices';
import { clashFinder, linkNeighbours } from './mixing';
import { keepToOneChannel } from './nationwide';
import { outcomeOf, type Outcome } from './outcome';
import type { Site } from './puzzle';
import { search } from './search';
import { keepsOwnFrequency, keptChannels, systemsOf, type System } from './systems';

export interface Plan {
  /** They change frequencies and add conditions, and nothing else. */
  readonly edits: readonly TextEdit[];
  /** The ordinary check of the edited text. */
  readonly after: Assessment;
  /** One for each transmitter. */
  readonly outcomes: readonly Outcome[];
  /** No plan assigns more sites, or as many on fewer channels. */
  readonly fewestChannels: boolean;
  /** Nor does any such plan have fewer warnings. */
  readonly fewestWarnings: boolean;
}

/** Why no plan can be made: whole sentences. */
export interface NoPlan {
  readonly refusal: string;
}

/** It pauses often, so that its progress can be shown and it can be dropped. */
export function* planChannels(document: ApplicationDocument, sources: Sources): Generator<Progress, Plan | NoPlan> {
  const assessor = new Assessor();
  const before = yield* during(assessor.steps(document, sources), () => ({ step: 'Checking', fraction: 0 }));
  const refusal = whyNot(before);
  if (refusal) return { refusal };

  const systems = systemsOf(before.environment);
  const { assigned, serviceHz, ...proof } = yield* choose(systems, before.environment);
  const changes = systems.flatMap((system) => changesFor(system, assigned.get(system) ?? system.keptHz, before));
  const edits = editsFor(document, changes);
  if (!edits) return { refusal: UNSAFE };
  const edited = readApplication(applyEdits(document.text, edits));
  const checking = { step: 'Checking the plan', fraction: 0.8 };
  const after = yield* during(assessor.steps(edited, sources), () => checking);
  if (!isAsPlanned(assigned, before, after)) return { refusal: UNSAFE };

  const outcomes: Outcome[] = [];
  for (const [done, system] of systems.entries()) {
    const outcome = outcomeOf(system, assigned.has(system), { before, after, serviceHz });
    for (const index of system.indexes) outcomes[index] = outcome(index);
    yield { ...checking, fraction: 0.8 + (0.2 * done) / systems.length };
  }
  return { edits, after, outcomes, ...proof };
}

const UNSAFE = "The frequencies cannot be written safely. Mend the file's errors of form first.";

function whyNot({ sources: { register, criteria }, transmitters, findings }: Assessment): string | undefined {
  const unknown = 'no channel is known to be clear';
  if (transmitters.length === 0) return `There is no transmitter to assign. ${findings[0]?.message ?? ''}.`;
  if (register.status === 'none') return `There is no register, so ${unknown}. Download or import one first.`;
  if (register.status === 'unreadable') return `${register.problem} Without it, ${unknown}.`;
  return criteria.status === 'broken' ? `${criteria.problem} Until it is mended, ${unknown}.` : undefined;
}

interface Chosen extends Pick<Plan, 'fewestChannels' | 'fewestWarnings'> {
  readonly assigned: ReadonlyMap<System, number>;
  /** The one channel of a nationwide service. */
  readonly serviceHz: number | undefined;
}

function* choose(systems: readonly System[], file: Environment): Generator<Progress, Chosen> {
  const base = cleared(file, systems);
  const sites = new Map<System, Site<Choice>>();
  for (const system of systems) {
    sites.set(system, { choices: choicesFor(system, file, base), neighbours: [] });
    yield { step: 'Judging the channels at each site', fraction: 0.05 + (0.55 * sites.size) / systems.length };
  }
  linkNeighbours(sites, base);
  const serviceHz = file.application.service === 'nationwide' ? keepToOneChannel(sites, base) : undefined;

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
    serviceHz === undefined || systems.every((system) => frequencyOf(system, assigned, serviceHz) === serviceHz);
  return { assigned, serviceHz, fewestChannels: fewestChannels && isWhole, fewestWarnings: fewestWarnings && isWhole };
}

function frequencyOf(system: System, assigned: ReadonlyMap<System, number>, otherwiseHz: number): number | undefined {
  return system.standing === 'other-band' ? otherwiseHz : (assigned.get(system) ?? system.keptHz);
}

function changesFor({ indexes }: System, frequencyHz: number | undefined, before: Assessment): Change[] {
  if (frequencyHz === undefined) return [];
  return changesToMove(before, indexes[0], frequencyHz).filter((change) => {
    const [, index] = 'set' in change ? change.set : change.append;
    const member = before.transmitters[Number(index)]?.proposal;
    return !member || !keepsOwnFrequency(member) || member.frequencyHz === frequencyHz;
  });
}

function isAsPlanned(assigned: ReadonlyMap<System, number>, before: Assessment, after: Assessment): boolean {
  const isOn = (frequencyHz: number, index: number): boolean =>
    after.transmitters[index]?.proposal.frequencyHz === frequencyHz;
  return (
    after.transmitters.length === before.transmitters.length &&
    after.document.faults.length <= before.document.faults.length &&
    [...assigned].every(([{ indexes }, frequencyHz]) => indexes.every((index) => isOn(frequencyHz, index)))
  );
}
