// The edits that accepting a suggestion makes.
import { editsFor } from '../../dialect/edits';
import { layoutOf } from '../../dialect/edits/layout';
import type { Source } from '../../dialect/reading/reading';
import type { TextEdit } from '../../dialect/source';
import { lineStart } from '../../dialect/syntax/text-layout';
import { spaceBefore, type Cursor } from './cursor';
import type { Suggestion } from './suggestion';

export interface Insertion {
  /** In place of the cursor's token. */
  readonly text: string;
  /** Its later lines have their whole indentation. Otherwise the editor adds that of the cursor's line. */
  readonly isIndented: boolean;
  readonly elsewhere: readonly TextEdit[];
}

export function insertionOf(suggestion: Suggestion, cursor: Cursor<Source>, document: Source): Insertion {
  const { text } = document;
  const { start, end } = cursor.span;
  const lead = spaceBefore(text, start) + (cursor.needsDash ? `-${layoutOf(document).afterDash}` : '');
  const margin = /^\s*/.exec(text.slice(lineStart(text, start), start))?.[0] ?? '';
  const hanging = ' '.repeat(start - lineStart(text, start) + lead.length - margin.length);
  const gap = text[end] === '#' ? ' ' : '';
  const own = `${lead}${suggestion.text.replaceAll('\n', `\n${hanging}`)}${gap}`;

  const edits = editsFor(document, suggestion.changes ?? []) ?? [];
  const touching = edits.filter(({ span }) => span.start <= end && start <= span.end);
  // LSP forbids other edits that touch the main one, so a line that is added straight after it is made part of it.
  if (touching.some(({ span }) => span.start !== end || span.end !== end))
    return { text: own, isIndented: false, elsewhere: [] };
  return {
    text: own + touching.map((edit) => edit.text).join(''),
    isIndented: touching.length > 0,
    elsewhere: edits.filter((edit) => !touching.includes(edit)),
  };
}
