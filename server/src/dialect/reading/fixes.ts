// The two ways in which a fault's fix is made: mend the text where it is written, or make changes to the model.
import type { Change, Value } from '../change';
import { editsFor } from '../edits';
import { isInFlow, rewritten } from '../edits/writing';
import { quoted } from '../parsed';
import type { TextEdit, TextFix } from '../source';
import { contains, spanOf } from '../syntax/tree';
import type { Place } from './place';
import type { Source } from './reading';

export function replacementFix(source: Source, place: Place, value: Value): TextFix {
  const edit = replacement(source, place, value);
  return sharedFix(source, `Change to ${typeof value === 'string' ? quoted(value) : edit.text}`, [edit]);
}

export function replacement(source: Source, place: Place, value: Value): TextEdit {
  // An aliased value is written somewhere else, so it must be safe in either style.
  const flow = place.via !== undefined || isInFlow(place);
  return { span: spanOf(place.node), text: rewritten(value, place.node, flow) };
}

/** A slip in an anchored value is a slip for all of its users. Mending it changes them all, and the title says so. */
export function sharedFix({ aliases }: Source, title: string, edits: readonly TextEdit[]): TextFix {
  const shared = aliases.some(({ target }) => target && edits.some(({ span }) => contains(target, span)));
  return { title: shared ? `${title}, here and wherever this is reused` : title, edits };
}

export function changeFixes(source: Source, title: string, changes: readonly Change[]): TextFix[] {
  const edits = editsFor(source, changes);
  return edits ? [{ title, edits }] : [];
}
