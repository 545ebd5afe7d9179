import { readFile } from 'node:fs/promises';
import * as vscode from 'vscode';
import { LANGUAGE, type Extension } from '../extension-context';

/** An untitled copy of the sample that has a conflict, so that fixes can be tried before there is a real register. */
export async function openExample({ context }: Extension): Promise<void> {
  const sample = await readFile(context.asAbsolutePath('samples/orange.paging.yaml'), 'utf8');
  const register = JSON.stringify(context.asAbsolutePath('samples/register'));
  const content = sample.replace(/^register: .*/m, () => `register: ${register}`);
  const document = await vscode.workspace.openTextDocument({ language: LANGUAGE, content });
  const keepInSight = vscode.window.tabGroups.activeTabGroup.activeTab !== undefined;
  await vscode.window.showTextDocument(document, keepInSight ? vscode.ViewColumn.Beside : vscode.ViewColumn.Active);
}
