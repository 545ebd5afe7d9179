// The ways out of a blocked site, for the picker and the view.
import { LSPErrorCodes, ResponseError, type CancellationToken } from 'vscode-languageserver';
import type { Change } from '../../dialect/change';
import { editsFor } from '../../dialect/edits';
import { waysOutWithPauses } from '../../editor/channels';
import { capitalised, listed } from '../../text/phrases';
import { plainText } from '../../text/plain-text';
import type { Analysis } from '../open-file';
import { analysisOf, pauseFor } from '../pacing';
import * as protocol from '../protocol/planning';
import type { Session } from '../session';
import { workspaceEdit } from '../workspace-edit';

export function serveWaysOut(session: Session): void {
  const { connection } = session;
  connection.onRequest(protocol.LIST_WAYS_OUT, (params: protocol.ListWaysOutParams, token: CancellationToken) =>
    listWaysOut(session, params, token),
  );
  connection.onRequest(protocol.USE_WAY_OUT, (params: protocol.UseWayOutParams, token: CancellationToken) =>
    useWayOut(session, params, token),
  );
}

export async function listWaysOut(
  session: Session,
  { uri, transmitter }: protocol.ListWaysOutParams,
  token: CancellationToken,
): Promise<protocol.WaysOutList> {
  const parsed = session.parse(uri);
  if (!parsed) throw refusal('Open the application in an editor first.');
  const { assessment, textDocument } = await analysisOf(session, parsed, token);
  if (!assessment.transmitters[transmitter]) throw refusal('That transmitter is no longer in the file.');
  const { usable, ways, tried } = await waysOutWithPauses(assessment, transmitter, pauseFor(session, parsed, token));
  return {
    version: textDocument.version,
    transmitter,
    usable,
    ways: ways.map(({ kind, title, costs, drawback, toReview }) => ({
      kind,
      title: plainText(title),
      brief: `${capitalised(drawback)}${toReview.length > 0 ? `. To review: ${listed(toReview)}` : ''}`,
      costs,
    })),
    tried,
  };
}

export async function useWayOut(
  session: Session,
  { uri, version, transmitter, way }: protocol.UseWayOutParams,
  token: CancellationToken,
): Promise<null> {
  const analysis = await session.analyse(uri);
  if (analysis?.textDocument.version !== version)
    throw refusal('The file changed after the ways out were listed, so nothing was changed. Choose one again.');
  const { ways } = await waysOutWithPauses(analysis.assessment, transmitter, pauseFor(session, analysis, token));
  const chosen = ways[way];
  if (!chosen) throw refusal('That way out is no longer open, so nothing was changed. Choose one again.');
  return applyChanges(session, analysis, plainText(chosen.title), chosen.changes);
}

/** As one edit, which one Undo takes back. */
export async function applyChanges(
  session: Session,
  { document, textDocument }: Analysis,
  label: string,
  changes: readonly Change[],
): Promise<null> {
  const edits = editsFor(document, changes);
  if (!edits) throw refusal('The transmitter cannot be changed safely until the YAML around it is mended.');
  if (edits.length === 0) return null;
  const edit = workspaceEdit(session, textDocument, edits);
  const { applied } = await session.connection.workspace.applyEdit({ label, edit });
  if (!applied) throw refusal('The editor did not apply the edit, so nothing was moved. Choose again.');
  return null;
}

export function refusal(message: string): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, message);
}
