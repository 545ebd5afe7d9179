// The panel that holds the map and the chart, and keeps them in step with the editor.
import path from 'node:path';
import * as vscode from 'vscode';
import { LSPErrorCodes, ResponseError, State } from 'vscode-languageclient/node';
import { USE_CHANNEL } from '../../../server/src/lsp/protocol/authoring';
import {
  COORDINATION,
  type CoordinationParams,
  type CoordinationResult,
} from '../../../server/src/lsp/protocol/coordination';
import { showApplication } from '../documents';
import {
  addCommand,
  isApplication,
  messageOf,
  showFailure,
  targetApplication,
  type Extension,
} from '../extension-context';
import type { FromView, ToView } from './view-messages';
import { viewPage } from './view-page';

const VIEW_TYPE = 'pagingLicence.coordination';
/** Keystrokes closer together than this are drawn once. */
const SETTLE_MS = 80;

export function activateCoordinationView(extension: Extension): void {
  let open: vscode.WebviewPanel | undefined;
  const adopt = (panel: vscode.WebviewPanel): void => {
    open = panel;
    const view = new CoordinationView(extension, panel);
    panel.onDidDispose(() => {
      view.dispose();
      open = undefined;
    });
  };
  addCommand(extension, 'showCoordination', async (passed?: unknown) => {
    await showApplication(targetApplication(passed));
    if (open) open.reveal(vscode.ViewColumn.Beside, true);
    else
      adopt(
        vscode.window.createWebviewPanel(VIEW_TYPE, 'Coordination', {
          viewColumn: vscode.ViewColumn.Beside,
          preserveFocus: true,
        }),
      );
  });
  extension.context.subscriptions.push(
    vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
      deserializeWebviewPanel: (panel) => Promise.resolve(adopt(panel)),
    }),
  );
}

class CoordinationView {
  /** The application that was last worked in, and its cursor's line. */
  private cursor: { document: vscode.TextDocument; line: number } | undefined;
  private wholeNetwork = false;
  private timer: NodeJS.Timeout | undefined;
  private request: vscode.CancellationTokenSource | undefined;
  private readonly listeners: vscode.Disposable;

  constructor(
    private readonly extension: Extension,
    private readonly panel: vscode.WebviewPanel,
  ) {
    const { webview } = panel;
    const folder = vscode.Uri.joinPath(extension.context.extensionUri, 'dist');
    webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [folder] };
    webview.html = viewPage(webview, folder);
    this.listeners = vscode.Disposable.from(
      webview.onDidReceiveMessage((message: FromView) => this.receive(message).catch(showFailure)),
      vscode.window.onDidChangeActiveTextEditor((editor) => this.follow(editor)),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => this.follow(textEditor)),
      vscode.workspace.onDidCloseTextDocument((document) => document === this.cursor?.document && this.followAny()),
      extension.client.onDidChangeState(({ newState }) => {
        if (newState === State.Stopped)
          this.show({ message: 'The language server has stopped, so nothing is checked.' });
        else this.refreshSoon();
      }),
      extension.onStatus(({ uri, verdict, register }) => {
        if (uri !== this.cursor?.document.uri.toString()) return;
        if (verdict === 'checking') this.show({ message: `Waiting for the register: ${register.label}` });
        else this.refreshSoon();
      }),
    );
    this.followAny();
  }

  dispose(): void {
    this.abandonRequest();
    this.listeners.dispose();
  }

  private followAny(): void {
    this.cursor = undefined;
    const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
    this.follow(editors.find((editor) => editor && isApplication(editor.document)));
    this.refreshSoon();
  }

  /** Any other editor leaves the view as it is. */
  private follow(editor: vscode.TextEditor | undefined): void {
    if (!editor || !isApplication(editor.document)) return;
    const { document, selection } = editor;
    if (document === this.cursor?.document && selection.active.line === this.cursor.line) return;
    this.cursor = { document, line: selection.active.line };
    this.refreshSoon();
  }

  private async receive(message: FromView): Promise<void> {
    if (message.kind === 'scope') {
      this.wholeNetwork = message.wholeNetwork;
      this.refreshSoon();
    } else if (message.kind === 'use') {
      await this.extension.client.sendRequest(USE_CHANNEL, message.move);
      // Undo goes to whatever has the focus.
      await showApplication(vscode.Uri.parse(message.move.uri));
    } else if (this.cursor) {
      const position = new vscode.Position(message.line, message.character);
      const selection = new vscode.Range(position, position);
      this.follow(await showApplication(this.cursor.document.uri, { selection, preserveFocus: true }));
    }
  }

  private refreshSoon(): void {
    this.abandonRequest();
    const { token } = (this.request = new vscode.CancellationTokenSource());
    this.timer = setTimeout(() => void this.refresh(token), SETTLE_MS);
  }

  private abandonRequest(): void {
    clearTimeout(this.timer);
    this.request?.cancel();
    this.request?.dispose();
  }

  /** A hidden page is unloaded, and asks afresh when it is shown. */
  private async refresh(token: vscode.CancellationToken): Promise<void> {
    if (!this.panel.visible) return;
    const content = await this.content(token).catch((error: unknown) => {
      // The check that follows the edit brings another refresh.
      if (error instanceof ResponseError && error.code === LSPErrorCodes.ContentModified) return undefined;
      return { message: `Nothing can be shown, because the check did not finish: ${messageOf(error)}` };
    });
    if (content && !token.isCancellationRequested) this.show(content);
  }

  private async content(token: vscode.CancellationToken): Promise<ToView> {
    if (!this.cursor) return { message: 'Open a paging application to see its map and its channels.' };
    const { document, line } = this.cursor;
    const params: CoordinationParams = { uri: document.uri.toString(), line, wholeNetwork: this.wholeNetwork };
    const coordination = await this.extension.client.sendRequest<CoordinationResult | null>(
      COORDINATION,
      params,
      token,
    );
    return coordination ? { coordination } : { message: 'This application has no transmitter yet.' };
  }

  private show(content: ToView): void {
    const name = this.cursor && path.posix.basename(this.cursor.document.uri.path);
    this.panel.title = name ? `Coordination: ${name.replace(/\.paging\.ya?ml$/i, '')}` : 'Coordination';
    void this.panel.webview.postMessage(content);
  }
}
