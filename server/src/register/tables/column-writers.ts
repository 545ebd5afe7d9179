// Columns that grow a row at a time, in typed arrays, so that millions of rows cost the collector nothing.
import { identifierKey } from '../identifiers';
import { hashKey, NO_ROW, type CodedColumn, type Codes, type KeyColumn, type TextColumn } from './columns';
import { fingerprintOfKey, RowsByFingerprint } from './fingerprints';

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

/** Each part of a value leads to a Map of the next, and the last to the value's code. */
type CodeTree = Map<unknown, CodeTree | number>;

/** Equal values are stored once. A value is a primitive, or an object of them with the same keys every time. */
export class CodedWriter<T> {
  private readonly tree: CodeTree = new Map();
  private readonly values: T[] = [];
  private readonly codes = new IntegerWriter();

  add(value: T): void {
    this.set(this.codes.length, value);
  }

  set(row: number, value: T): void {
    let branch = this.tree;
    let part: unknown = value;
    if (typeof value === 'object' && value !== null) {
      part = Object;
      for (const key in value) {
        let next = branch.get(part) as CodeTree | undefined;
        if (!next) branch.set(part, (next = new Map()));
        branch = next;
        part = value[key];
      }
    }
    let code = branch.get(part) as number | undefined;
    if (code === undefined) branch.set(part, (code = this.values.push(value) - 1));
    this.codes.set(row, code);
  }

  /** As `add`, and much quicker, for a value that these parts tell from all others. It is made only if it is new. */
  addBy<Source>(parts: readonly unknown[], source: Source, make: (source: Source) => T): void {
    let branch = this.tree;
    const last = parts.length - 1;
    for (let index = 0; index < last; index++) {
      let next = branch.get(parts[index]) as CodeTree | undefined;
      if (!next) branch.set(parts[index], (next = new Map()));
      branch = next;
    }
    let code = branch.get(parts[last]) as number | undefined;
    if (code === undefined) branch.set(parts[last], (code = this.values.push(make(source)) - 1));
    this.codes.add(code);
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

export function writerOf<Column extends CodedColumn<unknown>>(): CodedWriter<Column['values'][number]> {
  return new CodedWriter();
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
  /** For a reader that has an identifier's bytes and no string of them. */
  readonly byFingerprint = new RowsByFingerprint();
  private readonly byOtherKey = new Map<string, number>();
  private readonly texts = new TextWriter();
  private readonly hashes = new IntegerWriter();

  get length(): number {
    return this.hashes.length;
  }

  find(identifier: string): number {
    const key = identifierKey(identifier);
    return this.rowOf(key, fingerprintOfKey(key)) ?? NO_ROW;
  }

  /** The new row, or `NO_ROW` when the column has this identifier already. */
  add(identifier: string): number {
    const key = identifierKey(identifier);
    const fingerprint = fingerprintOfKey(key);
    if (this.rowOf(key, fingerprint) !== undefined) return NO_ROW;
    const row = this.length;
    if (fingerprint === undefined) this.byOtherKey.set(key, row);
    else this.byFingerprint.add(fingerprint, row);
    this.texts.add(identifier);
    this.hashes.add(hashKey(key));
    return row;
  }

  finish(): KeyColumn {
    const slots = new Uint32Array(Math.ceil(this.length * 1.5) + 1);
    for (let row = 0; row < this.length; row++) {
      let slot = this.hashes.at(row) % slots.length;
      while (slots[slot] !== 0) slot = (slot + 1) % slots.length;
      slots[slot] = row + 1;
    }
    return { ...this.texts.finish(), slots };
  }

  private rowOf(key: string, fingerprint: number | undefined): number | undefined {
    return fingerprint === undefined ? this.byOtherKey.get(key) : this.byFingerprint.get(fingerprint);
  }
}
