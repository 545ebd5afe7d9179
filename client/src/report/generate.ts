// The two commands that write a file from an application.
import * as vscode from 'vscode';
import {
  LIST_FORMATS,
  WRITE_REPORT,
  type FormatChoice,
  type WriteReportParams,
  type Written,
} from '../../../server/src/lsp/protocol/report';
import { nameOf, notificationText, type Extension } from '../extension-context';
import { slowRequest } from '../slow-request';
import { handOver, offerFor } from './open-file';

const TITLES = { report: 'Generate Report', export: 'Export Findings or Sites' };

/** It asks for the format unless it is given one's id. It gives the file that it wrote. */
export async function generate(
  extension: Extension,
  kind: FormatChoice['kind'],
  application: vscode.Uri,
  formatId: unknown,
): Promise<vscode.Uri | undefined> {
  const uri = application.toString();
  const all = await extension.client.sendRequest<FormatChoice[]>(LIST_FORMATS, { uri });
  const formats = all.filter((format) => format.kind === kind);
  const format = formats.find(({ id }) => id === formatId) ?? (await pickFormat(TITLES[kind], formats));
  const chosen = format && (await chooseOutput(application, format));
  if (!format || !chosen?.output) return undefined;
  const { output, isNamedByUser } = chosen;
  const complete = vscode.workspace.getConfiguration('pagingLicence', application).get<boolean>('completeReports');
  const params: WriteReportParams = { uri, format: format.id, output: output.toString(), isNamedByUser, complete };
  const written = await slowRequest<Written>(extension, `Writing ${nameOf(output)}`, WRITE_REPORT, params);
  void announce(application, output, format, written);
  return output;
}

async function pickFormat(title: string, formats: readonly FormatChoice[]): Promise<FormatChoice | undefined> {
  const items = formats.map((format) => ({
    label: format.label,
    description: notificationText(format.fileName),
    detail: format.description,
    format,
  }));
  return (await vscode.window.showQuickPick(items, { title, placeHolder: 'Choose a format' }))?.format;
}

interface Chosen {
  readonly output: vscode.Uri | undefined;
  readonly isNamedByUser: boolean;
}

/** Beside the application. An earlier file there may be the one that was signed, so it is replaced only on request. */
async function chooseOutput(application: vscode.Uri, format: FormatChoice): Promise<Chosen | undefined> {
  const filters = { [format.label]: format.fileName.split('.').slice(-1) };
  const saveAs = async (defaultUri: vscode.Uri | undefined): Promise<Chosen> => ({
    output: await vscode.window.showSaveDialog({ defaultUri, filters }),
    isNamedByUser: true,
  });
  if (application.scheme !== 'file') {
    const folder = vscode.workspace.workspaceFolders?.[0]?.uri;
    return saveAs(folder && vscode.Uri.joinPath(folder, format.fileName));
  }
  const beside = vscode.Uri.joinPath(application, '..', format.fileName);
  const byDefault = { output: beside, isNamedByUser: false };
  if (!(await vscode.workspace.fs.stat(beside).then(Boolean, () => false))) return byDefault;
  const answer = await vscode.window.showQuickPick(['Replace It', 'Save As…'], {
    title: notificationText(`${format.fileName} exists already`),
  });
  if (answer === undefined) return undefined;
  return answer === 'Replace It' ? byDefault : saveAs(beside);
}

async function announce(
  application: vscode.Uri,
  output: vscode.Uri,
  { id }: FormatChoice,
  { verdict, detail }: Written,
): Promise<void> {
  const unsaved = vscode.workspace.textDocuments.some(
    ({ uri, isDirty }) => isDirty && uri.toString() === application.toString(),
  );
  const text = `Wrote ${nameOf(output)}${unsaved ? ', with your unsaved edits' : ''}. Verdict: ${verdict}, with ${detail}.`;
  // The system's own programs cannot reach a file on a remote machine.
  const canOpen = id === 'md' || vscode.env.remoteName === undefined;
  const offer = id === 'md' ? 'Open' : offerFor(output.fsPath, process.platform);
  const answer = await vscode.window.showInformationMessage(text, ...(canOpen ? [offer] : []), 'Show in Explorer');
  if (answer === 'Show in Explorer') await vscode.commands.executeCommand('revealInExplorer', output);
  else if (answer && id === 'md') await vscode.commands.executeCommand('markdown.showPreviewToSide', output);
  else if (answer)
    await handOver(offer, {
      open: () => vscode.env.openExternal(output),
      reveal: () => vscode.commands.executeCommand('revealFileInOS', output),
    });
}
