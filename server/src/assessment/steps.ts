import type { Progress } from '../files/progress';

/** Runs work that pauses, and gives progress at each pause. */
export function* during<Step, Result>(
  steps: Generator<Step, Result>,
  progressOf: (step: Step) => Progress,
): Generator<Progress, Result> {
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    yield progressOf(step.value);
  }
}
