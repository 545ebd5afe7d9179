// An application under another ending is not checked, and so would look clean.
import path from 'node:path';
import * as vscode from 'vscode';
import { mayBeMisnamed, properNameOf, TELLING_CHARACTERS } from '../../../server/src/files/misnamed';
import { addCommand, LANGUAGE, nameOf, notificationText, type Extension } from '../extension-context';

const RENAME = 'pagingLicence.renameApplication';

/** It needs no language server, since it looks at every YAML and text file that is opened. */
export function activateMisnamedFiles(extension: Extension): void {
  const notices = vscode.languages.createDiagnosticCollection('paging-licence-misnamed');
  const offered = new Set<string>();

  function look(document: vscode.TextDocument): void {
    const { uri } = document;
    const name = properName(document);
    if (name === undefined) return notices.delete(uri);
    const message = `This looks like a paging application, but it is not checked, because its name does not end in .paging.yaml`;
    const notice = new vscode.Diagnostic(firstLineOf(document), message, vscode.DiagnosticSeverity.Warning);
    notices.set(uri, [Object.assign(notice, { source: 'paging-licence' })]);
    if (offered.has(uri.toString())) return;
    offered.add(uri.toString());
    void offer(uri, name);
  }

  addCommand(extension, 'renameApplication', rename);
  extension.context.subscriptions.push(
    notices,
    vscode.workspace.onDidOpenTextDocument(look),
    vscode.workspace.onDidSaveTextDocument(look),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => notices.delete(uri)),
    vscode.languages.registerCodeActionsProvider(
      ['yaml', 'plaintext'].map((language) => ({ scheme: 'file', language })),
      { provideCodeActions: (document) => (notices.get(document.uri)?.length ? renameFix(document) : []) },
      { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] },
    ),
  );
  vscode.workspace.textDocuments.forEach(look);
}

/** Undefined unless it is a misnamed application. One that has been given our language is checked as it is. */
export function properName(document: vscode.TextDocument): string | undefined {
  const name = path.posix.basename(document.uri.path);
  if (document.uri.scheme !== 'file' || document.languageId === LANGUAGE || !mayBeMisnamed(name)) return undefined;
  return properNameOf(
    name,
    document.getText(new vscode.Range(new vscode.Position(0, 0), document.positionAt(TELLING_CHARACTERS))),
  );
}

function firstLineOf(document: vscode.TextDocument): vscode.Range {
  return document.lineAt(document.positionAt(document.getText().search(/\S/)).line).range;
}

function renameFix(document: vscode.TextDocument): vscode.CodeAction[] {
  const name = properName(document);
  if (name === undefined) return [];
  const title = `Rename to ${name}`;
  const fix = new vscode.CodeAction(title, vscode.CodeActionKind.QuickFix);
  return [Object.assign(fix, { command: { title, command: RENAME, arguments: [document.uri] } })];
}

async function offer(uri: vscode.Uri, name: string): Promise<void> {
  const text = `${nameOf(uri)} looks like a paging application, but is not checked under that name. Rename it to ${notificationText(name)}?`;
  if (await vscode.window.showWarningMessage(text, 'Rename')) await vscode.commands.executeCommand(RENAME, uri);
}

/** As an edit, which keeps unsaved text and can be undone. It never replaces another file. */
async function rename(uri: vscode.Uri): Promise<void> {
  const name = properName(await vscode.workspace.openTextDocument(uri));
  if (name === undefined) return;
  const target = vscode.Uri.joinPath(uri, '..', name);
  if (await vscode.workspace.fs.stat(target).then(Boolean, () => false))
    throw new Error(`There is already a ${name}. Give this file another name that ends in .paging.yaml.`);
  const edit = new vscode.WorkspaceEdit();
  edit.renameFile(uri, target);
  if (!(await vscode.workspace.applyEdit(edit))) throw new Error(`${uri.fsPath} could not be renamed.`);
  await vscode.window.showTextDocument(target, { preview: false });
}
