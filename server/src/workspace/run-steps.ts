import { setImmediate as breathe } from 'node:timers/promises';
import type { Progress, TaskOptions } from '../files/progress';

/** How long the work may hold the process before it lets messages and signals in. */
const SLICE_MS = 25;

/** Runs work that pauses with its progress. Once cancelled, it rejects with the signal's reason. */
export async function runSteps<Result>(
  steps: Generator<Progress, Result>,
  { signal, onProgress }: TaskOptions,
): Promise<Result> {
  for (let until = performance.now() + SLICE_MS; ;) {
    signal?.throwIfAborted();
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() < until) continue;
    onProgress?.(step.value);
    await breathe();
    until = performance.now() + SLICE_MS;
  }
}
