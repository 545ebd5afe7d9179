import { LSPErrorCodes, ResponseError, type CancellationToken } from 'vscode-languageserver';
import { ageNotice, registerLabel } from '../../register/description';
import { RegisterProblem } from '../../register/problem';
import type { TaskOptions } from '../../register/progress';
import { ACMA_CREDIT } from '../../register/register';
import type { ImportedRegister } from '../../register/store/install';
import { summarise } from '../../register/summary';
import {
  DOWNLOAD_REGISTER,
  IMPORT_REGISTER,
  REGISTER_PROGRESS,
  type DownloadRegisterParams,
  type ImportRegisterParams,
  type RegisterProgress,
  type RegisterSummary,
} from '../protocol/register';
import type { Session } from '../session';
import { pathOf } from '../settings';

/** Imports and downloads the user's register. */
export function serveRegister(session: Session): void {
  const { connection } = session;
  connection.onRequest(IMPORT_REGISTER, ({ uri }: ImportRegisterParams, token: CancellationToken) =>
    replaceRegister(session, token, async (task) => {
      const source = pathOf(uri);
      if (source === undefined) throw new RegisterProblem(`The register ${uri} is not a file or folder on disk.`);
      const { importRegister } = await import('../../register/store/install');
      return importRegister(source, task);
    }),
  );
  connection.onRequest(DOWNLOAD_REGISTER, ({ url, proxy }: DownloadRegisterParams, token: CancellationToken) =>
    replaceRegister(session, token, async (task) => {
      const { downloadRegister } = await import('../../register/store/download');
      return downloadRegister(url, { ...task, proxy });
    }),
  );
}

async function replaceRegister(
  { connection, registers }: Session,
  token: CancellationToken,
  run: (task: TaskOptions) => Promise<ImportedRegister>,
): Promise<RegisterSummary> {
  const cancellation = new AbortController();
  if (token.isCancellationRequested) cancellation.abort();
  const listening = token.onCancellationRequested(() => cancellation.abort());
  let lastSent = '';
  const onProgress = (progress: RegisterProgress): void => {
    const shown = `${progress.step} ${progress.fraction?.toFixed(2)}`;
    if (shown !== lastSent) void connection.sendNotification(REGISTER_PROGRESS, progress);
    lastSent = shown;
  };

  try {
    const { about, counts, path } = await run({ signal: cancellation.signal, onProgress });
    // This has open files checked again now, rather than when the change is next looked for.
    await registers.open(undefined);
    const notice = ageNotice(about, new Date());
    return { label: registerLabel(about), notice, sections: summarise(counts), path, credit: ACMA_CREDIT };
  } catch (error) {
    if (cancellation.signal.aborted) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'Cancelled.');
    throw error instanceof RegisterProblem ? new ResponseError(LSPErrorCodes.RequestFailed, error.message) : error;
  } finally {
    listening.dispose();
  }
}
