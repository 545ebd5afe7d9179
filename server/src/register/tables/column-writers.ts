// Columns that grow a row at a time, in typed arrays, so that millions of rows cost the collector nothing.
import { identifierKey } from '../identifiers';
import { hashKey, NO_ROW, type CodedColumn, type Codes, type KeyColumn, type TextColumn } from './columns';

export class IntegerWriter {
  length = 0;
  private items = new Int32Array(16);

  add(value: number): void {
    if (this.length === this.items.length) {
      const larger = new Int32Array(this.length * 2);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = value;
  }

  /** Sets an existing row, or the next. */
  set(row: number, value: number): void {
    if (row === this.length) this.add(value);
    else this.items[row] = value;
  }

  at(row: number): number {
    return this.items[row] ?? NO_ROW;
  }

  finish(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}

export class CodedWriter<T> {
  private readonly codeOfKey = new Map<unknown, number>();
  private readonly values: T[] = [];
  private readonly codes = new IntegerWriter();

  add(value: T, key: unknown = value): void {
    this.set(this.codes.length, value, key);
  }

  /** Values with equal keys are stored once. */
  set(row: number, value: T, key: unknown = value): void {
    let code = this.codeOfKey.get(key);
    if (code === undefined) {
      code = this.values.push(value) - 1;
      this.codeOfKey.set(key, code);
    }
    this.codes.set(row, code);
  }

  at(row: number): T {
    return this.values[this.codes.at(row)] as T;
  }

  finish(): CodedColumn<T> {
    return { values: this.values, codes: narrowed(this.codes.finish(), this.values.length) };
  }

  /** With the values in order, so that a range of values is a range of codes. */
  finishSorted(compare: (first: T, second: T) => number): CodedColumn<T> {
    const values = this.values.toSorted(compare);
    const newCodeOf = new Map(values.map((value, code) => [value, code]));
    const recoded = this.values.map((value) => newCodeOf.get(value) ?? 0);
    const codes = this.codes.finish().map((code) => recoded[code] ?? 0);
    return { values, codes: narrowed(codes, values.length) };
  }
}

function narrowed(codes: Int32Array, valueCount: number): Codes {
  if (valueCount <= 2 ** 8) return new Uint8Array(codes);
  return valueCount <= 2 ** 16 ? new Uint16Array(codes) : new Uint32Array(codes);
}

export class TextWriter {
  private bytes = Buffer.alloc(256);
  private used = 0;
  private readonly starts = new IntegerWriter();

  constructor() {
    this.starts.add(0);
  }

  add(text: string): void {
    const mostNeeded = this.used + 3 * text.length;
    if (mostNeeded > this.bytes.length) this.bytes = Buffer.concat([this.bytes], 2 * mostNeeded);
    this.used += this.bytes.write(text, this.used);
    this.starts.add(this.used);
  }

  finish(): TextColumn {
    const bytes = new Uint8Array(this.bytes.buffer, this.bytes.byteOffset, this.used);
    return { bytes, starts: new Uint32Array(this.starts.finish()) };
  }
}

export class KeyWriter {
  private readonly rowOfKey = new Map<string, number>();
  private readonly texts = new TextWriter();

  get length(): number {
    return this.rowOfKey.size;
  }

  find(identifier: string): number {
    // Nearly every identifier is its own key already.
    return this.rowOfKey.get(identifier) ?? this.rowOfKey.get(identifierKey(identifier)) ?? NO_ROW;
  }

  /** The new row, or `NO_ROW` when the column has this identifier already. */
  add(identifier: string): number {
    const key = identifierKey(identifier);
    if (this.rowOfKey.has(key)) return NO_ROW;
    const row = this.length;
    this.rowOfKey.set(key, row);
    this.texts.add(identifier);
    return row;
  }

  finish(): KeyColumn {
    const slots = new Uint32Array(Math.ceil(this.length * 1.5) + 1);
    for (const [key, row] of this.rowOfKey) {
      let slot = hashKey(key) % slots.length;
      while (slots[slot] !== 0) slot = (slot + 1) % slots.length;
      slots[slot] = row + 1;
    }
    return { ...this.texts.finish(), slots };
  }
}
