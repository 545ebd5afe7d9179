import { setImmediate as breathe } from 'node:timers/promises';
import { readApplication } from '../../application/document';
import { assess } from '../../assessment/assess';
import { tally } from '../../assessment/verdict';
import { nextStep } from '../../editor/interview/interview';
import { protocolEdits } from '../../editor/ranges';
import type { TaskOptions } from '../../files/progress';
import { Lines } from '../../text/lines';
import { Problem } from '../../workspace/files';
import { NEXT_QUESTION, type NextQuestionParams, type NextStep } from '../protocol/interview';
import { openFile } from '../request-context';
import { serveTask } from '../serve-task';
import type { Session } from '../session';

export function serveInterview(session: Session): void {
  serveTask(session, NEXT_QUESTION, 'Reading the register', nextQuestion);
}

async function nextQuestion(session: Session, params: NextQuestionParams, task: TaskOptions): Promise<NextStep> {
  const { uri, folderUri, answers, typed } = params;
  const open = uri === undefined ? undefined : openFile(session, uri);
  // A new file has no name yet. Any in its folder has the same settings, and the same pending applications.
  const subject = uri ?? (folderUri && `${folderUri}/new`);
  // Once, since it warns of any folder that it cannot search.
  if (Object.keys(answers).at(-1) === 'kind' && typed === '') await session.finishSearch(subject ?? '', task);
  const sources = await session.sourcesFor(subject, open?.document, task);
  const pause = async (): Promise<void> => {
    await breathe();
    task.signal?.throwIfAborted();
  };
  const step = await nextStep({ answers, typed, sources, document: open?.document, pause });
  if ('refusal' in step) throw new Problem(step.refusal);
  if ('question' in step) return step;

  const { text, edits } = step.draft;
  const { application, document, verdict, findings } = assess(readApplication(text), sources);
  const last = application.transmitters.length - 1;
  const name = !open && last > 0 ? application.applicant.name : application.transmitters[last]?.name;
  return {
    result: {
      text,
      name: name ?? 'application',
      line: new Lines(text).at(document.spanAt(['transmitters', last]).start).line - 1,
      change: open && { version: open.textDocument.version, edits: protocolEdits(open.textDocument, edits) },
      verdict,
      detail: tally(findings),
    },
  };
}
