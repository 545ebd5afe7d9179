import { CodeActionKind, type CodeAction, type Command } from 'vscode-languageserver';
import { diagnosticOf } from '../../editor/diagnostics';
import { blankLeftBy, pickerOfferAt, prepareFixesAt, quickFixesAt } from '../../editor/quick-fixes';
import { spanIn } from '../../editor/ranges';
import { plainText } from '../../text/plain-text';
import { hasExtensionCommands, pickerCommand } from '../client-commands';
import { actionsFor, serveFixCommand, takesCodeActionLiterals } from '../code-actions';
import { analysisOf, pauseFor } from '../pacing';
import { MOVE_CURSOR_COMMAND } from '../protocol/authoring';
import type { Session } from '../session';
import { studyActions } from '../study-links';
import { workspaceEdit } from '../workspace-edit';
import { criteriaFixes } from './criteria';
import { registerFixes } from './register-fixes';
import { terrainActions } from './terrain-actions';

export function serveQuickFixes(session: Session): void {
  const kind = CodeActionKind.QuickFix;
  session.capabilities.codeActionProvider = takesCodeActionLiterals(session) ? { codeActionKinds: [kind] } : true;
  serveFixCommand(session);
  session.connection.onCodeAction(
    async ({ textDocument: { uri }, range, context }, token): Promise<(CodeAction | Command)[]> => {
      if (context.only && !context.only.some((wanted) => wanted === kind || wanted === CodeActionKind.Empty)) return [];
      const parsed = session.parse(uri);
      if (!parsed) return actionsFor(session, criteriaFixes(session, uri, range));
      const analysis = await analysisOf(session, parsed, token);
      const { textDocument, assessment } = analysis;
      const span = spanIn(textDocument, range);
      await prepareFixesAt(assessment, span, pauseFor(session, parsed, token));
      const fixes = quickFixesAt(assessment, span);
      const actions = fixes.map(({ title, edits, findings }): CodeAction => {
        const blank = hasExtensionCommands(session) ? blankLeftBy(assessment.document.text, edits) : undefined;
        return {
          title: plainText(title),
          kind,
          diagnostics: findings.map((finding) => diagnosticOf(finding, textDocument)),
          edit: workspaceEdit(session, textDocument, edits),
          command: blank && { title: 'Fill it in', command: MOVE_CURSOR_COMMAND, arguments: [uri, blank] },
        };
      });
      const offer = pickerOfferAt(assessment, span);
      const picker = offer?.titles.map((title) => ({
        title,
        kind,
        diagnostics: [diagnosticOf(offer.finding, textDocument)],
        command: pickerCommand(session, title, uri, offer.index),
      }));
      // Accepting a departure is the last resort.
      return actionsFor(
        session,
        actions.toSpliced(
          fixes.filter((fix) => fix.kind !== 'accept').length,
          0,
          ...(picker ?? []),
          ...studyActions(session, uri, assessment, span),
          ...terrainActions(session, { ...parsed, assessment }, span),
          ...registerFixes(session, analysis, span),
        ),
      );
    },
  );
}
