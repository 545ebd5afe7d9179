import * as vscode from 'vscode';
import { exampleUri } from '../authoring/open-example';

const NAME = 'coverage.paging.yaml';

/** A fresh copy of the sample that has fictional terrain, so that coverage can be tried with no download. */
export async function openCoverageExample(context: vscode.ExtensionContext): Promise<void> {
  const copyOf = (name: string): vscode.Uri => vscode.Uri.joinPath(exampleUri(context), '..', name);
  for (const name of ['register', 'terrain', NAME])
    await vscode.workspace.fs.copy(vscode.Uri.joinPath(context.extensionUri, 'samples', name), copyOf(name), {
      overwrite: true,
    });
  await vscode.window.showTextDocument(copyOf(NAME));
  await vscode.commands.executeCommand('pagingLicence.showCoverage', copyOf(NAME).toString());
}
