import type { Position } from '../radio/geodesy';
import { folded } from '../text/folded';
import { decodeTown, type Town } from './town';
import data from './towns.json';

const STATE_AT_END = /^(.+?)[\s,]+(nsw|vic|qld|sa|wa|tas|nt|act)$/;
const SHORT_FORMS: Readonly<Record<string, string>> = { mt: 'mount', saint: 'st', pt: 'port' };

let everyTown: readonly Town[] | undefined;
let latitudes: readonly number[] | undefined;
const decoded = new Array<Town | undefined>(data.towns.length);
let keys: readonly string[] | undefined;

/** The most populous first. */
export function allTowns(): readonly Town[] {
  return (everyTown ??= data.towns.map(decodeTown));
}

/** The towns whose name is the text, such as "orange" or "Mt Isa, QLD". The most populous is first. */
export function townsNamed(text: string): Town[] {
  return matches(text).flatMap(({ town, rank }) => (rank === 0 ? town : []));
}

/** Those of that name, then those whose name starts with the text, then those with a word that does. */
export function findTowns(text: string, limit: number): Town[] {
  const best = matches(text).sort((first, second) => first.rank - second.rank);
  return best.slice(0, limit).map(({ town }) => town);
}

/** "Orange, NSW". */
export function townLabel({ name, state }: Town): string {
  return state === undefined ? name : `${name}, ${state}`;
}

/** The towns that are within so many degrees of latitude, without decoding the rest. */
export function townsAround({ latitude }: Position, degrees: number): Town[] {
  const towns: Town[] = [];
  (latitudes ??= data.towns.map(parseFloat)).forEach((each, row) => {
    if (Math.abs(each - latitude) <= degrees) towns.push((decoded[row] ??= decodeTown(data.towns[row] ?? '')));
  });
  return towns;
}

function matches(text: string): { town: Town; rank: number }[] {
  const towns = allTowns();
  keys ??= towns.map(({ name }) => keyOf(name));
  const whole = keyOf(text);
  const [, name = whole, state] = STATE_AT_END.exec(whole) ?? [];
  if (name === '') return [];
  return keys.flatMap((key, index) => {
    const town = towns[index];
    if (!town || (state !== undefined && town.state?.toLowerCase() !== state)) return [];
    const rank = [key === name, key.startsWith(name), key.includes(` ${name}`)].indexOf(true);
    return rank < 0 ? [] : { town, rank };
  });
}

function keyOf(name: string): string {
  const words = folded(name)
    .replace(/['’.]/g, '')
    .split(/[^a-z\d]+/);
  return words.flatMap((word) => (Object.hasOwn(SHORT_FORMS, word) ? (SHORT_FORMS[word] ?? []) : word || [])).join(' ');
}
