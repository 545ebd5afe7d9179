import { setTimeout } from 'node:timers/promises';

/** Tries until the attempt stops throwing, and gives its result. Past the deadline it throws the last failure. */
export async function eventually<Result>(attempt: () => Result | Promise<Result>, timeoutMs = 30_000): Promise<Result> {
  const deadline = Date.now() + timeoutMs;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await setTimeout(100);
    }
  }
}
