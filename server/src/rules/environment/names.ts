// Comparing organisations' names, which people write in many ways. No match here ever makes a station the applicant's.
import { distance } from 'fastest-levenshtein';
import type { Licensee } from '../../register/station';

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

const STATE_WORDS = Object.entries(STATES).map(
  ([code, state]) => [new RegExp(` ${state.toLowerCase()}n? `), ` ${code.toLowerCase()} `] as const,
);
const LEGAL_FORM = new Set('pty proprietary ltd limited inc incorporated co company'.split(' '));
const FILLER = new Set(['the', 'of', 'and', 'for', ...LEGAL_FORM]);
const COMMON = new Set('service services department authority australia australian group corporation'.split(' '));

/** The same name, but for letter case, punctuation, legal form and a state's abbreviation. */
export function namesMatch(a: string, b: string): boolean {
  const key = wordsOf(a).join('');
  return key !== '' && key === wordsOf(b).join('');
}

/** A finding at a crowded site names hundreds of licensees, and its fixes are asked for after each edit. */
const formsByHolder = new WeakMap<Licensee, readonly string[]>();

/** Tells whether the name stands for a licensee's name or trading name. A person's is withheld, so it never does. */
export function namedBy(name: string): (holder: Licensee) => boolean {
  const key = wordsOf(name).join('');
  return (holder) => {
    if (holder.isPerson || key === '') return false;
    const forms = formsByHolder.get(holder) ?? [holder.name, holder.tradingName ?? ''].flatMap(formsOf);
    formsByHolder.set(holder, forms);
    return forms.includes(key);
  };
}

/** The registered name as `namesMatch` has it, and its initials: "CFA", or "NSW RFS" with the state kept whole. */
function formsOf(registered: string): string[] {
  const words = wordsOf(registered);
  const spoken = plainWordsOf(registered).filter((word) => !LEGAL_FORM.has(word) && word !== 'the');
  return [words.join(''), ...[words, spoken].flatMap((some) => (some.length > 1 ? initialsOf(some) : []))];
}

/** A state may be kept whole, or give its first letter. */
function initialsOf(words: readonly string[]): string[] {
  const whole = words.map((word) => (word.toUpperCase() in STATES ? word : word.charAt(0)));
  const stateAsOneWord = words.map((word) => (['qld', 'tas', 'vic'].includes(word) ? word.charAt(0) : undefined));
  return [whole.join(''), whole.map((letters, index) => stateAsOneWord[index] ?? letters).join('')];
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
  return plainWordsOf(name).filter((word) => !FILLER.has(word));
}

/** In lower case, with each state, or its adjective, abbreviated. */
function plainWordsOf(name: string): string[] {
  const plain = name
    .normalize('NFKD')
    .replace(/[\p{M}.'’]/gu, '')
    .toLowerCase()
    .replace(/\bp\/l\b/, 'pty ltd')
    .replace(/[^\p{L}\p{N}]+/gu, ' ');
  const shortened = STATE_WORDS.reduce((text, [words, code]) => text.replace(words, code), ` ${plain} `);
  return shortened.split(' ').filter((word) => word !== '');
}
