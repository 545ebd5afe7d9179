// What the view's buttons do outside the page.
import path from 'node:path';
import * as vscode from 'vscode';
import { USE_CHANNEL } from '../../../server/src/lsp/protocol/authoring';
import { USE_WAY_OUT } from '../../../server/src/lsp/protocol/planning';
import {
  WRITE_PRODUCTS,
  type ProductChoice,
  type WriteProductsParams,
} from '../../../server/src/lsp/protocol/site-study';
import { counted } from '../../../server/src/text/phrases';
import { showApplication } from '../documents';
import { nameOf, type Extension } from '../extension-context';
import type { FromView } from './view-messages';

type Action = Exclude<FromView, { kind: 'scope' | 'reveal' | 'ask' | 'cancel' }>;

export async function act(extension: Extension, action: Action): Promise<unknown> {
  switch (action.kind) {
    case 'use':
      return edit(extension, USE_CHANNEL, action.move);
    case 'useWayOut':
      return edit(extension, USE_WAY_OUT, action.way);
    case 'exportProducts':
      return exportProducts(extension, action.choice);
    case 'downloadTerrain':
      return vscode.commands.executeCommand(
        'pagingLicence.downloadTerrain',
        vscode.Uri.parse(action.uri),
        action.tiles,
      );
    case 'exportCoverage':
      return vscode.commands.executeCommand('pagingLicence.exportCoverage', action.uri);
    case 'importTerrain':
      return vscode.commands.executeCommand('pagingLicence.importTerrain');
  }
}

async function edit({ client }: Extension, method: string, params: { readonly uri: string }): Promise<void> {
  await client.sendRequest(method, params);
  // Undo goes to whatever has the focus.
  await showApplication(vscode.Uri.parse(params.uri));
}

async function exportProducts({ client }: Extension, choice: ProductChoice): Promise<void> {
  const application = vscode.Uri.parse(choice.uri);
  const name = `${path.posix.basename(application.path).replace(/\.paging\.ya?ml$/i, '')}.products.csv`;
  const folder =
    application.scheme === 'file'
      ? vscode.Uri.joinPath(application, '..')
      : vscode.workspace.workspaceFolders?.[0]?.uri;
  const output = await vscode.window.showSaveDialog({
    defaultUri: folder && vscode.Uri.joinPath(folder, name),
    filters: { CSV: ['csv'] },
  });
  if (!output) return;
  await client.sendRequest(WRITE_PRODUCTS, { ...choice, output: output.toString() } satisfies WriteProductsParams);
  void vscode.window.showInformationMessage(
    `Wrote ${counted(choice.products.length, 'product')} to ${nameOf(output)}.`,
  );
}
