import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { URI } from 'vscode-uri';
import { unlessAborted } from '../../workspace/registers';
import type { Session } from '../session';
import { showWarning, WorkspaceApplications } from './workspace-applications';

/** Typing in one file checks the others again only once it pauses. */
const PAUSE_MS = 250;
/** Searching a huge workspace holds up the first findings no longer than this. They are checked again when it ends. */
const PATIENCE_MS = 2000;

/** Counts the workspace's applications as each other's pending assignments. */
export function servePending(session: Session): WorkspaceApplications {
  const { configuration } = session;
  let timer: NodeJS.Timeout | undefined;
  const checkOthersSoon = (changed?: string): void => {
    if (session.openUris.every((uri) => uri === changed)) return;
    clearTimeout(timer);
    timer = setTimeout(() => session.refresh(), PAUSE_MS).unref();
  };
  const applications = new WorkspaceApplications(session, checkOthersSoon);
  session.on('edited', checkOthersSoon);
  session.on('closed', checkOthersSoon);

  let waiting: { reading: Promise<void>; until: Promise<void> } | undefined;
  session.pendingFor = async (uri) => {
    const reading = applications.settled();
    if (waiting?.reading !== reading)
      waiting = { reading, until: Promise.race([reading, delay(PATIENCE_MS, undefined, { ref: false })]) };
    await waiting.until;
    const others = applications.otherThan(uri);
    // A folder with the setting off, such as an archive, neither sees the others nor is seen by them.
    const counts = await Promise.all(
      others.map(async ({ source }) => {
        const folder = configuration.folderOf(source);
        return (await configuration.settingsFor(folder && URI.file(folder).toString())).pendingApplications;
      }),
    );
    return others.filter((_, index) => counts[index]);
  };
  session.finishSearch = async (uri, { signal, onProgress }) => {
    if (!(await configuration.settingsFor(uri)).pendingApplications) return [];
    signal?.throwIfAborted();
    onProgress?.({ step: 'Searching the workspace for pending applications', fraction: 0 });
    const problems = await unlessAborted(applications.searched(), signal);
    const [problem, ...more] = problems;
    if (problem === undefined) return [];
    const others = more.length > 0 ? ` Nor can ${more.length} more.` : '';
    showWarning(
      session,
      `The search for pending applications did not finish, so a clash may be missed. ${problem}${others}`,
    );
    // A report is sent to others, so it names no folder above the workspace.
    return problems.map((each) =>
      configuration.folders.reduce((text, folder) => text.replaceAll(path.join(folder, path.sep), ''), each),
    );
  };
  return applications;
}
