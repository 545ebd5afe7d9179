import { randomUUID } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import * as vscode from 'vscode';
import { WorkDoneProgress } from 'vscode-languageclient/node';
import type { Progress, TaskOptions } from '../../server/src/files/progress';
import type { Extension } from './extension-context';

/** Quick work shows nothing. */
const PATIENCE_MS = 400;

/** Sends a request that reports work-done progress, and shows that in a notification from which it can be cancelled. */
export async function slowRequest<Result>(
  extension: Extension,
  title: string,
  method: string,
  params: object,
): Promise<Result> {
  const stop = new AbortController();
  let message: string | undefined;
  let shown: vscode.Progress<{ message?: string }> | undefined;
  const onProgress = (progress: Progress): void => {
    message = progressText(progress);
    shown?.report({ message });
  };
  const answer = requestWithin<Result>(extension, { signal: stop.signal, onProgress }, method, params);
  if (await Promise.race([answer.then(() => true), delay(PATIENCE_MS, false)])) return answer;
  const options = { location: vscode.ProgressLocation.Notification, title, cancellable: true };
  return vscode.window.withProgress(options, (progress, token) => {
    token.onCancellationRequested(() => stop.abort());
    (shown = progress).report({ message });
    return answer;
  });
}

export function progressText({ step, fraction }: Progress): string {
  return step + (fraction ? ` (${Math.round(fraction * 100)}%)` : '');
}

/** The same kind of request, as one step of a task that has a notification already. */
export async function requestWithin<Result>(
  { client }: Extension,
  { signal, onProgress }: TaskOptions,
  method: string,
  params: object,
): Promise<Result> {
  signal?.throwIfAborted();
  const workDoneToken = randomUUID();
  const cancellation = new vscode.CancellationTokenSource();
  const cancel = (): void => cancellation.cancel();
  signal?.addEventListener('abort', cancel);
  const listening = client.onProgress(WorkDoneProgress.type, workDoneToken, (report) => {
    const percentage = 'percentage' in report ? report.percentage : undefined;
    if (report.message) onProgress?.({ step: report.message, fraction: percentage && percentage / 100 });
  });
  try {
    return await client.sendRequest<Result>(method, { ...params, workDoneToken }, cancellation.token);
  } finally {
    signal?.removeEventListener('abort', cancel);
    listening.dispose();
    cancellation.dispose();
  }
}
