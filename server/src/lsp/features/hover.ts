import { MarkupKind, type MarkupContent } from 'vscode-languageserver';
import type { Assessment } from '../../assessment/assessment';
import { criteriaHover } from '../../editor/criteria/help';
import type { PageLinker } from '../../editor/hover/frequency';
import { hoverAt } from '../../editor/hover/hover';
import { withoutMarkup } from '../../editor/hover/markdown';
import { rangeOf } from '../../editor/ranges';
import { hasExtensionCommands } from '../client-commands';
import { openCriteria } from '../open-criteria';
import { analysisOf, pauseFor } from '../pacing';
import { SHOW_LICENCE_COMMAND } from '../protocol/authoring';
import { SHOW_SITE_STUDY_COMMAND } from '../protocol/planning';
import type { Session } from '../session';

export function serveHover(session: Session): void {
  const formats = session.client.capabilities.textDocument?.hover?.contentFormat;
  session.capabilities.hoverProvider = true;
  session.connection.onHover(async ({ textDocument: { uri }, position }, token) => {
    const criteria = openCriteria(session, uri);
    if (criteria) {
      const hover = criteriaHover(criteria.document, criteria.textDocument.offsetAt(position));
      return hover
        ? { contents: markupFor(formats, hover.markdown), range: rangeOf(criteria.textDocument, hover.span) }
        : null;
    }
    const parsed = session.parse(uri);
    const location = parsed?.document.locate(parsed.textDocument.offsetAt(position));
    if (!parsed || !location) return null;
    const assess = async (): Promise<Assessment> => (await analysisOf(session, parsed, token)).assessment;
    const linkTo: PageLinker = (page) => (hasExtensionCommands(session) ? pageLink(page, uri) : undefined);
    const value = await hoverAt(parsed.document, location, { assess, linkTo, pause: pauseFor(session, parsed, token) });
    return value ? { contents: markupFor(formats, value), range: rangeOf(parsed.textDocument, location.span) } : null;
  });
}

/** A bracket in it would end the Markdown link. */
function pageLink(page: Parameters<PageLinker>[0], uri: string): string {
  const [command, ...args] =
    'siteOf' in page ? [SHOW_SITE_STUDY_COMMAND, uri, page.siteOf] : [SHOW_LICENCE_COMMAND, page];
  const query = encodeURIComponent(JSON.stringify(args));
  return `command:${command}?${query.replaceAll('(', '%28').replaceAll(')', '%29')}`;
}

export function markupFor(formats: readonly MarkupKind[] | undefined, markdown: string): MarkupContent {
  if (!formats || formats.includes(MarkupKind.Markdown)) return { kind: MarkupKind.Markdown, value: markdown };
  return { kind: MarkupKind.PlainText, value: withoutMarkup(markdown) };
}
