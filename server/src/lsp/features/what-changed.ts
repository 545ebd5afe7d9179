import { Assessor } from '../../assessment/assess';
import type { PendingApplication, Sources } from '../../assessment/assessment';
import { during } from '../../assessment/steps';
import { changesPage } from '../../editor/pages/changes';
import type { Progress, TaskOptions } from '../../files/progress';
import { causeOf } from '../../files/system-error';
import type { RegisterState } from '../../register/register';
import { lastImportedPath } from '../../register/store/last-imported';
import { describePrevious, previousPath } from '../../register/store/previous';
import { changesBetween, sourcesBefore, type Compared } from '../../studies/what-changed/compare';
import { hasChanged, summariseUpdate } from '../../studies/what-changed/wording';
import { Problem } from '../../workspace/files';
import { hasBeenTold, markTold } from '../../workspace/register-news';
import { runSteps } from '../../workspace/run-steps';
import type { WorkspaceApplications } from '../pending/workspace-applications';
import { SINCE_PREVIOUS, WHAT_CHANGED, type WhatChanged } from '../protocol/what-changed';
import { serveTask } from '../serve-task';
import type { Session } from '../session';
import { runTask } from '../task';

const TITLE = 'Finding what changed in the register';

type Ready = Extract<RegisterState, { status: 'ready' }>;

interface Update {
  readonly application: PendingApplication;
  readonly old: Ready;
  readonly sources: Sources & { readonly register: Ready };
}

/** When a register is replaced, checks the workspace's applications against the old and the new, and tells the client. */
export function serveWhatChanged(session: Session, applications: WorkspaceApplications): void {
  /** The register that each way of choosing one last gave. It outlasts a spell in which the register is unreadable. */
  const lastSeen = new Map<string, Ready>();
  let work = Promise.resolve();
  let isQueued = false;
  let hasCaughtUp = false;
  const lookSoon = (): void => {
    if (isQueued) return;
    isQueued = true;
    work = work
      .then(async () => {
        isQueued = false;
        await applications.settled();
        const updates = await findUpdates(session, applications.list(), lastSeen);
        if (updates.length > 0) await announce(session, updates, 'always');
        if (hasCaughtUp) return;
        hasCaughtUp = true;
        await announce(session, await sincePrevious(session, applications.list(), 'untold'), 'if-changed');
      })
      .catch((error: unknown) => session.connection.console.warn(`What changed is not known: ${causeOf(error)}.`));
  };
  serveTask(session, SINCE_PREVIOUS, TITLE, async (_session, _params, task) => {
    await applications.settled();
    const news = await newsOf(await sincePrevious(session, applications.list(), 'all'), task);
    if (news) return news;
    throw new Problem(
      (await describePrevious())
        ? 'No application here is checked against the register that you imported, so there is nothing to compare.'
        : 'There is no earlier register to compare with. One is kept when an import or a download replaces it.',
    );
  });
  session.on('initialised', lookSoon);
  session.on('outdated', lookSoon);
  session.on('analysed', ({ textDocument: { uri }, document, assessment }) => {
    const { register } = assessment.sources;
    const choice = choiceOf(session, { source: uri, document });
    if (register.status === 'ready' && !lastSeen.has(choice)) lastSeen.set(choice, register);
  });
}

/** Files with the same one use the same register. Editing a file's `register:` key changes it, and is no update. */
function choiceOf({ configuration }: Session, { source, document }: Omit<PendingApplication, 'label'>): string {
  if (!document.has(['register'])) return `setting ${configuration.folderOf(source)}`;
  return `key ${source.replace(/[^/]*$/, '')} ${document.application.register}`;
}

async function findUpdates(
  session: Session,
  applications: readonly PendingApplication[],
  lastSeen: Map<string, Ready>,
): Promise<Update[]> {
  const updates: Update[] = [];
  const current = new Map<string, RegisterState>();
  const before = new Map(lastSeen);
  for (const application of applications) {
    const { source, document } = application;
    const choice = choiceOf(session, application);
    const old = before.get(choice);
    // A register that only closed files name is not loaded on their account: an archive may name dozens.
    if (!old && document.has(['register'])) continue;
    const register = current.get(choice) ?? (await session.sourcesFor(source, document, {})).register;
    current.set(choice, register);
    if (register.status !== 'ready') continue;
    lastSeen.set(choice, register);
    if (!old || old.register.about.hash === register.register.about.hash) continue;
    const sources = { ...(await session.sourcesFor(source, document, {})), register };
    updates.push({ application, old, sources });
  }
  for (const choice of before.keys()) if (!current.has(choice)) lastSeen.delete(choice);
  return updates;
}

/** For the applications that use the last imported register: its update, which may have been made with no window open. */
async function sincePrevious(
  session: Session,
  applications: readonly PendingApplication[],
  which: 'all' | 'untold',
): Promise<Update[]> {
  if (!(await describePrevious())) return [];
  const updates: Update[] = [];
  for (const application of applications.filter(({ document }) => !document.has(['register']))) {
    const sources = await session.sourcesFor(application.source, application.document, {});
    const { register } = sources;
    if (register.status !== 'ready' || register.path !== lastImportedPath()) continue;
    if (which === 'untold' && (await hasBeenTold(session.configuration.folders, register.register.about))) return [];
    const old = await session.registers.open(previousPath());
    if (old.status !== 'ready')
      throw new Problem(old.status === 'none' ? 'There is no earlier register.' : old.problem);
    updates.push({ application, old, sources: { ...sources, register } });
  }
  return updates;
}

async function announce(session: Session, updates: readonly Update[], when: 'always' | 'if-changed'): Promise<void> {
  if (updates.length === 0) return;
  const { connection, configuration } = session;
  const progress = await connection.window.createWorkDoneProgress();
  const news = await runTask(TITLE, progress, progress.token, (task) => newsOf(updates, task));
  const imported = updates.find(({ sources }) => sources.register.path === lastImportedPath());
  if (imported) await markTold(configuration.folders, imported.sources.register.register.about);
  if (news && (when === 'always' || news.anyChanged)) await connection.sendNotification(WHAT_CHANGED, news);
}

async function newsOf(updates: readonly Update[], task: TaskOptions): Promise<WhatChanged | undefined> {
  const [first] = updates;
  if (!first) return undefined;
  const compared = await runSteps(compare(updates), task);
  return {
    summary: summariseUpdate(compared),
    anyGained: compared.some(({ changes }) => changes.gained.length > 0),
    anyChanged: compared.some(({ changes }) => hasChanged(changes)),
    page: changesPage(compared, first.old.register, first.sources.register.register),
  };
}

function* compare(updates: readonly Update[]): Generator<Progress, Compared[]> {
  const compared: Compared[] = [];
  for (const [done, { application, old, sources }] of updates.entries()) {
    const { document, label } = application;
    const progress = (): Progress => ({ step: label, fraction: done / updates.length });
    const before = yield* during(new Assessor().steps(document, sourcesBefore(sources, old)), progress);
    const after = yield* during(new Assessor().steps(document, sources), progress);
    const changes = changesBetween(before, after);
    if (changes) compared.push({ label, changes });
  }
  return compared;
}
