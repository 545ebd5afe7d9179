/** The Park–Miller generator: the same seed always gives the same register. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = (Math.abs(seed) % 2_147_483_646) + 1;
  }

  fraction(): number {
    this.state = (this.state * 48_271) % 2_147_483_647;
    return this.state / 2_147_483_647;
  }

  below(count: number): number {
    return Math.floor(this.fraction() * count);
  }

  pick<T>(items: readonly [T, ...T[]]): T {
    return items[this.below(items.length)] ?? items[0];
  }
}
