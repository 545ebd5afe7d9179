import {
  LSPErrorCodes,
  ResponseError,
  type CancellationToken,
  type WorkDoneProgressReporter,
} from 'vscode-languageserver';
import type { Progress, TaskOptions } from '../files/progress';
import { RegisterProblem } from '../register/problem';
import { Problem } from '../workspace/files';

/** Runs slow work with its progress. Being cancelled, and a `Problem`, each become the protocol's own error. */
export async function runTask<Result>(
  title: string,
  progress: WorkDoneProgressReporter,
  token: CancellationToken,
  run: (task: TaskOptions) => Promise<Result>,
): Promise<Result> {
  const cancellation = new AbortController();
  if (token.isCancellationRequested) cancellation.abort();
  const listening = token.onCancellationRequested(() => cancellation.abort());
  progress.begin(title, 0, undefined, true);
  let lastSent = '';
  const onProgress = ({ step, fraction = 0 }: Progress): void => {
    const percent = Math.floor(fraction * 100);
    if (lastSent !== `${step} ${percent}`) progress.report(percent, step);
    lastSent = `${step} ${percent}`;
  };
  try {
    return await run({ signal: cancellation.signal, onProgress });
  } catch (error) {
    if (cancellation.signal.aborted) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'Cancelled.');
    const isForUser = error instanceof Problem || error instanceof RegisterProblem;
    throw isForUser ? new ResponseError(LSPErrorCodes.RequestFailed, error.message) : error;
  } finally {
    progress.done();
    listening.dispose();
  }
}
