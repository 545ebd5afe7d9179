// An open criteria file's findings and fixes, and pasting its tables.
import {
  CodeActionKind,
  DiagnosticSeverity,
  type CodeAction,
  type Diagnostic,
  type Range,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { editsFor } from '../../dialect/edits';
import { describeProblem } from '../../dialect/parsed';
import type { FormFault } from '../../dialect/source';
import { changesToPaste, readPastedTables } from '../../drafting/separation-tables';
import { SOURCE } from '../../editor/diagnostics';
import { protocolEdits, rangeOf, spanIn } from '../../editor/ranges';
import { formatFrequency } from '../../radio/format';
import { counted, listed } from '../../text/phrases';
import { plainText } from '../../text/plain-text';
import { Problem } from '../../workspace/files';
import { openCriteria } from '../open-criteria';
import { PASTE_TABLES, type PastedTables, type PasteTablesParams } from '../protocol/criteria';
import { serveTask } from '../serve-task';
import type { Session } from '../session';
import { workspaceEdit } from '../workspace-edit';

export function serveCriteria(session: Session): void {
  serveTask(session, PASTE_TABLES, 'Reading the table', (_, params: PasteTablesParams) =>
    Promise.resolve(pasteTables(session, params)),
  );
}

/** Undefined for any other file. */
export function criteriaDiagnostics(session: Session, uri: string): Diagnostic[] | undefined {
  const open = openCriteria(session, uri);
  return open?.document.faults.map((fault) => diagnosticOf(fault, open.textDocument));
}

/** None for any other file. */
export function criteriaFixes(session: Session, uri: string, range: Range): CodeAction[] {
  const open = openCriteria(session, uri);
  if (!open) return [];
  const { textDocument, document } = open;
  const { start, end } = spanIn(textDocument, range);
  return document.faults
    .filter(({ span }) => span.start <= end && start <= span.end)
    .flatMap((fault) =>
      (fault.fixes?.() ?? []).map(({ title, edits }) => ({
        title: plainText(title),
        kind: CodeActionKind.QuickFix,
        diagnostics: [diagnosticOf(fault, textDocument)],
        edit: workspaceEdit(session, textDocument, edits),
      })),
    );
}

/** Any fault keeps the whole file from being used, so each is an error. */
function diagnosticOf({ span, rule, message }: FormFault, textDocument: TextDocument): Diagnostic {
  const range = rangeOf(textDocument, span);
  return { range, severity: DiagnosticSeverity.Error, source: SOURCE, code: rule, message: plainText(message) };
}

function pasteTables(session: Session, { uri, text }: PasteTablesParams): PastedTables {
  const open = openCriteria(session, uri);
  if (!open) throw new Problem('Open a criteria file (*.criteria.yaml) first.');
  const tables = readPastedTables(text);
  if (!('value' in tables)) throw new Problem(describeProblem(tables));
  const changes = changesToPaste(open.document, tables.value);
  const edits = editsFor(open.document, changes);
  if (!edits) throw new Problem('The table cannot be added until the YAML of this file is mended.');
  const each = tables.value.map(({ bandwidthHz, rows }, index) => {
    const width = bandwidthHz === undefined ? 'a bandwidth that you must fill in' : formatFrequency(bandwidthHz);
    return `${counted(rows.length, 'row')} for ${width}${changes[index] && 'set' in changes[index] ? ' (replacing the old)' : ''}`;
  });
  return {
    version: open.textDocument.version,
    edits: protocolEdits(open.textDocument, edits),
    summary: `Pasted ${listed(each)}. Each row holds from its offset up to the next row's; check that against the source.`,
  };
}
