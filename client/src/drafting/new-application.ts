// The two commands that ask, and then write.
import { homedir } from 'node:os';
import path from 'node:path';
import * as vscode from 'vscode';
import type { Drafted } from '../../../server/src/lsp/protocol/interview';
import { applyTo, chooseFolder, showApplication, unusedName } from '../documents';
import { LANGUAGE, nameOf, notificationText, type Extension } from '../extension-context';
import { newFromTemplate } from './from-template';
import { askQuestions } from './questions';

/** Nothing is written until the last answer, so leaving the questions leaves no file. */
export async function newApplication(extension: Extension): Promise<void> {
  const folder = await chooseFolder();
  if (folder === 'dismissed') return;
  for (;;) {
    const outcome = await askQuestions(extension, { folderUri: folder?.toString() });
    if (outcome === undefined) return;
    if (outcome === 'template') return newFromTemplate(extension);
    if (typeof outcome === 'object') return write(outcome, folder);
    // A failure or a cancellation comes back to the same question, from which one can go on with no register.
    await vscode.commands.executeCommand(`pagingLicence.${outcome}Register`);
  }
}

async function write(draft: Drafted, folder: vscode.Uri | undefined): Promise<void> {
  const uri = folder ? await unusedName(folder, draft.name) : await askWhereToSave(draft);
  if (uri.scheme !== 'untitled') await vscode.workspace.fs.writeFile(uri, Buffer.from(draft.text));
  await showApplication(uri);
  await vscode.commands.executeCommand('pagingLicence.showCoordination', uri);
  void offerReport(uri, draft);
}

/** With no folder open. If that is dismissed the answers are not lost, but left in an untitled file. */
async function askWhereToSave({ name, text }: Drafted): Promise<vscode.Uri> {
  const defaultUri = await unusedName(vscode.Uri.file(homedir()), name);
  const chosen = await vscode.window.showSaveDialog({ defaultUri, title: 'Save the Application' });
  if (!chosen) return (await vscode.workspace.openTextDocument({ language: LANGUAGE, content: text })).uri;
  if (/\.paging\.ya?ml$/i.test(chosen.path)) return chosen;
  const stem = path.posix.basename(chosen.path).replace(/(\.paging)?(\.ya?ml)?$/i, '');
  return unusedName(vscode.Uri.joinPath(chosen, '..'), stem);
}

async function offerReport(uri: vscode.Uri, { verdict, detail }: Drafted): Promise<void> {
  const [report, problems] = ['Write the PDF Report', 'Show Problems'];
  const text = `${uri.scheme === 'file' ? `Saved ${nameOf(uri)}. ` : ''}Verdict: ${verdict}, with ${detail}.`;
  const answer = await vscode.window.showInformationMessage(
    text,
    ...(verdict === 'pass' ? [report] : [problems, report]),
  );
  if (answer === report) await vscode.commands.executeCommand('pagingLicence.generateReport', uri, 'pdf');
  if (answer === problems) await vscode.commands.executeCommand('workbench.actions.view.problems');
}

/** One edit, which one undo takes back. A file that was saved is saved again. */
export async function addTransmitter(extension: Extension, uri: vscode.Uri): Promise<void> {
  const { document } = await showApplication(uri);
  const outcome = await askQuestions(extension, { uri: uri.toString() });
  if (typeof outcome !== 'object' || !outcome.change) return;
  const wasSaved = !document.isDirty && !document.isUntitled;
  if (!(await applyTo(extension, document, outcome.change)))
    throw new Error(notificationText(`The file changed just then, so ${outcome.name} was not added.`));
  if (wasSaved) await document.save();
  await showApplication(uri, { selection: new vscode.Range(outcome.line, 0, outcome.line, 0) });
}
