import type { CancellationToken, WorkDoneProgressParams } from 'vscode-languageserver';
import { describeProblem } from '../../../application/values/parsed';
import { parsePower } from '../../../application/values/power';
import { parsePlace } from '../../../assessment/place';
import type { TaskOptions } from '../../../register/progress';
import * as protocol from '../../protocol/network';
import type { Session } from '../../session';
import { runTask } from '../../task';
import { assignChannels, readSites } from './edit-file';
import { listPagingClients, lookUp, startFromRegister } from './ask-register';

export function serveRequests(session: Session): void {
  const { connection } = session;
  function serve<Params>(
    method: string,
    title: string,
    run: (session: Session, params: Params, task: TaskOptions) => Promise<unknown>,
  ): void {
    connection.onRequest(method, (params: Params & WorkDoneProgressParams, token: CancellationToken) =>
      runTask(title, connection.window.attachWorkDoneProgress(params.workDoneToken), token, (task) =>
        run(session, params, task),
      ),
    );
  }
  serve(protocol.ASSIGN_CHANNELS, 'Assigning channels', assignChannels);
  serve(protocol.READ_SITES, 'Reading the sites', readSites);
  serve(protocol.LIST_PAGING_CLIENTS, 'Reading the register', listPagingClients);
  serve(protocol.START_FROM_REGISTER, 'Reading the register', startFromRegister);
  serve(protocol.LOOK_UP_PLACE, 'Judging the channels', lookUp);
  connection.onRequest(protocol.CHECK_VALUE, ({ kind, text }: protocol.CheckValueParams) => {
    const parsed = kind === 'place' ? parsePlace(text) : parsePower(text);
    return 'value' in parsed ? null : describeProblem(parsed);
  });
}
