// What a request is about: an open file, or the register that applies where it was made.
import type { Sources } from '../assessment/assessment';
import type { TaskOptions } from '../files/progress';
import { Problem } from '../workspace/files';
import type { Parsed } from './open-file';
import type { InContext } from './protocol/common';
import type { Session } from './session';
import { fileNameOf } from './settings';

export function openFile(session: Session, uri: string): Parsed {
  const parsed = session.parse(uri);
  if (!parsed) throw new Problem(`${fileNameOf(uri)} is not open as a paging application.`);
  return parsed;
}

export function sourcesIn(session: Session, { contextUri }: InContext, task: TaskOptions): Promise<Sources> {
  return session.sourcesFor(contextUri, session.parse(contextUri ?? '')?.document, task);
}
