// Turns changes to the model into minimal edits of the text. Nothing here reprints the file.
import type { Change } from './change';
import { Editor, type Slot } from './edits/editor';
import { layoutOf } from './edits/layout';
import { carriedOut, planOf, type Plan } from './edits/plan';
import { keepOtherUsers } from './edits/sharing';
import { copyOf, isBlock, isInFlow } from './edits/writing';
import { fieldAt } from './field';
import type { Place } from './reading/place';
import type { Source } from './reading/reading';
import type { TextEdit } from './source';
import { isEmpty, type Entry, type MapNode, type Node } from './syntax/tree';

/**
 * The edits do not overlap, keep every comment, and follow the file's indentation, units, style and line ending.
 * Other users of an anchored value keep what they had. Undefined if the changes cannot be made safely, as when they
 * reach into a line that is not YAML.
 */
export function editsFor(document: Source, changes: readonly Change[]): TextEdit[] | undefined {
  if (changes.length === 0) return [];
  const editing = { editor: new Editor(document.text, layoutOf(document)), following: new Set<Node>() };
  if (!edit(document.root, planOf(changes), editing)) return undefined;
  return keepOtherUsers(document, editing.editor, editing.following) ? editing.editor.finish() : undefined;
}

/** The edits may be in any order, but must not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let done = 0;
  for (const { span, text: inserted } of edits.toSorted(
    (a, b) => a.span.start - b.span.start || a.span.end - b.span.end,
  )) {
    result += text.slice(done, span.start) + inserted;
    done = span.end;
  }
  return result + text.slice(done);
}

interface Editing {
  readonly editor: Editor;
  /** Aliases that are left alone, because their anchor is given the same value that they are. */
  readonly following: Set<Node>;
}

function edit(place: Place, plan: Plan, editing: Editing): boolean {
  const { written, field } = place;
  if (plan.set !== undefined || (written.kind !== 'map' && written.kind !== 'list'))
    return rewrite(place, plan, editing);
  if (written.kind === 'map' && field.kind !== 'list')
    return plan.appended.length === 0 && editMap(place, written, plan, editing);
  const becomesBlock = written.kind === 'list' && written.items.length === 0 && plan.appended.some(isBlock);
  if (becomesBlock && rewrite(place, plan, editing)) return true;
  if (plan.appended.length > 0 && written.kind === 'map') {
    if (written.flow || written.anchor || plan.inner.size > 0) return rewrite(place, plan, editing);
    return place.children?.size === 1 && editing.editor.addItemsAfterMap(written, plan.appended);
  }
  const inOrder = [...plan.inner].sort(([a], [b]) => Number(a) - Number(b));
  for (const [step, inner] of inOrder) {
    const item = place.children?.get(step);
    if (!item || !edit(item, inner, editing)) return false;
  }
  return plan.appended.length === 0 || (written.kind === 'list' && editing.editor.addItems(written, plan.appended));
}

function editMap(place: Place, map: MapNode, plan: Plan, editing: Editing): boolean {
  for (const [key, inner] of plan.inner) {
    if (typeof key === 'number') return false;
    const child = place.children?.get(key);
    if (child?.origin?.source === map) {
      if (!edit(child, inner, editing)) return false;
      continue;
    }
    // A merged value is overridden here, and left as it is where it is written.
    const old = child && copyOf(child.node);
    const value = child && old === undefined ? undefined : carriedOut(inner, old, fieldAt(place.field, [key]));
    if (value === undefined) return false;
    if (value !== old)
      editing.editor.addEntry(map, child?.origin?.entry.key.text ?? key, { value, after: entryBefore(place, key) });
  }
  return true;
}

/** Replaces the whole of what is written at the place. */
function rewrite(place: Place, plan: Plan, { editor, following }: Editing): boolean {
  const { written, node, parent } = place;
  // In "main: 1,5" or "name: A, B" between braces, the text after the comma would be left behind.
  if (node.kind === 'broken' || isSplit(place)) return false;
  const old = isEmpty(node) ? undefined : copyOf(node);
  const value = old === undefined && !isEmpty(node) ? undefined : carriedOut(plan, old, place.field);
  if (value === undefined) return false;
  if (!parent) return node.start === node.end && editor.startFile(value);
  if (value === old) return true;
  if (written.kind === 'alias' && typeof value === 'string' && editor.replaced.get(node) === value) {
    following.add(written);
    return true;
  }
  return editor.replace(written, value, slotOf(place));
}

function isSplit({ origin, unreadable }: Place): boolean {
  if (!unreadable || !origin?.source.flow) return false;
  return origin.source.entries[origin.source.entries.indexOf(origin.entry) + 1]?.hasColon === false;
}

function slotOf(place: Place): Slot {
  const { origin, parent, written } = place;
  return parent?.written === written ? slotOf(parent) : { key: origin?.entry.key, flow: isInFlow(place) };
}

/** The last written of the keys that the schema puts before this one. */
function entryBefore({ field, children, node }: Place, key: string): Entry | undefined {
  const keys = field.kind === 'map' ? Object.keys(field.keys) : [];
  return keys
    .slice(0, Math.max(0, keys.indexOf(key)))
    .flatMap((earlier) => children?.get(earlier)?.origin ?? [])
    .filter(({ source }) => source === node)
    .map(({ entry }) => entry)
    .sort((a, b) => a.key.start - b.key.start)
    .at(-1);
}
