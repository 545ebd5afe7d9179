import path from 'node:path';
import * as vscode from 'vscode';

const NAME = 'orange.paging.yaml';

/** It is in the extension's own storage, so that nothing is added to the workspace. */
export function exampleUri({ globalStorageUri }: vscode.ExtensionContext): vscode.Uri {
  return vscode.Uri.file(path.join(globalStorageUri.fsPath, 'example', NAME));
}

/** A fresh copy of the sample that has a conflict, so that fixes can be tried before there is a real register. */
export async function openExample(context: vscode.ExtensionContext): Promise<void> {
  const example = exampleUri(context);
  for (const name of ['register', NAME]) {
    const original = vscode.Uri.joinPath(context.extensionUri, 'samples', name);
    await vscode.workspace.fs.copy(original, vscode.Uri.joinPath(example, '..', name), { overwrite: true });
  }
  const keepInSight = vscode.window.tabGroups.activeTabGroup.activeTab !== undefined;
  await vscode.window.showTextDocument(example, { viewColumn: keepInSight ? vscode.ViewColumn.Beside : undefined });
}
