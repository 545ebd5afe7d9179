import type { CancellationToken, WorkDoneProgressParams } from 'vscode-languageserver';
import type { TaskOptions } from '../files/progress';
import type { Session } from './session';
import { runTask } from './task';

/** Serves a slow request, which shows its progress and can be cancelled. */
export function serveTask<Params>(
  session: Session,
  method: string,
  title: string,
  run: (session: Session, params: Params, task: TaskOptions) => Promise<unknown>,
): void {
  const { connection } = session;
  connection.onRequest(method, (params: Params & WorkDoneProgressParams, token: CancellationToken) =>
    runTask(title, connection.window.attachWorkDoneProgress(params.workDoneToken), token, (task) =>
      run(session, params, task),
    ),
  );
}
