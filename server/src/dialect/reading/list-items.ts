import { canonicalKey, type ListField, type MapField } from '../field';
import { FILE_LIMITS, LimitExceeded } from '../limits';
import { quoted } from '../parsed';
import { missingDashFault } from '../syntax/syntax-faults';
import { firstLineOf, indentAt } from '../syntax/text-layout';
import { blockMap, type Entry, type MapNode, type Node } from '../syntax/tree';
import { replacementFix } from './fixes';
import type { Place } from './place';
import type { Reading } from './reading';

/** The items as they were meant: a single value is a list of one. Undefined if a reported fault spoils them all. */
export function listItems(place: Place, { item }: ListField, reading: Reading): readonly Node[] | undefined {
  const { node } = place;
  const items = node.kind === 'list' ? node.items : [node];
  if (item.kind === 'map') {
    const maps = items.flatMap((each) =>
      each.kind === 'map' && !each.flow ? runTogether(each, item, place, reading) : [each],
    );
    const excess = maps[FILE_LIMITS.transmitters];
    if (excess) throw new LimitExceeded('transmitters', firstLineOf(reading.text, excess));
    return maps;
  }
  if (item.kind === 'list') return items;
  if (node.kind === 'scalar' && !('value' in item.parse(node.text))) {
    const parts = node.text.split(/\s?[,;]\s|\sand\s|\s|[,;](?!\d{3}\b)/, 100).filter((part) => part !== '');
    if (parts.length > 1 && parts.every((part) => 'value' in item.parse(part))) {
      const list = { list: parts };
      const message = `${quoted(node.text)} is several values; a list goes in square brackets, with commas between`;
      reading.report('invalid-value', place, node, message, () => [replacementFix(reading, place, list)]);
      return undefined;
    }
  }
  // In [9,000,001] the commas group digits, and would otherwise make three values.
  const grouped = items.find(
    (each, index) => index > 0 && /^\d,\d{3}$/.test(reading.text.slice(each.start - 2, each.end)),
  );
  if (!grouped) return items;
  const message = 'This comma may split a number in two; leave it out of a number, or put a space after it between two';
  reading.report('invalid-value', place, { start: grouped.start - 1, end: grouped.end }, message);
  return undefined;
}

/** Divides items that a missing dash has joined, so that no value of one is taken for the other's. */
function runTogether(node: MapNode, field: MapField, place: Place, reading: Reading): MapNode[] {
  const keys = node.entries.map(({ key }) => canonicalKey(field, key.text));
  if (new Set(keys).size === keys.length) return [node];
  const isEssential = (key = ''): boolean => field.keys[key]?.required === true;
  const parts: Entry[][] = [];
  let seen = new Set<string | undefined>();
  node.entries.forEach((entry, index) => {
    const key = keys[index];
    const ahead = key !== undefined && seen.has(key) ? keys.slice(index, index + 20) : [];
    const repeated = new Set(ahead.filter((each) => each !== undefined && seen.has(each)));
    if (index === 0 || repeated.size >= ([...repeated].some(isEssential) ? 2 : 3)) {
      parts.push([]);
      seen = new Set();
    }
    seen.add(key);
    parts.at(-1)?.push(entry);
  });
  if (parts.length === 1) return [node];
  const dashColumn = place.node.kind === 'list' ? indentAt(reading.text, place.node.start).length : Infinity;
  for (const [first] of parts.slice(1)) {
    if (!first || reading.isReported(first.key)) continue;
    const width = indentAt(reading.text, first.key.start).length - dashColumn;
    const { message, span, fixes } = missingDashFault(first.key, width || undefined);
    reading.report('yaml-syntax', place, span, message, fixes);
  }
  return parts.map(blockMap);
}
