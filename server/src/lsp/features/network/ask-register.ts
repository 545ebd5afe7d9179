// The requests that ask the register a question, with no file to check.
import path from 'node:path';
import type { Surroundings } from '../../../assessment/assessment';
import { applicationFrom } from '../../../assessment/from-register';
import { findHolding, pagingClients } from '../../../assessment/holdings';
import { lookUpPlace } from '../../../assessment/place';
import { rankChannels } from '../../../assessment/rank-channels';
import { counted, formatFrequency } from '../../../radio/format';
import type { TaskOptions } from '../../../register/progress';
import { Problem } from '../../../workspace/files';
import { requireRegister } from '../../../workspace/register-choice';
import type * as protocol from '../../protocol/network';
import type { Session } from '../../session';
import { placePage } from './pages';

export async function listPagingClients(
  session: Session,
  context: protocol.InContext,
  task: TaskOptions,
): Promise<protocol.PagingClient[]> {
  const register = requireRegister((await surroundingsIn(session, context, task)).register);
  return [...pagingClients(register)]
    .map(([{ client, name }, stations]) => {
      const [first = 0, ...more] = new Set(stations.map(({ frequencyHz }) => frequencyHz));
      const channels = more.length > 0 ? counted(more.length + 1, 'frequency', 'frequencies') : formatFrequency(first);
      return { client, name, holdings: `${counted(stations.length, 'transmitter')} on ${channels}` };
    })
    .sort((a, b) => a.name.localeCompare(b.name));
}

export async function startFromRegister(
  session: Session,
  params: protocol.StartFromRegisterParams,
  task: TaskOptions,
): Promise<protocol.FromRegisterResult> {
  const { register: state } = await surroundingsIn(session, params, task);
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

export async function lookUp(
  session: Session,
  params: protocol.LookUpPlaceParams,
  task: TaskOptions,
): Promise<protocol.Page> {
  const surroundings = await surroundingsIn(session, params, task);
  requireRegister(surroundings.register);
  const { pendingApplications } = await session.configuration.settingsFor(params.contextUri);
  const place = lookUpPlace(params, {
    ...surroundings,
    pending: pendingApplications ? await session.pendingFor('') : [],
  });
  if ('refusal' in place) throw new Problem(place.refusal);
  return placePage(place, rankChannels(place.assessment, place.transmitter.index));
}

function surroundingsIn(
  session: Session,
  { contextUri }: protocol.InContext,
  task: TaskOptions,
): Promise<Surroundings> {
  return session.surroundingsFor(contextUri, session.parse(contextUri ?? '')?.document, task);
}
