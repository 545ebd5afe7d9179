import { listed } from '../../text/phrases';
import type { Field } from '../field';
import { quoted, type Problem } from '../parsed';
import type { TextFix } from '../source';
import { isEmpty, keylessLine, resolved, spanOf, type MergedEntry } from '../syntax/tree';
import { changeFixes, replacementFix, sharedFix } from './fixes';
import { markUnreadable, pathOf, type Place } from './place';
import type { Reading } from './reading';
import { sourceSpan } from './spans';
import { spreadInBraces } from './spread';

export function reportProblem(place: Place, { problem, suggestions }: Problem, reading: Reading): void {
  const fixes = (): TextFix[] => suggestions.map((text) => replacementFix(reading, place, text));
  reportInvalid(place, problem, reading, suggestions.length > 0 ? fixes : undefined);
}

export function reportInvalid(place: Place, message: string, reading: Reading, fixes?: () => readonly TextFix[]): void {
  reading.report('invalid-value', place, sourceSpan(reading.text, place), withFitExample(message, place), fixes);
  markUnreadable(place);
}

/** 250 W is a poor example for a transmitter that may have 8.3 W. */
function withFitExample(message: string, { field, parent, step }: Place): string {
  const by = parent?.field.kind === 'map' ? parent.field.examplesBy : undefined;
  const decider = by && parent?.children?.get(by.key);
  // It may come later in the map, and so not have been read yet.
  const word =
    decider?.node.kind === 'scalar' && 'parse' in decider.field ? decider.field.parse(decider.node.text) : undefined;
  const example =
    word && 'value' in word && field.kind !== 'map' ? by?.examples[String(word.value)]?.[step] : undefined;
  return example ? message.replace(/(?<=such as )[^"]+$/, example) : message;
}

export function reportEmpty(place: Place, reading: Reading): void {
  const { field, parent, step } = place;
  // The keys that belong under it have slipped out beside it, and each has a fault that says so.
  if ([...(parent?.standIns ?? [])].some((dotted) => dotted.startsWith(`${step}.`))) return markUnreadable(place);
  if (!parent) {
    reading.report(
      'missing-key',
      place,
      sourceSpan(reading.text, place),
      `The file is empty; it needs ${wanted(field)}`,
    );
    return markUnreadable(place);
  }
  const words = field.kind === 'word' ? Object.keys(field.words ?? {}) : [];
  const fixes = (): TextFix[] =>
    words.flatMap((word) => changeFixes(reading, `Set to "${word}"`, [{ set: pathOf(place), to: word }]));
  const message = `${subjectOf(place)} has no value; it needs ${wanted(field)}`;
  reportInvalid(place, message, reading, words.length > 0 ? fixes : undefined);
}

/** A map, a list or a single value stands where another of them belongs. */
export function reportShape(place: Place, reading: Reading): void {
  const { field, node } = place;
  const keyless = node.kind === 'map' && field.kind === 'map' ? keylessLine(node) : undefined;
  const single = node.kind === 'scalar' ? node.text : keyless;
  const found = single !== undefined ? quoted(single) : node.kind === 'list' ? 'a list' : 'keys of its own';
  const parts = node.kind === 'list' && node.flow ? node.items.map(resolved) : [node];
  const text = parts.every((part) => part.kind === 'scalar') ? parts.map((part) => part.text).join(', ') : keyless;
  const map = field.kind === 'map' && text !== undefined ? field.guess?.(text) : undefined;
  const multiline = /[\r\n]/.test(reading.text.slice(node.start, node.end));
  const fixes = map && !multiline ? (): TextFix[] => [replacementFix(reading, place, { map })] : undefined;
  reportInvalid(place, `${subjectOf(place)} needs ${wanted(field)}, not ${found}`, reading, fixes);
}

/**
 * In `{ frequency: 148,2125 }` the comma ends the value, and `2125` becomes a key with no colon.
 * Returns whether that is what this unknown key is.
 */
export function reportSplitValue(place: Place, { entry, source }: MergedEntry, reading: Reading): boolean {
  const { written, origin, field } = place;
  if (!source.flow || origin?.source !== source || written.kind !== 'scalar' || written.style !== 'plain') return false;
  if (written.end > entry.key.start) return false;
  if (place.unreadable) return true;
  // A lower-case word after a comma and a space is a key that is still being typed.
  if (isEmpty(written) || (/^[a-z-]+$/.test(entry.key.text) && field.kind !== 'text')) return false;
  const rest = source.entries.slice(source.entries.indexOf(entry));
  const count = rest.findIndex(({ hasColon }) => hasColon);
  const span = { start: written.start, end: (rest.at(count < 0 ? -1 : count - 1) ?? entry).key.end };
  const whole = reading.text.slice(span.start, span.end);
  const message = `The comma splits ${quoted(whole)} in two, since inside braces a comma ends a value`;
  const spread = spreadInBraces(place, whole);
  const fixes = (): TextFix[] => {
    if (/[\r\n]/.test(whole)) return [];
    if (spread) return [sharedFix(reading, spread.title, [{ span: spanOf(span), text: spread.text }])];
    return joinedTexts(whole, field).map((text) =>
      sharedFix(reading, `Change to ${text}`, [{ span: spanOf(span), text }]),
    );
  };
  reading.report('invalid-value', place, span, message, fixes);
  markUnreadable(place);
  return true;
}

function joinedTexts(whole: string, field: Field): string[] {
  if (field.kind === 'list') return [`[${whole}]`];
  const inQuotes = `'${whole.replace(/'/g, "''")}'`;
  if (field.kind === 'map' || field.kind === 'text' || field.kind === 'reference') return [inQuotes];
  const meant = field.parse(whole);
  if (!('value' in meant)) return meant.suggestions.filter((text) => !text.includes(','));
  const same = (text: string): boolean => gist(field.parse(text)) === gist(meant);
  return [
    [whole.replace(',', '.'), whole.replace(/,/g, '')].find((text) => !text.includes(',') && same(text)) ?? inQuotes,
  ];
}

/** A parsed value without the text that it came from. */
function gist(parsed: unknown): string {
  return JSON.stringify(parsed, (key, value: unknown) => (key === 'text' ? undefined : value));
}

/** How a message names a place: `"eirp"`, or `This item of "accept"`. */
export function subjectOf({ step, parent }: Place): string {
  if (!parent) return 'The file';
  return typeof step === 'number' ? `This item of "${parent.step}"` : `"${step}"`;
}

function wanted(field: Field): string {
  if (field.kind === 'list')
    return field.item.kind === 'map' ? 'at least one item that starts with a dash' : wanted(field.item);
  if (field.kind === 'word') return listed(Object.keys(field.words ?? {}), 'or');
  if (field.kind !== 'map')
    return field.examples?.[0] ? `a single value such as ${field.examples[0]}` : 'a single value';
  const keys = Object.entries(field.keys);
  const required = keys.filter(([, each]) => each.required !== undefined);
  return `keys such as ${listed((required.length > 0 ? required : keys).slice(0, 3).map(([key]) => `"${key}"`))}`;
}
