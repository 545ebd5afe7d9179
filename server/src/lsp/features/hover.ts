import { MarkupKind, type MarkupContent } from 'vscode-languageserver';
import { hoverAt } from '../../editor/hover/hover';
import { withoutMarkup } from '../../editor/hover/markdown';
import { rangeOf } from '../../editor/ranges';
import { analysisOf } from '../pacing';
import type { Session } from '../session';

export function serveHover(session: Session): void {
  const formats = session.client.capabilities.textDocument?.hover?.contentFormat;
  session.capabilities.hoverProvider = true;
  session.connection.onHover(async ({ textDocument: { uri }, position }, token) => {
    const parsed = session.parse(uri);
    const location = parsed?.document.locate(parsed.textDocument.offsetAt(position));
    if (!parsed || !location) return null;
    const value = await hoverAt(
      parsed.document,
      location,
      async () => (await analysisOf(session, parsed, token)).assessment,
    );
    return value ? { contents: markupFor(formats, value), range: rangeOf(parsed.textDocument, location.span) } : null;
  });
}

export function markupFor(formats: readonly MarkupKind[] | undefined, markdown: string): MarkupContent {
  if (!formats || formats.includes(MarkupKind.Markdown)) return { kind: MarkupKind.Markdown, value: markdown };
  return { kind: MarkupKind.PlainText, value: withoutMarkup(markdown) };
}
