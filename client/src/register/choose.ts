import * as vscode from 'vscode';
import { LANGUAGE, notificationText } from '../extension-context';
import { clearRegisterSetting, registerSetting, setRegisterSetting } from './setting';
import { askForSource } from './source-dialog';

interface Choice extends vscode.QuickPickItem {
  run(): Thenable<unknown>;
}

/** Given a zip, folder or snapshot, it uses that one without asking. */
export async function chooseRegister(source?: unknown): Promise<void> {
  if (source instanceof vscode.Uri) return useHere(source);
  const setting = registerSetting();
  const choices: Choice[] = [
    {
      label: '$(cloud-download) Download the latest register',
      detail: 'About 70 MB, from the ACMA. The command line shares it.',
      run: () => vscode.commands.executeCommand('pagingLicence.downloadRegister'),
    },
    {
      label: '$(file-zip) Import an extract…',
      detail: 'From a zip or folder that you already have.',
      run: () => vscode.commands.executeCommand('pagingLicence.importRegister'),
    },
    {
      label: '$(folder-opened) Use another register in this workspace…',
      description: setting && notificationText(`now ${setting}`),
      detail: 'A zip, folder or snapshot, which stays where it is.',
      run: async () => useHere(await askForSource('Use')),
    },
  ];
  if (setting) {
    choices.push({
      label: '$(history) Go back to the last imported register',
      detail: 'Clears the pagingLicence.register setting.',
      run: clearRegisterSetting,
    });
  }
  const placeHolder = namesOwnRegister()
    ? 'This file\'s "register" key comes first; choose the register for files that have none'
    : 'Choose the register to check against';
  await (await vscode.window.showQuickPick(choices, { title: 'Choose Register', placeHolder }))?.run();
}

async function useHere(source: vscode.Uri | undefined): Promise<void> {
  if (!source) return;
  await setRegisterSetting(source);
  remindOfOwnRegister();
}

/** Otherwise a new register would seem to have been applied to a file that ignores it. */
export function remindOfOwnRegister(): void {
  if (!namesOwnRegister()) return;
  void vscode.window.showWarningMessage('This file still uses the register that its "register" key names.', 'OK');
}

function namesOwnRegister(): boolean {
  const document = vscode.window.activeTextEditor?.document;
  return document?.languageId === LANGUAGE && /^["']?register["']?\s*:/im.test(document.getText());
}
