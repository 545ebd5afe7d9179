import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import type { RegisterProblem } from '../../problem';
import { fingerprintIn, type RowsByFingerprint } from '../../tables/fingerprints';
import { hasLostDigits, parseNumber, type DecimalMark, type NumberKind } from './numbers';
import { QUOTE, SPACE, type CsvScanner } from './scanner';

const ZERO = 48;
const POINT = 46;
const MINUS = 45;
const TILDE = 126;
/** Up to this many digits, a double holds a number exactly. */
const EXACT_DIGITS = 15;
const RECENT_TEXTS = 4096;

/** A column that a reader wants. Its index is -1 when the file lacks it, and its values are then blank. */
export interface Column {
  readonly name: string;
  readonly index: number;
}

/** The values of the scanner's current row. Those that are written plainly are read straight from the bytes. */
export class Row {
  /** By a hash of their bytes. Most texts repeat, and finding one again is quicker than decoding it. */
  private readonly recent = new Array<string>(RECENT_TEXTS).fill('');

  constructor(
    private readonly scanner: CsvScanner,
    private readonly decimalMark: DecimalMark,
  ) {}

  problem(fault: string): RegisterProblem {
    return this.scanner.problem(fault);
  }

  /** Trimmed, on one line, and with no control characters. */
  text({ index }: Column): string {
    const { bytes, starts, fieldCount } = this.scanner;
    if (index < 0 || index >= fieldCount) return '';
    const start = starts[index] ?? 0;
    let end = (starts[index + 1] ?? 0) - 1;
    while (end > start && bytes[end - 1] === SPACE) end--;
    if (end === start) return '';
    if (end === start + 1 && (bytes[start] ?? 0) >= ZERO && (bytes[start] ?? 0) <= TILDE)
      return String.fromCharCode(bytes[start] ?? 0);
    let previous = SPACE;
    let hash = 0;
    for (let at = start; at < end; at++) {
      const byte = bytes[at] ?? 0;
      const isPlain = byte > SPACE ? byte !== QUOTE && byte <= TILDE : byte === SPACE && previous !== SPACE;
      if (!isPlain) return decodeText(bytes.subarray(start, end));
      previous = byte;
      hash = (Math.imul(hash, 31) + byte) | 0;
    }
    const slot = hash & (RECENT_TEXTS - 1);
    const recent = this.recent[slot] ?? '';
    return spells(bytes, start, end, recent) ? recent : (this.recent[slot] = bytes.toString('latin1', start, end));
  }

  /** Undefined when blank. Throws when the value is not a number. */
  number(column: Column, kind: NumberKind = 'decimal'): number | undefined {
    const value = this.numberOrNaN(column, kind);
    if (Number.isNaN(value)) throw this.problem(`has ${this.quoted(column)}, which is not a number that can be read`);
    return value;
  }

  numberOrNaN(column: Column, kind: NumberKind): number | undefined {
    const plain = this.plainNumber(column, kind);
    if (plain !== undefined) return plain;
    const text = this.text(column);
    return text === '' ? undefined : parseNumber(text, kind, this.decimalMark);
  }

  /** Undefined unless the field is digits alone, or for a kind with decimals, also a sign and a point. */
  plainNumber({ index }: Column, kind: NumberKind): number | undefined {
    const { bytes, starts, fieldCount } = this.scanner;
    if (index < 0 || index >= fieldCount) return undefined;
    let at = starts[index] ?? 0;
    const end = (starts[index + 1] ?? 0) - 1;
    const sign = kind !== 'whole' && bytes[at] === MINUS ? -1 : 1;
    if (sign < 0) at++;
    if (at >= end || end - at > EXACT_DIGITS) return undefined;
    const allowsPoint = kind !== 'whole' && this.decimalMark !== ',';
    let value = 0;
    let divisor = 0;
    for (; at < end; at++) {
      const byte = bytes[at] ?? 0;
      if (byte >= ZERO && byte <= ZERO + 9) {
        value = value * 10 + (byte - ZERO);
        divisor *= 10;
      } else if (byte === POINT && divisor === 0 && allowsPoint && at + 1 < end) divisor = 1;
      else return undefined;
    }
    return (sign * value) / (divisor || 1);
  }

  /** A licence, client or site number, as it was before a spreadsheet made `1234` into `1,234` or `1234.0`. */
  identifier(column: Column): string {
    const text = this.text(column);
    if (!/[^\d/]/.test(text) || !/^[\d\s.,]+(e\+?\d+)?$/i.test(text.normalize('NFKC'))) return text;
    if (hasLostDigits(text)) throw this.lostDigits(column);
    const value = this.numberOrNaN(column, 'whole');
    return Number.isSafeInteger(value) ? String(value) : text;
  }

  /** The table row of a required column's identifier, if it is written plainly and the table has it. */
  lookUp({ index }: Column, rows: RowsByFingerprint): number | undefined {
    const { bytes, starts } = this.scanner;
    const fingerprint = fingerprintIn(bytes, starts[index] ?? 0, (starts[index + 1] ?? 0) - 1);
    return fingerprint === undefined ? undefined : rows.get(fingerprint);
  }

  lostDigits(column: Column): RegisterProblem {
    return this.problem(
      `has ${this.quoted(column)}, which has lost its digits, as when a spreadsheet saves the file; ` +
        "use the ACMA's own file",
    );
  }

  /** The column and its value, for a message. */
  quoted(column: Column): string {
    const text = this.text(column);
    return `${column.name} "${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
  }
}

function spells(bytes: Buffer, start: number, end: number, text: string): boolean {
  if (text.length !== end - start) return false;
  for (let at = 0; at < text.length; at++) if (bytes[start + at] !== text.charCodeAt(at)) return false;
  return true;
}

function decodeText(bytes: Buffer): string {
  const text = (isUtf8(bytes) ? bytes.toString() : decodeWindows1252(bytes)).trim();
  const isQuoted = text.length > 1 && text.startsWith('"') && text.endsWith('"');
  const unquoted = isQuoted ? text.slice(1, -1).replaceAll('""', '"') : text;
  return unquoted
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize();
}

/** The code page of plain CSV on an Australian copy of Windows. Any UTF-8 among it, from another editor, is kept. */
function decodeWindows1252(bytes: Buffer): string {
  return bytes.toString('latin1').replace(/[\xc2-\xf4][\x80-\xbf]+|[\x80-\xff]/g, (run) => {
    const runBytes = Buffer.from(run, 'latin1');
    return isUtf8(runBytes) ? runBytes.toString() : iconv.decode(runBytes, 'windows-1252');
  });
}
