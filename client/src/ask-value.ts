import * as vscode from 'vscode';
import { CHECK_VALUE, type CheckValueParams } from '../../server/src/lsp/protocol/drafting';
import { notificationText, type Extension } from './extension-context';

/** An input box that takes only what the server can read. Left empty, it gives the empty text. */
export async function askValue(
  { client }: Extension,
  kind: CheckValueParams['kind'],
  options: vscode.InputBoxOptions,
): Promise<string | undefined> {
  const validateInput = async (text: string): Promise<string | undefined> => {
    const problem = text.trim() && (await client.sendRequest<string | null>(CHECK_VALUE, { kind, text }));
    return problem ? notificationText(problem) : undefined;
  };
  // The value is often being copied from another window.
  return (await vscode.window.showInputBox({ ...options, validateInput, ignoreFocusOut: true }))?.trim();
}
