import * as vscode from 'vscode';
import { addCommand, type Extension } from '../extension-context';
import { newApplication } from './new-application';
import { pickChannel } from './pick-channel';

export function activateAuthoring(extension: Extension): void {
  addCommand(extension, 'newApplication', () => newApplication(extension));
  addCommand(extension, 'pickChannel', (uri?: unknown, index?: unknown) => pickChannel(extension, uri, index));
  addCommand(extension, 'moveCursor', moveCursor);
}

function moveCursor(uri: string, { line, character }: { line: number; character: number }): void {
  const editor = vscode.window.activeTextEditor;
  if (editor?.document.uri.toString() !== vscode.Uri.parse(uri).toString()) return;
  editor.selection = new vscode.Selection(line, character, line, character);
  editor.revealRange(editor.selection);
}
