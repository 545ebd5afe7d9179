// The `pagingLicence.register` setting, as it applies to the file being edited.
import path from 'node:path';
import * as vscode from 'vscode';

const { Global, Workspace, WorkspaceFolder } = vscode.ConfigurationTarget;

export function registerSetting(): string {
  return configuration().get('register', '').trim();
}

/** For the file's workspace folder, and relative to it where possible, so that the workspace can be moved or shared. */
export async function setRegisterSetting(source: vscode.Uri): Promise<void> {
  const folder = currentFolder();
  // A setting for several folders would start from each of them in turn.
  const isShared = vscode.workspace.workspaceFile && !fileFolder();
  const isInFolder = folder && !isShared && vscode.workspace.getWorkspaceFolder(source)?.index === folder.index;
  const relative = isInFolder && (path.relative(folder.uri.fsPath, source.fsPath).replaceAll(path.sep, '/') || '.');
  await configuration().update('register', relative || source.fsPath, narrowestTarget());
}

/** A user setting that other workspaces may rely on is overridden here, and not removed. */
export async function clearRegisterSetting(): Promise<void> {
  await configuration().update('register', undefined, narrowestTarget());
  if (registerSetting() !== '') await configuration().update('register', '', narrowestTarget());
}

function narrowestTarget(): vscode.ConfigurationTarget {
  if (!currentFolder()) return Global;
  return vscode.workspace.workspaceFile && fileFolder() ? WorkspaceFolder : Workspace;
}

function configuration(): vscode.WorkspaceConfiguration {
  return vscode.workspace.getConfiguration('pagingLicence', vscode.window.activeTextEditor?.document.uri ?? null);
}

function currentFolder(): vscode.WorkspaceFolder | undefined {
  return fileFolder() ?? vscode.workspace.workspaceFolders?.[0];
}

function fileFolder(): vscode.WorkspaceFolder | undefined {
  const uri = vscode.window.activeTextEditor?.document.uri;
  return uri && vscode.workspace.getWorkspaceFolder(uri);
}
