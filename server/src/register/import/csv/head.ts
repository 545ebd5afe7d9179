// What the first bytes of a table tell: its encoding, its delimiter, its decimal mark and where its header is.
import iconv from 'iconv-lite';
import { decimalMarkIn, type DecimalMark } from './numbers';

const HEAD_BYTES = 65_536;
const MOST_TITLE_ROWS = 50;
const DELIMITERS = [',', ';', '\t', '|'];
const UTF8_MARK = Buffer.of(0xef, 0xbb, 0xbf);

/** The file as UTF-8 or a single-byte code page, with no byte-order mark. The first chunk holds the whole head. */
export async function* withoutUtf16(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let decoder: ReturnType<typeof iconv.getDecoder> | undefined;
  let isFirst = true;
  for await (let chunk of withLongHead(chunks)) {
    if (isFirst) {
      isFirst = false;
      const encoding = utf16Encoding(chunk);
      decoder = encoding && iconv.getDecoder(encoding);
      if (chunk.subarray(0, UTF8_MARK.length).equals(UTF8_MARK)) chunk = chunk.subarray(UTF8_MARK.length);
    }
    yield decoder ? Buffer.from(decoder.write(chunk)) : chunk;
  }
}

async function* withLongHead(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let head: Buffer | undefined = Buffer.alloc(0);
  for await (const chunk of chunks) {
    if (!head) {
      yield chunk;
      continue;
    }
    head = Buffer.concat([head, chunk]);
    if (head.length < HEAD_BYTES) continue;
    yield head;
    head = undefined;
  }
  if (head?.length) yield head;
}

function utf16Encoding([first, second]: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? 'utf-16be' : undefined;
}

export interface HeaderPlace {
  readonly offset: number;
  readonly rowNumber: number;
  readonly delimiter: number;
}

/** The line that names the most of the wanted columns. A title may stand above it. */
export function findHeader(head: Buffer, wanted: readonly string[]): HeaderPlace | undefined {
  const keys = wanted.map(columnKey);
  const lines = head.toString('latin1', 0, HEAD_BYTES).split(/(?<=\n|\r(?!\n))/, MOST_TITLE_ROWS);
  let best: HeaderPlace | undefined;
  let mostMatches = 0;
  let offset = 0;
  for (const [index, line] of lines.entries()) {
    for (const delimiter of DELIMITERS) {
      const names = new Set(line.split(delimiter).map(columnKey));
      const matches = keys.filter((key) => names.has(key)).length;
      if (matches <= mostMatches) continue;
      mostMatches = matches;
      best = { offset, rowNumber: index + 1, delimiter: delimiter.charCodeAt(0) };
    }
    offset += line.length;
  }
  return best;
}

/** Spreadsheets separate fields with something other than commas in the locales whose decimal mark is a comma. */
export function findDecimalMark(head: Buffer, { offset, delimiter }: HeaderPlace): DecimalMark {
  const separator = String.fromCharCode(delimiter);
  if (separator === ',') return '.';
  const text = head.toString('latin1', offset, HEAD_BYTES).replaceAll(separator, '\n');
  return decimalMarkIn(text.replace(/[" ]/g, '').split(/[\r\n]+/));
}

/** The form in which column names are compared, so that `Licence No` is `LICENCE_NO`. */
export function columnKey(name: string): string {
  return name.toUpperCase().replace(/[^A-Z\d]/g, '');
}
