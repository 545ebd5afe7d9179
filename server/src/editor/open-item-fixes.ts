// Open items have no finding to hang a fix on, so theirs are offered on the keys where one would look.
import type { Assessment } from '../assessment/assessment';
import { textFix } from '../assessment/finding';
import type { Span, TextFix } from '../dialect/source';
import { openItemsOf } from '../rules/open-items';

/** Each writes an entry with no words in it, so nothing is confirmed until the engineer says how. */
export function openItemFixesAt({ document, environment, application }: Assessment, span: Span): TextFix[] {
  const isAtConfirmed = document.locate(span.start)?.path[0] === 'confirmed';
  const key = document.keySpanAt([document.has(['confirmed']) ? 'confirmed' : 'prepared-by']);
  if (!isAtConfirmed && !(key && key.start <= span.end && span.start <= key.end + 1)) return [];
  return openItemsOf(environment, application.job, 0)
    .filter(({ id }) => !document.has(['confirmed', id]))
    .flatMap(({ id, title }) =>
      textFix(`Confirm "${title}", and record how`, document, [{ set: ['confirmed', id], to: '' }]),
    );
}
