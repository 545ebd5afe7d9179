import * as vscode from 'vscode';
import type { Extension } from '../extension-context';

const DECLINED = 'registerOfferDeclined';
const [DOWNLOAD, IMPORT, NEVER] = ['Download (70 MB)', 'Import…', "Don't Ask Again"];

/** The first time in a window that a file is checked with no register. The status item goes on saying so. */
export function offerRegisterOnce({ context, onStatus }: Extension): void {
  if (context.globalState.get(DECLINED)) return;
  const listening = onStatus(({ register }) => {
    if (register.state !== 'none') return;
    listening.dispose();
    void offer(context);
  });
  context.subscriptions.push(listening);
}

async function offer(context: vscode.ExtensionContext): Promise<void> {
  const answer = await vscode.window.showInformationMessage(
    "Conflicts with other licences are not checked until you have the ACMA's register. Get it now?",
    DOWNLOAD,
    IMPORT,
    NEVER,
  );
  if (answer === DOWNLOAD) await vscode.commands.executeCommand('pagingLicence.downloadRegister');
  if (answer === IMPORT) await vscode.commands.executeCommand('pagingLicence.importRegister');
  if (answer === NEVER) await context.globalState.update(DECLINED, true);
}
