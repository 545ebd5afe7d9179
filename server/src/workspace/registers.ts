import type { Progress, TaskOptions } from '../files/progress';
import { RegisterProblem, unreadable } from '../register/problem';
import type { RegisterState } from '../register/register';
import { lastImportedPath } from '../register/store/last-imported';
import { loadLastImported, loadRegister } from '../register/store/load';
import { fingerprintOf } from '../register/store/source';
import { IndexedRegister } from '../register/tables/indexed-register';

/** Polling works on network drives, and on files and folders that do not exist yet. */
const POLL_MS = 500;

/** How long a register that no open file names stays loaded, so that a slip of the keyboard does not cost a reload. */
const UNUSED_MS = 60_000;

/** The absolute path of a zip, a folder or a snapshot; or undefined, for the register that the user last imported. */
type RegisterPath = string | undefined;

/** One version of a register, from when its loading starts. */
interface Version {
  readonly state: Promise<RegisterState>;
  readonly loading: AbortController;
  readonly watchers: Set<(progress: Progress) => void>;
}

export interface OpenOptions extends TaskOptions {
  /** Such as an open file. The register is watched until that user opens another, or is released. */
  readonly user?: string;
}

/** The registers in use. Each is loaded once, and again when it changes on disk. */
export class Registers {
  private readonly versions = new Map<RegisterPath, Version>();
  /** The fingerprint that listeners know of, and the one that the last poll saw. */
  private readonly known = new Map<RegisterPath, string>();
  private readonly polled = new Map<RegisterPath, string>();
  private readonly listeners = new Set<(path: RegisterPath) => void>();
  private readonly lastOpened = new Map<RegisterPath, number>();
  private readonly users = new Map<string, RegisterPath>();
  private timer: NodeJS.Timeout | undefined;
  private isDisposed = false;

  /**
   * Gives the same state until the register changes. It rejects only when the signal aborts, which ends the wait
   * and not the loading, since the next edit will want the same register.
   */
  async open(path: RegisterPath, { signal, onProgress, user }: OpenOptions = {}): Promise<RegisterState> {
    if (user !== undefined) this.users.set(user, path);
    this.lastOpened.set(path, Date.now());
    const fingerprint = await fingerprintOf(path ?? lastImportedPath());
    signal?.throwIfAborted();
    if (this.isDisposed) return { status: 'unreadable', problem: 'The register was closed before it was read.' };
    this.notice(path, fingerprint);
    const version = this.versions.get(path) ?? this.load(path);

    if (onProgress) version.watchers.add(onProgress);
    try {
      const state = await unlessAborted(version.state, signal);
      return version.loading.signal.aborted ? await this.open(path, { signal, onProgress }) : state;
    } finally {
      if (onProgress) version.watchers.delete(onProgress);
    }
  }

  /** Calls the listener when a register that has a user, or the last imported one, changes on disk. */
  onDidChange(listener: (path: RegisterPath) => void): { dispose(): void } {
    this.listeners.add(listener);
    if (!this.timer) {
      this.timer = setTimeout(() => void this.poll(), POLL_MS).unref();
      void this.poll();
    }
    return { dispose: () => this.listeners.delete(listener) };
  }

  release(user: string): void {
    this.users.delete(user);
  }

  /** Stops watching, and cancels any import. */
  dispose(): void {
    this.isDisposed = true;
    clearTimeout(this.timer);
    this.listeners.clear();
    for (const { loading } of this.versions.values()) loading.abort();
    this.versions.clear();
  }

  private load(path: RegisterPath): Version {
    const loading = new AbortController();
    const watchers: Version['watchers'] = new Set();
    const onProgress = (progress: Progress): void => watchers.forEach((watcher) => watcher(progress));
    const version = { loading, watchers, state: stateOf(path, { signal: loading.signal, onProgress }) };
    this.versions.set(path, version);
    return version;
  }

  private notice(path: RegisterPath, fingerprint: string): void {
    const known = this.known.get(path);
    this.known.set(path, fingerprint);
    if (known === undefined || known === fingerprint) return;
    this.versions.get(path)?.loading.abort();
    this.versions.delete(path);
    for (const listener of this.listeners) listener(path);
  }

  private forget(path: RegisterPath): void {
    for (const kept of [this.versions, this.known, this.polled, this.lastOpened]) kept.delete(path);
  }

  private async poll(): Promise<void> {
    const watched = new Set([undefined, ...this.users.values()]);
    for (const [path, openedAt] of this.lastOpened) {
      if (watched.has(path)) this.lastOpened.set(path, Date.now());
      else if (Date.now() - openedAt > UNUSED_MS && !this.versions.get(path)?.watchers.size) this.forget(path);
    }
    for (const path of watched) {
      const fingerprint = await fingerprintOf(path ?? lastImportedPath());
      // A register that is still being copied or unzipped differs from one poll to the next.
      if (fingerprint === this.polled.get(path) || !this.known.has(path)) this.notice(path, fingerprint);
      this.polled.set(path, fingerprint);
    }
    if (!this.isDisposed) this.timer?.refresh();
  }
}

async function stateOf(path: RegisterPath, options: TaskOptions): Promise<RegisterState> {
  try {
    const snapshot = await (path === undefined ? loadLastImported() : loadRegister(path, options));
    if (!snapshot) return { status: 'none' };
    const register = new IndexedRegister(snapshot.about, snapshot.tables);
    return { status: 'ready', register, path: path ?? lastImportedPath() };
  } catch (error) {
    const problem = error instanceof RegisterProblem ? error : unreadable(path ?? lastImportedPath(), error);
    return { status: 'unreadable', problem: problem.message };
  }
}

/** Ends the wait, and not the work. */
export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason as Error);
    signal.addEventListener('abort', abort, { once: true });
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}
