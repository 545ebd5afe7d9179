import path from 'node:path';
import { addSites, applicationOf, summariseSites, type Addition } from '../../drafting/site-list/add';
import type { SiteList } from '../../drafting/site-list/read';
import { sitesPage } from '../../editor/pages/sites';
import { protocolEdits } from '../../editor/ranges';
import type { TaskOptions } from '../../files/progress';
import { Problem } from '../../workspace/files';
import type { Parsed } from '../open-file';
import { READ_SITES, type ReadSitesParams, type SitesResult } from '../protocol/drafting';
import { openFile } from '../request-context';
import { serveTask } from '../serve-task';
import type { Session } from '../session';
import { fileNameOf, pathOf } from '../settings';

export function serveSiteLists(session: Session): void {
  serveTask(session, READ_SITES, 'Reading the sites', readSites);
}

async function readSites(session: Session, params: ReadSitesParams, task: TaskOptions): Promise<SitesResult> {
  const file = pathOf(params.listUri) ?? fileNameOf(params.listUri);
  const { loadSiteList } = await import('../../workspace/site-list-file');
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
