// Downloads run here, in the extension host: only its `fetch` is given the system's proxy, sign-in and certificates.
import net from 'node:net';
import * as vscode from 'vscode';
import type { DownloadOptions } from '../../server/src/files/download';
import { DOWNLOAD_TIMEOUT_SECONDS } from '../../server/src/files/download-defaults';
import type { TaskOptions } from '../../server/src/files/progress';
import { progressText } from './slow-request';

/** Shows a download's progress in a notification. Once cancelled from there, it rejects with a `CancellationError`. */
export async function whileDownloading<Result>(
  title: string,
  run: (options: Pick<DownloadOptions, 'fetch'> & Required<TaskOptions>) => Promise<Result>,
): Promise<Result> {
  const stop = new AbortController();
  // Node gives each of a host's addresses as little as 250 ms. The figure is shared by all extensions, so it is put back.
  const usualMs = net.getDefaultAutoSelectFamilyAttemptTimeout();
  const patientMs = (DOWNLOAD_TIMEOUT_SECONDS * 1000) / 3;
  net.setDefaultAutoSelectFamilyAttemptTimeout(Math.max(usualMs, patientMs));
  try {
    const options = { location: vscode.ProgressLocation.Notification, title, cancellable: true };
    return await vscode.window.withProgress(options, (progress, token) => {
      token.onCancellationRequested(() => stop.abort(new vscode.CancellationError()));
      let shown = '';
      return run({
        fetch: (address, init) => fetch(address, init),
        signal: stop.signal,
        onProgress(step) {
          const message = progressText(step);
          if (message !== shown) progress.report({ message: (shown = message) });
        },
      });
    });
  } finally {
    if (usualMs < patientMs) net.setDefaultAutoSelectFamilyAttemptTimeout(usualMs);
  }
}
