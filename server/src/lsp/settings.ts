import path from 'node:path';
import {
  DidChangeConfigurationNotification,
  type Connection,
  type InitializeParams,
  type WorkspaceFolder,
} from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { resolveTypedPath } from '../workspace/paths';

const SECTION = 'pagingLicence';

/** As they apply to one file. Paths are absolute. */
export interface Settings {
  readonly register: string | undefined;
  readonly criteria: string | undefined;
  readonly pendingApplications: boolean;
}

/** The path of a `file:` URI. */
export function pathOf(uri: string): string | undefined {
  return uri.startsWith('file:') ? URI.parse(uri).fsPath : undefined;
}

export function fileNameOf(uri: string): string {
  return path.posix.basename(URI.parse(uri).path);
}

/** The client's settings and workspace folders. A client that cannot be asked may push them, or give them at the start. */
export class Configuration {
  private readonly asked = new Map<string, Promise<unknown>>();
  private given: unknown;
  private workspaceFolders: readonly WorkspaceFolder[];

  constructor(
    private readonly connection: Connection,
    private readonly client: InitializeParams,
    private readonly onChange: () => void,
  ) {
    this.given = sectionOf(client.initializationOptions) ?? client.initializationOptions;
    this.workspaceFolders = client.workspaceFolders ?? (client.rootUri ? [{ uri: client.rootUri, name: '' }] : []);
    connection.onDidChangeConfiguration(({ settings }) => {
      this.given = sectionOf(settings) ?? this.given;
      this.changed();
    });
  }

  /** Once the client is initialised. */
  listen(): void {
    const { workspace } = this.client.capabilities;
    if (workspace?.didChangeConfiguration?.dynamicRegistration) {
      this.connection.client
        .register(DidChangeConfigurationNotification.type, { section: SECTION })
        .catch(() => undefined);
    }
    if (!workspace?.workspaceFolders) return;
    this.connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      this.workspaceFolders = [
        ...this.workspaceFolders.filter(({ uri }) => !removed.some((gone) => gone.uri === uri)),
        ...added,
      ];
      this.changed();
    });
  }

  /** The paths of the workspace folders. */
  get folders(): string[] {
    return this.workspaceFolders.flatMap(({ uri }) => pathOf(uri) ?? []);
  }

  /** With no URI, the settings of the first workspace folder. */
  async settingsFor(uri = this.workspaceFolders[0]?.uri ?? ''): Promise<Settings> {
    const values = { ...asObject(this.given), ...asObject(await this.ask(uri)) };
    const folder = this.folderOf(uri);
    const pathIn = (value: unknown): string | undefined =>
      resolveTypedPath(typeof value === 'string' ? value : undefined, folder);
    return {
      register: pathIn(values.register),
      criteria: pathIn(values.criteria),
      pendingApplications: values.pendingApplications !== false,
    };
  }

  /** The innermost workspace folder that holds the file; or else the first; or else the file's own folder. */
  folderOf(uri: string): string | undefined {
    const file = pathOf(uri);
    const holds = (folder: string): boolean => {
      const relative = path.relative(folder, file ?? '');
      return file !== undefined && relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
    };
    const [innermost] = this.folders.filter(holds).sort((a, b) => b.length - a.length);
    return innermost ?? this.folders[0] ?? (file && path.dirname(file));
  }

  forget(uri: string): void {
    this.asked.delete(uri);
  }

  private ask(uri: string): Promise<unknown> | undefined {
    if (!this.client.capabilities.workspace?.configuration) return undefined;
    const known = this.asked.get(uri);
    if (known) return known;
    const request = (): Promise<unknown> =>
      this.connection.workspace.getConfiguration({ scopeUri: uri || undefined, section: SECTION });
    // The defaults are no stand-in for settings that are unknown, so a second failure stands, until the next check.
    const answer = request().catch(request);
    this.asked.set(uri, answer);
    answer.catch(() => this.asked.get(uri) === answer && this.asked.delete(uri));
    return answer;
  }

  private changed(): void {
    this.asked.clear();
    this.onChange();
  }
}

function sectionOf(settings: unknown): unknown {
  return asObject(settings)[SECTION];
}

function asObject(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}
