// The two commands that replace the user's register.
import * as vscode from 'vscode';
import { LSPErrorCodes, ResponseError } from 'vscode-languageclient/node';
import { REGISTER_DOWNLOAD } from '../../../server/src/files/download-defaults';
import { DownloadProblem } from '../../../server/src/files/download-problem';
import { withDownload } from '../../../server/src/files/staged-download';
import { shownAddress, webAddress } from '../../../server/src/files/web-request';
import {
  IMPORT_REGISTER,
  type ImportRegisterParams,
  type RegisterSummary,
} from '../../../server/src/lsp/protocol/register';
import { whileDownloading } from '../download';
import { notificationText, type Extension } from '../extension-context';
import { requestWithin, slowRequest } from '../slow-request';
import { remindOfOwnRegister } from './choose';
import { clearRegisterSetting, registerSetting } from './setting';
import { askForSource } from './source-dialog';

let isRunning = false;

export async function importRegister(extension: Extension, passed?: unknown): Promise<RegisterSummary | undefined> {
  const source = passed instanceof vscode.Uri ? passed : await askForSource('Import');
  if (!source) return undefined;
  const params: ImportRegisterParams = { uri: source.toString() };
  return replaceRegister(extension, () => slowRequest(extension, 'Register', IMPORT_REGISTER, params), offerAnother);
}

export function downloadRegister(extension: Extension): Promise<RegisterSummary | undefined> {
  const address = vscode.workspace.getConfiguration('pagingLicence').get('downloadUrl', '').trim();
  const run = (): Promise<RegisterSummary> =>
    whileDownloading('Register', (options) =>
      withDownload(address, { ...options, ...REGISTER_DOWNLOAD }, (file, origin, task) => {
        const params: ImportRegisterParams = { uri: vscode.Uri.file(file).toString(), origin };
        return requestWithin(extension, task, IMPORT_REGISTER, params);
      }),
    );
  return replaceRegister(extension, run, (failure) => offerOtherWays(failure, address));
}

/** A notification with no button is cut to one line, which would hide the cause, so each failure has a way on. */
async function replaceRegister(
  extension: Extension,
  run: () => Promise<RegisterSummary>,
  showFailure: (failure: string) => Promise<void>,
): Promise<RegisterSummary | undefined> {
  if (isRunning) throw new Error('A register is already on its way. Wait for it, or cancel it first.');
  isRunning = true;
  try {
    const summary = await run();
    void showSummary(extension, summary);
    // The walkthrough ticks off its first step by this.
    void vscode.commands.executeCommand('setContext', 'pagingLicence.hasRegister', true);
    void offerToClearSetting();
    remindOfOwnRegister();
    return summary;
  } catch (error) {
    const isRefusal = error instanceof ResponseError && error.code === LSPErrorCodes.RequestFailed;
    if (!isRefusal && !(error instanceof DownloadProblem)) throw error;
    void showFailure(notificationText(`${error.message} Nothing was changed.`));
    return undefined;
  } finally {
    isRunning = false;
  }
}

async function showSummary({ client }: Extension, summary: RegisterSummary): Promise<void> {
  const { label, notice, sections, path, credit } = summary;
  const opening = [`Imported ${label}.`, ...(notice ? [notice] : [])];
  const lists = sections.flatMap(({ heading, items }) => [`${heading}:`, ...items.map((item) => `  ${item}`)]);
  client.outputChannel.appendLine([...opening, ...lists, `Path: ${path}`, `${credit}.`].join('\n'));

  const sentences = sections.map(({ heading, items }) => `${heading}: ${items.join('; ')}.`);
  const text = notificationText([...opening, ...sentences].join(' '));
  if (await vscode.window.showInformationMessage(text, 'Show in Output')) client.outputChannel.show();
}

async function offerAnother(failure: string): Promise<void> {
  if (await vscode.window.showErrorMessage(failure, 'Choose Another…'))
    await vscode.commands.executeCommand('pagingLicence.importRegister');
}

/** A browser knows ways through a company's network that nothing else does. */
async function offerOtherWays(failure: string, address: string): Promise<void> {
  const [again, browser] = ['Try Again', 'Use a Browser'];
  const url = webAddress(address);
  const answer = await vscode.window.showErrorMessage(failure, again, ...(url ? [browser] : []));
  if (answer === again) await vscode.commands.executeCommand('pagingLicence.downloadRegister');
  if (answer !== browser || !url) return;
  void vscode.env.openExternal(vscode.Uri.parse(shownAddress(url) + url.search));
  if (await vscode.window.showInformationMessage('Import the zip once your browser has saved it.', 'Import…'))
    await vscode.commands.executeCommand('pagingLicence.importRegister');
}

async function offerToClearSetting(): Promise<void> {
  const setting = registerSetting();
  if (setting === '') return;
  const text = notificationText(`This workspace is set to use ${setting}, and not the register that you imported.`);
  if (await vscode.window.showWarningMessage(text, 'Use the Imported Register')) await clearRegisterSetting();
}
