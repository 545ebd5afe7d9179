import path from 'node:path';
import { applicationFrom } from '../../drafting/from-register';
import { findHolding, pagingClients } from '../../drafting/holdings';
import type { TaskOptions } from '../../files/progress';
import { formatFrequency } from '../../radio/format';
import { counted } from '../../text/phrases';
import { Problem } from '../../workspace/files';
import { requireRegister } from '../../workspace/register-choice';
import type { InContext } from '../protocol/common';
import {
  LIST_PAGING_CLIENTS,
  START_FROM_REGISTER,
  type FromRegisterResult,
  type PagingClient,
  type StartFromRegisterParams,
} from '../protocol/drafting';
import { sourcesIn } from '../request-context';
import { serveTask } from '../serve-task';
import type { Session } from '../session';

export function serveFromRegister(session: Session): void {
  serveTask(session, LIST_PAGING_CLIENTS, 'Reading the register', listPagingClients);
  serveTask(session, START_FROM_REGISTER, 'Reading the register', startFromRegister);
}

async function listPagingClients(session: Session, context: InContext, task: TaskOptions): Promise<PagingClient[]> {
  const register = requireRegister((await sourcesIn(session, context, task)).register);
  return [...pagingClients(register)]
    .map(([{ client, name }, stations]) => {
      const [first = 0, ...more] = new Set(stations.map(({ frequencyHz }) => frequencyHz));
      const channels = more.length > 0 ? counted(more.length + 1, 'frequency', 'frequencies') : formatFrequency(first);
      return { client, name, holdings: `${counted(stations.length, 'transmitter')} on ${channels}` };
    })
    .sort((a, b) => a.name.localeCompare(b.name));
}

async function startFromRegister(
  session: Session,
  params: StartFromRegisterParams,
  task: TaskOptions,
): Promise<FromRegisterResult> {
  const { register: state } = await sourcesIn(session, params, task);
  const register = requireRegister(state);
  const holding = findHolding(params.number, register);
  if ('refusal' in holding) throw new Problem(holding.refusal);
  // The new file must be checked against the register that it came from. Its paths start at the workspace folder.
  const isOwn = session.parse(params.contextUri ?? '')?.document.has(['register']) && state.status === 'ready';
  const folder = session.configuration.folderOf('');
  const key = isOwn ? (folder ? path.relative(folder, state.path) || '.' : state.path) : undefined;
  const { text, summary, notes } = applicationFrom(holding, register, key?.replaceAll(path.sep, '/'));
  return {
    subject: holding.subject,
    text,
    summary: [summary, ...(notes.length > 0 ? ['See the notes at the top of the file.'] : [])].join(' '),
  };
}
