// Text as editors and spreadsheets save it. A file in one encoding is encoded back to the same bytes.
import { isUtf8 } from 'node:buffer';

export interface Encoding {
  readonly charset: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
  readonly byteOrderMark: boolean;
}

/**
 * The text has no byte-order mark. Bytes that are neither UTF-16 nor mostly UTF-8 are taken as Windows-1252, and so is
 * each stray byte in a file that is mostly UTF-8.
 */
export function decodeText(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const charset = utf16Order(buffer) ?? (isMostlyUtf8(buffer) ? 'utf-8' : 'windows-1252');
  const text = decode(buffer, charset);
  const byteOrderMark = text.startsWith(MARK);
  return { text: byteOrderMark ? text.slice(1) : text, encoding: { charset, byteOrderMark } };
}

/** Text that Windows-1252 cannot hold is written as UTF-8 with a byte-order mark, so that no character is lost. */
export function encodeText(text: string, { charset, byteOrderMark }: Encoding): Uint8Array {
  const marked = byteOrderMark ? MARK + text : text;
  if (charset === 'utf-8') return Buffer.from(marked, 'utf8');
  if (charset === 'utf-16le') return Buffer.from(marked, 'utf16le');
  if (charset === 'utf-16be') return Buffer.from(marked, 'utf16le').swap16();
  const narrowed = text.replace(/[\u0100-\uffff]/g, (character) => {
    const index = WINDOWS_1252_FROM_0X80.indexOf(character);
    return index < 0 ? character : String.fromCharCode(0x80 + index);
  });
  const bytes = Buffer.from(narrowed, 'latin1');
  return decode(bytes, charset) === text ? bytes : Buffer.from(MARK + text, 'utf8');
}

const MARK = '\ufeff';
// Where Windows-1252 differs from Latin-1. Some releases of Node 20 decode it as Latin-1, and none encodes it.
const WINDOWS_1252_FROM_0X80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** In Latin-1 text: a well-formed UTF-8 sequence, or else a stray high byte. */
const HIGH_BYTES = /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})|[\x80-\xff]/g;

function decode(buffer: Buffer, charset: Encoding['charset']): string {
  if (charset === 'windows-1252') return fromWindows1252(buffer.toString('latin1'));
  if (charset === 'utf-8') {
    if (isUtf8(buffer)) return buffer.toString('utf8');
    return buffer
      .toString('latin1')
      .replace(HIGH_BYTES, (bytes) =>
        bytes.length > 1 ? Buffer.from(bytes, 'latin1').toString() : fromWindows1252(bytes),
      );
  }
  const pairs = buffer.subarray(0, buffer.length - (buffer.length % 2));
  return (charset === 'utf-16be' ? Buffer.from(pairs).swap16() : pairs).toString('utf16le');
}

function fromWindows1252(latin1: string): string {
  return latin1.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252_FROM_0X80.charAt(character.charCodeAt(0) - 0x80));
}

function isMostlyUtf8(buffer: Buffer): boolean {
  if (isUtf8(buffer) || buffer.toString('utf8', 0, 3) === MARK) return true;
  let lead = 0;
  for (const [, sequence] of buffer.toString('latin1', 0, 1 << 20).matchAll(HIGH_BYTES)) lead += sequence ? 1 : -1;
  return lead > 0;
}

/** Without a mark, UTF-16 shows as a zero in every other byte of mostly Latin text. */
function utf16Order(buffer: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if (buffer[0] === 0xff && buffer[1] === 0xfe) return 'utf-16le';
  if (buffer[0] === 0xfe && buffer[1] === 0xff) return 'utf-16be';
  const sample = buffer.subarray(0, 4096);
  const zeros = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const lead = zeros(1) - zeros(0);
  if (Math.abs(lead) <= sample.length / 8) return undefined;
  return lead > 0 ? 'utf-16le' : 'utf-16be';
}
