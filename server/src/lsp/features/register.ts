import type { CancellationToken } from 'vscode-languageserver';
import type { TaskOptions } from '../../files/progress';
import { calendarDate, registerLabel } from '../../register/description';
import { registerNotice } from '../../register/losses';
import { RegisterProblem } from '../../register/problem';
import { ACMA_CREDIT } from '../../register/register';
import type { ImportedRegister } from '../../register/store/install';
import { summarise } from '../../register/summary';
import {
  DOWNLOAD_REGISTER,
  IMPORT_REGISTER,
  type DownloadRegisterParams,
  type ImportRegisterParams,
  type RegisterSummary,
} from '../protocol/register';
import type { Session } from '../session';
import { pathOf } from '../settings';
import { runTask } from '../task';
import { serveFetchCommand } from './register-fixes';

/** Imports and downloads the user's register. */
export function serveRegister(session: Session): void {
  const { connection } = session;
  serveFetchCommand(session);
  connection.onRequest(IMPORT_REGISTER, (params: ImportRegisterParams, token: CancellationToken) =>
    replaceRegister(session, params, token, async (task) => {
      const { uri, origin } = params;
      const source = pathOf(uri);
      if (source === undefined) throw new RegisterProblem(`The register ${uri} is not a file or folder on disk.`);
      const { importRegister } = await import('../../register/store/install');
      return importRegister(source, { ...task, origin });
    }),
  );
  connection.onRequest(DOWNLOAD_REGISTER, (params: DownloadRegisterParams, token: CancellationToken) =>
    replaceRegister(session, params, token, async (task) => {
      const { downloadRegister } = await import('../../register/store/download');
      return downloadRegister(params.url, { ...task, proxy: params.proxy });
    }),
  );
}

function replaceRegister(
  { connection, registers }: Session,
  { workDoneToken }: ImportRegisterParams | DownloadRegisterParams,
  token: CancellationToken,
  run: (task: TaskOptions) => Promise<ImportedRegister>,
): Promise<RegisterSummary> {
  return runTask('Register', connection.window.attachWorkDoneProgress(workDoneToken), token, async (task) => {
    const { about, counts, census, path } = await run(task);
    // This has open files checked again now, rather than when the change is next looked for.
    await registers.open(undefined);
    const notice = registerNotice({ about, census }, calendarDate(new Date()));
    return { label: registerLabel(about), notice, sections: summarise(counts), path, credit: ACMA_CREDIT };
  });
}
