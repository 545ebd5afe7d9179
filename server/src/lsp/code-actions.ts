import { Command, LSPErrorCodes, ResponseError, type CodeAction, type WorkspaceEdit } from 'vscode-languageserver';
import type { Session } from './session';

const APPLY_FIX_COMMAND = 'pagingLicence.applyFix';

export function takesCodeActionLiterals({ client }: Session): boolean {
  return client.capabilities.textDocument?.codeAction?.codeActionLiteralSupport !== undefined;
}

/** A client with no code action literals takes commands alone, so it is given one that asks it to make the edit. */
export function actionsFor(session: Session, actions: CodeAction[]): (CodeAction | Command)[] {
  if (takesCodeActionLiterals(session)) return actions;
  return actions.flatMap(({ title, edit, command }) => {
    if (!edit) return command ? { ...command, title } : [];
    return session.client.capabilities.workspace?.applyEdit ? Command.create(title, APPLY_FIX_COMMAND, edit) : [];
  });
}

export function serveFixCommand(session: Session): void {
  if (takesCodeActionLiterals(session)) return;
  session.addCommand(APPLY_FIX_COMMAND, async ([edit]) => {
    const { applied } = await session.connection.workspace.applyEdit(edit as WorkspaceEdit);
    if (!applied) throw new ResponseError(LSPErrorCodes.RequestFailed, 'The editor did not apply the fix.');
  });
}
