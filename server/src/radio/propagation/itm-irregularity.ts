// Δh: the range between the deciles of the ground's heights about a straight line, scaled to a long path by (3.9).
import { irregularityShown } from './itm-link';
import type { Profile } from './profile';

const MOST_IN_A_DECILE = 25;
const NEGLIGIBLE_M = 1e-9;
const BINS = 128;
/** Reused, since a map takes Δh of a hundred thousand paths. */
const SCRATCH = {
  residues: new Float64Array(10 * MOST_IN_A_DECILE),
  binOf: new Int32Array(10 * MOST_IN_A_DECILE),
  inBin: new Int32Array(BINS),
  lows: new Float64Array(10 * MOST_IN_A_DECILE),
  highs: new Float64Array(10 * MOST_IN_A_DECILE),
};

/** Between two places, given in steps from the start. */
export function irregularityOf({ heightsM, stepM }: Profile, from: number, to: number): number {
  if (to - from < 2) return 0;
  const { residues } = SCRATCH;
  const decile = Math.min(MOST_IN_A_DECILE, Math.max(4, Math.floor((to - from + 8) / 10)));
  const count = (10 * decile - 5) | 0;
  const length = count - 1;
  const spacing = (to - from) / length;
  const middle = length / 2;
  const lastStart = (Math.ceil(to) - 1) | 0;
  let moment = 0;
  for (let index = 0; index < count; index++) {
    const place = from + index * spacing;
    const start = Math.min(place | 0, lastStart);
    const before = heightsM[start] ?? NaN;
    const height = before + ((heightsM[start + 1] ?? NaN) - before) * (place - start);
    residues[index] = height;
    moment += height * (index - middle);
  }
  // The ends have half weight. The line's level cancels from a range, so only its slope is needed.
  moment -= (((residues[length] ?? NaN) - (residues[0] ?? NaN)) * length) / 4;
  const slope = (12 * moment) / ((length * length + 2) * length);
  let least = Infinity;
  let most = -Infinity;
  for (let index = 0; index < count; index++) {
    const residue = (residues[index] ?? NaN) - slope * index;
    residues[index] = residue;
    if (residue < least) least = residue;
    if (residue > most) most = residue;
  }
  if (most - least < NEGLIGIBLE_M) return 0;
  return rangeBetween(decile, count, least, most) / irregularityShown((to - from) * stepM);
}

/**
 * From the residue of this rank at the bottom to that at the top. A histogram finds the bin that holds each, so only a
 * few residues are put in order. That is several times quicker than selecting among all of them.
 */
function rangeBetween(rank: number, count: number, least: number, most: number): number {
  const { residues, binOf, inBin, lows, highs } = SCRATCH;
  const scale = (BINS - 1) / (most - least);
  inBin.fill(0);
  for (let index = 0; index < count; index++) {
    const bin = (((residues[index] ?? NaN) - least) * scale) | 0;
    binOf[index] = bin;
    inBin[bin] = (inBin[bin] ?? 0) + 1;
  }
  let lowBin = 0;
  let lowRank = rank;
  while (lowRank > (inBin[lowBin] ?? Infinity)) lowRank -= inBin[lowBin++] ?? 0;
  let highBin = BINS - 1;
  let highRank = rank;
  while (highRank > (inBin[highBin] ?? Infinity)) highRank -= inBin[highBin--] ?? 0;
  let lowCount = 0;
  let highCount = 0;
  for (let index = 0; index < count; index++) {
    if (binOf[index] === lowBin) insert(lows, lowCount++, residues[index] ?? NaN);
    if (binOf[index] === highBin) insert(highs, highCount++, residues[index] ?? NaN);
  }
  return (highs[highCount - highRank] ?? NaN) - (lows[lowRank - 1] ?? NaN);
}

/** Among the first `count` values, which are in order. */
function insert(sorted: Float64Array, count: number, value: number): void {
  let place = count;
  for (; place > 0 && (sorted[place - 1] ?? NaN) > value; place--) sorted[place] = sorted[place - 1] ?? NaN;
  sorted[place] = value;
}
