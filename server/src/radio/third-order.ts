// Every third-order product that one frequency makes with one or two others.

/** What multiplies the first frequency, and each of the others. */
export type Multiples = readonly [own: number, first: number, second: number];

/** 2A − B and 2A + B, with each of the two as A. */
const OF_TWO: readonly Multiples[] = [
  [2, -1, 0],
  [-1, 2, 0],
  [2, 1, 0],
  [1, 2, 0],
];

/** A + B − C with each of the three as C, and A + B + C. */
const OF_THREE: readonly Multiples[] = [
  [1, 1, -1],
  [1, -1, 1],
  [-1, 1, 1],
  [1, 1, 1],
];

type Visitor<Signal> = (productHz: number, multiples: Multiples, first: Signal, second: Signal | undefined) => void;

/** A sum below zero is the same signal above it. */
export function forEachOfTwo<Signal extends { readonly frequencyHz: number }>(
  ownHz: number,
  others: readonly Signal[],
  visit: Visitor<Signal>,
): void {
  for (const first of others) {
    for (const times of OF_TWO)
      visit(Math.abs(times[0] * ownHz + times[1] * first.frequencyHz), times, first, undefined);
  }
}

/** Visits once each product that takes at least one of the first `leading` others. */
export function forEachOfThree<Signal extends { readonly frequencyHz: number }>(
  ownHz: number,
  others: readonly Signal[],
  leading: number,
  visit: Visitor<Signal>,
): void {
  others.slice(0, leading).forEach((first, index) => {
    for (let next = index + 1, second = others[next]; second; second = others[++next]) {
      for (const times of OF_THREE) {
        const sumHz = times[0] * ownHz + times[1] * first.frequencyHz + times[2] * second.frequencyHz;
        visit(Math.abs(sumHz), times, first, second);
      }
    }
  });
}

export interface Term {
  /** Negative when it is subtracted. */
  readonly times: number;
  readonly frequencyHz: number;
}

/** As they are written: the sum is above zero, a multiple leads, and what is subtracted comes last. */
export function inWrittenOrder<Each extends Term>(terms: readonly Each[]): Each[] {
  const sign = Math.sign(terms.reduce((sum, { times, frequencyHz }) => sum + times * frequencyHz, 0)) || 1;
  return terms.map((term) => ({ ...term, times: sign * term.times })).sort((a, b) => b.times - a.times);
}
