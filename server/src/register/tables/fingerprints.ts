// Every device is joined to a licence and a site. Making a string of each number to look up in a Map would be a
// quarter of an import's time, so the usual forms of number are packed into 31 bits and found in a typed array.
const ZERO = 48;
const SLASH = 47;
/** 25 bits for the number before any slash, and 6 for the one after it. */
const STEMS = 2 ** 25;
const SUFFIXES = 2 ** 6;
const EMPTY = -1;

/** A number that stands for ASCII such as `123` or `0123/1`, and for no other identifier's key; or else undefined. */
export function fingerprintIn(bytes: Uint8Array, start: number, end: number): number | undefined {
  if (end === start) return undefined;
  let stem = -1;
  let value = 0;
  for (let at = start; at < end; at++) {
    const byte = bytes[at] ?? 0;
    if (byte >= ZERO && byte <= ZERO + 9) {
      value = value * 10 + (byte - ZERO);
      if (value >= STEMS) return undefined;
    } else if (byte === SLASH && stem < 0 && at > start && at + 1 < end) {
      stem = value;
      value = 0;
    } else return undefined;
  }
  if (stem < 0) return value * SUFFIXES;
  return value + 1 < SUFFIXES ? stem * SUFFIXES + value + 1 : undefined;
}

const scratch = new Uint8Array(16);

export function fingerprintOfKey(key: string): number | undefined {
  if (key.length > scratch.length) return undefined;
  for (let at = 0; at < key.length; at++) scratch[at] = Math.min(key.charCodeAt(at), 255);
  return fingerprintIn(scratch, 0, key.length);
}

export class RowsByFingerprint {
  /** An open-addressed hash table: each fingerprint is followed by its row. */
  private slots = new Int32Array(16).fill(EMPTY);
  private size = 0;

  get(fingerprint: number): number | undefined {
    const slot = this.slotOf(fingerprint);
    return this.slots[slot] === EMPTY ? undefined : this.slots[slot + 1];
  }

  add(fingerprint: number, row: number): void {
    this.put(fingerprint, row);
    if (++this.size * 3 < this.slots.length) return;
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length).fill(EMPTY);
    for (let slot = 0; slot < old.length; slot += 2) {
      if (old[slot] !== EMPTY) this.put(old[slot] ?? EMPTY, old[slot + 1] ?? EMPTY);
    }
  }

  private put(fingerprint: number, row: number): void {
    const slot = this.slotOf(fingerprint);
    this.slots[slot] = fingerprint;
    this.slots[slot + 1] = row;
  }

  private slotOf(fingerprint: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    // Fibonacci hashing: the top bits of the product are the well mixed ones.
    let slot = (Math.imul(fingerprint, 0x9e3779b1) >>> Math.clz32(mask)) & ~1;
    while (slots[slot] !== fingerprint && slots[slot] !== EMPTY) slot = (slot + 2) & mask;
    return slot;
  }
}
