// The kinds of column that a register is made of. Each is plain data, so that a snapshot opens without parsing it.
import { identifierKey } from '../identifiers';

/** Stands for no row, in a column of row numbers. */
export const NO_ROW = -1;

export type Codes = Uint8Array | Uint16Array | Uint32Array;

/** Few distinct values: each row holds the position of its value. */
export interface CodedColumn<T> {
  readonly values: readonly T[];
  readonly codes: Codes;
}

/** Row n is the UTF-8 text from `starts[n]` up to `starts[n + 1]`. */
export interface TextColumn {
  readonly bytes: Uint8Array;
  readonly starts: Uint32Array;
}

/** Identifiers, with an open-addressed hash table on their keys. A slot holds a row number plus one, or zero. */
export interface KeyColumn extends TextColumn {
  readonly slots: Uint32Array;
}

/** The members of group n are those from `starts[n]` up to `starts[n + 1]`. */
export interface Groups {
  readonly starts: Uint32Array;
  readonly members: Int32Array;
}

export function valueAt<T>({ values, codes }: CodedColumn<T>, row: number): T {
  return values[codes[row] ?? 0] as T;
}

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export function textAt({ bytes, starts }: TextColumn, row: number): string {
  return decoder.decode(bytes.subarray(starts[row], starts[row + 1]));
}

export function rowCount({ starts }: TextColumn): number {
  return starts.length - 1;
}

export function findRow(column: KeyColumn, identifier: string): number {
  const key = identifierKey(identifier);
  const { slots } = column;
  for (let slot = hashKey(key) % slots.length; ; slot = (slot + 1) % slots.length) {
    const row = (slots[slot] ?? 0) - 1;
    if (row === NO_ROW || identifierKey(textAt(column, row)) === key) return row;
  }
}

/** FNV-1a, less its top bit. It is part of the snapshot format. */
export function hashKey(key: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < key.length; index++) hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193);
  return hash & 0x7fffffff;
}

export function membersOf({ starts, members }: Groups, group: number): Int32Array {
  return group === NO_ROW ? new Int32Array() : members.subarray(starts[group], starts[group + 1]);
}

/** Groups rows by a column, leaving out those with no group. Members keep the order of `rows`, or else their own. */
export function groupRows(groupOf: Codes | Int32Array, groupCount: number, rows?: Int32Array): Groups {
  const groups = new Int32Array(groupOf.length);
  const values = rows ?? groups.map((_, index) => index);
  for (let index = 0; index < groups.length; index++) groups[index] = groupOf[values[index] ?? 0] ?? NO_ROW;
  return groupValues(groups, groupCount, values);
}

/** Puts each value in the group that stands at its place in `groups`. */
export function groupValues(groups: Int32Array, groupCount: number, values: Int32Array): Groups {
  const starts = new Uint32Array(groupCount + 1);
  for (let index = 0; index < groups.length; index++) {
    const group = groups[index] ?? NO_ROW;
    if (group !== NO_ROW) starts[group + 1] = (starts[group + 1] ?? 0) + 1;
  }
  for (let group = 1; group <= groupCount; group++) starts[group] = (starts[group] ?? 0) + (starts[group - 1] ?? 0);

  const members = new Int32Array(starts[groupCount] ?? 0);
  const next = starts.slice();
  for (let index = 0; index < groups.length; index++) {
    const group = groups[index] ?? NO_ROW;
    if (group === NO_ROW) continue;
    const position = next[group] ?? 0;
    members[position] = values[index] ?? NO_ROW;
    next[group] = position + 1;
  }
  return { starts, members };
}
