// Keeps work that is only for show out of the way of an edit and its findings.
import { setImmediate as breathe } from 'node:timers/promises';
import { LSPErrorCodes, ResponseError, type CancellationToken } from 'vscode-languageserver';
import type { Pause } from '../editor/channels';
import type { Analysis, Parsed } from './open-file';
import type { Session } from './session';

/** The analysis of this very text. The request fails, as the protocol asks, if it is cancelled or an edit overtakes it. */
export async function analysisOf(session: Session, parsed: Parsed, token: CancellationToken): Promise<Analysis> {
  const analysis = await session.analyse(parsed.textDocument.uri);
  checkWanted(session, parsed, token);
  if (!analysis) throw overtaken();
  return analysis;
}

export function pauseFor(session: Session, parsed: Parsed, token: CancellationToken): Pause {
  return async () => {
    await breathe();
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
