import { placePage } from '../../editor/pages/place';
import type { TaskOptions } from '../../files/progress';
import { lookUpPlace } from '../../planning/place';
import { rankChannels } from '../../planning/rank-channels';
import { Problem } from '../../workspace/files';
import { requireRegister } from '../../workspace/register-choice';
import type { Page } from '../protocol/common';
import { LOOK_UP_PLACE, type LookUpPlaceParams } from '../protocol/planning';
import { sourcesIn } from '../request-context';
import { serveTask } from '../serve-task';
import type { Session } from '../session';

export function serveLookUpPlace(session: Session): void {
  serveTask(session, LOOK_UP_PLACE, 'Judging the channels', lookUp);
}

async function lookUp(session: Session, params: LookUpPlaceParams, task: TaskOptions): Promise<Page> {
  const sources = await sourcesIn(session, params, task);
  requireRegister(sources.register);
  const { pendingApplications } = await session.configuration.settingsFor(params.contextUri);
  const place = lookUpPlace(params, {
    ...sources,
    pending: pendingApplications ? await session.pendingFor('') : [],
  });
  if ('refusal' in place) throw new Problem(place.refusal);
  return placePage(place, rankChannels(place.assessment, place.transmitter.index));
}
