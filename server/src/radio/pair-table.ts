// What each pair of a site's transmitters adds to a third signal. It is the same on every channel, so it is sorted
// once, and the three-signal products near a receiver are then looked up without trying the rest.
import { firstFrom } from './sorted';
import type { Multiples } from './third-order';

/** Gives how far from the frequency to go on looking. The two signals are given by their places. */
export type PairVisitor = (productHz: number, multiples: Multiples, first: number, second: number) => number;

interface Pairs {
  /** Ascending. */
  readonly valuesHz: Float64Array;
  readonly firsts: Uint32Array;
  readonly seconds: Uint32Array;
}

const PLUS_DIFFERENCE: Multiples = [1, 1, -1];
const LESS_DIFFERENCE: Multiples = [1, -1, 1];
const FROM_SUM: Multiples = [-1, 1, 1];
const PLUS_SUM: Multiples = [1, 1, 1];

/** For signals within an octave of each other and of the third, so that no product is below zero. */
export class PairTable {
  private readonly differences: Pairs;
  private readonly sums: Pairs;

  /** Whole hertz, ascending, and all different. */
  constructor(readonly frequenciesHz: readonly number[]) {
    this.differences = pairsOf(frequenciesHz, -1);
    this.sums = pairsOf(frequenciesHz, 1);
  }

  /** Visits the products with `ownHz` that fall within reach of `atHz`, working outwards from it. */
  around(ownHz: number, atHz: number, reachHz: number, visit: PairVisitor): void {
    reachHz = walk(this.differences, PLUS_DIFFERENCE, ownHz, atHz, reachHz, visit);
    reachHz = walk(this.differences, LESS_DIFFERENCE, ownHz, atHz, reachHz, visit);
    reachHz = walk(this.sums, FROM_SUM, ownHz, atHz, reachHz, visit);
    walk(this.sums, PLUS_SUM, ownHz, atHz, reachHz, visit);
  }
}

function walk(
  { valuesHz, firsts, seconds }: Pairs,
  multiples: Multiples,
  ownHz: number,
  atHz: number,
  reachHz: number,
  visit: PairVisitor,
): number {
  const baseHz = multiples[0] * ownHz;
  const sign = multiples[1];
  const wantedHz = sign * (atHz - baseHz);
  const count = valuesHz.length;
  if (count === 0 || wantedHz + reachHz < (valuesHz[0] ?? 0) || wantedHz - reachHz > (valuesHz[count - 1] ?? 0))
    return reachHz;
  const start = firstFrom(valuesHz, wantedHz);
  for (let step = 1; step >= -1; step -= 2) {
    for (let place = step > 0 ? start : start - 1; place >= 0 && place < count; place += step) {
      const valueHz = valuesHz[place] ?? NaN;
      if (Math.abs(valueHz - wantedHz) > reachHz) break;
      reachHz = visit(baseHz + sign * valueHz, multiples, firsts[place] ?? 0, seconds[place] ?? 0);
    }
  }
  return reachHz;
}

/** Each pair's higher frequency, plus or minus its lower. */
function pairsOf(frequenciesHz: readonly number[], sign: 1 | -1): Pairs {
  const count = frequenciesHz.length;
  // A typed array sorts many times faster than objects do, so each value carries its pair in its low digits.
  const lowestHz = (frequenciesHz[0] ?? 0) * (1 + sign);
  const keys = new Float64Array((count * (count - 1)) / 2);
  for (let first = 1, place = 0; first < count; first++) {
    for (let second = 0; second < first; second++) {
      const valueHz = (frequenciesHz[first] ?? NaN) + sign * (frequenciesHz[second] ?? NaN);
      keys[place++] = ((valueHz - lowestHz) * count + first) * count + second;
    }
  }
  keys.sort();
  const pairs = { valuesHz: keys, firsts: new Uint32Array(keys.length), seconds: new Uint32Array(keys.length) };
  if (!Number.isSafeInteger(keys.at(-1) ?? 0)) throw new Error(`${count} frequencies are too many for one site`);
  keys.forEach((key, place) => {
    const aboveHz = Math.floor(key / (count * count));
    const pair = key - aboveHz * count * count;
    pairs.firsts[place] = pair / count;
    pairs.seconds[place] = pair % count;
    keys[place] = lowestHz + aboveHz;
  });
  return pairs;
}
