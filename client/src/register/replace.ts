// The two commands that replace the user's register.
import * as vscode from 'vscode';
import { LSPErrorCodes, ResponseError } from 'vscode-languageclient/node';
import {
  DOWNLOAD_REGISTER,
  IMPORT_REGISTER,
  type DownloadRegisterParams,
  type ImportRegisterParams,
  type RegisterSummary,
} from '../../../server/src/lsp/protocol/register';
import { notificationText, type Extension } from '../extension-context';
import { slowRequest } from '../slow-request';
import { remindOfOwnRegister } from './choose';
import { clearRegisterSetting, registerSetting } from './setting';
import { askForSource } from './source-dialog';

let isRunning = false;

export async function importRegister(extension: Extension, passed?: unknown): Promise<RegisterSummary | undefined> {
  const source = passed instanceof vscode.Uri ? passed : await askForSource('Import');
  return source && replaceRegister(extension, IMPORT_REGISTER, { uri: source.toString() });
}

export function downloadRegister(extension: Extension): Promise<RegisterSummary | undefined> {
  const http = vscode.workspace.getConfiguration('http');
  return replaceRegister(extension, DOWNLOAD_REGISTER, {
    url: vscode.workspace.getConfiguration('pagingLicence').get('downloadUrl', '').trim(),
    proxy: {
      url: http.get<string>('proxy'),
      exceptHosts: http.get<string[]>('noProxy'),
      authorization: http.get<string | null>('proxyAuthorization') ?? undefined,
    },
  });
}

async function replaceRegister(
  extension: Extension,
  method: string,
  params: ImportRegisterParams | DownloadRegisterParams,
): Promise<RegisterSummary | undefined> {
  if (isRunning) throw new Error('A register is already on its way. Wait for it, or cancel it first.');
  isRunning = true;
  try {
    const summary = await slowRequest<RegisterSummary>(extension, 'Register', method, params);
    void showSummary(extension, summary);
    // The walkthrough ticks off its first step by this.
    void vscode.commands.executeCommand('setContext', 'pagingLicence.hasRegister', true);
    void offerToClearSetting();
    remindOfOwnRegister();
    return summary;
  } catch (error) {
    if (!(error instanceof ResponseError) || error.code !== LSPErrorCodes.RequestFailed) throw error;
    void showFailure(method, error.message);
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

/** A notification with no button is cut to one line, which would hide the cause. */
async function showFailure(method: string, message: string): Promise<void> {
  const [button, command] =
    method === DOWNLOAD_REGISTER ? ['Try Again', 'downloadRegister'] : ['Choose Another…', 'importRegister'];
  const answer = await vscode.window.showErrorMessage(notificationText(`${message} Nothing was changed.`), button);
  if (answer) await vscode.commands.executeCommand(`pagingLicence.${command}`);
}

async function offerToClearSetting(): Promise<void> {
  const setting = registerSetting();
  if (setting === '') return;
  const text = notificationText(`This workspace is set to use ${setting}, and not the register that you imported.`);
  if (await vscode.window.showWarningMessage(text, 'Use the Imported Register')) await clearRegisterSetting();
}
