// Reads each place by its field, and reports what is wrong with its form.
import { canonicalKey, type ListField, type MapField } from '../field';
import type { Parsed } from '../parsed';
import {
  isEmpty,
  keylessLine,
  mergedEntries,
  mergesOf,
  resolved,
  type MapNode,
  type MergedEntry,
} from '../syntax/tree';
import { reportDuplicateKey, reportMissingKeys, reportUnknownKey } from './key-faults';
import { listItems } from './list-items';
import { addStandIn, isMentioned, markUnreadable, newPlace, type Place } from './place';
import type { Reading } from './reading';
import { reportSpreadValues } from './spread';
import { reportBackslashes, reportBullets, reportCommentedOut, reportCrampedComment } from './stray-marks';
import { reportEmpty, reportProblem, reportShape, reportSplitValue } from './value-faults';

export function readPlace(place: Place, reading: Reading): void {
  const { field, node } = place;
  if (node.kind === 'broken') return markUnreadable(place);
  if (isEmpty(node))
    return 'mayBeEmpty' in field || reportCommentedOut(place, reading) ? undefined : reportEmpty(place, reading);
  if (field.kind === 'list') return readList(place, field, reading);
  if (field.kind !== 'map') {
    if (node.kind !== 'scalar') return reportShape(place, reading);
    return reportBackslashes(place, node, reading) ? undefined : take(field.parse, node.text, place, reading);
  }
  if (node.kind === 'map')
    return isLineInBraces(field, node) ? reportShape(place, reading) : readMap(place, field, node, reading);
  const parts = node.kind === 'list' ? node.items.map(resolved) : [node];
  if (!field.shorthand || !parts.every((part) => part.kind === 'scalar')) return reportShape(place, reading);
  const line = parts.map(({ text }) => text).join(', ');
  take(field.shorthand, line, place, reading);
}

function isLineInBraces({ shorthand }: MapField, node: MapNode): boolean {
  const line = shorthand && keylessLine(node);
  return shorthand !== undefined && line !== undefined && 'value' in shorthand(line);
}

function take(parse: (text: string) => Parsed<unknown>, text: string, place: Place, reading: Reading): void {
  const parsed = parse(text);
  if ('value' in parsed) place.value = parsed.value;
  else if (place.field.kind === 'map' && place.field.guess?.(text)) reportShape(place, reading);
  else if (!reportCrampedComment(place, (part) => 'value' in parse(part), reading))
    reportProblem(place, parsed, reading);
}

function readList(place: Place, field: ListField, reading: Reading): void {
  if (place.node.kind === 'scalar' && reportBullets(place, place.node, reading)) return;
  const items = listItems(place, field, reading);
  if (!items) return markUnreadable(place);
  const children = (place.children = new Map<number, Place>());
  const alone = place.node.kind !== 'list' && items.length === 1;
  place.value = items.map((item, index) => {
    const child = newPlace(field.item, alone ? place.written : item, resolved(item), place, index);
    children.set(index, child);
    readPlace(child, reading);
    return child.value;
  });
}

function readMap(place: Place, field: MapField, node: MapNode, reading: Reading): void {
  const children = (place.children = new Map<string, Place>());
  const entries = mergedEntries(node);
  const unknown: MergedEntry[] = [];
  const duplicates: [Place, MergedEntry][] = [];
  let previous: Place | undefined;
  for (const origin of entries) {
    const { entry } = origin;
    const key = canonicalKey(field, entry.key.text);
    const keyField = key === undefined ? undefined : field.keys[key];
    if (key === undefined || keyField === undefined) {
      if (entry.hasColon || !previous || !reportSplitValue(previous, origin, reading)) unknown.push(origin);
      continue;
    }
    const first = children.get(key);
    previous = first ? undefined : newPlace(keyField, entry.value, resolved(entry.value), place, key, origin);
    if (previous) children.set(key, previous);
    else if (first?.origin?.source === origin.source && first.origin.entry !== entry) duplicates.push([first, origin]);
  }
  for (const origin of unknown) reportUnknownKey(place, field, origin, reading);
  if (field.spread) reportSpreadValues(place, field, reading);
  for (const child of children.values()) if (!child.unreadable) readPlace(child, reading);
  for (const [first, origin] of duplicates) reportDuplicateKey(first, origin, reading);
  if (hasBrokenMerge(node)) for (const key of Object.keys(field.keys)) addStandIn(place, key);

  const values: Record<string, unknown> = {};
  for (const [key, child] of children) values[key] = child.value;
  place.value = values;
  const required = field.needs?.(values, (key) => isMentioned(place, key)) ?? [];
  const missing = Object.keys(field.keys).filter(
    (key) => (field.keys[key]?.required === true || required.includes(key)) && !isMentioned(place, key),
  );
  // A line that is not YAML may well hold what seems to be missing.
  if (missing.length > 0 && !entries.some(({ entry }) => entry.value.kind === 'broken'))
    reportMissingKeys(place, field, missing, reading);
  else for (const key of missing) addStandIn(place, key);
}

function hasBrokenMerge(node: MapNode): boolean {
  return mergesOf(node)
    .map(resolved)
    .some((merged) => merged.kind !== 'map' || hasBrokenMerge(merged));
}
