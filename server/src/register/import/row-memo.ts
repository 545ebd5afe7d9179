import type { Column, Row } from './csv/row';

const EMPTY = -1;

/**
 * Remembers which table row each identifier leads to. Every device is joined to a licence and a site, and making
 * a string of each number to look it up in a Map would be a quarter of an import's time.
 */
export class RowMemo {
  /** An open-addressed hash table: each fingerprint is followed by its row. */
  private slots = new Int32Array(2 * 1024).fill(EMPTY);
  private size = 0;

  constructor(private readonly lookUp: (identifier: string) => number) {}

  rowFor(row: Row, column: Column): number {
    const fingerprint = row.fingerprint(column);
    if (fingerprint === undefined) return this.lookUp(row.identifier(column));
    const slot = this.slotOf(fingerprint);
    if (this.slots[slot] === fingerprint) return this.slots[slot + 1] ?? EMPTY;

    const found = this.lookUp(row.identifier(column));
    this.put(fingerprint, found);
    if (++this.size * 3 > this.slots.length) this.grow();
    return found;
  }

  private slotOf(fingerprint: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    // Fibonacci hashing: the top bits of the product are the well mixed ones.
    let slot = (Math.imul(fingerprint, 0x9e3779b1) >>> Math.clz32(mask)) & ~1;
    while (slots[slot] !== fingerprint && slots[slot] !== EMPTY) slot = (slot + 2) & mask;
    return slot;
  }

  private put(fingerprint: number, row: number): void {
    const slot = this.slotOf(fingerprint);
    this.slots[slot] = fingerprint;
    this.slots[slot + 1] = row;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length).fill(EMPTY);
    for (let slot = 0; slot < old.length; slot += 2) {
      if (old[slot] !== EMPTY) this.put(old[slot] ?? EMPTY, old[slot + 1] ?? EMPTY);
    }
  }
}
