// A change to an anchored value must not reach its other users. Each of them gets a copy of what it had.
import { canonicalKey, type Field } from '../field';
import type { Place } from '../reading/place';
import type { Source } from '../reading/reading';
import { MERGE_KEY, mergedEntries, mergesOf, type Alias, type MapNode, type Node } from '../syntax/tree';
import { folded } from '../words';
import type { Editor, Slot } from './editor';
import { copyOf } from './writing';

/** False if some user cannot keep its value. `following` holds the aliases that are meant to change too. */
export function keepOtherUsers(source: Source, editor: Editor, following: ReadonlySet<Node>): boolean {
  if (source.aliases.length === 0) return true;
  const fields = fieldsOf(source.root);
  const changed = new Set<Node>();
  const added = new Map([...editor.newEntries].map(([map, entries]) => [map, new Map(entries)]));
  let safe = true;

  const nameIn = (map: MapNode, typed: string): string => {
    const field = fields.get(map);
    return (field?.kind === 'map' ? canonicalKey(field, typed) : undefined) ?? folded(typed);
  };

  const detach = (alias: Alias, slot: Slot): void => {
    const copy = copyOf(alias);
    safe &&= copy !== undefined && editor.replace(alias, copy, slot);
  };

  /** Overrides each merged key that would change. A key that the anchor gains can be undone only if it is a list. */
  const pinMerge = (map: MapNode, alias: Alias, anchor: MapNode): void => {
    const name = (typed: string): string => nameIn(fields.has(map) ? map : anchor, typed);
    const own = new Set([...(editor.newEntries.get(map)?.keys() ?? [])].map(name));
    const inherited = new Map(
      mergedEntries(map)
        .reverse()
        .map((each) => [name(each.entry.key.text), each]),
    );
    const gained = [...(added.get(anchor) ?? [])].filter(([key]) => !own.has(name(key)) && !inherited.has(name(key)));
    const isList = gained.every(([, { value }]) => typeof value !== 'string' && 'list' in value);
    if (!isList || editor.replaced.has(anchor) || mergesOf(anchor).some((merge) => changed.has(merge))) {
      return detach(alias, { flow: true });
    }
    for (const [key] of gained) editor.addEntry(map, key, { value: { list: [] } });
    const overridden = new Set([...(added.get(anchor)?.keys() ?? [])].map(name));
    for (const [key, { entry, merge }] of inherited) {
      if (!merge || own.has(key) || !(overridden.has(key) || (merge === alias && changed.has(entry.value)))) continue;
      const value = copyOf(entry.value);
      if (value === undefined) safe = false;
      else editor.addEntry(map, entry.key.text, { value });
    }
  };

  // An anchor comes before its aliases, so one pass in the order of the text knows what has changed in time.
  const visit = (node: Node, slot: Slot, mergedInto?: MapNode): boolean => {
    const replaced = editor.replaced.has(node) || following.has(node);
    const differs = replaced || visitInside(node, slot, mergedInto) || editor.lengthened.has(node);
    if (differs) changed.add(node);
    return differs;
  };

  const visitInside = (node: Node, slot: Slot, mergedInto: MapNode | undefined): boolean => {
    if (node.kind === 'list')
      return node.items.filter((item) => visit(item, { flow: node.flow }, mergedInto)).length > 0;
    if (node.kind === 'map') {
      const inner = node.entries.filter(({ key, value }) =>
        visit(value, { key, flow: node.flow }, key.text === MERGE_KEY ? node : undefined),
      );
      return inner.length > 0 || added.has(node);
    }
    if (node.kind !== 'alias' || !node.target || !changed.has(node.target)) return false;
    if (mergedInto && node.target.kind === 'map') pinMerge(mergedInto, node, node.target);
    else detach(node, slot);
    return false;
  };

  visit(source.root.written, { flow: false });
  return safe;
}

function fieldsOf(place: Place, fields = new Map<Node, Field>()): Map<Node, Field> {
  if (place.node.kind === 'map') fields.set(place.node, place.field);
  for (const child of place.children?.values() ?? []) if (child.children) fieldsOf(child, fields);
  return fields;
}
