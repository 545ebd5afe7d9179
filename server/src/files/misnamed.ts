// An application under another ending is never checked, and so looks clean. This tells one from other YAML and text.

const APPLICATION_ENDING = /\.paging\.ya?ml$/i;
/** What an editor, a mail program or a slip leaves in place of the right ending. */
const WRONG_ENDING = /(?:[._ -]paging)?(?:\.(?:ya?ml|txt|text|paging))+$/i;
/** Enough for the head of any application, so that a large file costs no more than a small one. */
export const TELLING_CHARACTERS = 20_000;

const key = (names: string): string => String.raw`["']?(?:${names})["']?[ \t]*:`;
const TRANSMITTERS = new RegExp(String.raw`^\ufeff?${key('transmitters')}`, 'im');
const APPLICANT = new RegExp(String.raw`^\ufeff?${key('applicant')}`, 'im');
const TRANSMITTER_KEY = new RegExp(String.raw`[\s{,]${key('frequency|eirp|site')}`, 'i');
const PAGING_TYPE = new RegExp(
  String.raw`[\s{,]${key('type')}[ \t]*["']?(?:main|supplementary|interior|talkback|inductive.loop)\b`,
  'i',
);

/** Whether a file of this name is worth reading to see if it is a misnamed application. */
export function mayBeMisnamed(name: string): boolean {
  return !APPLICATION_ENDING.test(name) && WRONG_ENDING.test(name);
}

/** The name that a misnamed application should have. Undefined for any other file. The name has no folder. */
export function properNameOf(name: string, text: string): string | undefined {
  if (!mayBeMisnamed(name) || !looksLikeApplication(text)) return undefined;
  return `${name.replace(WRONG_ENDING, '') || 'application'}.paging.yaml`;
}

/** Other radio software has `transmitters` too, so that key alone is not enough. */
export function looksLikeApplication(text: string): boolean {
  const head = text.slice(0, TELLING_CHARACTERS);
  const signs = [APPLICANT, PAGING_TYPE, TRANSMITTER_KEY].filter((sign) => sign.test(head));
  return TRANSMITTERS.test(head) && signs.length >= 2;
}
