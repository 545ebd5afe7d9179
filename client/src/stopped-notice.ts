import * as vscode from 'vscode';
import { State } from 'vscode-languageclient/node';
import { isApplication, type Extension } from './extension-context';

const MESSAGE = 'This file is not being checked, because the language server has stopped. Run Restart Language Server.';

/** The findings go when the server does, and would leave a file that looks clean. */
export function activateStoppedNotice({ context, client }: Extension): void {
  const notices = vscode.languages.createDiagnosticCollection('paging-licence-stopped');
  const notice = new vscode.Diagnostic(new vscode.Range(0, 0, 1, 0), MESSAGE);
  notice.source = 'paging-licence';

  function update(): void {
    notices.clear();
    if (client.state !== State.Stopped && client.state !== State.StartFailed) return;
    for (const { uri } of vscode.workspace.textDocuments.filter(isApplication)) notices.set(uri, [notice]);
  }
  context.subscriptions.push(
    notices,
    client.onDidChangeState(update),
    vscode.workspace.onDidOpenTextDocument(update),
    vscode.workspace.onDidCloseTextDocument(update),
  );
}
