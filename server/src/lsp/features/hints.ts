import type { InlayHint } from 'vscode-languageserver';
import { hintsFor } from '../../editor/inlay-hints';
import { spanIn } from '../../editor/ranges';
import { transmittersIn } from '../../editor/transmitters';
import { analysisOf, pauseFor } from '../pacing';
import type { Session } from '../session';

export function serveHints(session: Session): void {
  const { inlayHint } = session.connection.languages;
  session.capabilities.inlayHintProvider = true;
  inlayHint.on(async ({ textDocument: { uri }, range }, token) => {
    const parsed = session.parse(uri);
    if (!parsed) return [];
    const { assessment, document, textDocument } = await analysisOf(session, parsed, token);
    const pause = pauseFor(session, parsed, token);
    const span = spanIn(textDocument, range);
    const hints: InlayHint[] = [];
    for (const index of transmittersIn(document, span)) {
      await pause();
      for (const { offset, label, tooltip } of hintsFor(assessment, index)) {
        if (offset < span.start || offset > span.end) continue;
        // VS Code's padding is a hair's width, which would run "25 W" into "EIRP".
        hints.push({ position: textDocument.positionAt(offset), label: ` ${label}`, tooltip, paddingLeft: true });
      }
    }
    return hints;
  });
  if (session.client.capabilities.workspace?.inlayHint?.refreshSupport)
    session.on('outdated', () => void inlayHint.refresh().catch(() => undefined));
}
