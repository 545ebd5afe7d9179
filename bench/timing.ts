import { spawnSync } from 'node:child_process';

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

export async function timeMs(work: () => unknown): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

export interface Comparison {
  readonly ms: number;
  readonly baselineMs: number;
}

/** The medians of alternating runs of Node with each set of arguments, so that both meet the same load. */
export async function compareCommands(
  work: readonly string[],
  baseline: readonly string[],
  runs: number,
): Promise<Comparison> {
  const times: [number, number][] = [];
  for (let run = 0; run < runs; run++)
    times.push([await timeMs(() => runNode(work)), await timeMs(() => runNode(baseline))]);
  return { ms: median(times.map(([ms]) => ms)), baselineMs: median(times.map(([, ms]) => ms)) };
}

/** A verdict of fail exits with 1, but so does a crash, which writes to standard error. */
function runNode(args: readonly string[]): void {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 1 << 29 });
  if ((status !== 0 && status !== 1) || stderr !== '' || /\[(no-register|not-checked)\]/.test(stdout)) {
    throw new Error(
      `node ${args.join(' ')} did not do its work (status ${status}).\n${stderr}${stdout.slice(0, 1000)}`,
    );
  }
}
