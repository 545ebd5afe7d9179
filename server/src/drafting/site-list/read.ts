// Reads a site list that is text. It stands apart so that the server need not load the CSV parser to start.
import type { ListChoices } from './choices';
import { readCsv } from './formats/csv';
import { orRefusal, readSheets, type ListReading } from './read-sheets';

export { describeRow, type SiteList } from './sites';

/** A list in CSV or the like. */
export function readSiteList(text: string, eirp?: string, choices: ListChoices = {}): ListReading {
  return orRefusal(() => readSheets([readCsv(text)], { ...choices, eirp }));
}
