import { readFile } from 'node:fs/promises';
import * as vscode from 'vscode';
import { chooseFolder } from '../documents';
import { LANGUAGE, nameOf, type Extension } from '../extension-context';

const TITLE = 'New Application from a Template';
const SUFFIX = '.paging.yaml';

interface Template {
  readonly description: string;
  readonly body: readonly string[];
}

/** Writes a template in a new file, or in an untitled one when no folder is open. Tab moves between its blanks. */
export async function newFromTemplate({ context }: Extension): Promise<void> {
  const file = context.asAbsolutePath('syntaxes/snippets.json');
  const templates = JSON.parse(await readFile(file, 'utf8')) as Record<string, Template>;
  const items = Object.entries(templates).map(([label, { description, body }]) => ({
    label,
    description,
    body,
  }));
  const template = await vscode.window.showQuickPick(items, {
    title: TITLE,
    placeHolder: 'What kind of system is it?',
  });
  const document = template && (await newDocument());
  if (!document) return;
  const editor = await vscode.window.showTextDocument(document, { preview: false });
  await editor.insertSnippet(new vscode.SnippetString(template.body.join('\n')));
  if (!document.isUntitled) await document.save();
}

async function newDocument(): Promise<vscode.TextDocument | undefined> {
  const folder = await chooseFolder();
  if (!folder) return vscode.workspace.openTextDocument({ language: LANGUAGE });
  if (folder === 'dismissed') return undefined;
  const uriFor = (name: string): vscode.Uri =>
    vscode.Uri.joinPath(folder, name.trim().replace(/(\.paging)?(\.ya?ml)?$/i, '') + SUFFIX);
  const name = await vscode.window.showInputBox({
    title: TITLE,
    prompt: `A name for the file, in ${nameOf(folder)}.`,
    value: `application${SUFFIX}`,
    valueSelection: [0, 'application'.length],
    validateInput: (typed) => objectionTo(typed, uriFor(typed)),
  });
  if (name === undefined) return undefined;
  const creation = new vscode.WorkspaceEdit();
  creation.createFile(uriFor(name));
  if (!(await vscode.workspace.applyEdit(creation))) throw new Error(`${uriFor(name).fsPath} could not be created.`);
  return vscode.workspace.openTextDocument(uriFor(name));
}

async function objectionTo(name: string, uri: vscode.Uri): Promise<string | undefined> {
  if (/^\s*(\.|$)/.test(name)) return 'Give the file a name.';
  if (/[\\/:*?"<>|]/.test(name)) return 'A name cannot hold any of \\ / : * ? " < > |';
  return vscode.workspace.fs.stat(uri).then(
    () => 'There is already a file with this name.',
    () => undefined,
  );
}
