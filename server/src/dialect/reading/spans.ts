// From paths to places in the text, and back.
import type { Path, Span } from '../source';
import { firstLineOf } from '../syntax/text-layout';
import { spanOf } from '../syntax/tree';
import { pathOf, placeAt, type Place } from './place';

export interface Location {
  readonly path: Path;
  readonly on: 'key' | 'value';
  readonly span: Span;
}

export interface Spans {
  /**
   * What to underline: the value as typed. For a map, a list or an empty value it is the key, or a list item's first
   * line. For an absent key it is the nearest ancestor's span, which for an item of a list is its name. A value that comes
   * through an alias or a merge gives the alias.
   */
  readonly spanAt: (path: Path) => Span;
  /** Whether the key or item is written, readable or not. */
  readonly has: (path: Path) => boolean;
  /** Undefined for an absent key, a list item, and a key that is written elsewhere and comes through an alias. */
  readonly keySpanAt: (path: Path) => Span | undefined;
  /** The known key, or the single value or alias, that the offset is in or at the end of. */
  readonly locate: (offset: number) => Location | undefined;
}

export function spansOf(text: string, root: Place): Spans {
  return {
    spanAt(path) {
      let place = root;
      for (const step of path) {
        const child = place.children?.get(step);
        if (!child) return headingSpan(text, place);
        place = child;
      }
      return valueSpan(text, place);
    },
    has: (path) => placeAt(root, path) !== undefined,
    keySpanAt(path) {
      const place = placeAt(root, path);
      return place && keySpan(place);
    },
    locate(offset) {
      const place = placeAround(root, offset);
      const key = keySpan(place);
      if (key && offset <= key.end) return { path: pathOf(place), on: 'key', span: key };
      const { written } = place;
      if (written.kind === 'map' || written.kind === 'list' || !place.parent) return undefined;
      return offset < written.start ? undefined : { path: pathOf(place), on: 'value', span: spanOf(written) };
    },
  };
}

/** Where a fault of the whole map goes: a list item's name, or else the map's own span. */
export function headingSpan(text: string, place: Place): Span {
  const name = typeof place.step === 'number' ? place.children?.get('name') : undefined;
  return valueSpan(text, name ?? place);
}

export function valueSpan(text: string, place: Place): Span {
  return place.via ? spanOf(place.via) : sourceSpan(text, place);
}

/** Like `valueSpan`, but where the value is written, which is where a slip in it must be mended. */
export function sourceSpan(text: string, { node, origin, written, parent }: Place): Span {
  const single = node.kind === 'scalar' || node.kind === 'broken';
  if (single && node.end > node.start) return spanOf(node);
  if (written.kind === 'alias') return spanOf(written);
  if (origin) return spanOf(origin.entry.key);
  if (node.end > node.start) return firstLineOf(text, node);
  return { start: parent ? Math.max(0, node.start - 1) : node.start, end: node.end };
}

/** The deepest place whose own key or value is written around the offset. */
export function placeAround(place: Place, offset: number): Place {
  if (place.via) return place;
  for (const child of place.children?.values() ?? []) {
    if (child.via && child.via !== child.written) continue;
    const start = child.origin?.entry.key.start ?? child.written.start;
    if (start <= offset && offset <= child.written.end) return placeAround(child, offset);
  }
  return place;
}

function keySpan({ origin, via, written }: Place): Span | undefined {
  return origin && (!via || via === written) ? spanOf(origin.entry.key) : undefined;
}
