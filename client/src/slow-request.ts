import { randomUUID } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import * as vscode from 'vscode';
import { WorkDoneProgress } from 'vscode-languageclient/node';
import type { Extension } from './extension-context';

/** Quick work shows nothing. */
const PATIENCE_MS = 400;

/** Sends a request that reports work-done progress, and shows that in a notification from which it can be cancelled. */
export async function slowRequest<Result>(
  { client }: Extension,
  title: string,
  method: string,
  params: object,
): Promise<Result> {
  const workDoneToken = randomUUID();
  const cancellation = new vscode.CancellationTokenSource();
  let message: string | undefined;
  let shown: vscode.Progress<{ message?: string }> | undefined;
  const listening = client.onProgress(WorkDoneProgress.type, workDoneToken, (step) => {
    if (!step.message) return;
    message = step.message + ('percentage' in step && step.percentage ? ` (${step.percentage}%)` : '');
    shown?.report({ message });
  });
  try {
    const answer = client.sendRequest<Result>(method, { ...params, workDoneToken }, cancellation.token);
    if (await Promise.race([answer.then(() => true), delay(PATIENCE_MS, false)])) return await answer;
    const options = { location: vscode.ProgressLocation.Notification, title, cancellable: true };
    return await vscode.window.withProgress(options, (progress, token) => {
      token.onCancellationRequested(() => cancellation.cancel());
      (shown = progress).report({ message });
      return answer;
    });
  } finally {
    listening.dispose();
    cancellation.dispose();
  }
}
