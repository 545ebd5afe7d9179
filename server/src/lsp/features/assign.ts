import { applyEdits } from '../../dialect/edits';
import { planPage } from '../../editor/pages/plan';
import { protocolEdits } from '../../editor/ranges';
import type { Progress, TaskOptions } from '../../files/progress';
import { planChannels } from '../../planning/assign/plan';
import { summarisePlan } from '../../planning/assign/wording';
import { Problem } from '../../workspace/files';
import { runSteps } from '../../workspace/run-steps';
import { ASSIGN_CHANNELS, type AssignChannelsParams, type PlanResult } from '../protocol/planning';
import { openFile } from '../request-context';
import { serveTask } from '../serve-task';
import type { Session } from '../session';
import { fileNameOf } from '../settings';

export function serveAssign(session: Session): void {
  serveTask(session, ASSIGN_CHANNELS, 'Assigning channels', assignChannels);
}

async function assignChannels(session: Session, { uri }: AssignChannelsParams, task: TaskOptions): Promise<PlanResult> {
  const parsed = openFile(session, uri);
  const { document, textDocument } = parsed;
  const stopIfEdited = (): void => {
    if (!session.isCurrent(parsed))
      throw new Problem(`${fileNameOf(uri)} was edited while its plan was being made. Assign its channels again.`);
  };
  const onProgress = (progress: Progress): void => {
    stopIfEdited();
    task.onProgress?.(progress);
  };
  await session.finishSearch(uri, task);
  const sources = await session.sourcesFor(uri, document, task);
  const plan = await runSteps(planChannels(document, sources), { ...task, onProgress });
  stopIfEdited();
  if ('refusal' in plan) throw new Problem(`Nothing was assigned. ${plan.refusal}`);
  const { outcomes, after } = plan;
  return {
    version: textDocument.version,
    edits: protocolEdits(textDocument, plan.edits),
    preview: applyEdits(document.text, plan.edits),
    summary: summarisePlan(plan).join(' '),
    isClear: ['pass', 'review'].includes(after.verdict) && outcomes.every(({ status }) => status !== 'unassigned'),
    page: planPage(fileNameOf(uri), plan),
  };
}
