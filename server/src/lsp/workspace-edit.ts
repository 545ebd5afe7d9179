import type { WorkspaceEdit } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { TextEdit } from '../dialect/source';
import { protocolEdits } from '../editor/ranges';
import type { Session } from './session';

/** It names the version that it was made for, where the client understands that, so it cannot land on later text. */
export function workspaceEdit(
  { client }: Session,
  textDocument: TextDocument,
  changes: readonly TextEdit[],
): WorkspaceEdit {
  const { uri, version } = textDocument;
  const edits = protocolEdits(textDocument, changes);
  if (!client.capabilities.workspace?.workspaceEdit?.documentChanges) return { changes: { [uri]: edits } };
  return { documentChanges: [{ textDocument: { uri, version }, edits }] };
}
