import path from 'node:path';
import * as vscode from 'vscode';
import { READ_SITES, type ReadSitesParams, type SitesResult } from '../../../server/src/lsp/protocol/drafting';
import { askValue } from '../ask-value';
import { applyTo, showApplication, showNewApplication } from '../documents';
import { activeApplication, nameOf, notificationText, type Extension } from '../extension-context';
import type { Pages } from '../pages';
import { slowRequest } from '../slow-request';

const TITLE = 'Add Sites from a Spreadsheet';

/** A menu passes the list. Otherwise it is the one being edited, or is asked for. */
export async function importSites(extension: Extension, pages: Pages, passed?: unknown): Promise<void> {
  const application = activeApplication();
  const list = passed instanceof vscode.Uri ? passed : await chooseList(application);
  const target = list && (await chooseTarget(application));
  if (!list || !target) return;
  const unsaved = vscode.workspace.textDocuments.find(({ uri, isDirty }) => isDirty && String(uri) === String(list));
  const read = (eirp?: string): Thenable<SitesResult> => {
    const uri = target.document?.uri.toString();
    const params: ReadSitesParams = { listUri: list.toString(), listText: unsaved?.getText(), uri, eirp };
    return slowRequest(extension, `Reading ${nameOf(list)}`, READ_SITES, params);
  };

  let result = await read();
  if (result.lackingPower > 0) {
    const eirp = await askValue(extension, 'power', {
      title: TITLE,
      prompt: `${result.lackingPower} of the sites ${result.lackingPower > 1 ? 'have' : 'has'} no power. Give an EIRP, or leave this empty to add it later.`,
      placeHolder: '250 W',
    });
    if (eirp === undefined) return;
    if (eirp !== '') result = await read(eirp);
  }
  const editor = await writeSites(extension, result, list, target.document);
  // How each column was taken is what shows up a misreading, so it is never left behind a button.
  await pages.show(result.page, 'beside');
  if (editor) void offerToAssign(result, editor.document.uri);
}

/** Gives the editor that shows them. Undefined if no row gave a transmitter. */
async function writeSites(
  extension: Extension,
  { text, change }: SitesResult,
  list: vscode.Uri,
  document: vscode.TextDocument | undefined,
): Promise<vscode.TextEditor | undefined> {
  if (text !== undefined) return showNewApplication(text, path.posix.parse(list.path).name);
  if (!change || !document) return undefined;
  if (!(await applyTo(extension, document, change)))
    throw new Error(`${nameOf(document.uri)} has changed meanwhile, so nothing was added. Try again.`);
  const editor = await showApplication(document.uri);
  const line = change.edits[0]?.range.start.line ?? 0;
  editor.revealRange(new vscode.Range(line, 0, line, 0), vscode.TextEditorRevealType.AtTop);
  return editor;
}

async function offerToAssign({ summary, rowsLeftOut }: SitesResult, uri: vscode.Uri): Promise<void> {
  const answer = await (rowsLeftOut > 0
    ? vscode.window.showWarningMessage(notificationText(summary), 'Assign Channels')
    : vscode.window.showInformationMessage(notificationText(summary), 'Assign Channels'));
  if (answer) await vscode.commands.executeCommand('pagingLicence.assignChannels', uri);
}

async function chooseList(application: vscode.TextDocument | undefined): Promise<vscode.Uri | undefined> {
  const active = vscode.window.activeTextEditor?.document.uri;
  if (active && /\.[ct]sv$/i.test(active.path)) return active;
  const chosen = await vscode.window.showOpenDialog({
    title: TITLE,
    openLabel: 'Add Sites',
    defaultUri:
      application?.uri.scheme === 'file'
        ? vscode.Uri.joinPath(application.uri, '..')
        : vscode.workspace.workspaceFolders?.[0]?.uri,
    filters: { 'Site lists': ['csv', 'tsv', 'txt'] },
  });
  return chosen?.[0];
}

async function chooseTarget(document?: vscode.TextDocument): Promise<{ document?: vscode.TextDocument } | undefined> {
  if (!document) return {};
  const items = [{ label: `Add them to ${nameOf(document.uri)}`, document }, { label: 'Start a new application' }];
  return vscode.window.showQuickPick(items, { title: TITLE, placeHolder: 'Where do the sites go?' });
}
