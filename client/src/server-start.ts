import * as vscode from 'vscode';
import { State } from 'vscode-languageclient/node';
import { CRITERIA_LANGUAGE } from '../../server/src/lsp/protocol/criteria';
import { LANGUAGE, type Extension } from './extension-context';

export const SERVED_LANGUAGES = [LANGUAGE, CRITERIA_LANGUAGE];

/**
 * Any YAML or text file wakes the extension, in case it is a misnamed application. The server starts only for a file of
 * ours, or at a command's first request. This must listen before the features do, to which not yet started looks like stopped.
 */
export function startServerWhenNeeded({ context, client }: Extension): void {
  const startFor = ({ languageId }: vscode.TextDocument): void => {
    // The client shows its own failure to start.
    if (SERVED_LANGUAGES.includes(languageId)) client.start().catch(() => undefined);
  };
  const opening = vscode.workspace.onDidOpenTextDocument(startFor);
  context.subscriptions.push(
    opening,
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Starting) opening.dispose();
    }),
  );
  vscode.workspace.textDocuments.forEach(startFor);
}
