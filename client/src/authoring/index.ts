import * as vscode from 'vscode';
import type { Location, Position } from 'vscode-languageclient/node';
import { addCommand, type Extension } from '../extension-context';
import { openExample } from './open-example';

export function activateAuthoring(extension: Extension): void {
  addCommand(extension, 'openExample', () => openExample(extension.context));
  addCommand(extension, 'getStarted', () =>
    vscode.commands.executeCommand('workbench.action.openWalkthrough', `${extension.context.extension.id}#start`),
  );
  addCommand(extension, 'moveCursor', moveCursor);
  addCommand(extension, 'showLicence', (page: Location) => {
    const { uri, range } = extension.client.protocol2CodeConverter.asLocation(page);
    return vscode.window.showTextDocument(uri, { selection: range });
  });
}

function moveCursor(uri: string, { line, character }: Position): void {
  const editor = vscode.window.activeTextEditor;
  if (editor?.document.uri.toString() !== vscode.Uri.parse(uri).toString()) return;
  editor.selection = new vscode.Selection(line, character, line, character);
  editor.revealRange(editor.selection);
}
