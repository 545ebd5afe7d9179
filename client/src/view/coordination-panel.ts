// The panel that holds the view's page, and keeps it in step with the editor.
import { randomUUID } from 'node:crypto';
import path from 'node:path';
import * as vscode from 'vscode';
import { State } from 'vscode-languageclient/node';
import {
  COORDINATION,
  type CoordinationParams,
  type CoordinationResult,
} from '../../../server/src/lsp/protocol/coordination';
import { showApplication } from '../documents';
import { isApplication, messageOf, showFailure, type Extension } from '../extension-context';
import { act } from './actions';
import { isOvertaken, StudyRequests } from './study-requests';
import type { FromView, Tab, ToView } from './view-messages';
import { viewPage } from './view-page';

/** Keystrokes closer together than this are drawn once. */
const SETTLE_MS = 80;

export class CoordinationPanel {
  /** The application that was last worked in, and its cursor's line. A command's own transmitter holds until it moves. */
  private cursor: { document: vscode.TextDocument; line: number; transmitter?: number } | undefined;
  private wholeNetwork = false;
  private revision = 0;
  /** The tab that a command asked for, until the page has something to show in it. */
  private tab: Tab | undefined;
  private isPageReady = false;
  private timer: NodeJS.Timeout | undefined;
  private request: vscode.CancellationTokenSource | undefined;
  private readonly studies: StudyRequests;
  private readonly listeners: vscode.Disposable;

  constructor(
    private readonly extension: Extension,
    private readonly panel: vscode.WebviewPanel,
  ) {
    const { webview } = panel;
    const folder = vscode.Uri.joinPath(extension.context.extensionUri, 'dist');
    webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [folder] };
    webview.html = viewPage(randomUUID(), (name) => webview.asWebviewUri(vscode.Uri.joinPath(folder, name)).toString());
    this.studies = new StudyRequests(extension, (message) => void webview.postMessage(message));
    this.listeners = vscode.Disposable.from(
      webview.onDidReceiveMessage((message: FromView) => this.receive(message).catch(showFailure)),
      // A hidden page is unloaded, and asks afresh when it is shown.
      panel.onDidChangeViewState(() => {
        if (panel.visible) return;
        this.isPageReady = false;
        this.studies.cancelAll();
      }),
      vscode.window.onDidChangeActiveTextEditor((editor) => this.follow(editor)),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => this.follow(textEditor)),
      vscode.workspace.onDidCloseTextDocument((document) => document === this.cursor?.document && this.followAny()),
      extension.client.onDidChangeState(({ newState }) => {
        if (newState === State.Stopped) this.say('The language server has stopped, so nothing is checked.');
        else this.revise();
      }),
      extension.onStatus(({ uri, verdict, register }) => {
        if (uri !== this.cursor?.document.uri.toString()) return;
        if (verdict === 'checking') this.say(`Waiting for the register: ${register.label}`);
        else this.revise();
      }),
    );
    this.followAny();
  }

  open({ document, selection }: vscode.TextEditor, tab: Tab, transmitter: number | undefined): void {
    this.cursor = { document, line: selection.active.line, transmitter };
    this.tab = tab;
    if (!this.panel.visible) this.panel.reveal(vscode.ViewColumn.Beside, true);
    this.refreshSoon();
  }

  /** Something that the results rest on has changed. */
  revise(): void {
    this.revision++;
    this.refreshSoon();
  }

  dispose(): void {
    this.abandonRequest();
    this.studies.cancelAll();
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
      this.isPageReady = true;
      this.refreshSoon();
    } else if (message.kind === 'ask') await this.studies.ask(message);
    else if (message.kind === 'cancel') this.studies.cancel(message.name);
    else if (message.kind !== 'reveal') await act(this.extension, message);
    else if (this.cursor) {
      const { uri } = this.cursor.document;
      const selection = this.extension.client.protocol2CodeConverter.asRange(message.range);
      this.cursor.transmitter = undefined;
      this.follow(await showApplication(uri, { selection, preserveFocus: true }));
      this.refreshSoon();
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

  private async refresh(token: vscode.CancellationToken): Promise<void> {
    if (!this.isPageReady) return;
    if (!this.cursor) return this.say('Open a paging application to see its map and its channels.');
    const { revision, wholeNetwork } = this;
    const { document, line, transmitter } = this.cursor;
    const params: CoordinationParams = { uri: document.uri.toString(), line, transmitter, wholeNetwork };
    try {
      const result = await this.extension.client.sendRequest<CoordinationResult | null>(COORDINATION, params, token);
      if (token.isCancellationRequested) return;
      if (!result) return this.say('This application has no transmitter yet.');
      this.show({ kind: 'coordination', shown: { ...result, revision } });
      if (this.tab) this.show({ kind: 'tab', tab: this.tab });
      this.tab = undefined;
    } catch (error) {
      if (token.isCancellationRequested || isOvertaken(error)) return;
      this.say(`Nothing can be shown, because the check did not finish: ${messageOf(error)}`);
    }
  }

  private say(message: string): void {
    this.show({ kind: 'message', message });
  }

  private show(content: ToView): void {
    const name = this.cursor && path.posix.basename(this.cursor.document.uri.path);
    this.panel.title = name ? `Coordination: ${name.replace(/\.paging\.ya?ml$/i, '')}` : 'Coordination';
    void this.panel.webview.postMessage(content);
  }
}
