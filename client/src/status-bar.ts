// The verdict and the register's age, in plain sight. The language status items have the same in more words.
import * as vscode from 'vscode';
import { State } from 'vscode-languageclient/node';
import { CRITERIA_LANGUAGE } from '../../server/src/lsp/protocol/criteria';
import type { Status } from '../../server/src/lsp/protocol/status';
import { properName } from './authoring/misnamed-files';
import { isInUse } from './criteria/setting';
import { activeApplication, isApplication, notificationText, type Extension } from './extension-context';
import { CHECKING, criteriaShown, MISNAMED, registerShown, STOPPED, verdictShown, type Shown } from './status-wording';

/** Gives the function that brings it up to date with the statuses. */
export function statusBar({ context, client }: Extension, statuses: ReadonlyMap<string, Status>): () => void {
  const items = [
    ['verdict', 'Paging Licence Verdict'],
    ['register', 'Paging Licence Register'],
  ].map(([id = '', name], index) =>
    Object.assign(vscode.window.createStatusBarItem(id, vscode.StatusBarAlignment.Left, -index), { name }),
  );

  function shownFor(document: vscode.TextDocument): Shown[] {
    const isCriteria = document.languageId === CRITERIA_LANGUAGE && ['file', 'untitled'].includes(document.uri.scheme);
    if (!isCriteria && !isApplication(document)) return properName(document) ? [MISNAMED] : [];
    if (client.state === State.Stopped || client.state === State.StartFailed) return [STOPPED];
    if (isCriteria) {
      const errors = vscode.languages.getDiagnostics(document.uri).filter(({ source }) => source === 'paging-licence');
      return [criteriaShown(errors.length, isInUse(document.uri), !document.isDirty)];
    }
    const status = statuses.get(document.uri.toString());
    return status ? [verdictShown(status), registerShown(status)] : [CHECKING];
  }

  function update(): void {
    // While the view has the focus there is no active text editor, and the application beside it is the subject.
    const document = vscode.window.activeTextEditor?.document ?? activeApplication();
    const shown = document ? shownFor(document) : [];
    items.forEach((item, index) => show(item, shown[index], document?.uri));
  }

  const isCriteriaActive = (): boolean => vscode.window.activeTextEditor?.document.languageId === CRITERIA_LANGUAGE;
  context.subscriptions.push(
    ...items,
    vscode.window.onDidChangeVisibleTextEditors(update),
    vscode.workspace.onDidOpenTextDocument(update),
    vscode.workspace.onDidSaveTextDocument(update),
    vscode.workspace.onDidChangeConfiguration(update),
    vscode.workspace.onDidChangeTextDocument(() => isCriteriaActive() && update()),
    vscode.languages.onDidChangeDiagnostics(() => isCriteriaActive() && update()),
  );
  return update;
}

const TAKE_THE_FILE = ['pagingLicence.generateReport', 'pagingLicence.renameApplication'];

function show(item: vscode.StatusBarItem, shown: Shown | undefined, uri: vscode.Uri | undefined): void {
  if (!shown) return item.hide();
  const { icon, text, tooltip, command, alarm } = shown;
  item.text = `$(${icon}) ${text}`;
  item.tooltip = notificationText(tooltip);
  item.accessibilityInformation = { label: `${text}. ${tooltip}`, role: 'button' };
  item.command = command && TAKE_THE_FILE.includes(command) ? { title: text, command, arguments: [uri] } : command;
  item.backgroundColor = alarm && new vscode.ThemeColor(`statusBarItem.${alarm}Background`);
  item.show();
}
