// Which criteria file the `pagingLicence.criteria` setting names.
import { homedir } from 'node:os';
import path from 'node:path';
import * as vscode from 'vscode';

export function criteriaSetting(resource: vscode.Uri | undefined): string {
  return vscode.workspace.getConfiguration('pagingLicence', resource).get('criteria', '').trim();
}

/** For the applications of its own workspace folder. */
export function isInUse(file: vscode.Uri): boolean {
  const setting = criteriaSetting(file)
    .replace(/^"(.*)"$/, '$1')
    .replace(/^~(?=[\\/])/, () => homedir());
  const folder = vscode.workspace.getWorkspaceFolder(file) ?? vscode.workspace.workspaceFolders?.[0];
  const named = path.resolve(folder?.uri.fsPath ?? path.dirname(file.fsPath), setting);
  return setting !== '' && file.scheme === 'file' && path.relative(named, file.fsPath) === '';
}

/** Relative to the file's workspace folder, so that the workspace can be moved or shared. */
export async function useCriteria(file: vscode.Uri): Promise<void> {
  if (file.scheme !== 'file') throw new Error('Save the criteria file first.');
  if (!vscode.workspace.isTrusted) throw new Error('A workspace cannot name a criteria file until you trust it.');
  const { Global, Workspace, WorkspaceFolder } = vscode.ConfigurationTarget;
  const { workspace } = vscode;
  const folder = workspace.getWorkspaceFolder(file);
  const value = folder ? path.relative(folder.uri.fsPath, file.fsPath).replaceAll(path.sep, '/') : file.fsPath;
  const target = folder && workspace.workspaceFile ? WorkspaceFolder : workspace.workspaceFolders ? Workspace : Global;
  await workspace.getConfiguration('pagingLicence', file).update('criteria', value, target);
}
