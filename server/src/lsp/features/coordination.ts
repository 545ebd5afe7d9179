import type { CancellationToken } from 'vscode-languageserver';
import { coordinationAt } from '../../editor/coordination';
import { rangeOf } from '../../editor/ranges';
import { transmitterSpans } from '../../editor/transmitters';
import { analysisOf, pauseFor } from '../pacing';
import { COORDINATION, type CoordinationParams, type CoordinationResult } from '../protocol/coordination';
import type { Session } from '../session';
import { serveSiteStudy } from './site-study';

/** Feeds the coordination view. */
export function serveCoordination(session: Session): void {
  serveSiteStudy(session);
  session.connection.onRequest(
    COORDINATION,
    async (
      { uri, line, transmitter, wholeNetwork }: CoordinationParams,
      token: CancellationToken,
    ): Promise<CoordinationResult | null> => {
      const parsed = session.parse(uri);
      if (!parsed) return null;
      const { assessment, document, textDocument } = await analysisOf(session, parsed, token);
      const lineEnd = textDocument.offsetAt({ line, character: document.text.length });
      const coordination = await coordinationAt(
        assessment,
        { lineEnd, transmitter, wholeNetwork },
        pauseFor(session, parsed, token),
      );
      if (!coordination) return null;
      const starts = transmitterSpans(document).map(({ start }) => textDocument.positionAt(start));
      const ranges = coordination.findings.map(({ span }) => rangeOf(textDocument, span));
      return { ...coordination, uri, version: textDocument.version, starts, ranges };
    },
  );
}
