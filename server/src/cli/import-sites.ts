// The action of `paging-licence import-sites`.
import path from 'node:path';
import { applyEdits } from '../dialect/edits';
import { addSites, applicationOf, summariseSites } from '../drafting/site-list/add';
import { describeRow, type SiteList } from '../drafting/site-list/read';
import { plainText } from '../text/plain-text';
import { Problem } from '../workspace/files';
import { loadSiteList } from '../workspace/site-list-file';
import { readApplicationFile } from './inputs';
import { writeBack, writeNew } from './write-back';

export interface ImportSitesOptions {
  readonly into?: string;
  readonly output?: string;
  readonly applicant?: string;
  readonly eirp?: string;
}

/** The rows that can be read are written. The exit status is 1 if any other was left out. */
export async function importSites(file: string, { into, output, applicant, eirp }: ImportSitesOptions): Promise<void> {
  const name = path.basename(file);
  let list = await loadSiteList(file, { eirp });
  if (into !== undefined) list = await addTo(into, list);
  else if (list.sites.length > 0) await writeNew(output, applicationOf(list, name, applicant));
  const destination = list.sites.length > 0 ? (into ?? output) : undefined;
  const lines = [
    ...list.notes,
    ...list.unread.map(describeRow),
    `${summariseSites(list, name)}${destination === undefined ? '' : ` Wrote ${destination}.`}`,
  ];
  process.stderr.write(`${lines.map(plainText).join('\n')}\n`);
  if (list.unread.length > 0) process.exitCode = 1;
}

async function addTo(target: string, whole: SiteList): Promise<SiteList> {
  const file = await readApplicationFile(target);
  const addition = addSites(whole, file.document);
  if ('refusal' in addition) throw new Problem(`Nothing was added to ${target}. ${addition.refusal}`);
  if (addition.edits.length > 0) await writeBack(file, applyEdits(file.document.text, addition.edits));
  return addition.list;
}
