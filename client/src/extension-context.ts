import path from 'node:path';
import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import type { Status } from '../../server/src/lsp/protocol/status';
import type { Pages } from './pages';

export const LANGUAGE = 'paging-application';

/** What the client's features share. */
export interface Extension {
  readonly context: vscode.ExtensionContext;
  /** The same object through restarts. A request waits for it to start. */
  readonly client: LanguageClient;
  readonly pages: Pages;
  /** Fires after each check of an open file. */
  readonly onStatus: vscode.Event<Status>;
}

/** Registers `pagingLicence.NAME`. A failure is shown as its message, and a cancellation as nothing. */
export function addCommand<Arguments extends unknown[]>(
  { context }: Extension,
  name: string,
  run: (...args: Arguments) => unknown,
): void {
  context.subscriptions.push(
    vscode.commands.registerCommand(`pagingLicence.${name}`, async (...args: Arguments) => {
      try {
        return await run(...args);
      } catch (error) {
        if (!isCancellation(error)) showFailure(error);
        return undefined;
      }
    }),
  );
}

export function showFailure(error: unknown): void {
  void vscode.window.showErrorMessage(notificationText(messageOf(error)));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Safe to show in a notification or a list. */
export function nameOf(file: vscode.Uri): string {
  return notificationText(path.posix.basename(file.path));
}

/** A notification turns `[text](command:…)` into a link, and a label turns `$(name)` into an icon. This stops both. */
export function notificationText(text: string): string {
  return text.replaceAll('](', ']\u200b(').replaceAll('$(', '$\u200b(');
}

/** The application that a command is for: the one that a menu passed, or else the one being edited. */
export function targetApplication(passed?: unknown): vscode.Uri {
  if (passed instanceof vscode.Uri) return passed;
  const document = activeApplication();
  if (!document) throw new Error('Open a paging application (*.paging.yaml) first.');
  return document.uri;
}

/** The one being edited, and never a read-only copy such as one side of a diff. */
export function activeApplication(): vscode.TextDocument | undefined {
  return [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors]
    .map((editor) => editor?.document)
    .find((document) => document && isApplication(document));
}

/** Other schemes hold copies, such as the old side of a git diff. */
export function isApplication({ languageId, uri, isClosed }: vscode.TextDocument): boolean {
  return languageId === LANGUAGE && ['file', 'untitled'].includes(uri.scheme) && !isClosed;
}

const REQUEST_CANCELLED = -32800;

function isCancellation(error: unknown): boolean {
  return (
    error instanceof vscode.CancellationError ||
    (error instanceof Error && 'code' in error && error.code === REQUEST_CANCELLED)
  );
}
