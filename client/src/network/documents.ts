// Starting and editing applications.
import path from 'node:path';
import * as vscode from 'vscode';
import type { TextEdit } from 'vscode-languageclient/node';
import { LANGUAGE, notificationText, type Extension } from '../extension-context';

export async function showNewApplication(content: string): Promise<void> {
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ language: LANGUAGE, content }));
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

/** Safe to show in a notification or a list. */
export function nameOf({ path: name }: vscode.Uri): string {
  return notificationText(path.posix.basename(name));
}
