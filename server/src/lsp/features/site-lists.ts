import path from 'node:path';
import { addSites, applicationOf, summariseSites, type Addition } from '../../drafting/site-list/add';
import { MEANINGS_OFFERED as meanings } from '../../drafting/site-list/choices';
import type { ListReading } from '../../drafting/site-list/read-sheets';
import { describeRow, type SiteList } from '../../drafting/site-list/sites';
import { sitesPage } from '../../editor/pages/sites';
import { protocolEdits } from '../../editor/ranges';
import type { TaskOptions } from '../../files/progress';
import { capitalised } from '../../text/phrases';
import { Problem } from '../../workspace/files';
import type { Parsed } from '../open-file';
import {
  PREVIEW_SITES,
  READ_SITES,
  type ReadSitesParams,
  type SitesPreview,
  type SitesResult,
} from '../protocol/drafting';
import { openFile } from '../request-context';
import { serveTask } from '../serve-task';
import type { Session } from '../session';
import { fileNameOf, pathOf } from '../settings';

export function serveSiteLists(session: Session): void {
  serveTask(session, READ_SITES, 'Reading the sites', readSites);
  serveTask(session, PREVIEW_SITES, 'Reading the sites', previewSites);
}

async function previewSites(session: Session, params: ReadSitesParams): Promise<SitesPreview> {
  const { reading, refuse } = await load(params);
  const { understood } = reading;
  if ('refusal' in reading) {
    // With no column or other sheet to choose, there is nothing that the user could correct.
    if (!understood || (understood.columns.length === 0 && understood.sheets.length < 2)) throw refuse(reading.refusal);
    return {
      ...understood,
      meanings,
      refusal: `${capitalised(reading.refusal)}.`,
      sites: 0,
      leftOut: [],
      lackingPower: 0,
    };
  }
  const { list } = params.uri === undefined ? { list: reading } : additionTo(openFile(session, params.uri), reading);
  return {
    sheets: [],
    columns: [],
    ...understood,
    meanings,
    sites: list.sites.length,
    leftOut: list.unread.map(describeRow),
    lackingPower: list.sites.filter(({ lacksPower }) => lacksPower).length,
  };
}

async function readSites(session: Session, params: ReadSitesParams, task: TaskOptions): Promise<SitesResult> {
  const { name, reading: whole, refuse } = await load(params);
  if ('refusal' in whole) throw refuse(whole.refusal);
  task.signal?.throwIfAborted();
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

interface Loaded {
  readonly name: string;
  readonly reading: ListReading;
  readonly refuse: (refusal: string) => Problem;
}

async function load({ listUri, listText: text, eirp, sheet, columns, angles }: ReadSitesParams): Promise<Loaded> {
  const file = pathOf(listUri) ?? fileNameOf(listUri);
  const { listProblem, loadSiteList } = await import('../../workspace/site-list-file');
  const reading = await loadSiteList(file, { text, eirp, sheet, columns, angles });
  return { name: path.basename(file), reading, refuse: (refusal) => listProblem(file, refusal) };
}

function additionTo({ document }: Parsed, list: SiteList): Addition {
  const addition = addSites(list, document);
  if ('refusal' in addition) throw new Problem(addition.refusal);
  return addition;
}
