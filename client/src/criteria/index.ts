// The criteria file: starting one, putting it to use, and pasting its tables.
import * as vscode from 'vscode';
import { CRITERIA_LANGUAGE, PASTE_TABLES, type PastedTables } from '../../../server/src/lsp/protocol/criteria';
import { applyTo, chooseFolder, unusedName } from '../documents';
import { addCommand, nameOf, notificationText, showFailure, type Extension } from '../extension-context';
import { criteriaSetting, isInUse, useCriteria } from './setting';

/** It sets no figure, so until one is typed every check is as it was. Reports give its name, which must not claim more. */
const NEW_FILE = `# Your own interference figures, such as those of RALI LM 8.
# What is left out keeps its default. Say where yours come from, in "basis".
# Ctrl+Space lists the keys, and hovering on one gives its default.
# For Annex C2, copy the table in a spreadsheet, with its headings, and paste it here.
format: 1
`;

export function activateCriteria(extension: Extension): void {
  addCommand(extension, 'newCriteria', newCriteria);
  addCommand(extension, 'useCriteria', () => useCriteria(activeCriteria().uri));
  addCommand(extension, 'pasteSeparationTable', async () =>
    pasteTables(extension, activeCriteria(), await vscode.env.clipboard.readText()),
  );
  const { subscriptions } = extension.context;
  const adoptAll = (): void => vscode.workspace.textDocuments.forEach(adopt);
  subscriptions.push(
    vscode.workspace.onDidOpenTextDocument(adopt),
    vscode.workspace.onDidChangeConfiguration(
      (change) => change.affectsConfiguration('pagingLicence.criteria') && adoptAll(),
    ),
    vscode.languages.registerDocumentPasteEditProvider(CRITERIA_LANGUAGE, tablePaster(extension), {
      providedPasteEditKinds: [TABLE_PASTE],
      pasteMimeTypes: ['text/plain'],
    }),
  );
  adoptAll();
}

/** The file that the setting names is a criteria file, whatever it is called. */
function adopt(document: vscode.TextDocument): void {
  if (['yaml', 'plaintext'].includes(document.languageId) && isInUse(document.uri))
    void vscode.languages.setTextDocumentLanguage(document, CRITERIA_LANGUAGE);
}

function activeCriteria(): vscode.TextDocument {
  const document = vscode.window.activeTextEditor?.document;
  if (document?.languageId !== CRITERIA_LANGUAGE) throw new Error('Open a criteria file (*.criteria.yaml) first.');
  return document;
}

async function newCriteria(): Promise<void> {
  const folder = await chooseFolder();
  if (folder === 'dismissed') return;
  const uri = folder
    ? await unusedName(folder, 'our-figures', '.criteria.yaml')
    : await vscode.window.showSaveDialog({ title: 'Save the Criteria File', filters: { Criteria: ['criteria.yaml'] } });
  if (!uri) return;
  await vscode.workspace.fs.writeFile(uri, Buffer.from(NEW_FILE));
  const end = new vscode.Position(NEW_FILE.split('\n').length - 1, 0);
  await vscode.window.showTextDocument(uri, { preview: false, selection: new vscode.Range(end, end) });
  const setting = criteriaSetting(uri);
  if (setting === '') await useCriteria(uri);
  const text = isInUse(uri)
    ? `Applications here are now checked with ${nameOf(uri)}, as it was last saved.`
    : `Applications here are still checked with ${notificationText(setting)}. Run Use This Criteria File when this one is ready.`;
  void vscode.window.showInformationMessage(text, 'OK');
}

async function pasteTables(extension: Extension, document: vscode.TextDocument, text: string): Promise<void> {
  const pasted = await extension.client.sendRequest<PastedTables>(PASTE_TABLES, { uri: document.uri.toString(), text });
  if (!(await applyTo(extension, document, pasted))) throw new Error('The file changed just then. Paste again.');
  void vscode.window.showInformationMessage(notificationText(pasted.summary), 'OK');
}

const TABLE_PASTE = vscode.DocumentDropOrPasteEditKind.Text.append('pagingLicence', 'separationTable');

/** Cells have tabs between them, which YAML never has. Any other text is pasted as usual, and so are cells that are refused. */
function tablePaster({ client }: Extension): vscode.DocumentPasteEditProvider {
  return {
    async provideDocumentPasteEdits({ uri }, _ranges, transfer) {
      const text = (await transfer.get('text/plain')?.asString()) ?? '';
      if (!/\S\t+\d/.test(text) || !text.trim().includes('\n') || /^\s*[\w-]+: /m.test(text)) return undefined;
      try {
        const { edits, summary } = await client.sendRequest<PastedTables>(PASTE_TABLES, { uri: uri.toString(), text });
        const paste = new vscode.DocumentPasteEdit('', 'Paste as Separation Tables', TABLE_PASTE);
        paste.additionalEdit = new vscode.WorkspaceEdit();
        paste.additionalEdit.set(uri, await client.protocol2CodeConverter.asTextEdits([...edits]));
        void vscode.window.showInformationMessage(notificationText(summary), 'OK');
        return [paste];
      } catch (error) {
        showFailure(error);
        return undefined;
      }
    },
  };
}
