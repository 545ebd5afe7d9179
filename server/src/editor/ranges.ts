import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Range, TextEdit as ProtocolEdit } from 'vscode-languageserver-types';
import type { Span, TextEdit } from '../dialect/source';

export function rangeOf(textDocument: TextDocument, { start, end }: Span): Range {
  return { start: textDocument.positionAt(start), end: textDocument.positionAt(end) };
}

export function protocolEdits(textDocument: TextDocument, edits: readonly TextEdit[]): ProtocolEdit[] {
  return edits.map(({ span, text }) => ({ range: rangeOf(textDocument, span), newText: text }));
}

export function spanIn(textDocument: TextDocument, { start, end }: Range): Span {
  return { start: textDocument.offsetAt(start), end: textDocument.offsetAt(end) };
}
