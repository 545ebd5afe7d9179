import type { TextDocument } from 'vscode-languageserver-textdocument';
import { SymbolKind, type DocumentSymbol } from 'vscode-languageserver-types';
import type { ApplicationDocument } from '../application/document';
import { placeAt } from '../dialect/reading/place';
import type { Span } from '../dialect/source';
import { firstLineOf } from '../dialect/syntax/text-layout';
import { contains } from '../dialect/syntax/tree';
import { formatFrequency } from '../radio/format';
import { plainText } from '../text/plain-text';
import { rangeOf } from './ranges';
import { transmitterSpans } from './transmitters';

/** The applicant, and each transmitter with its type and frequency. */
export function outlineOf(document: ApplicationDocument, textDocument: TextDocument): DocumentSymbol[] {
  const { application, text } = document;
  const symbol = (name: string, detail: string, kind: SymbolKind, whole: Span, heading: Span): DocumentSymbol => ({
    name: plainText(name),
    detail: plainText(detail),
    kind,
    range: rangeOf(textDocument, whole),
    selectionRange: rangeOf(textDocument, contains(whole, heading) ? heading : firstLineOf(text, whole)),
  });

  const transmitters = transmitterSpans(document).map((span, index) => {
    const { name = `Transmitter ${index + 1}`, type, frequencyHz, main } = application.transmitters[index] ?? {};
    const detail = [type, main && `of ${main}`, frequencyHz && `on ${formatFrequency(frequencyHz)}`];
    const heading = document.spanAt(['transmitters', index, 'name']);
    return symbol(name, detail.filter(Boolean).join(' '), SymbolKind.Object, span, heading);
  });
  const place = placeAt(document.root, ['applicant']);
  const key = document.keySpanAt(['applicant']);
  if (!place || !key) return transmitters;
  const whole = { start: key.start, end: Math.max(key.end, place.written.end) };
  const name = application.applicant.name ?? 'Applicant';
  return [symbol(name, 'applicant', SymbolKind.Namespace, whole, key), ...transmitters];
}
