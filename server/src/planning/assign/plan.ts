// Assigns channels to a whole network, and checks the result as any other file is checked.
import { readApplication, type ApplicationDocument } from '../../application/document';
import { Assessor } from '../../assessment/assess';
import type { Assessment, Sources } from '../../assessment/assessment';
import { during } from '../../assessment/steps';
import type { Change } from '../../dialect/change';
import { applyEdits, editsFor } from '../../dialect/edits';
import type { TextEdit } from '../../dialect/source';
import type { Progress } from '../../files/progress';
import { isPending } from '../../rules/environment/party';
import { mixersOf } from '../../rules/working';
import { changesToMove } from '../move';
import { choose } from './choose';
import { outcomeOf, type Outcome } from './outcome';
import { keepsOwnFrequency, systemsOf, type System } from './systems';

export interface Plan {
  /** They change frequencies and add conditions, and nothing else. */
  readonly edits: readonly TextEdit[];
  /** The ordinary check of the edited text. */
  readonly after: Assessment;
  /** One for each transmitter. */
  readonly outcomes: readonly Outcome[];
  /** No plan assigns more sites, or as many on fewer channels. */
  readonly fewestChannels: boolean;
  /** Some channels were ruled out for clashing with pending applications, and no plan that uses them is compared. */
  readonly avoidsPending: boolean;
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
    const progress = { ...checking, fraction: 0.8 + (0.2 * done) / systems.length };
    const outcome = yield* during(
      outcomeOf(system, assigned.has(system), { before, after, serviceHz }),
      () => progress,
    );
    for (const index of system.indexes) outcomes[index] = outcome(index);
    yield progress;
  }
  return { edits, after, outcomes, ...proof, fewestWarnings: proof.fewestWarnings && !hasThreeWayProduct(after) };
}

/** The search weighs the file's transmitters two at a time, so it cannot see a product that takes three of them. */
function hasThreeWayProduct({ findings }: Assessment): boolean {
  return findings.some(
    ({ severity, workings }) =>
      severity === 'warning' &&
      workings.some(
        (working) =>
          working.kind === 'intermodulation' &&
          mixersOf(working).filter((other) => other.kind === 'proposed' && !isPending(other)).length === 2,
      ),
  );
}

const UNSAFE = "The frequencies cannot be written safely. Mend the file's errors of form first.";

function whyNot({ sources: { register, criteria }, transmitters, findings }: Assessment): string | undefined {
  const unknown = 'no channel is known to be clear';
  if (transmitters.length === 0) return `There is no transmitter to assign. ${findings[0]?.message ?? ''}.`;
  if (register.status === 'none') return `There is no register, so ${unknown}. Download or import one first.`;
  if (register.status === 'unreadable') return `${register.problem} Without it, ${unknown}.`;
  return criteria.status === 'broken' ? `${criteria.problem} Until it is mended, ${unknown}.` : undefined;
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
