import { DiagnosticSeverity, DocumentDiagnosticReportKind, Range, type Diagnostic } from 'vscode-languageserver';
import { diagnosticsOf, SOURCE, type Links } from '../../editor/diagnostics';
import { causeOf } from '../../files/system-error';
import { notChecked } from '../../rules/notices';
import { hasExtensionCommands } from '../client-commands';
import { isCriteriaFile } from '../criteria-language';
import type { Analysis } from '../open-file';
import type { Session } from '../session';
import { criteriaDiagnostics } from './criteria';
import { opensLicencePages } from './navigation';
import { reportCrash } from './status';

/** The bundle is in dist, and the pages are installed beside it. */
const RULE_PAGES = new URL('../docs/rules/', import.meta.url).href;
const rulePage = (id: string): string => `${RULE_PAGES}${id}.md`;

/** Answers pulls, and pushes to a client that cannot pull or cannot be asked to pull again. Either way, every edit is checked. */
export function serveDiagnostics(session: Session): void {
  const { connection } = session;
  const { textDocument, workspace } = session.client.capabilities;
  const pulls = textDocument?.diagnostic !== undefined && workspace?.diagnostics?.refreshSupport === true;
  const takesLinks =
    textDocument?.diagnostic?.relatedInformation ?? textDocument?.publishDiagnostics?.relatedInformation;
  const links: Links = {
    rulePage,
    // In VS Code each link takes a line of a short hover, whose list of users has links of its own.
    parties: takesLinks
      ? { opensPages: opensLicencePages(session), most: hasExtensionCommands(session) ? 1 : 5 }
      : undefined,
  };
  const announced = new WeakSet<Analysis>();

  async function check(uri: string): Promise<{ version?: number; diagnostics: () => Diagnostic[] } | undefined> {
    try {
      const ofCriteria = criteriaDiagnostics(session, uri);
      if (ofCriteria) return { version: session.documents.get(uri)?.version, diagnostics: () => ofCriteria };
      const analysis = await session.analyse(uri);
      if (!analysis) return undefined;
      if (!announced.has(analysis)) {
        announced.add(analysis);
        session.emit('analysed', analysis);
      }
      return { version: analysis.textDocument.version, diagnostics: () => orCrash(uri, analysis) };
    } catch (error) {
      return { version: session.documents.get(uri)?.version, diagnostics: () => [crash(uri, error)] };
    }
  }

  function orCrash(uri: string, { assessment, textDocument }: Analysis): Diagnostic[] {
    try {
      return diagnosticsOf(assessment, textDocument, links);
    } catch (error) {
      return [crash(uri, error)];
    }
  }

  /** A crashed check must not look like a clean file. */
  function crash(uri: string, error: unknown): Diagnostic {
    connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error));
    const message = `This file was not checked, because the check crashed: ${causeOf(error)}`;
    reportCrash(session, uri, message);
    return {
      range: Range.create(0, 0, 1, 0),
      severity: DiagnosticSeverity.Error,
      source: SOURCE,
      code: notChecked.id,
      codeDescription: { href: rulePage(notChecked.id) },
      message,
    };
  }

  // Edits that arrive together are checked once.
  const waiting = new Set<string>();
  function checkSoon(uri: string): void {
    if (waiting.has(uri)) return;
    waiting.add(uri);
    setImmediate(() => {
      waiting.delete(uri);
      void check(uri).then((result) => {
        if (result && !pulls)
          void connection.sendDiagnostics({ uri, version: result.version, diagnostics: result.diagnostics() });
      });
    });
  }

  session.on('edited', checkSoon);
  session.on('outdated', () => {
    session.openUris.forEach(checkSoon);
    if (pulls) connection.languages.diagnostics.refresh().catch(() => undefined);
  });
  const clear = (uri: string): void => {
    if (!pulls) void connection.sendDiagnostics({ uri, diagnostics: [] });
  };
  session.on('closed', clear);
  session.documents.onDidChangeContent(({ document }) => isCriteriaFile(document) && checkSoon(document.uri));
  session.documents.onDidClose(({ document }) => isCriteriaFile(document) && clear(document.uri));

  // A client that is pushed to and also pulls would show each finding twice.
  if (pulls || textDocument?.diagnostic === undefined)
    session.capabilities.diagnosticProvider = {
      identifier: SOURCE,
      interFileDependencies: true,
      workspaceDiagnostics: false,
    };
  connection.languages.diagnostics.on(async ({ textDocument: { uri } }) => ({
    kind: DocumentDiagnosticReportKind.Full,
    items: (await check(uri))?.diagnostics() ?? [],
  }));
}
