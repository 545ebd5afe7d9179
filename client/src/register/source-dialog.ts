import * as vscode from 'vscode';

/** Asks for a zip, a folder or a snapshot. */
export async function askForSource(openLabel: string): Promise<vscode.Uri | undefined> {
  // The dialogs of Windows and Linux offer files or folders, never both. There, a table stands for its folder.
  const canSelectFolders = process.platform === 'darwin' || vscode.env.remoteName !== undefined;
  const [chosen] =
    (await vscode.window.showOpenDialog({
      title: `The ACMA's zip, ${canSelectFolders ? 'its unzipped folder' : 'any CSV file in its folder'}, or a snapshot`,
      openLabel,
      canSelectFiles: true,
      canSelectFolders,
      filters: { Register: ['zip', 'csv', 'snapshot'], 'All files': ['*'] },
    })) ?? [];
  return chosen && /\.csv$/i.test(chosen.path) ? vscode.Uri.joinPath(chosen, '..') : chosen;
}
