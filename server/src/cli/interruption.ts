import { constants } from 'node:os';
import type { Progress, TaskOptions } from '../files/progress';
import { plainText } from '../text/plain-text';
import { ProgressLine } from './output/progress-line';

/**
 * Runs a task with its progress on standard error: in a terminal, or else through `log`. Ctrl+C cancels it, and then
 * it prints the reassurance and has no result.
 */
export async function untilInterrupted<Result>(
  reassurance: string,
  run: (task: TaskOptions) => Promise<Result>,
  log?: (progress: Progress) => void,
): Promise<Result | undefined> {
  const cancellation = new AbortController();
  const cancel = (signal: NodeJS.Signals): void => cancellation.abort(signal);
  process.once('SIGINT', cancel).once('SIGTERM', cancel);
  const line = new ProgressLine();
  const onProgress = process.stderr.isTTY ? (progress: Progress) => line.show(progress) : log;
  try {
    return await run({ signal: cancellation.signal, onProgress }).finally(() => line.clear());
  } catch (error) {
    if (!cancellation.signal.aborted) throw error;
    process.stderr.write(`paging-licence: Cancelled. ${plainText(reassurance)}\n`);
    process.exitCode = 128 + constants.signals[cancellation.signal.reason as NodeJS.Signals];
    return undefined;
  } finally {
    process.off('SIGINT', cancel).off('SIGTERM', cancel);
  }
}
