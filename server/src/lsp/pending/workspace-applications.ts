import { stat } from 'node:fs/promises';
import path from 'node:path';
import {
  DidChangeWatchedFilesNotification,
  MessageType,
  ShowMessageNotification,
  WatchKind,
} from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { readApplication, type ApplicationDocument } from '../../application/document';
import type { PendingApplication } from '../../assessment/assessment';
import { causeOf } from '../../files/system-error';
import { sentence } from '../../text/phrases';
import { applicationFilesIn, isApplicationFile, isSearched, readTextFile } from '../../workspace/files';
import type { Session } from '../session';
import { fileNameOf, pathOf } from '../settings';
import { RealPaths } from './real-paths';

/** A folder that is renamed or deleted is reported as itself, and not by its files. */
const WATCHERS = [
  { globPattern: '**/*.{paging,Paging,PAGING}.*' },
  { globPattern: '**/*', kind: WatchKind.Create | WatchKind.Delete },
];

/** Every application in the workspace: the open ones with their unsaved edits, and the rest as they are on disk. */
export class WorkspaceApplications {
  /** By path. */
  private readonly onDisk = new Map<string, ApplicationDocument>();
  private readonly described = new WeakMap<ApplicationDocument, PendingApplication>();
  private readonly complaints = new Set<string>();
  /** Why a folder or a file could not be read, by the place that was being searched. */
  private readonly problems = new Map<string, string[]>();
  private readonly realPaths = new RealPaths();
  private searches = 0;
  private folders: readonly string[] = [];
  private reading: Promise<void> = Promise.resolve();

  /** `onChange` is called when what is on disk has changed. */
  constructor(
    private readonly session: Session,
    private readonly onChange: () => void,
  ) {
    const { connection, client } = session;
    connection.onDidChangeWatchedFiles(({ changes }) =>
      this.readAgain(changes.flatMap(({ uri }) => pathOf(uri) ?? [])),
    );
    session.on('closed', (uri) => this.readAgain([pathOf(uri) ?? []].flat()));
    if (client.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      session.on('initialised', () => {
        connection.client
          .register(DidChangeWatchedFilesNotification.type, { watchers: WATCHERS })
          .catch(() => undefined);
      });
    } else session.on('opened', () => this.readAgain(this.folders));
  }

  /** Resolves once the disk has been read. */
  settled(): Promise<void> {
    const { folders } = this.session.configuration;
    if (folders.join('\n') !== this.folders.join('\n')) {
      const affected = [...this.folders, ...folders];
      this.folders = folders;
      this.readAgain(affected);
    }
    return this.reading;
  }

  /**
   * Resolves once the disk has been read as it is now, with what could not be read. Editors do not watch inside a
   * linked folder, so it is searched again unless a search is under way.
   */
  async searched(): Promise<string[]> {
    void this.settled();
    if (this.searches === 0) {
      this.problems.clear();
      this.readAgain(this.folders);
    }
    await this.reading;
    return [...new Set([...this.problems.values()].flat())];
  }

  /** All but the file itself, by whatever path it is reached. */
  otherThan(uri: string): PendingApplication[] {
    const own = this.identityOf(uri);
    return this.list().filter(({ source }) => this.identityOf(source) !== own);
  }

  /** Those known so far, sorted. Each stays the same object for as long as its text does. */
  list(): PendingApplication[] {
    const { session } = this;
    const open = session.openUris.flatMap((uri) => {
      const parsed = session.parse(uri);
      return parsed ? this.describe(parsed.document, () => uri) : [];
    });
    const closed = [...this.onDisk].map(([file, document]) => this.describe(document, () => URI.file(file).toString()));
    const seen = new Set<string>();
    return [...open, ...closed]
      .filter(({ source }) => seen.size < seen.add(this.identityOf(source)).size)
      .sort((a, b) => (a.source < b.source ? -1 : 1));
  }

  private identityOf(uri: string): string {
    const file = pathOf(uri);
    return file === undefined ? uri : this.realPaths.of(file);
  }

  private describe(document: ApplicationDocument, uriOf: () => string): PendingApplication {
    const known = this.described.get(document);
    if (known) return known;
    const source = uriOf();
    const file = pathOf(source);
    const steps = file === undefined ? undefined : this.stepsTo(file);
    const label = steps?.join('/') ?? fileNameOf(source);
    const application = { source, label, document };
    this.described.set(document, application);
    return application;
  }

  /** The names that lead from a workspace folder to the path. Undefined if no search would reach it. */
  private stepsTo(file: string): string[] | undefined {
    return this.folders
      .map((folder) => path.relative(folder, file))
      .filter((relative) => !path.isAbsolute(relative))
      .map((relative) => relative.split(path.sep))
      .find((steps) => steps.slice(0, -1).every(isSearched) && steps[0] !== '..');
  }

  private readAgain(paths: readonly string[]): void {
    this.searches++;
    this.reading = this.reading.then(async () => {
      let changed = false;
      for (const each of new Set(paths)) changed = (await this.read(each)) || changed;
      this.searches--;
      if (changed) this.onChange();
    });
  }

  /** Brings a file, or all that is in a folder, up to date. True if anything differs. */
  private async read(place: string): Promise<boolean> {
    const problems: string[] = [];
    const files = new Set(await this.filesAt(place, problems));
    const gone = [...this.onDisk.keys()].filter(
      (file) => !files.has(file) && (file + path.sep).startsWith(path.join(place, path.sep)),
    );
    for (const file of gone) this.onDisk.delete(file);
    for (const file of [...gone, ...files]) this.realPaths.forget(file);
    let changed = gone.length > 0;
    for (const file of files) {
      const text = (await readTextFile(file).catch((error: unknown) => this.complain(error, problems)))?.text;
      if (text === this.onDisk.get(file)?.text) continue;
      if (text === undefined) this.onDisk.delete(file);
      else this.onDisk.set(file, readApplication(text));
      changed = true;
    }
    if (problems.length > 0) this.problems.set(place, problems);
    else this.problems.delete(place);
    return changed;
  }

  private async filesAt(place: string, problems: string[]): Promise<string[]> {
    const steps = this.stepsTo(place);
    const found = steps && (await stat(place).catch(() => undefined));
    if (!steps || !found) return [];
    if (!found.isDirectory()) return isApplicationFile(place) ? [place] : [];
    if (!steps.every(isSearched)) return [];
    return applicationFilesIn(place, ({ message }) => {
      problems.push(message);
      this.session.connection.console.warn(message);
    });
  }

  private complain(error: unknown, problems: string[]): undefined {
    const problem = sentence(causeOf(error));
    problems.push(problem);
    if (!this.complaints.has(problem)) showWarning(this.session, `${problem} Clashes with it are not checked.`);
    this.complaints.add(problem);
  }
}

export function showWarning({ connection }: Session, text: string): void {
  // VS Code would make a link of `[text](command:…)` in a file's name.
  const message = text.replaceAll('](', '] (');
  void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
}
