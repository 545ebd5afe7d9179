import * as vscode from 'vscode';
import {
  LIST_PAGING_CLIENTS,
  START_FROM_REGISTER,
  type FromRegisterResult,
  type PagingClient,
} from '../../../server/src/lsp/protocol/drafting';
import { showNewApplication } from '../documents';
import { activeApplication, notificationText, type Extension } from '../extension-context';
import { slowRequest } from '../slow-request';

const WORKING = 'Reading the register';

export async function startFromRegister(extension: Extension): Promise<void> {
  const contextUri = activeApplication()?.uri.toString();
  const number = await askNumber(await slowRequest(extension, WORKING, LIST_PAGING_CLIENTS, { contextUri }));
  if (number === undefined) return;
  const result = await slowRequest<FromRegisterResult>(extension, WORKING, START_FROM_REGISTER, { contextUri, number });
  await showNewApplication(result.text, result.subject);
  void vscode.window.showInformationMessage(notificationText(result.summary));
}

/** The clients can be searched by name, and any number can be typed. */
function askNumber(clients: readonly PagingClient[]): Promise<string | undefined> {
  const listed = clients.map(({ client, name, holdings }) => ({
    label: notificationText(name),
    description: `client ${client} · ${holdings}`,
    number: `client ${client}`,
  }));
  const picker = vscode.window.createQuickPick<vscode.QuickPickItem & { number: string }>();
  Object.assign(picker, {
    title: 'New Application from the Register',
    placeholder: 'Type a licence or client number, or choose a licensee',
    matchOnDescription: true,
    ignoreFocusOut: true,
    items: listed,
  });
  const isNumber = (text: string): boolean => /^\s*(licen[cs]e|client)?[\s:#]*\d[\d\s/]*$/i.test(text);
  picker.onDidChangeValue((number) => {
    const typed = { label: number.trim(), description: 'a licence or client number', alwaysShow: true, number };
    picker.items = isNumber(number) ? [typed, ...listed] : listed;
  });
  return new Promise((resolve) => {
    picker.onDidAccept(() => {
      // Enter can arrive before the list has caught up with what was typed.
      const number = picker.selectedItems[0]?.number ?? (isNumber(picker.value) ? picker.value : undefined);
      if (number === undefined) return;
      resolve(number);
      picker.hide();
    });
    picker.onDidHide(() => {
      resolve(undefined);
      picker.dispose();
    });
    picker.show();
  });
}
