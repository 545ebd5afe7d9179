// The action of `paging-licence import-sites`.
import path from 'node:path';
import { applyEdits } from '../dialect/edits';
import { addSites, applicationOf, summariseSites } from '../drafting/site-list/add';
import type { Angles, ColumnChoice, Understanding } from '../drafting/site-list/choices';
import { describeRow, type SiteList } from '../drafting/site-list/sites';
import { plainText } from '../text/plain-text';
import { Problem } from '../workspace/files';
import { listProblem, loadSiteList } from '../workspace/site-list-file';
import { readApplicationFile } from './inputs';
import { columnsText } from './output/columns-text';
import { writeBack, writeNew } from './write-back';

export interface ImportSitesOptions {
  readonly into?: string;
  readonly output?: string;
  readonly applicant?: string;
  readonly eirp?: string;
  readonly sheet?: string;
  readonly column?: readonly ColumnChoice[];
  readonly angles?: Angles;
  readonly showColumns?: boolean;
}

/** The rows that can be read are written. The exit status is 1 if any other was left out. */
export async function importSites(file: string, options: ImportSitesOptions): Promise<void> {
  const { into, output, applicant, eirp, sheet, column: columns, angles } = options;
  const name = path.basename(file);
  const reading = await loadSiteList(file, { eirp, sheet, columns, angles });
  if (options.showColumns) process.stdout.write(columnsText(reading));
  if ('refusal' in reading) throw listProblem(file, reading.refusal, adviceOn(reading.understood));
  if (options.showColumns) return;
  let list: SiteList = reading;
  if (into !== undefined) list = await addTo(into, list);
  else if (list.sites.length > 0) await writeNew(output, applicationOf(list, name, applicant));
  const destination = list.sites.length > 0 ? (into ?? output) : undefined;
  const lines = [
    ...list.notes,
    ...list.unread.map(describeRow),
    `${summariseSites(list, name)}${(destination ?? '-') === '-' ? '' : ` Wrote ${destination}.`}`,
  ];
  process.stderr.write(`${lines.map(plainText).join('\n')}\n`);
  if (list.unread.length > 0) process.exitCode = 1;
}

function adviceOn(understood: Understanding | undefined): string {
  if (!understood) return '';
  if (understood.angles && !understood.angles.taken) return 'Say which, with --angles decimal or --angles dd.mmss.';
  return [
    understood.sheets.length > 1 && `That is its sheet "${understood.sheet}"; --sheet chooses another.`,
    understood.columns.length > 0 && 'See its columns with --show-columns, and correct one with --column.',
  ]
    .filter(Boolean)
    .join(' ');
}

async function addTo(target: string, whole: SiteList): Promise<SiteList> {
  const file = await readApplicationFile(target);
  const addition = addSites(whole, file.document);
  if ('refusal' in addition) throw new Problem(`Nothing was added to ${target}. ${addition.refusal}`);
  if (addition.edits.length > 0) await writeBack(file, applyEdits(file.document.text, addition.edits));
  return addition.list;
}
