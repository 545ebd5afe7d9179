// The terrain studies that are not in the view.
import * as vscode from 'vscode';
import * as protocol from '../../../server/src/lsp/protocol/terrain';
import { nameOf, notificationText, type Extension } from '../extension-context';
import { slowRequest } from '../slow-request';
import { downloadTerrain } from './tiles';

/** Where tiles are missing, it offers to get them first. If that is declined, the page says what was not checked. */
export async function showDepartureEvidence(extension: Extension, file: vscode.Uri, index: number): Promise<void> {
  const params: protocol.DepartureEvidenceParams = { uri: file.toString(), index };
  const ask = (): Promise<protocol.DepartureEvidenceResult> =>
    slowRequest(extension, 'Evidence for a departure', protocol.DEPARTURE_EVIDENCE, params);
  const first = await ask();
  const gotTiles = first.missingTiles.length > 0 && (await downloadTerrain(extension, file, first.missingTiles));
  await extension.pages.show((gotTiles ? await ask() : first).page, 'beside');
}

const FORMATS = [
  { label: 'KML', description: 'For Google Earth', format: 'kml' },
  { label: 'GeoJSON', description: 'For a GIS', format: 'geojson' },
] as const;

export async function exportCoverage(extension: Extension, file: vscode.Uri): Promise<void> {
  const choice = await vscode.window.showQuickPick(FORMATS, { title: 'Export Coverage' });
  if (!choice) return;
  const { label, format } = choice;
  const beside = file.with({ path: `${file.path.replace(/\.paging\.ya?ml$/i, '')}.coverage.${format}` });
  const defaultUri = file.scheme === 'file' ? beside : undefined;
  const output = await vscode.window.showSaveDialog({
    title: 'Export Coverage',
    defaultUri,
    filters: { [label]: [format] },
  });
  if (!output) return;
  await vscode.workspace.openTextDocument(file);
  const params: protocol.WriteCoverageParams = { uri: file.toString(), format, output: output.toString() };
  const { notes } = await slowRequest<protocol.CoverageWritten>(extension, 'Coverage', protocol.WRITE_COVERAGE, params);
  const text = [`Wrote ${nameOf(output)}.`, ...notes.slice(0, 3).map(notificationText)].join(' ');
  void (notes.length > 0 ? vscode.window.showWarningMessage(text, 'OK') : vscode.window.showInformationMessage(text));
}
