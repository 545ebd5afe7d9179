// Finds the cursor's place in the schema, by reading a scratch copy in which the half-typed text is made whole.
import type { ApplicationDocument } from '../../application/document';
import { pathOf, type Place } from '../../dialect/reading/place';
import type { Source } from '../../dialect/reading/reading';
import { placeAround } from '../../dialect/reading/spans';
import type { Path } from '../../dialect/source';
import { lineEnd, lineStart } from '../../dialect/syntax/text-layout';
import { tokenAt, type Token } from './token';

export interface Cursor<Document extends Source = ApplicationDocument> extends Token {
  readonly wants: 'key' | 'value';
  /** The token up to the cursor, without an opening quotation mark. */
  readonly typed: string;
  /** In the scratch copy: the map that the key is in, or the value. */
  readonly place: Place;
  readonly path: Path;
  readonly scratch: Document;
  /** It would be the first thing in an item of a list, which has no dash yet. */
  readonly needsDash: boolean;
  /** Its brackets are not closed, so only the scratch copy has the other values in them. */
  readonly isUnclosed: boolean;
}

const STAND_IN = 'cursor';

/** Undefined where the schema has nothing to say. */
export function cursorAt<Document extends Source>(
  { text, root }: Source,
  offset: number,
  read: (text: string) => Document,
): Cursor<Document> | undefined {
  const token = tokenAt(text, root.written, offset);
  if (!token) return undefined;
  const typed = text.slice(token.span.start, offset).replace(/^\s*["']?/, '');
  const found = repaired(read, text, token, '', '');
  if (found && linesUpWithDashes(text, token, found)) {
    const item = repaired(read, text, token, '- ', '');
    return item && { ...item, typed, needsDash: true };
  }
  const cursor = found ?? (token.inFlow ? repaired(read, text, token, '', token.closers) : undefined);
  return cursor && { ...cursor, typed };
}

type Repaired<Document extends Source = Source> = Omit<Cursor<Document>, 'typed'>;

function repaired<Document extends Source>(
  read: (text: string) => Document,
  text: string,
  token: Token,
  dash: string,
  closers: string,
): Repaired<Document> | undefined {
  const { role, span, hasColon } = token;
  const before = text.slice(0, span.start) + spaceBefore(text, span.start) + dash;
  const whole = role === 'value' || hasColon ? STAND_IN : `${STAND_IN}: ${STAND_IN}`;
  const end = lineEnd(text, span.end);
  const rest = `${text.slice(span.end, end)}${closers}${text.slice(end)}`;
  const scratch = read(`${before}${whole}${hasColon ? '' : ' '}${rest}`);
  const place = placeAround(scratch.root, before.length);
  const { node, field } = place;

  const wants = role !== 'value' && field.kind === 'map' ? 'key' : 'value';
  const isHere =
    wants === 'key'
      ? node.kind === 'map' && node.entries.some(({ key }) => key.start === before.length)
      : node.start === before.length && node.kind !== 'broken' && !hasColon;
  if (!isHere) return undefined;
  const needsDash = role === 'key' && !token.inFlow && typeof place.step === 'number' && node.start === before.length;
  return { ...token, wants, place, path: pathOf(place), scratch, needsDash, isUnclosed: closers !== '' };
}

/** The reader takes a key there as one of the item above, out of line. While it is being typed, it starts the next. */
function linesUpWithDashes(text: string, { role, span, inFlow, hasColon }: Token, { place }: Repaired): boolean {
  const list = place.parent?.node;
  if (role !== 'key' || inFlow || hasColon || list?.kind !== 'list' || list.start >= span.start) return false;
  return list.start - lineStart(text, list.start) === span.start - lineStart(text, span.start);
}

/** YAML needs a space after a colon or a dash. */
export function spaceBefore(text: string, start: number): string {
  return /[:,{-]/.test(text.charAt(start - 1)) ? ' ' : '';
}
