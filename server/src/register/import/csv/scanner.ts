// Splits CSV into fields as offsets in its bytes. CSV libraries make a string of every field, which for the
// register's 116 million fields takes longer than a whole import may.
import { counted } from '../../../text/phrases';
import { RegisterProblem } from '../../problem';
import { IMPORT_LIMITS } from '../limits';

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
export const SPACE = 32;
export const QUOTE = 34;
const UNFINISHED = -1;

/** Calls `onRow` for each row. During the call, field n is the bytes from `starts[n]` up to `starts[n + 1] - 1`. */
export class CsvScanner {
  bytes = Buffer.alloc(0);
  readonly starts = new Int32Array(IMPORT_LIMITS.columns + 2);
  fieldCount = 0;
  /** True for a last row with no line end, which may have been cut short. */
  isUnterminated = false;
  /** The bytes of an unfinished row, which wait at the start of `bytes` for the next chunk. */
  private waiting = 0;
  private words = new DataView(this.bytes.buffer);
  private followsCarriageReturn = false;

  /** `rowNumber` counts as a spreadsheet does, from 1, and starts at that of the first row to be given. */
  constructor(
    readonly fileName: string,
    readonly delimiter: number,
    public rowNumber: number,
    private readonly onRow: () => void,
  ) {}

  write(chunk: Buffer): void {
    const end = this.waiting + chunk.length;
    if (end > this.bytes.length) {
      this.bytes = Buffer.concat([this.bytes.subarray(0, this.waiting)], 2 * end);
      this.words = new DataView(this.bytes.buffer, this.bytes.byteOffset);
    }
    chunk.copy(this.bytes, this.waiting);

    let start = 0;
    while (start < end) {
      if (this.followsCarriageReturn) {
        this.followsCarriageReturn = false;
        if (this.bytes[start] === LINE_FEED) start++;
        continue;
      }
      const rowEnd = this.scanRow(start, end);
      if (rowEnd === UNFINISHED) break;
      if (rowEnd - start > IMPORT_LIMITS.fieldBytes) this.checkLengths(start, rowEnd);
      this.onRow();
      this.rowNumber++;
      this.followsCarriageReturn = this.bytes[rowEnd] === CARRIAGE_RETURN;
      start = rowEnd + 1;
    }
    if (start < end) this.checkLengths(start, end);
    this.waiting = this.bytes.copy(this.bytes, 0, start, end);
  }

  end(): void {
    if (this.waiting === 0) return;
    this.isUnterminated = true;
    this.write(Buffer.of(LINE_FEED));
    if (this.waiting > 0) throw this.problem('opens a quote that is never closed, so the file may be truncated');
  }

  /** `fault` follows the words "row 7 of site.csv". */
  problem(fault: string): RegisterProblem {
    return new RegisterProblem(`row ${this.rowNumber} of ${this.fileName} ${fault}`);
  }

  /** The place of the row's line end. An unfinished row is left with its last field running to `end`. */
  private scanRow(start: number, end: number): number {
    const { bytes, words, starts, delimiter } = this;
    const delimiters = Math.imul(delimiter, 0x01010101);
    let count = 1;
    let index = start;
    starts[0] = start;
    for (; index < end; index++) {
      // Four bytes at a time, until one of them is a quote or comes before it in ASCII, as line ends do.
      for (; index + 4 <= end; index += 4) {
        const word = words.getInt32(index, true);
        if (((word - 0x23232323) & ~word & 0x80808080) !== 0) break;
        // The top bit of each byte that is a delimiter. A start that is not counted is overwritten by the next.
        const differences = word ^ delimiters;
        const matches = ~(((differences & 0x7f7f7f7f) + 0x7f7f7f7f) | differences);
        starts[count] = index + 1;
        count += (matches >>> 7) & 1;
        starts[count] = index + 2;
        count += (matches >>> 15) & 1;
        starts[count] = index + 3;
        count += (matches >>> 23) & 1;
        starts[count] = index + 4;
        count += matches >>> 31;
      }
      if (index === end) break;
      const byte = bytes[index] ?? 0;
      if (byte === delimiter) starts[count++] = index + 1;
      else if (byte === CARRIAGE_RETURN || byte === LINE_FEED) break;
      else if (byte === QUOTE && this.opensField(starts[count - 1] ?? 0, index)) index = this.closingQuote(index, end);
    }
    // Writes past the end of `starts` were ignored.
    const { columns } = IMPORT_LIMITS;
    if (count > columns) throw this.problem(`has more than the limit of ${counted(columns, 'column')}`);
    this.fieldCount = count;
    starts[count] = Math.min(index, end) + 1;
    return index < end ? index : UNFINISHED;
  }

  /** A quote elsewhere, as in `6" mast`, is only text. */
  private opensField(fieldStart: number, quote: number): boolean {
    let index = quote;
    while (index > fieldStart && this.bytes[index - 1] === SPACE) index--;
    return index === fieldStart;
  }

  /** Gives `end` when the bytes so far do not settle it. */
  private closingQuote(opening: number, end: number): number {
    const { bytes } = this;
    let spansLines = false;
    for (let index = opening + 1; index + 1 < end; index++) {
      const byte = bytes[index];
      if (byte === LINE_FEED || byte === CARRIAGE_RETURN) spansLines = true;
      if (byte !== QUOTE) continue;
      const next = bytes[index + 1] ?? 0;
      if (next === QUOTE) {
        index++;
        continue;
      }
      // A stray opening quote would otherwise swallow every row up to the next quoted field.
      if (spansLines && next !== this.delimiter && next > SPACE)
        throw this.problem('opens a quote that it never closes');
      return index;
    }
    return end;
  }

  private checkLengths(start: number, end: number): void {
    const { fieldBytes, rowBytes } = IMPORT_LIMITS;
    for (let field = 0; field < this.fieldCount; field++) {
      if ((this.starts[field + 1] ?? 0) - 1 - (this.starts[field] ?? 0) <= fieldBytes) continue;
      throw this.problem(`has a field longer than the limit of ${counted(fieldBytes, 'byte')}, in column ${field + 1}`);
    }
    if (end - start > rowBytes) throw this.problem(`is longer than the limit of ${counted(rowBytes, 'byte')}`);
  }
}
