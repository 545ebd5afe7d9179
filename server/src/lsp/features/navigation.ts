import {
  DocumentHighlightKind,
  LSPErrorCodes,
  ResponseError,
  TextDocumentContentRequest,
  type CancellationToken,
  type Location,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { placeAt } from '../../dialect/reading/place';
import type { Path } from '../../dialect/source';
import { firstLineOf } from '../../dialect/syntax/text-layout';
import { foldsOf } from '../../editor/folding';
import { LICENCE_SCHEME, licenceLocation, licencePage, readLicenceQuery } from '../../editor/licence-page';
import { namedAt, renameEdits, type NamedTransmitter } from '../../editor/names';
import { outlineOf } from '../../editor/outline';
import { rangeOf } from '../../editor/ranges';
import type { Parsed } from '../open-file';
import { analysisOf } from '../pacing';
import type { Session } from '../session';
import { workspaceEdit } from '../workspace-edit';

export function serveNavigation(session: Session): void {
  serveStructure(session);
  serveNames(session);
  session.capabilities.definitionProvider = true;
  session.connection.onDefinition((params, token) => definitionAt(session, params, token));
  if (!opensLicencePages(session)) return;
  session.on('initialised', () => {
    const options = { schemes: [LICENCE_SCHEME] };
    session.connection.client.register(TextDocumentContentRequest.type, options).catch(() => undefined);
  });
  session.connection.workspace.textDocumentContent.on(async ({ uri }) => ({ text: await pageAt(session, uri) }));
}

export function opensLicencePages({ client }: Session): boolean {
  return client.capabilities.workspace?.textDocumentContent?.dynamicRegistration === true;
}

function serveStructure(session: Session): void {
  const { connection, capabilities } = session;
  const takesTree = session.client.capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
  capabilities.documentSymbolProvider = true;
  connection.onDocumentSymbol(({ textDocument: { uri } }) => {
    const parsed = session.parse(uri);
    const symbols = parsed ? outlineOf(parsed.document, parsed.textDocument) : [];
    return takesTree ? symbols : symbols.map(({ name, kind, range }) => ({ name, kind, location: { uri, range } }));
  });
  capabilities.foldingRangeProvider = true;
  connection.onFoldingRanges(({ textDocument: { uri } }) => {
    const parsed = session.parse(uri);
    return parsed ? foldsOf(parsed.document, parsed.textDocument) : [];
  });
}

function serveNames(session: Session): void {
  const { connection, capabilities } = session;
  const find = ({ textDocument, position }: TextDocumentPositionParams): (Parsed & NamedTransmitter) | undefined => {
    const parsed = session.parse(textDocument.uri);
    const named = parsed && namedAt(parsed.document, parsed.textDocument.offsetAt(position));
    return named && { ...parsed, ...named };
  };
  const uses = (params: TextDocumentPositionParams, withDeclaration: boolean): Location[] => {
    const found = find(params);
    if (!found) return [];
    const paths = [...(withDeclaration ? [found.declaration] : []), ...found.references.map(({ path }) => path)];
    return paths.map((path) => locationOf(found, path));
  };

  capabilities.referencesProvider = true;
  connection.onReferences((params) => uses(params, params.context.includeDeclaration));
  capabilities.documentHighlightProvider = true;
  connection.onDocumentHighlight((params) =>
    uses(params, true).map(({ range }) => ({ range, kind: DocumentHighlightKind.Read })),
  );

  const prepares = session.client.capabilities.textDocument?.rename?.prepareSupport;
  capabilities.renameProvider = prepares ? { prepareProvider: true } : true;
  connection.onPrepareRename((params) => {
    const found = find(params);
    if (!found) return null;
    // VS Code refuses a range of several lines, which a folded name can have.
    return {
      range: rangeOf(found.textDocument, firstLineOf(found.document.text, found.asked)),
      placeholder: found.name,
    };
  });
  connection.onRenameRequest((params) => {
    const found = find(params);
    if (!found) return null;
    const edits = renameEdits(found.document, found, params.newName);
    if ('problem' in edits) throw new ResponseError(LSPErrorCodes.RequestFailed, `${edits.problem}.`);
    return workspaceEdit(session, found.textDocument, edits.value);
  });
}

/** From `main` to that transmitter, from an alias to its anchor, and from a licence number to its page. */
async function definitionAt(
  session: Session,
  { textDocument: { uri }, position }: TextDocumentPositionParams,
  token: CancellationToken,
): Promise<Location | null> {
  const parsed = session.parse(uri);
  if (!parsed) return null;
  const { document, textDocument } = parsed;
  const offset = textDocument.offsetAt(position);
  const anchored = document.aliases.find(({ start, end }) => start <= offset && offset <= end)?.target;
  if (anchored) return { uri, range: rangeOf(textDocument, firstLineOf(document.text, anchored)) };
  const named = namedAt(document, offset);
  if (named) return locationOf(parsed, named.declaration);

  const location = document.locate(offset);
  const { field, value } = (location?.on === 'value' && placeAt(document.root, location.path)) || {};
  const mayBeLicence = field?.kind === 'licence' || field?.kind === 'reference';
  if (!mayBeLicence || typeof value !== 'string' || !opensLicencePages(session)) return null;
  const { register } = (await analysisOf(session, parsed, token)).assessment.environment;
  return register?.licence(value) ? licenceLocation(register, value) : null;
}

async function pageAt(session: Session, uri: string): Promise<string> {
  const query = readLicenceQuery(URI.parse(uri).query);
  for (const open of [...session.openUris, undefined]) {
    const { register: state } = await session.sourcesFor(open, session.parse(open ?? '')?.document);
    if (state.status === 'ready' && state.register.about.hash.startsWith(query.registerHash))
      return licencePage(state.register, query);
  }
  return 'No open application uses the register that this page came from. Follow the link from its finding again.\n';
}

function locationOf({ document, textDocument }: Parsed, path: Path): Location {
  return { uri: textDocument.uri, range: rangeOf(textDocument, document.spanAt(path)) };
}
