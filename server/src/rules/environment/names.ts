// Comparing organisations' names, which people write in many ways. No match here ever makes a station the applicant's.
import { distance } from 'fastest-levenshtein';

export const STATES: Readonly<Record<string, string>> = {
  ACT: 'Australian Capital Territory',
  NSW: 'New South Wales',
  NT: 'Northern Territory',
  QLD: 'Queensland',
  SA: 'South Australia',
  TAS: 'Tasmania',
  VIC: 'Victoria',
  WA: 'Western Australia',
};

const FILLER = new Set('the of and for pty proprietary ltd limited inc incorporated co company'.split(' '));
const COMMON = new Set('service services department authority australia australian group corporation'.split(' '));

/** The same name, but for letter case, punctuation, legal form and a state's abbreviation. */
export function namesMatch(a: string, b: string): boolean {
  const key = wordsOf(a).join('');
  return key !== '' && key === wordsOf(b).join('');
}

/** True unless most of the shorter name's telling words are in the other, spelt nearly alike or as initials. */
export function plainlyDifferent(a: string, b: string): boolean {
  if (namesMatch(a, b)) return false;
  return !resembles(wordsOf(a), wordsOf(b)) && !resembles(wordsOf(b), wordsOf(a));
}

function resembles(words: readonly string[], others: readonly string[]): boolean {
  const telling = words.filter((word) => !COMMON.has(word) && !(word.toUpperCase() in STATES));
  const initials = others.map((word) => (word.toUpperCase() in STATES ? word : word[0])).join('');
  const found = telling.filter(
    (word) => (word.length > 2 && initials.includes(word)) || others.some((other) => speltAlike(word, other)),
  );
  return found.length > telling.length / 2;
}

function speltAlike(a: string, b: string): boolean {
  const shorter = Math.min(a.length, b.length);
  return a === b || (shorter > 4 && distance(a, b) < shorter / 3);
}

function wordsOf(name: string): string[] {
  const plain = name
    .normalize('NFKD')
    .replace(/[\p{M}.'’]/gu, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ');
  const shortened = Object.entries(STATES).reduce(
    (text, [code, state]) => text.replace(` ${state.toLowerCase()} `, ` ${code.toLowerCase()} `),
    ` ${plain} `,
  );
  return shortened.split(' ').filter((word) => word !== '' && !FILLER.has(word));
}
