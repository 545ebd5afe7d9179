import path from 'node:path';
import * as vscode from 'vscode';
import {
  PREVIEW_SITES,
  READ_SITES,
  type ListChoices,
  type ReadSitesParams,
  type SitesPreview,
  type SitesResult,
} from '../../../server/src/lsp/protocol/drafting';
import { askValue } from '../ask-value';
import { applyTo, showApplication, showNewApplication } from '../documents';
import { activeApplication, nameOf, notificationText, type Extension } from '../extension-context';
import type { Pages } from '../pages';
import { slowRequest } from '../slow-request';
import { reviewColumns } from './review-columns';

const ENDINGS = ['csv', 'tsv', 'xlsx', 'xlsm', 'kml', 'kmz', 'geojson'];
const TITLE = 'Add Sites from a Spreadsheet';

/** A menu passes the list. Otherwise it is the one being edited, or is asked for. */
export async function importSites(extension: Extension, pages: Pages, passed?: unknown): Promise<void> {
  const application = activeApplication();
  const list = passed instanceof vscode.Uri ? passed : await chooseList(application);
  const target = list && (await chooseTarget(application));
  if (!list || !target) return;
  const unsaved = vscode.workspace.textDocuments.find(({ uri, isDirty }) => isDirty && String(uri) === String(list));
  const request = <Result>(method: string, more: Partial<ReadSitesParams>): Promise<Result> => {
    const uri = target.document?.uri.toString();
    const params: ReadSitesParams = { listUri: list.toString(), listText: unsaved?.getText(), uri, ...more };
    return slowRequest(extension, `Reading ${nameOf(list)}`, method, params);
  };

  const preview = (choices: ListChoices): Promise<SitesPreview> => request(PREVIEW_SITES, choices);
  const reviewed = await reviewColumns(nameOf(list), preview);
  const eirp = reviewed && (await askForPower(extension, reviewed.preview.lackingPower));
  if (!reviewed || eirp === undefined) return;
  const result = await request<SitesResult>(READ_SITES, { ...reviewed.choices, eirp: eirp || undefined });
  const editor = await writeSites(extension, result, list, target.document);
  // How each column was taken is what shows up a misreading, so it is never left behind a button.
  await pages.show(result.page, 'beside');
  if (editor) void offerToAssign(result, editor.document.uri);
}

/** Empty for none, and undefined if the user gives up. */
async function askForPower(extension: Extension, lacking: number): Promise<string | undefined> {
  if (lacking === 0) return '';
  return askValue(extension, 'power', {
    title: TITLE,
    prompt: `${lacking} of the sites ${lacking > 1 ? 'have' : 'has'} no power. Give an EIRP, or leave this empty to add it later.`,
    placeHolder: '250 W',
  });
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
  if (active && ENDINGS.includes(path.posix.extname(active.path).slice(1).toLowerCase())) return active;
  const chosen = await vscode.window.showOpenDialog({
    title: TITLE,
    openLabel: 'Add Sites',
    defaultUri:
      application?.uri.scheme === 'file'
        ? vscode.Uri.joinPath(application.uri, '..')
        : vscode.workspace.workspaceFolders?.[0]?.uri,
    filters: { 'Site lists': [...ENDINGS, 'txt', 'json'] },
  });
  return chosen?.[0];
}

async function chooseTarget(document?: vscode.TextDocument): Promise<{ document?: vscode.TextDocument } | undefined> {
  if (!document) return {};
  const items = [{ label: `Add them to ${nameOf(document.uri)}`, document }, { label: 'Start a new application' }];
  return vscode.window.showQuickPick(items, { title: TITLE, placeHolder: 'Where do the sites go?' });
}
