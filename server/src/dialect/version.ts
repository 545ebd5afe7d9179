import { valueField } from './field';
import { plainCharacters, problem, quoted, type Parsed } from './parsed';

/** The latest version of the application file and of the criteria file. */
export const FORMAT_VERSION = 1;

export const FORMAT_FIELD = valueField('number', parseVersion, {
  meaning: 'The version of the file format. A file in a later format is refused, and nothing in it is read.',
  default: String(FORMAT_VERSION),
  examples: [String(FORMAT_VERSION)],
});

export function isLaterVersion(text: string): boolean {
  return versionIn(text) > FORMAT_VERSION;
}

function parseVersion(text: string): Parsed<number> {
  if (versionIn(text) === FORMAT_VERSION) return { value: FORMAT_VERSION };
  return problem(`${quoted(text)} is not a format version; the latest is ${FORMAT_VERSION}`, [String(FORMAT_VERSION)]);
}

function versionIn(text: string): number {
  return Number(/^v?(\d+(?:\.\d+)?)(?:\.\d+)*$/i.exec(plainCharacters(text))?.[1]);
}
