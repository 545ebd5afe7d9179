// The assignment as the search sees it: sites, what each could do, and what pairs of those choices bring.

export interface Site<Choice extends Priced> {
  /** Cheapest first. One of them has no channel, so every site can always be left as it is. */
  choices: readonly Choice[];
  /** The sites near enough to mix with this one. */
  readonly neighbours: Site<Choice>[];
}

export interface Priced {
  /** From 1 to 50; or undefined, to leave the site as the file has it. */
  readonly channel: number | undefined;
  readonly cost: number;
}

/** An error, or else the warnings that neither choice brings by itself. One that several pairs name counts once. */
export type Clash = 'barred' | readonly string[];

export interface Puzzle<Choice extends Priced> {
  readonly sites: readonly Site<Choice>[];
  /** The channels in use already, which add nothing to a plan's count. */
  readonly keptChannels: readonly number[];
  readonly clash: (a: Choice, b: Choice, effort: Effort) => Clash;
}

// Costs are whole numbers that add exactly. Over 5,000 sites, no sum of the lesser reaches one of the greater.
/** Preferences between equal plans cost under 256 a site. */
export const WARNING = 2 ** 21;
export const LEFT_OUT = 2 ** 38;

/** Work is counted in steps and not in time, so that the same file gives the same plan on any machine. */
export class Effort {
  constructor(
    private steps: number,
    private readonly whole?: Effort,
  ) {}

  spend(steps: number): void {
    this.steps -= steps;
    this.whole?.spend(steps);
  }

  get isSpent(): boolean {
    return this.steps < 0;
  }
}

/** A bit for each channel. */
export type Channels = bigint;

const BITS = Array.from({ length: 51 }, (_, channel) => 1n << BigInt(channel));
export const EVERY_CHANNEL: Channels = (1n << 51n) - 2n;

function bitOf(channel: number | undefined): Channels {
  return channel === undefined ? 0n : (BITS[channel] ?? 0n);
}

export function channelsOf(choices: Iterable<Pick<Priced, 'channel'>>): Channels {
  let channels = 0n;
  for (const { channel } of choices) channels |= bitOf(channel);
  return channels;
}

export function bitsIn(channels: Channels): Channels[] {
  const bits: Channels[] = [];
  for (let rest = channels; rest !== 0n; rest &= rest - 1n) bits.push(rest & -rest);
  return bits;
}

export function sizeOf(channels: Channels): number {
  let size = 0;
  for (let rest = channels; rest !== 0n; rest &= rest - 1n) size++;
  return size;
}

export function isAllowed({ channel }: Priced, allowed: Channels): boolean {
  return channel === undefined || (bitOf(channel) & allowed) !== 0n;
}
