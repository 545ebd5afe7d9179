// Several values that were pasted after one key, as a pair of coordinates is after `latitude`.
import { listed } from '../../text/phrases';
import { isInFlow, rewritten } from '../edits/writing';
import { canonicalKey, type MapField } from '../field';
import { quoted } from '../parsed';
import type { TextFix } from '../source';
import { isEmpty } from '../syntax/tree';
import { changeFixes } from './fixes';
import { addStandIn, markUnreadable, pathOf, type Place } from './place';
import type { Reading } from './reading';
import { sourceSpan } from './spans';

/** The keys that it stands for get no faults of their own for being empty or absent. */
export function reportSpreadValues(map: Place, field: MapField, reading: Reading): void {
  for (const [key, place] of map.children ?? []) {
    const { node } = place;
    const values = node.kind === 'scalar' && !place.unreadable ? field.spread?.(String(key), node.text) : undefined;
    if (node.kind !== 'scalar' || !values) continue;
    const changes = Object.entries(values).map(([each, to]) => ({ set: [...pathOf(map), each], to }));
    const fixes = (): TextFix[] => changeFixes(reading, `Split it into ${namesOf(values)}`, changes);
    const message = `${quoted(node.text)} is ${namesOf(values)} together, and each needs its own key`;
    reading.report('invalid-value', place, sourceSpan(reading.text, place), message, fixes);
    markUnreadable(place);
    excuse(map, values);
  }
}

/** Inside braces, where the comma between them has ended the first. Undefined unless that is what `whole` is. */
export function spreadInBraces(place: Place, whole: string): { title: string; text: string } | undefined {
  const { parent, step } = place;
  const values =
    parent?.field.kind === 'map' && isInFlow(place) ? parent.field.spread?.(String(step), whole) : undefined;
  const own = values?.[step];
  if (!parent || !values || own === undefined) return undefined;
  excuse(parent, values);
  const others = Object.entries(values).filter(([key]) => key !== step);
  const { field, node } = parent;
  const isWritten = (typed: string): boolean =>
    field.kind === 'map' && others.some(([key]) => key === canonicalKey(field, typed));
  if (node.kind === 'map' && node.entries.some(({ key }) => isWritten(key.text))) return undefined;
  const texts = others.map(([key, value]) => `, ${key}: ${rewritten(value, undefined, true)}`);
  return { title: `Split it into ${namesOf(values)}`, text: rewritten(own, undefined, true) + texts.join('') };
}

function excuse(map: Place, values: Readonly<Record<string, string>>): void {
  for (const key of Object.keys(values)) {
    const sibling = map.children?.get(key);
    if (!sibling) addStandIn(map, key);
    else if (isEmpty(sibling.node)) markUnreadable(sibling);
  }
}

function namesOf(values: Readonly<Record<string, string>>): string {
  return listed(Object.keys(values).map((key) => `"${key}"`));
}
