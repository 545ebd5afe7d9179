import type { Field } from '../field';
import type { Path } from '../source';
import type { Alias, Content, MergedEntry, Node } from '../syntax/tree';

/** A declared value that the file has, once aliases and merges are followed. */
export interface Place {
  readonly field: Field;
  readonly parent: Place | undefined;
  /** Its canonical key, or its index. */
  readonly step: string | number;
  /** What stands at this place in the text: the node itself, or an alias of it. */
  readonly written: Node;
  readonly node: Content;
  /** Undefined for a list item and for the whole file. */
  readonly origin: MergedEntry | undefined;
  /** The first alias on the way here from the top, when the value is written somewhere else. */
  readonly via: Alias | undefined;
  children?: Map<string | number, Place>;
  /** What `Values` says of the field. */
  value?: unknown;
  /** Written, but with a fault that leaves it no value. */
  unreadable: boolean;
  /** Dotted keys that are absent, but that a misspelt, misplaced or broken line appears to stand for. */
  standIns?: Set<string>;
}

export function newPlace(
  field: Field,
  written: Node,
  node: Content,
  parent?: Place,
  step: string | number = '',
  origin?: MergedEntry,
): Place {
  const via = parent?.via ?? asAlias(origin?.merge) ?? asAlias(written);
  return {
    field,
    parent,
    step,
    written,
    node,
    origin,
    via,
    children: undefined,
    value: undefined,
    unreadable: false,
    standIns: undefined,
  };
}

export function pathOf({ parent, step }: Place): Path {
  return parent ? [...pathOf(parent), step] : [];
}

export function placeAt(from: Place, path: Path): Place | undefined {
  let place: Place | undefined = from;
  for (const step of path) place = place?.children?.get(step);
  return place;
}

export function addStandIn(place: Place, dottedKey: string): void {
  (place.standIns ??= new Set()).add(dottedKey);
}

export function markUnreadable(place: Place | undefined): void {
  if (!place) return;
  place.unreadable = true;
  place.value = undefined;
}

/** Whether the key is written, or some faulty line stands for it or for something in it. */
export function isMentioned(place: Place, key: string): boolean {
  if (place.unreadable || place.children?.has(key)) return true;
  if (place.standIns && [...place.standIns].some((dotted) => dotted === key || dotted.startsWith(`${key}.`)))
    return true;
  return place.parent?.standIns?.has(`${place.step}.${key}`) === true;
}

/** The dotted keys beneath a map that have a fault of their own. An unreadable map lists all that it could hold. */
export function unreadableKeys(place: Place | undefined, field: Field, whole = false): string[] {
  if (field.kind !== 'map' || (place && !whole && !holdsFault(place))) return [];
  const keys: string[] = [];
  const all = whole || place?.unreadable === true;
  for (const [key, keyField] of Object.entries(field.keys)) {
    const child = place?.children?.get(key);
    const lost = all || (child ? child.unreadable : place?.standIns?.has(key) === true);
    if (lost || (child && keyField.kind === 'list' && holdsFault(child))) keys.push(key);
    if (lost || child) for (const inner of unreadableKeys(child, keyField, lost)) keys.push(`${key}.${inner}`);
  }
  for (const dotted of place?.standIns ?? []) {
    if (dotted.includes('.') && place && !placeAt(place, dotted.split('.')) && !keys.includes(dotted))
      keys.push(dotted);
  }
  return keys;
}

function holdsFault({ unreadable, standIns, children }: Place): boolean {
  if (unreadable || standIns) return true;
  if (children) for (const child of children.values()) if (holdsFault(child)) return true;
  return false;
}

function asAlias(node: Node | undefined): Alias | undefined {
  return node?.kind === 'alias' ? node : undefined;
}
