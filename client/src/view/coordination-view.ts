// The commands that open the coordination view, of which a window has one.
import * as vscode from 'vscode';
import { TERRAIN_CHANGED } from '../../../server/src/lsp/protocol/terrain';
import { showApplication } from '../documents';
import { addCommand, targetApplication, type Extension } from '../extension-context';
import { CoordinationPanel } from './coordination-panel';
import type { Tab } from './view-messages';

const VIEW_TYPE = 'pagingLicence.coordination';
const COMMANDS: Record<string, Tab> = {
  showCoordination: 'conflicts',
  showSiteStudy: 'site',
  showCoverage: 'coverage',
  showPath: 'path',
};

export function activateCoordinationView(extension: Extension): void {
  let open: CoordinationPanel | undefined;
  const adopt = (panel: vscode.WebviewPanel): CoordinationPanel => {
    const view = (open = new CoordinationPanel(extension, panel));
    panel.onDidDispose(() => {
      view.dispose();
      open = undefined;
    });
    return view;
  };
  // A finding passes its file and its transmitter. From the palette, it is the transmitter at the cursor.
  for (const [command, tab] of Object.entries(COMMANDS))
    addCommand(extension, command, async (passed?: unknown, index?: unknown) => {
      const uri = typeof passed === 'string' ? vscode.Uri.parse(passed) : targetApplication(passed);
      const editor = await showApplication(uri);
      const beside = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
      const view = open ?? adopt(vscode.window.createWebviewPanel(VIEW_TYPE, 'Coordination', beside));
      view.open(editor, tab, typeof index === 'number' ? index : undefined);
    });
  extension.context.subscriptions.push(
    extension.client.onNotification(TERRAIN_CHANGED, () => open?.revise()),
    vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
      deserializeWebviewPanel: (panel) => Promise.resolve(void adopt(panel)),
    }),
  );
}
