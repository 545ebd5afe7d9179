import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
  type CancellationToken,
  type ClientCapabilities,
  type InitializeResult,
  type TextDocumentEdit,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver/node';
import { URI } from 'vscode-uri';
import { startCli, type CliOptions } from './cli';
import { fullCapabilities } from './lsp-capabilities';
import { OpenDocument } from './lsp-document';

/** The `pagingLicence` section, such as `{ register: 'register' }`. */
type Settings = Record<string, unknown>;

export interface ServerOptions extends CliOptions {
  diagnostics?: 'pull' | 'push';
  /** Replaces the default capabilities, which are VS Code's. */
  capabilities?: ClientCapabilities;
  /** Relative to the folder; by default the folder itself. */
  workspaceFolders?: string[];
  settings?: Settings;
  /** Overrides for the files under a folder, by its relative path. */
  folderSettings?: Record<string, Settings>;
  initializationOptions?: unknown;
  /** For a server that cannot see this process, and would take it for dead. */
  processId?: null;
  /** Answers to the server's own requests, by method. Any other is answered with null. */
  answers?: Record<string, (params) => unknown>;
}

const running = new Set<LanguageServer>();

/** Starts the real `paging-licence lsp --stdio` and initialises it. Pair it with `afterEach(stopServers)`. */
export async function startServer(options: ServerOptions = {}): Promise<LanguageServer> {
  const server = new LanguageServer(options);
  running.add(server);
  await server.initialise();
  return server;
}

export async function stopServers(): Promise<void> {
  await Promise.all([...running].map((server) => server.stop()));
}

export class LanguageServer {
  readonly child;
  readonly folder: string;
  readonly data: string;
  readonly pulls: boolean;
  readonly documents = new Map<string, OpenDocument>();
  capabilities: InitializeResult['capabilities'] = {};
  stderr = '';

  private readonly connection;
  private readonly clientCapabilities: ClientCapabilities;
  private readonly messages: { method: string; params }[] = [];
  private readonly arrivals = new EventEmitter();
  /** Resolves with the exit status. */
  private readonly closed: Promise<number | null>;

  constructor(private options: ServerOptions) {
    ({ child: this.child, folder: this.folder, data: this.data } = startCli(['lsp', '--stdio'], options));
    this.clientCapabilities = options.capabilities ?? fullCapabilities(options.diagnostics ?? 'pull');
    this.pulls = this.clientCapabilities.workspace?.diagnostics?.refreshSupport === true;
    this.closed = once(this.child, 'close').then(([status]) => status);
    this.child.stderr.on('data', (chunk) => (this.stderr += chunk));
    this.connection = createMessageConnection(
      new StreamMessageReader(this.child.stdout),
      new StreamMessageWriter(this.child.stdin),
    );
    this.connection.onNotification((method, params) => this.record(method, params));
    this.connection.onUnhandledProgress((params) => this.record('$/progress', params));
    this.connection.onRequest((method, params) => this.answer(method, params));
    this.connection.listen();
  }

  async initialise(): Promise<void> {
    const names = this.options.workspaceFolders ?? ['.'];
    const workspaceFolders = names.map((name) => ({ name, uri: this.uri(name) }));
    const result = await this.request<InitializeResult>('initialize', {
      processId: this.options.processId === null ? null : process.pid,
      rootUri: workspaceFolders[0]?.uri ?? null,
      workspaceFolders,
      capabilities: this.clientCapabilities,
      initializationOptions: this.options.initializationOptions,
    });
    this.capabilities = result.capabilities;
    await this.notify('initialized', {});
  }

  /** The URI of a path in the folder. One that has a scheme, such as `untitled:1`, stays as it is. */
  uri(name: string): string {
    return /^\w{2,}:/.test(name) ? name : URI.file(path.resolve(this.folder, name)).toString();
  }

  /** Opens a document with the given text, or else with the text on disk. */
  async open(name: string, text?: string, languageId = 'paging-application'): Promise<OpenDocument> {
    text ??= readFileSync(path.resolve(this.folder, name), 'utf8');
    const uri = this.uri(name);
    const document = new OpenDocument(this, TextDocument.create(uri, languageId, 1, text));
    this.documents.set(uri, document);
    await this.notify('textDocument/didOpen', { textDocument: { uri, languageId, version: 1, text } });
    return document;
  }

