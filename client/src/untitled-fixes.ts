import * as vscode from 'vscode';
import { isApplication, LANGUAGE, type Extension } from './extension-context';

/**
 * Untitled files share a pane with read-only pages, such as a licence's. VS Code decides whether to offer fixes before
 * it makes the pane writable again, and decides afresh only when the providers of fixes change. So one comes and goes.
 */
export function keepFixesInUntitledFiles({ context }: Extension): void {
  context.subscriptions.push(
    vscode.window.onDidChangeVisibleTextEditors((editors) => {
      if (!editors.some(({ document }) => document.isUntitled && isApplication(document))) return;
      vscode.languages.registerCodeActionsProvider(LANGUAGE, { provideCodeActions: () => [] }).dispose();
    }),
  );
}
