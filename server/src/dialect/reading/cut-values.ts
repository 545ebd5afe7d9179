// In `name: Tower #2`, YAML takes "#2" for a comment. The file is valid, and the name is not the one that was meant.
import { rewritten } from '../edits/writing';
import { quoted } from '../parsed';
import type { FormFault } from '../source';
import { lineEnd } from '../syntax/text-layout';
import { sharedFix } from './fixes';
import { pathOf, type Place } from './place';
import type { Source } from './reading';

/** A comment is words after a space. These are a number or a label: "#2", "# 14B", "#B", "#North". */
const PART_OF_A_NAME = /^(?:[ \t]+#\d| #(?!TODO|FIXME|NOTE|NB)\p{Lu}| #\p{L}\d| # \d+\p{L}?(?:$| [#\p{Lu}]))/u;

/** These are warnings, since the comment may be meant. */
export function cutValues(source: Source): FormFault<'cut-by-comment'>[] {
  const found = new Map<number, FormFault<'cut-by-comment'>>();
  const visit = (place: Place): void => {
    for (const child of place.children?.values() ?? []) visit(child);
    const { node, field } = place;
    if (node.kind !== 'scalar' || node.style !== 'plain' || place.value === undefined || found.has(node.start)) return;
    if (field.kind !== 'text' && field.kind !== 'reference' && field.kind !== 'path') return;
    const after = source.text.slice(node.end, lineEnd(source.text, node.end)).trimEnd();
    if (!PART_OF_A_NAME.test(after)) return;
    // A true comment may follow.
    const lost = after.replace(/(?<=\S)\s+#\s.*/s, '');
    const span = { start: node.start, end: node.end + lost.length };
    const text = rewritten(node.text + lost, undefined, true);
    found.set(node.start, {
      rule: 'cut-by-comment',
      message: `This is read as ${quoted(node.text)}, since a # after a space starts a comment; put it in quotation marks to keep ${quoted(lost.trim())}`,
      span,
      path: pathOf(place),
      fixes: () => [sharedFix(source, `Change to ${quoted(node.text + lost)}, in quotation marks`, [{ span, text }])],
    });
  };
  if (/[ \t]#(\S| \d)/.test(source.text)) visit(source.root);
  return [...found.values()];
}
