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

/** The workspace folder for a new file, which is asked for if there are several. Undefined if none is open. */
export async function chooseFolder(): Promise<vscode.Uri | undefined | 'dismissed'> {
  const folders = vscode.workspace.workspaceFolders ?? [];
  if (folders.length < 2) return folders[0]?.uri;
  return (await vscode.window.showWorkspaceFolderPick())?.uri ?? 'dismissed';
}

/** The register's site names run to a whole address, which would strain Windows' limit on a path. */
const LONGEST_STEM = 48;

export async function unusedName(
  folder: vscode.Uri,
  stem: string,
  ending = '.paging.yaml',
  number = 1,
): Promise<vscode.Uri> {
  const words = stem.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-');
  const short = [...words].slice(0, LONGEST_STEM).join('').replace(/^-|-$/g, '') || 'application';
  const name = `${short}${number > 1 ? `-${number}` : ''}${ending}`;
  const uri = vscode.Uri.joinPath(folder, name);
  const isOpen = vscode.workspace.textDocuments.some((document) => document.uri.path === uri.path);
  const isTaken = isOpen || (await vscode.workspace.fs.stat(uri).then(Boolean, () => false));
  return isTaken ? unusedName(folder, stem, ending, number + 1) : uri;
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
