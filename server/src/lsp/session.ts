import { EventEmitter } from 'node:events';
import path from 'node:path';
import {
  ErrorCodes,
  ResponseError,
  type CancellationToken,
  type Connection,
  type InitializeParams,
  type ServerCapabilities,
  type TextDocuments,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { readApplication, type ApplicationDocument } from '../application/document';
import { assess } from '../assessment/assess';
import type { PendingApplication, Sources } from '../assessment/assessment';
import type { Progress, TaskOptions } from '../files/progress';
import { calendarDate } from '../register/description';
import { Problem, readTextFile } from '../workspace/files';
import { registerFor } from '../workspace/register-choice';
import { Registers } from '../workspace/registers';
import { CriteriaFiles } from './criteria-files';
import { isCriteriaFile } from './criteria-language';
import { OpenFile, type Analysis, type Parsed } from './open-file';
import type { AuthoringOptions } from './protocol/authoring';
import { TERRAIN_CHANGED } from './protocol/terrain';
import { Configuration, pathOf } from './settings';
import { TerrainSources } from './terrain-sources';

interface Events {
  /** The client is ready for the server's own requests and registrations. */
  initialised: [];
  opened: [uri: string];
  /** After `opened` too. */
  edited: [uri: string];
  closed: [uri: string];
  /** Something outside the open files has changed, so each must be checked again. */
  outdated: [];
  /** A check is waiting for its register to be imported. */
  loading: [uri: string, progress: Progress];
  /** The newest findings of an open file are ready. */
  analysed: [analysis: Analysis];
}

/** What the server's features share: the open files, their settings, and their assessments. */
export class Session extends EventEmitter<Events> {
  /** Each feature adds its own while it is being set up. */
  readonly capabilities: ServerCapabilities = {};
  readonly configuration: Configuration;
  readonly registers = new Registers();
  readonly terrain = new TerrainSources({
    onAnswers: () => this.refresh(),
    onTiles: () => {
      this.refresh();
      void this.connection.sendNotification(TERRAIN_CHANGED);
    },
  });
  /** The other applications that count as pending for a file. It is asked only where the setting is on. */
  pendingFor: (uri: string) => Promise<readonly PendingApplication[]> = () => Promise.resolve([]);
  /**
   * A check waits only briefly for the search of the workspace. A report or a plan calls this first, to wait for all of
   * it. It gives a sentence on each file or folder that could not be read.
   */
  finishSearch: (uri: string, task: TaskOptions) => Promise<readonly string[]> = () => Promise.resolve([]);

  private readonly criteria = new CriteriaFiles(() => this.refresh());
  private readonly commands = new Map<string, (args: unknown[], token: CancellationToken) => unknown>();
  private readonly files = new Map<string, OpenFile>();

  /** Features listen to the session's events, and not to `documents`, which also holds files that are not checked. */
  constructor(
    readonly connection: Connection,
    readonly client: InitializeParams,
    readonly documents: TextDocuments<TextDocument>,
  ) {
    super();
    this.configuration = new Configuration(connection, client, () => this.refresh());
    this.registers.onDidChange(() => this.refresh());
    documents.onDidOpen(({ document }) => {
      // Other schemes hold copies, such as the old side of a git diff.
      if (!/^(file|untitled):/.test(document.uri) || isCriteriaFile(document)) return;
      this.files.set(document.uri, new OpenFile(document));
      this.emit('opened', document.uri);
    });
    documents.onDidChangeContent(({ document }) => this.files.has(document.uri) && this.emit('edited', document.uri));
    documents.onDidClose(({ document }) => {
      this.configuration.forget(document.uri);
      this.registers.release(document.uri);
      this.terrain.release(document.uri);
      if (this.files.delete(document.uri)) this.emit('closed', document.uri);
    });
  }

  /** For `workspace/executeCommand`. */
  addCommand(name: string, run: (args: unknown[], token: CancellationToken) => unknown): void {
    this.commands.set(name, run);
    this.capabilities.executeCommandProvider = { commands: [...this.commands.keys()] };
    this.connection.onExecuteCommand(({ command, arguments: args = [] }, token) => {
      const known = this.commands.get(command);
      return known
        ? known(args, token)
        : new ResponseError(ErrorCodes.InvalidParams, `There is no command ${command}.`);
    });
  }

  get options(): AuthoringOptions {
    return (this.client.initializationOptions as AuthoringOptions | undefined) ?? {};
  }

  get openUris(): string[] {
    return [...this.files.keys()];
  }

  /** An open file as it is now. It needs no register, so it never waits. */
  parse(uri: string): Parsed | undefined {
    return this.files.get(uri)?.parse();
  }

  /** Whether the file is still as it was. One that is not open cannot have been edited. */
  isCurrent(parsed: Parsed): boolean {
    return this.files.get(parsed.textDocument.uri)?.isCurrent(parsed) ?? true;
  }

  /** The newest version of an open file, once its register has loaded. Undefined if it is not open, or closes. */
  async analyse(uri: string): Promise<Analysis | undefined> {
    for (let file = this.files.get(uri); file; file = this.files.get(uri)) {
      const parsed = file.parse();
      const sources = await this.sourcesFor(uri, parsed.document);
      const analysis = file.isCurrent(parsed) ? await file.analyse(parsed, sources) : undefined;
      if (analysis && file.isCurrent(parsed) && this.files.get(uri) === file) return analysis;
    }
    return undefined;
  }

  /** A file with its unsaved edits if it is open, or else from disk, assessed with nothing reused. */
  async analyseAfresh(uri: string, task: TaskOptions = {}): Promise<Analysis> {
    const parsed = this.parse(uri) ?? (await parseFromDisk(uri));
    return { ...parsed, assessment: assess(parsed.document, await this.sourcesFor(uri, parsed.document, task)) };
  }

  /** With no URI, those of the workspace, for work that has no file. A task takes over the register's progress, and waits for the terrain. */
  async sourcesFor(uri: string | undefined, document?: ApplicationDocument, task?: TaskOptions): Promise<Sources> {
    const settings = await this.configuration.settingsFor(uri);
    const file = pathOf(uri ?? '');
    const sources = {
      folder: file ? path.dirname(file) : this.configuration.folderOf(uri ?? ''),
      setting: settings.register,
    };
    const onProgress = (progress: Progress): unknown => uri && this.emit('loading', uri, progress);
    // The examples share a folder. None is a pending application, or is checked against one.
    const examples = this.options.exampleUri?.replace(/(?<=\/)[^/]*$/, '');
    const isExample = (other = ''): boolean => examples !== undefined && other.startsWith(examples);
    const [register, criteria, pending] = await Promise.all([
      registerFor(document, sources, this.registers, {
        ...(task ?? { onProgress }),
        user: uri !== undefined && this.files.has(uri) ? uri : undefined,
      }),
      this.criteria.open(settings.criteria),
      settings.pendingApplications && !isExample(uri) ? this.pendingFor(uri ?? '') : [],
    ]);
    const found = {
      register,
      criteria,
      pending: pending.filter(({ source }) => !isExample(source)),
      today: calendarDate(new Date()),
    };
    return { ...found, terrain: await this.terrain.of(uri ?? '', document, found, { folder: sources.folder, task }) };
  }

  /** Checks every open file again. */
  refresh(): void {
    this.emit('outdated');
  }
}

async function parseFromDisk(uri: string): Promise<Parsed> {
  const file = pathOf(uri);
  if (file === undefined) throw new Problem(`${uri} is neither open nor a file on disk.`);
  const { text } = await readTextFile(file);
  return { textDocument: TextDocument.create(uri, 'paging-application', 0, text), document: readApplication(text) };
}
