import { CodeActionKind, MarkupKind, type CodeAction } from 'vscode-languageserver';
import { diagnosticOf } from '../../editor/diagnostics';
import { frequencyHover } from '../../editor/frequency-hover';
import { quickFixesAt } from '../../editor/quick-fixes';
import { rangeOf } from '../../editor/ranges';
import { plainText } from '../../report/plain-text';
import type { Session } from '../session';
import { workspaceEdit } from '../workspace-edit';

export function serveAuthoring(session: Session): void {
  session.capabilities.hoverProvider = true;
  session.connection.onHover(async ({ textDocument: { uri }, position }) => {
    const analysis = await session.analyse(uri);
    const location = analysis?.document.locate(analysis.textDocument.offsetAt(position));
    const [, index, key] = location?.path ?? [];
    if (!analysis || location?.on !== 'value' || typeof index !== 'number' || key !== 'frequency') return null;
    const value = frequencyHover(analysis.assessment, index);
    return value
      ? { contents: { kind: MarkupKind.Markdown, value }, range: rangeOf(analysis.textDocument, location.span) }
      : null;
  });

  session.capabilities.codeActionProvider = { codeActionKinds: [CodeActionKind.QuickFix] };
  session.connection.onCodeAction(async ({ textDocument: { uri }, range }): Promise<CodeAction[]> => {
    const asked = session.parse(uri);
    const analysis = await session.analyse(uri);
    if (!asked || !analysis || !session.isCurrent(asked)) return [];
    const { textDocument, assessment } = analysis;
    const span = { start: textDocument.offsetAt(range.start), end: textDocument.offsetAt(range.end) };
    return quickFixesAt(assessment, span).map(({ title, edits, findings }) => ({
      title: plainText(title),
      kind: CodeActionKind.QuickFix,
      diagnostics: findings.map((finding) => diagnosticOf(finding, textDocument)),
      edit: workspaceEdit(session, textDocument, edits),
    }));
  });
}
