import { listed } from '../../text/phrases';
import type { Change, Value } from '../change';
import { applyEdits } from '../edits';
import { flowEntry, rewritten } from '../edits/writing';
import { canonicalKey, keySpellings, type FalseFriend, type Field, type MapField } from '../field';
import { quoted } from '../parsed';
import type { Span, TextFix } from '../source';
import { indentAt, lineEnd, lineEnding, lineStart } from '../syntax/text-layout';
import { contains, resolved, spanOf, type MergedEntry, type Node } from '../syntax/tree';
import { folded, nearest } from '../words';
import { changeFixes, sharedFix } from './fixes';
import { addStandIn, markUnreadable, pathOf, placeAt, type Place } from './place';
import type { Reading } from './reading';
import { headingSpan } from './spans';
import { subjectOf } from './value-faults';

export function reportUnknownKey(place: Place, field: MapField, origin: MergedEntry, reading: Reading): void {
  const { key, value } = origin.entry;
  if (!place.parent && onlyHoldsAnchors(value, reading)) return;
  const { advice, fixes } = interpret(place, field, origin, reading);
  if (value.kind === 'broken' || reading.isReported(key)) return;
  const span = key.end > key.start ? key : { start: key.start, end: Math.min(key.start + 1, reading.text.length) };
  reading.report('unknown-key', place, span, `${quoted(key.text)} is not a key here${advice}`, fixes);
}

export function reportDuplicateKey(first: Place, origin: MergedEntry, reading: Reading): void {
  const { key, value } = origin.entry;
  const again = resolved(value);
  const same = first.node.kind === 'scalar' && again.kind === 'scalar' && first.node.text === again.text;
  // Either might be the one that was meant, so neither is checked. A name is kept, to tell the findings apart.
  if (!same && first.step !== 'name') markUnreadable(first);
  if (value.kind === 'broken' || reading.isReported(key)) return;
  const fixes = (): TextFix[] => {
    const span = ownLine(origin, reading);
    return span ? [sharedFix(reading, `Remove this ${quoted(key.text)}`, [{ span, text: '' }])] : [];
  };
  reading.report('duplicate-key', first, key, `"${first.step}" is given twice; keep the one that you mean`, fixes);
}

export function reportMissingKeys(place: Place, field: MapField, keys: readonly string[], reading: Reading): void {
  const names = listed(keys.map((key) => `"${key}"`));
  const subject = place.field.kind === 'map' && place.field.noun ? `This ${place.field.noun}` : subjectOf(place);
  const eachName = listed(keys.map((key) => `"${key}"${field.instead?.[key] ? ` (or ${field.instead[key]})` : ''}`));
  // The values are left empty: a made-up one could be signed for.
  const changes = (): Change[] => keys.map((key) => ({ set: [...pathOf(place), key], to: blank(field.keys[key]) }));
  const fixes = (): TextFix[] => changeFixes(reading, `Add ${names}`, changes());
  reading.report('missing-key', place, headingSpan(reading.text, place), `${subject} needs ${eachName}`, fixes);
}

/** Works out what an unknown key stands for, so that the key that was meant is not reported missing as well. */
function interpret(place: Place, field: MapField, origin: MergedEntry, reading: Reading): Meaning {
  const { key } = origin.entry;
  const friends = field.falseFriends ?? {};
  const friend = Object.hasOwn(friends, folded(key.text)) ? friends[folded(key.text)] : undefined;
  if (friend) return asFalseFriend(friend, place, origin, reading);
  const several = asSeveralValues(place, field, origin, reading);
  if (several) return several;
  const home = homeOf(key.text, place, field);
  if (home) {
    addStandIn(home.owner, home.path.join('.'));
    const where = home.owner === place ? `under "${home.path[0]}"` : `beside "${home.beside}", with less indentation`;
    return { advice: `; it belongs ${where}`, fixes: () => moveFixes(home, origin, reading) };
  }
  const near = nearest(key.text, keySpellings(field));
  const given = near === undefined ? undefined : place.children?.get(near);
  if (near === undefined || (given && !given.origin?.merge) || given?.origin?.source === origin.source) {
    return { advice: `, so its value was not checked; the keys are ${listed(Object.keys(field.keys))}` };
  }
  addStandIn(place, near);
  // It was meant to override the merged value, which must not be checked in its place.
  if (!origin.merge) markUnreadable(given);
  const fixes = (): TextFix[] => [sharedFix(reading, `Change to "${near}"`, [{ span: spanOf(key), text: near }])];
  return { advice: `; did you mean "${near}"?`, fixes };
}

interface Meaning {
  readonly advice: string;
  readonly fixes?: () => TextFix[];
}

