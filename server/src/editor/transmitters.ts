// Where a file's transmitters are in its text.
import type { ApplicationDocument } from '../application/document';
import { placeAt } from '../dialect/reading/place';
import type { Path, Span } from '../dialect/source';
import { lineEnd, lineStart } from '../dialect/syntax/text-layout';
import { spanOf } from '../dialect/syntax/tree';

/** One for each of `application.transmitters`. An item that is written elsewhere gives its alias. */
export function transmitterSpans({ root }: ApplicationDocument): Span[] {
  const items = placeAt(root, ['transmitters'])?.children?.values() ?? [];
  return [...items].map(({ via, written }) => spanOf(via ?? written));
}

/** The indexes of those that have a line in the span. */
export function transmittersIn(document: ApplicationDocument, span: Span): number[] {
  const [start, end] = [lineStart(document.text, span.start), lineEnd(document.text, span.end)];
  return transmitterSpans(document).flatMap((each, index) => (each.start <= end && start <= each.end ? index : []));
}

export function transmitterIndexOf([key, index]: Path): number | undefined {
  return key === 'transmitters' && typeof index === 'number' ? index : undefined;
}
