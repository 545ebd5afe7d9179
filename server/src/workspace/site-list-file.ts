import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { parsePower, writePower } from '../application/values/power';
import { describeProblem } from '../dialect/parsed';
import { sheetsIn } from '../drafting/site-list/formats/open';
import { readSheets, type ListOptions, type ListReading } from '../drafting/site-list/read-sheets';
import { SITE_LIST_LIMITS, UnreadableList } from '../drafting/site-list/sheet';
import { causeOf } from '../files/system-error';
import { Problem } from './files';

export interface SiteListOptions extends ListOptions {
  /** It stands in for what is on disk, when the list has unsaved edits. */
  readonly text?: string;
}

/** A refusal is given, and not thrown, when the user's choices might overcome it. */
export async function loadSiteList(file: string, { text, eirp, ...choices }: SiteListOptions): Promise<ListReading> {
  const power = eirp === undefined ? undefined : parsePower(eirp);
  if (power && !('value' in power)) throw new Problem(describeProblem(power));
  const sheets = await sheetsIn(text ?? (await bytesOf(file))).catch((error: unknown) => {
    throw error instanceof UnreadableList ? listProblem(file, error.message) : error;
  });
  return readSheets(sheets, { ...choices, eirp: power && writePower(power.value) });
}

export function listProblem(file: string, refusal: string, advice = ''): Problem {
  return new Problem(`The site list ${file} cannot be read: ${refusal}. ${advice}`.trim());
}

/** Enough of a longer file to show that it is past the limit. */
function bytesOf(file: string): Promise<Buffer> {
  return buffer(createReadStream(file, { end: SITE_LIST_LIMITS.bytes })).catch((error: unknown) => {
    throw listProblem(file, causeOf(error));
  });
}
