// The requests that propose an edit to an application.
import path from 'node:path';
import { applyEdits } from '../../../application/edits';
import { addSites, applicationOf, summariseSites, type Addition } from '../../../application/site-list/add';
import type { SiteList } from '../../../application/site-list/read';
import { planChannels } from '../../../assessment/assign/plan';
import { summarisePlan } from '../../../assessment/assign/wording';
import { protocolEdits } from '../../../editor/ranges';
import type { Progress, TaskOptions } from '../../../register/progress';
import { Problem } from '../../../workspace/files';
import { runSteps } from '../../../workspace/run-steps';
import type { Parsed } from '../../open-file';
import type { AssignChannelsParams, PlanResult, ReadSitesParams, SitesResult } from '../../protocol/network';
import type { Session } from '../../session';
import { fileNameOf, pathOf } from '../../settings';
import { planPage, sitesPage } from './pages';

export async function assignChannels(
  session: Session,
  { uri }: AssignChannelsParams,
  task: TaskOptions,
): Promise<PlanResult> {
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
  const surroundings = await session.surroundingsFor(uri, document, task);
  const plan = await runSteps(planChannels(document, surroundings), { ...task, onProgress });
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

export async function readSites(session: Session, params: ReadSitesParams, task: TaskOptions): Promise<SitesResult> {
  const file = pathOf(params.listUri) ?? fileNameOf(params.listUri);
  const { loadSiteList } = await import('../../../workspace/site-list-file');
  const whole = await loadSiteList(file, { text: params.listText, eirp: params.eirp });
  task.signal?.throwIfAborted();
  const name = path.basename(file);
  const target = params.uri === undefined ? undefined : openFile(session, params.uri);
  const { list, edits } = target ? additionTo(target, whole) : { list: whole, edits: [] };
  const written = target
    ? { change: { version: target.textDocument.version, edits: protocolEdits(target.textDocument, edits) } }
    : { text: applicationOf(list, name) };
  return {
    ...(list.sites.length > 0 && written),
    summary: summariseSites(list, name),
    rowsLeftOut: list.unread.length,
    lackingPower: list.sites.filter(({ lacksPower }) => lacksPower).length,
    page: sitesPage(name, list),
  };
}

function additionTo({ document }: Parsed, list: SiteList): Addition {
  const addition = addSites(list, document);
  if ('refusal' in addition) throw new Problem(addition.refusal);
  return addition;
}

function openFile(session: Session, uri: string): Parsed {
  const parsed = session.parse(uri);
  if (!parsed) throw new Problem(`${fileNameOf(uri)} is not open as a paging application.`);
  return parsed;
}
