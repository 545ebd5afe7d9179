import * as vscode from 'vscode';
import { addCommand, targetApplication, type Extension } from '../extension-context';
import { openCoverageExample } from './example';
import { exportCoverage, showDepartureEvidence } from './studies';
import { downloadTerrain, importTerrain } from './tiles';

export function activateTerrain(extension: Extension): void {
  // A code action gives its URI as text.
  const target = (passed: unknown): vscode.Uri =>
    targetApplication(typeof passed === 'string' ? vscode.Uri.parse(passed) : passed);
  addCommand(extension, 'downloadTerrain', (uri?: unknown, tiles?: unknown) =>
    downloadTerrain(
      extension,
      target(uri),
      Array.isArray(tiles) ? tiles.filter((tile) => typeof tile === 'string') : [],
    ),
  );
  addCommand(extension, 'openCoverageExample', () => openCoverageExample(extension.context));
  addCommand(extension, 'importTerrain', (source?: unknown) => importTerrain(extension, source));
  addCommand(extension, 'exportCoverage', (uri?: unknown) => exportCoverage(extension, target(uri)));
  addCommand(extension, 'showDepartureEvidence', (uri: unknown, index: number) =>
    showDepartureEvidence(extension, target(uri), index),
  );
}
