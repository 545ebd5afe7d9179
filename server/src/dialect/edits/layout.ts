import type { Place } from '../reading/place';
import type { Source } from '../reading/reading';
import { indentAt, lineEnding } from '../syntax/text-layout';
import type { Layout } from './writing';

/** The file's own indentation and line ending, from its first block map and its first list. */
export function layoutOf({ text, root }: Source): Layout {
  const top = [...(root.children?.values() ?? [])];
  const list = top.find((place) => isOwnBlock(place, 'list'));
  const item = list?.children?.get(0);
  const map = [...top, ...(item?.children?.values() ?? [])].find((place) => isOwnBlock(place, 'map'));
  const column = (offset: number): number => indentAt(text, offset).length;
  const step = (place: Place | undefined): number | undefined =>
    place?.origin && column(place.node.start) - column(place.origin.entry.key.start);
  const mapStep = Math.max(1, step(map) ?? 2);
  const afterDash = list && /^-( {1,8})[^\s#]/.exec(text.slice(list.node.start, list.node.start + 10))?.[1];
  return {
    newline: lineEnding(text),
    mapIndent: ' '.repeat(mapStep),
    listIndent: ' '.repeat(Math.max(0, step(list) ?? mapStep)),
    afterDash: afterDash ?? ' ',
  };
}

function isOwnBlock({ node, via }: Place, kind: 'map' | 'list'): boolean {
  return !via && node.kind === kind && !node.flow;
}
