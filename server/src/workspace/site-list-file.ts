import { parsePower, writePower } from '../application/values/power';
import { describeProblem } from '../dialect/parsed';
import { readSiteList, type SiteList } from '../drafting/site-list/read';
import { Problem, readTextFile } from './files';

/** `text` stands in for what is on disk, when the list has unsaved edits. `eirp` is for rows that give no power. */
export async function loadSiteList(file: string, { text, eirp }: { text?: string; eirp?: string }): Promise<SiteList> {
  const power = eirp === undefined ? undefined : parsePower(eirp);
  if (power && !('value' in power)) throw new Problem(describeProblem(power));
  const list = readSiteList(text ?? (await readTextFile(file, 'site list')).text, power && writePower(power.value));
  if ('refusal' in list) throw new Problem(`The site list ${file} cannot be read: ${list.refusal}.`);
  return list;
}
