import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';
import { WorkDoneProgress } from 'vscode-languageclient/node';
import type { Extension } from './extension-context';

/** Sends a request that reports work-done progress, and shows that in a notification from which it can be cancelled. */
export function slowRequest<Result>(
  { client }: Extension,
  title: string,
  method: string,
  params: object,
): Thenable<Result> {
  const options = { location: vscode.ProgressLocation.Notification, title, cancellable: true };
  return vscode.window.withProgress(options, async (progress, token) => {
    const workDoneToken = randomUUID();
    const listening = client.onProgress(WorkDoneProgress.type, workDoneToken, (step) => {
      const percent = 'percentage' in step && step.percentage ? ` (${step.percentage}%)` : '';
      if (step.message) progress.report({ message: step.message + percent });
    });
    try {
      return await client.sendRequest<Result>(method, { ...params, workDoneToken }, token);
    } finally {
      listening.dispose();
    }
  });
}
