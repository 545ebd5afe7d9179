// Starting and editing applications.
import * as vscode from 'vscode';
import type { TextEdit } from 'vscode-languageclient/node';
import { LANGUAGE, type Extension } from '../extension-context';

/** Where it is on show already, so that a result beside it is not covered by a second copy. */
export function showApplication(uri: vscode.Uri): Thenable<vscode.TextEditor> {
  const shown = vscode.window.visibleTextEditors.find(({ document }) => document.uri.toString() === uri.toString());
  return vscode.window.showTextDocument(uri, { viewColumn: shown?.viewColumn, preview: false });
}

/** It is not saved. In a workspace it has a name ready, so that saving it asks nothing and it is checked from then on. */
export async function showNewApplication(content: string, stem: string): Promise<vscode.TextEditor> {
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri;
  const document = await (folder
    ? vscode.workspace.openTextDocument((await unusedName(folder, stem)).with({ scheme: 'untitled' }))
    : vscode.workspace.openTextDocument({ language: LANGUAGE }));
  const editor = await vscode.window.showTextDocument(document, { preview: false });
  const top = new vscode.Selection(0, 0, 0, 0);
  await editor.edit((edit) => edit.insert(top.start, content));
  editor.selection = top;
  editor.revealRange(top);
  return editor;
}

async function unusedName(folder: vscode.Uri, stem: string, number = 1): Promise<vscode.Uri> {
  const name = `${stem.replace(/[^\p{L}\p{N}]+/gu, '-')}${number > 1 ? `-${number}` : ''}.paging.yaml`;
  const uri = vscode.Uri.joinPath(folder, name);
  const isOpen = vscode.workspace.textDocuments.some((document) => document.uri.path === uri.path);
  const isTaken = isOpen || (await vscode.workspace.fs.stat(uri).then(Boolean, () => false));
  return isTaken ? unusedName(folder, stem, number + 1) : uri;
}

/** As one edit that can be undone. False, and nothing changes, if the document is no longer at that version. */
export async function applyTo(
  { client }: Extension,
  document: vscode.TextDocument,
  { version, edits }: { readonly version: number; readonly edits: readonly TextEdit[] },
): Promise<boolean> {
  const edit = new vscode.WorkspaceEdit();
  edit.set(document.uri, await client.protocol2CodeConverter.asTextEdits([...edits]));
  return !document.isClosed && document.version === version && vscode.workspace.applyEdit(edit);
}
