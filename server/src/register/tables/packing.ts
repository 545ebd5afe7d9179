import type { RegisterTables } from './tables';

/** Tables as JSON, in which each typed array is replaced by its place in the bytes of `parts`. */
export interface PackedTables {
  readonly layout: string;
  readonly parts: readonly Uint8Array[];
}

/** Every array starts on a multiple of this, so that it can be read in place. */
export const ALIGNMENT = 8;

const ARRAY_TYPES = { Uint8Array, Uint16Array, Uint32Array, Int32Array, Float64Array };
type ArrayType = keyof typeof ARRAY_TYPES;

interface ArrayPlace {
  readonly array: ArrayType;
  readonly offset: number;
  readonly length: number;
}

export function packTables(tables: RegisterTables): PackedTables {
  const parts: Uint8Array[] = [];
  let offset = 0;
  const layout = JSON.stringify(tables, (_key, value: unknown) => {
    if (!ArrayBuffer.isView(value)) return value;
    const array = value.constructor.name as ArrayType;
    const place: ArrayPlace = { array, offset, length: value.byteLength / ARRAY_TYPES[array].BYTES_PER_ELEMENT };
    const padding = new Uint8Array(paddingAfter(value.byteLength));
    parts.push(new Uint8Array(value.buffer, value.byteOffset, value.byteLength), padding);
    offset += value.byteLength + padding.length;
    return place;
  });
  return { layout, parts };
}

export function paddingAfter(byteCount: number): number {
  return (ALIGNMENT - (byteCount % ALIGNMENT)) % ALIGNMENT;
}

/** The tables' arrays are views of `bytes`, which must be aligned. Nothing is copied. */
export function unpackTables(layout: string, bytes: Uint8Array): RegisterTables {
  const revive = (node: unknown): unknown => {
    if (typeof node !== 'object' || node === null || Array.isArray(node)) return node;
    if ('array' in node) {
      const { array, offset, length } = node as ArrayPlace;
      return new ARRAY_TYPES[array](bytes.buffer as ArrayBuffer, bytes.byteOffset + offset, length);
    }
    return Object.fromEntries(Object.entries(node).map(([key, child]) => [key, revive(child)]));
  };
  return revive(JSON.parse(layout)) as RegisterTables;
}
