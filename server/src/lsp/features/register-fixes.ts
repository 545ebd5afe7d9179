// The fixes for findings about the register, which no edit to an application can mend.
import { CodeActionKind, Command, LSPErrorCodes, ResponseError, type CodeAction } from 'vscode-languageserver';
import type { Span, TextEdit } from '../../dialect/source';
import { diagnosticOf } from '../../editor/diagnostics';
import { DOWNLOAD_ADDRESS } from '../../files/download-defaults';
import { causeOf } from '../../files/system-error';
import { lastImportedPath } from '../../register/store/last-imported';
import { partialRegister } from '../../rules/gaps/partial-register';
import { staleRegister } from '../../rules/gaps/stale-register';
import { hasExtensionCommands } from '../client-commands';
import type { Analysis } from '../open-file';
import type { Session } from '../session';
import { runTask } from '../task';
import { workspaceEdit } from '../workspace-edit';

/** The server's own download, for a client that has none. */
const FETCH_COMMAND = 'pagingLicence.fetchRegister';
const DOWNLOAD = 'Download the latest register';

export function registerFixes(session: Session, { assessment, textDocument }: Analysis, span: Span): CodeAction[] {
  const { findings, sources, document } = assessment;
  const diagnostics = findings
    .filter(({ rule }) => rule === partialRegister.id || rule === staleRegister.id)
    .filter((finding) => finding.span.start <= span.end && span.start <= finding.span.end)
    .map((finding) => diagnosticOf(finding, textDocument));
  if (diagnostics.length === 0 || sources.register.status !== 'ready') return [];
  const action = { kind: CodeActionKind.QuickFix, diagnostics };
  const running = (title: string, name: string): CodeAction => ({
    ...action,
    title,
    command: Command.create(title, name),
  });

  const removal = document.has(['register']) ? lineRemoval(document.text, document.spanAt(['register'])) : undefined;
  const title = `Remove "register", and check against the register that this workspace uses`;
  const unnamed = removal ? [{ ...action, title, edit: workspaceEdit(session, textDocument, [removal]) }] : [];
  if (!hasExtensionCommands(session)) return [...unnamed, running(DOWNLOAD, FETCH_COMMAND)];
  const isSet = !document.has(['register']) && sources.register.path !== lastImportedPath();
  return [
    ...unnamed,
    running(DOWNLOAD, 'pagingLicence.downloadRegister'),
    isSet
      ? running('Choose another register…', 'pagingLicence.chooseRegister')
      : running('Import a register…', 'pagingLicence.importRegister'),
  ];
}

/** Undefined unless the key and its value have a line to themselves. A comment on that line is about them. */
function lineRemoval(text: string, value: Span): TextEdit | undefined {
  const before = /(?<=^\uFEFF?|[\r\n])["']?register["']? *: *["']?$/i.exec(text.slice(0, value.start))?.[0];
  const after = /^["']?(?:[ \t]+#.*|[ \t]*)(?:\r\n|\r|\n|$)/.exec(text.slice(value.end))?.[0];
  if (before === undefined || after === undefined) return undefined;
  return { span: { start: value.start - before.length, end: value.end + after.length }, text: '' };
}

export function serveFetchCommand(session: Session): void {
  if (hasExtensionCommands(session)) return;
  session.addCommand(FETCH_COMMAND, async (_args, token) => {
    const { downloadRegister } = await import('../../register/store/download');
    const address = process.env.PAGING_LICENCE_DOWNLOAD_URL ?? DOWNLOAD_ADDRESS;
    const progress = await session.connection.window.createWorkDoneProgress();
    await runTask('Register', progress, token, (task) => downloadRegister(address, task)).catch((error: unknown) => {
      throw error instanceof ResponseError ? error : new ResponseError(LSPErrorCodes.RequestFailed, causeOf(error));
    });
    await session.registers.open(undefined);
  });
}
