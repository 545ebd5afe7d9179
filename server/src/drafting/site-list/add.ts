// Puts a list's sites into an application.
import { readApplication, type ApplicationDocument } from '../../application/document';
import { applyEdits, editsFor } from '../../dialect/edits';
import { FILE_LIMITS, LIMIT_TEXTS } from '../../dialect/limits';
import { quoted } from '../../dialect/parsed';
import type { TextEdit } from '../../dialect/source';
import { counted, firstFew } from '../../text/phrases';
import { newFileText } from '../new-file';
import type { SiteList } from './sites';

/** With no applicant's name, the key is left for the engineer to fill. */
export function applicationOf({ sites }: SiteList, listName: string, applicant = ''): string {
  return newFileText({
    comments: [`The sites of ${listName}.`],
    head: { applicant: { map: { name: applicant } } },
    transmitters: sites.map(({ transmitter }) => ({ value: transmitter })),
  });
}

export interface Addition {
  /** Less the sites whose names the file has already, so that a mended list can be added again. */
  readonly list: SiteList;
  readonly edits: readonly TextEdit[];
}

/** A refusal is a whole sentence. */
export function addSites(whole: SiteList, document: ApplicationDocument): Addition | { refusal: string } {
  const { transmitters } = document.application;
  const taken = new Set(transmitters.map(({ name }) => name?.toLowerCase()));
  const sites = whole.sites.filter(({ name }) => !taken.has(name.toLowerCase()));
  const problem = 'The application has a transmitter of that name already, which was left as it is.';
  const repeats = whole.sites.flatMap(({ row, name }) => (taken.has(name.toLowerCase()) ? { row, name, problem } : []));
  if (transmitters.length + sites.length > FILE_LIMITS.transmitters)
    return { refusal: `The application would have more than the limit of ${LIMIT_TEXTS.transmitters}.` };

  const edits = editsFor(
    document,
    sites.map(({ transmitter }) => ({ append: ['transmitters'], item: transmitter })),
  );
  const after = edits && readApplication(applyEdits(document.text, edits)).application.transmitters;
  if (!edits || after?.length !== transmitters.length + sites.length)
    return { refusal: "The sites cannot be written safely. Mend the application's errors of form first." };
  const unread = [...whole.unread, ...repeats].sort((a, b) => a.row - b.row);
  return { list: { ...whole, sites, unread }, edits };
}

/** "Added 11 transmitters from sites.csv; 1 row was left out." */
export function summariseSites({ sites, unread, otherSheets = [] }: SiteList, listName: string): string {
  const left = unread.length > 0 ? `; ${counted(unread.length, 'row was', 'rows were')} left out` : '';
  const others =
    otherSheets.length > 0
      ? ` Not read, though there are sites there too: the ${otherSheets.length > 1 ? 'sheets' : 'sheet'} ${firstFew(otherSheets.map(quoted), 5)}.`
      : '';
  return `Added ${counted(sites.length, 'transmitter')} from ${listName}${left}.${others}`;
}