function asFalseFriend(friend: FalseFriend, place: Place, origin: MergedEntry, reading: Reading): Meaning {
  addStandIn(place, friend.of);
  const { key, value } = origin.entry;
  const converted =
    value.kind === 'scalar' && !place.children?.has(friend.of) ? friend.convert?.(value.text) : undefined;
  if (converted === undefined) return { advice: `; ${friend.advice}` };
  const edits = [
    { span: spanOf(key), text: friend.of },
    { span: spanOf(value), text: rewritten(converted, value, origin.source.flow) },
  ];
  const fixes = (): TextFix[] => [sharedFix(reading, `Change to "${friend.of}: ${converted}"`, edits)];
  return { advice: `; ${friend.advice}, which is ${converted}`, fixes };
}

/** `coordinates: -33.2833, 149.1` */
function asSeveralValues(place: Place, field: MapField, origin: MergedEntry, reading: Reading): Meaning | undefined {
  const { key, value } = origin.entry;
  const values = Object.entries((value.kind === 'scalar' && field.spread?.(key.text, value.text)) || {});
  if (values.length === 0 || values.some(([each]) => place.children?.has(each))) return undefined;
  for (const [each] of values) addStandIn(place, each);
  const names = listed(values.map(([each]) => `"${each}"`));
  const between = origin.source.flow ? ', ' : lineEnding(reading.text) + indentAt(reading.text, key.start);
  const span = { start: key.start, end: value.end };
  const edit = { span, text: values.map(([each, to]) => flowEntry(each, to)).join(between) };
  const isPlain = !/[\r\n]|\s[&#]/.test(reading.text.slice(span.start, span.end));
  return {
    advice: `; give ${names}`,
    fixes: () => (isPlain ? [sharedFix(reading, `Split it into ${names}`, [edit])] : []),
  };
}

interface Home {
  readonly owner: Place;
  readonly path: readonly string[];
  readonly beside?: string | number;
}

/** The map just inside or outside this one that has the key: `height` or `antenna-height` belongs in `antenna`. */
function homeOf(typed: string, place: Place, field: MapField): Home | undefined {
  for (const [name, inner] of Object.entries(field.keys)) {
    if (inner.kind !== 'map') continue;
    const key =
      canonicalKey(inner, typed) ?? canonicalKey(inner, folded(typed).replace(new RegExp(`^${name}\\.?`), ''));
    if (key !== undefined) return { owner: place, path: [name, key] };
  }
  const child = typeof place.step === 'number' ? place.parent : place;
  const owner = child?.parent;
  const key = owner?.field.kind === 'map' ? canonicalKey(owner.field, typed) : undefined;
  return owner && key !== undefined ? { owner, path: [key], beside: child.step } : undefined;
}

function moveFixes({ owner, path }: Home, origin: MergedEntry, reading: Reading): TextFix[] {
  const { value } = origin.entry;
  const span = ownLine(origin, reading);
  if (!span || value.kind !== 'scalar' || placeAt(owner, path) || origin.source.entries.length === 1) return [];
  if (reading.aliases.some(({ target }) => target && contains(target, value))) return [];
  const title = `Move it to "${path.join('.')}"`;
  return changeFixes(reading, title, [{ set: [...pathOf(owner), ...path], to: value.text }])
    .filter(({ edits }) => edits.every((edit) => edit.span.end <= span.start || edit.span.start >= span.end))
    .map(({ edits }) => ({ title, edits: [...edits, { span, text: '' }] }))
    .filter(({ edits }) => applyEdits(reading.text, edits) !== reading.text);
}

/** What to delete to remove an entry that has a line to itself, with no comment or anchor on it. */
function ownLine({ entry: { key, value }, source }: MergedEntry, { text }: Reading): Span | undefined {
  const start = lineStart(text, key.start);
  const end = lineEnd(text, key.end);
  const alone = indentAt(text, key.start) === text.slice(start, key.start) && text.slice(value.end, end).trim() === '';
  if (source.flow || !alone || start < 2 || value.end > end || /[&#]/.test(text.slice(key.end, value.end)))
    return undefined;
  return { start: start - (text.startsWith('\r\n', start - 2) ? 2 : 1), end };
}

const targetsByReading = new WeakMap<Reading, ReadonlySet<Node | undefined>>();

/** A top-level key such as `defaults` may hold values for reuse, provided that each is used, and so checked. */
function onlyHoldsAnchors(node: Node, reading: Reading): boolean {
  const targets = targetsByReading.get(reading) ?? new Set(reading.aliases.map(({ target }) => target));
  targetsByReading.set(reading, targets);
  if (targets.has(node)) return true;
  const inner = node.kind === 'map' ? node.entries.map(({ value }) => value) : node.kind === 'list' ? node.items : [];
  return inner.length > 0 && inner.every((each) => onlyHoldsAnchors(each, reading));
}

function blank(field: Field | undefined): Value {
  if (field?.kind === 'list' && field.item.kind === 'map') return { list: [blank(field.item)] };
  if (field?.kind !== 'map') return '';
  const needed = field.needs?.({}, () => false) ?? [];
  const keys = Object.entries(field.keys).filter(([key, { required }]) => required === true || needed.includes(key));
  return { map: Object.fromEntries(keys.map(([key, inner]) => [key, blank(inner)])) };
}
