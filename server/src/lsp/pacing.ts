// Keeps work that is only for show out of the way of an edit and its findings.
import { setImmediate as breathe, setTimeout as rest } from 'node:timers/promises';
import { LSPErrorCodes, ResponseError, type CancellationToken } from 'vscode-languageserver';
import type { Pause } from '../editor/channels';
import type { Analysis, Parsed } from './open-file';
import type { Session } from './session';

const LONG_STEP_MS = 10;
const REST_MS = 4;

/** The analysis of this very text. The request fails, as the protocol asks, if it is cancelled or an edit overtakes it. */
export async function analysisOf(session: Session, parsed: Parsed, token: CancellationToken): Promise<Analysis> {
  const analysis = await session.analyse(parsed.textDocument.uri);
  checkWanted(session, parsed, token);
  if (!analysis) throw overtaken();
  return analysis;
}

export function pauseFor(session: Session, parsed: Parsed, token: CancellationToken): Pause {
  let resumed: number | undefined;
  return async () => {
    // The connection takes one message each turn, so after a long step it is given time for a queue of them.
    const isLong = resumed !== undefined && performance.now() - resumed > LONG_STEP_MS;
    await (isLong ? rest(REST_MS) : breathe());
    resumed = performance.now();
    checkWanted(session, parsed, token);
  };
}

/** Runs tasks one at a time, so that a burst of them takes no more of each turn than one does. */
export function oneAtATime(): <Result>(task: () => Promise<Result>) => Promise<Result> {
  let last: Promise<unknown> = Promise.resolve();
  return (task) => {
    const result = last.then(task);
    last = result.catch(() => undefined);
    return result;
  };
}

function checkWanted(session: Session, { textDocument }: Parsed, token: CancellationToken): void {
  if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'Cancelled.');
  // By the version alone, since comparing a large text at every pause would cost more than the work.
  if (session.documents.get(textDocument.uri)?.version !== textDocument.version) throw overtaken();
}

function overtaken(): ResponseError {
  return new ResponseError(LSPErrorCodes.ContentModified, 'The file changed meanwhile.');
}