  request<Result>(method: string, params?: object, token?: CancellationToken): Promise<Result> {
    const args = [params, token].filter((argument) => argument !== undefined);
    return this.whileRunning(this.connection.sendRequest(method, ...args));
  }

  notify(method: string, params: object): Promise<void> {
    return this.connection.sendNotification(method, params);
  }

  /** Changes the settings, and tells the server. */
  configure(settings: Settings, folderSettings?: ServerOptions['folderSettings']): Promise<void> {
    this.options = { ...this.options, settings, folderSettings };
    const canAsk = this.clientCapabilities.workspace?.configuration;
    return this.notify('workspace/didChangeConfiguration', { settings: canAsk ? null : { pagingLicence: settings } });
  }

  /** The parameters of each notification or request with this method that the server has sent so far. */
  received(method: string) {
    return this.messages.filter((message) => message.method === method).map((message) => message.params);
  }

  /** Forgets what was received, so that `waitFor` sees only what comes next. */
  clearReceived(): void {
    this.messages.length = 0;
  }

  /** The parameters of the first such message, whether it has come already or is yet to come. */
  async waitFor(method: string, matches: (params) => boolean = () => true) {
    for (;;) {
      const found = this.messages.find((message) => message.method === method && matches(message.params));
      if (found) return found.params;
      await this.whileRunning(once(this.arrivals, 'message'));
    }
  }

  /** Applies an edit to the open documents. Like an editor, it refuses one made for another version. */
  async applyEdit(edit: WorkspaceEdit | undefined): Promise<void> {
    assert.ok(edit, 'There is no edit to apply');
    const unversioned = Object.entries(edit.changes ?? {}).map(([uri, edits]) => ({
      textDocument: { uri, version: null },
      edits,
    }));
    for (const { textDocument, edits } of (edit.documentChanges ?? unversioned) as TextDocumentEdit[]) {
      const document = this.documents.get(textDocument.uri);
      assert.ok(document, `${textDocument.uri} is not open`);
      assert.equal(textDocument.version ?? document.version, document.version, 'The edit is for another version');
      await document.edit(edits as TextEdit[]);
    }
  }

  /** Shuts the server down as the protocol asks, and gives its exit status. */
  async stop(): Promise<number | null> {
    running.delete(this);
    const lastResort = setTimeout(() => this.child.kill('SIGKILL'), 10_000);
    try {
      if (this.child.exitCode === null && !this.child.killed) {
        await this.request('shutdown');
        await this.connection.sendNotification('exit');
      }
      return await this.closed;
    } finally {
      clearTimeout(lastResort);
      this.child.kill('SIGKILL');
      this.connection.dispose();
    }
  }

  private whileRunning<Result>(work: Promise<Result>): Promise<Result> {
    const ended = this.closed.then((status) => assert.fail(`The server ended with status ${status}.\n${this.stderr}`));
    return Promise.race([work, ended]);
  }

  private record(method: string, params: unknown): void {
    this.messages.push({ method, params });
    this.arrivals.emit('message');
  }

  private async answer(method: string, params): Promise<unknown> {
    this.record(method, params);
    const given = this.options.answers?.[method];
    if (given) return given(params);
    if (method === 'workspace/configuration') return params.items.map((item) => this.setting(item));
    if (method !== 'workspace/applyEdit') return null;
    await this.applyEdit(params.edit);
    return { applied: true };
  }

  private setting({ scopeUri = '', section = '' }): unknown {
    const overrides = Object.entries(this.options.folderSettings ?? {})
      .filter(([folder]) => `${scopeUri}/`.startsWith(`${this.uri(folder)}/`))
      .map(([, settings]) => settings);
    const all = { pagingLicence: Object.assign({}, this.options.settings, ...overrides) };
    const keys = section.split('.').filter(Boolean);
    return keys.reduce((value, key) => value?.[key], all) ?? null;
  }
}
