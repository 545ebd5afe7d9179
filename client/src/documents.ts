// Starting and editing applications.
import * as vscode from 'vscode';
import type { TextEdit } from 'vscode-languageclient/node';
import { LANGUAGE, type Extension } from './extension-context';

/** In the group that has it open already, or else the first, so that a result beside it is not covered by a second copy. */
export function showApplication(
  uri: vscode.Uri,
  options: vscode.TextDocumentShowOptions = {},
): Thenable<vscode.TextEditor> {
  const { activeTabGroup, all } = vscode.window.tabGroups;
  const isIt = (tab: vscode.Tab | undefined): boolean =>
    tab?.input instanceof vscode.TabInputText && tab.input.uri.toString() === uri.toString();
  const groups = [activeTabGroup, ...all];
  const group = groups.find(({ activeTab }) => isIt(activeTab)) ?? groups.find(({ tabs }) => tabs.some(isIt));
  const viewColumn = group?.viewColumn ?? vscode.ViewColumn.One;
  return vscode.window.showTextDocument(uri, { viewColumn, preview: false, ...options });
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
